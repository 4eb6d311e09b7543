//! The 32 cases, their phase matrices, and the ten base cases that they reduce to.

use crate::Argument::{OneMinusX, X};
use crate::Family::{Le, Li};
use crate::tables::{Derivative, by_parts, primitive};
use crate::{Argument, Family, Function, Mix};

/// An integrand without its rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Case {
    pub functions: [Function; 2],
    pub denominator: Argument,
}

/// What each phase does to the I-row, before the alternating sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PhaseMatrix {
    pub start: Mix,
    pub std: Mix,
    pub transfer1: Mix,
    pub empty1: Mix,
}

/// How a case reduces to one of the ten.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BaseCase {
    /// From 1 to 10.
    pub number: usize,
    pub case: Case,
    /// Whether it takes `x → 1−x`, which negates the antiderivative.
    pub reflected: bool,
    /// Whether the factors change places.
    pub exchanged: bool,
}

const fn case(f: Family, u: Argument, g: Family, v: Argument, denominator: Argument) -> Case {
    let functions = [Function { family: f, argument: u }, Function { family: g, argument: v }];
    Case { functions, denominator }
}

const BASE_CASES: [Case; 10] = [
    case(Li, X, Li, X, X),
    case(Li, X, Li, X, OneMinusX),
    case(Li, OneMinusX, Li, X, X),
    case(Le, X, Le, X, X),
    case(Le, X, Le, X, OneMinusX),
    case(Le, OneMinusX, Le, X, X),
    case(Li, X, Le, X, X),
    case(Li, X, Le, X, OneMinusX),
    case(Li, OneMinusX, Le, X, X),
    case(Li, X, Le, OneMinusX, X),
];

impl Case {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..32).map(|bits: usize| {
            let family = |bit: usize| [Li, Le][bits >> bit & 1];
            let argument = |bit: usize| [X, OneMinusX][bits >> bit & 1];
            case(family(4), argument(2), family(3), argument(1), argument(0))
        })
    }

    /// The case after `x → 1−x`.
    pub fn reflected(self) -> Self {
        let functions = self.functions.map(|f| Function { argument: f.argument.reflected(), ..f });
        Self { functions, denominator: self.denominator.reflected() }
    }

    pub fn exchanged(mut self) -> Self {
        self.functions.reverse();
        self
    }

    pub fn base(self) -> BaseCase {
        let forms = [
            (self, false, false),
            (self.exchanged(), false, true),
            (self.reflected(), true, false),
            (self.reflected().exchanged(), true, true),
        ];
        let base = forms.into_iter().find_map(|(case, reflected, exchanged)| {
            let index = BASE_CASES.iter().position(|base| *base == case)?;
            Some(BaseCase { number: index + 1, case, reflected, exchanged })
        });
        base.expect("the ten base cases cover all 32")
    }

    /// The phase matrix with the first function as the D-row.
    pub fn phases(self) -> PhaseMatrix {
        let [f, g] = self.functions;
        PhaseMatrix {
            start: primitive(g, self.denominator),
            std: by_parts(f, Derivative::Lower, g),
            transfer1: by_parts(f, Derivative::Drop, g),
            empty1: by_parts(f, Derivative::Vanish, g),
        }
    }
}
