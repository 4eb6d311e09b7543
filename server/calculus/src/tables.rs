//! The two tables that generate every move: the primitive and the derivative of a polylogarithm.

use std::ops::{Add, Mul};

use crate::{Argument, Family, Function, Sign};

/// `prepended·⁺b + raised·₊b`, each coefficient being −1, 0 or 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mix {
    pub prepended: i8,
    pub raised: i8,
}

impl Mix {
    /// Whether it has two terms.
    pub fn splits(self) -> bool {
        self.prepended != 0 && self.raised != 0
    }
}

/// The three rows of the derivative table.
#[derive(Clone, Copy)]
pub(crate) enum Derivative {
    /// Of any row: the first entry is lowered.
    Lower,
    /// Of a longer row that starts with 1: the 1 is dropped.
    Drop,
    /// Of the row `(1)`: no function is left.
    Vanish,
}

/// The primitive of `G_b(v)/w`.
#[inline]
pub(crate) fn primitive(g: Function, w: Argument) -> Mix {
    let mix = match g.family {
        _ if w == g.argument => Mix { prepended: 0, raised: 1 },
        Family::Li => Mix { prepended: 1, raised: 0 },
        Family::Le => Mix { prepended: 1, raised: -1 },
    };
    mix * g.argument.slope()
}

/// The primitive of `G_b` times the rational factor that differentiating `F` leaves.
#[inline]
pub(crate) fn by_parts(f: Function, derivative: Derivative, g: Function) -> Mix {
    let u = f.argument;
    let mix = match (derivative, f.family) {
        (Derivative::Lower, _) => primitive(g, u),
        (Derivative::Drop, Family::Li) | (Derivative::Vanish, _) => primitive(g, u.reflected()),
        (Derivative::Drop, Family::Le) => primitive(g, u) + primitive(g, u.reflected()),
    };
    mix * u.slope()
}

impl Add for Mix {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self { prepended: self.prepended + other.prepended, raised: self.raised + other.raised }
    }
}

impl Mul<Sign> for Mix {
    type Output = Self;

    #[inline]
    fn mul(self, sign: Sign) -> Self {
        Self { prepended: self.prepended * sign as i8, raised: self.raised * sign as i8 }
    }
}
