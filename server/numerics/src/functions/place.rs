//! A point of the complex plane: exact if both its parts are fractions, and otherwise a ball.
//!
//! Exactness matters twice. Only an exact point can be known to lie on another, and an exact point
//! with short parts makes a series much cheaper.

use std::ops::{Add, Mul, Sub};

use dashu_base::BitTest;
use dashu_int::UBig;
use dashu_ratio::RBig;
use plog_ball::{Complex, Error, Real, Value};

/// A ball with no radius is taken as a fraction if its exponent is within this.
const MAX_EXACT_EXPONENT: u64 = 1 << 14;

/// A complex number whose parts are fractions.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Gaussian {
    pub re: RBig,
    pub im: RBig,
}

impl From<RBig> for Gaussian {
    fn from(re: RBig) -> Self {
        Self { re, im: RBig::ZERO }
    }
}

impl Gaussian {
    pub const ONE: Self = Self { re: RBig::ONE, im: RBig::ZERO };

    pub fn ball(&self, bits: usize) -> Complex {
        Complex { re: Real::rational(&self.re, bits), im: Real::rational(&self.im, bits) }
    }

    /// The bits that it takes to write it.
    pub fn length(&self) -> usize {
        let length = |part: &RBig| part.numerator().bit_len() + part.denominator().bit_len();
        length(&self.re) + length(&self.im)
    }

    pub fn over(&self, divisor: &Self) -> Option<Self> {
        if divisor.im.is_zero() {
            let by = Some(&divisor.re).filter(|by| !by.is_zero())?;
            return Some(Self { re: &self.re / by, im: &self.im / by });
        }
        let conjugate = Self { re: divisor.re.clone(), im: -&divisor.im };
        (self * &conjugate).over(&(divisor.re.sqr() + divisor.im.sqr()).into())
    }
}

impl Add for &Gaussian {
    type Output = Gaussian;

    fn add(self, other: Self) -> Gaussian {
        Gaussian { re: &self.re + &other.re, im: &self.im + &other.im }
    }
}

impl Sub for &Gaussian {
    type Output = Gaussian;

    fn sub(self, other: Self) -> Gaussian {
        Gaussian { re: &self.re - &other.re, im: &self.im - &other.im }
    }
}

impl Mul for &Gaussian {
    type Output = Gaussian;

    fn mul(self, other: Self) -> Gaussian {
        Gaussian {
            re: &self.re * &other.re - &self.im * &other.im,
            im: &self.re * &other.im + &self.im * &other.re,
        }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Place {
    Exact(Gaussian),
    Ball(Complex),
}

impl From<RBig> for Place {
    fn from(value: RBig) -> Self {
        Self::Exact(value.into())
    }
}

impl From<Value> for Place {
    fn from(value: Value) -> Self {
        let fraction = |part: &Real| {
            let (mid, radius, exponent) = part.parts();
            (radius.is_zero() && exponent.unsigned_abs() <= MAX_EXACT_EXPONENT).then(|| {
                let (up, down) = (exponent.max(0) as usize, (-exponent).max(0) as usize);
                RBig::from_parts(mid << up, UBig::ONE << down)
            })
        };
        match value {
            Value::Exact(exact) => exact.into(),
            Value::Ball(ball) => match (fraction(&ball.re), fraction(&ball.im)) {
                (Some(re), Some(im)) => Self::Exact(Gaussian { re, im }),
                _ => Self::Ball(ball),
            },
        }
    }
}

/// Balls are equal if they are the same set, which does not make their numbers equal.
impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Exact(left), Self::Exact(right)) => left == right,
            (Self::Ball(left), Self::Ball(right)) => {
                left.re.parts() == right.re.parts() && left.im.parts() == right.im.parts()
            }
            _ => false,
        }
    }
}

impl Place {
    pub const ZERO: Self = Self::Exact(Gaussian { re: RBig::ZERO, im: RBig::ZERO });
    pub const ONE: Self = Self::Exact(Gaussian::ONE);

    pub fn ball(&self, bits: usize) -> Complex {
        match self {
            Self::Exact(exact) => exact.ball(bits),
            Self::Ball(ball) => ball.clone(),
        }
    }

    pub fn fraction(&self) -> Option<&RBig> {
        match self {
            Self::Exact(Gaussian { re, im }) if im.is_zero() => Some(re),
            _ => None,
        }
    }

    /// The difference, to so many bits of itself however much cancels, if the place is exact.
    pub fn minus(&self, point: &Gaussian, bits: usize) -> Complex {
        match self {
            Self::Exact(exact) => (exact - point).ball(bits),
            Self::Ball(ball) => (ball - &point.ball(ball.bits())).map(|part| part.with_bits(bits)),
        }
    }

    /// Its image under `t → 1−t`.
    pub fn reflected(&self) -> Self {
        match self {
            Self::Exact(exact) => Self::Exact(&Gaussian::ONE - exact),
            Self::Ball(ball) => Self::Ball(&Complex::integer(1, ball.bits()) - ball),
        }
    }

    pub fn over(&self, divisor: &Self) -> Result<Self, Error> {
        match (self, divisor) {
            (Self::Exact(left), Self::Exact(right)) => {
                left.over(right).map(Self::Exact).ok_or(Error::Undefined)
            }
            (Self::Ball(ball), _) | (_, Self::Ball(ball)) => {
                Ok(Value::Ball(self.ball(ball.bits()).over(&divisor.ball(ball.bits()))?).into())
            }
        }
    }
}
