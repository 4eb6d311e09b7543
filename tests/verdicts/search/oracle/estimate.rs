//! Floating-point numbers that carry an estimate of their error, and the reasons for having none.

use std::ops::{Add, Mul, Neg, Sub};

/// Why the oracle gives no value. Of two reasons the greater one counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    /// An integral, a sum or a limit has no finite value.
    Divergent,
    /// Floating point cannot tell, or the oracle's work ran out.
    Unclear,
    /// A step is not real.
    NotReal,
}

pub type Value = Result<Estimate, Gap>;

/// Both values, or else the reason that counts.
pub fn both(first: Value, second: Value) -> Result<(Estimate, Estimate), Gap> {
    match (first, second) {
        (Err(first), Err(second)) => Err(first.max(second)),
        _ => Ok((first?, second?)),
    }
}

/// Goes on past a term with no value, since a later one may have a reason that counts for more.
pub fn total(terms: impl Iterator<Item = Value>) -> Value {
    let add = |sum, term| both(sum, term).and_then(|(sum, term)| (sum + term).finite());
    terms.reduce(add).unwrap_or(Ok(Estimate::exact(0.0)))
}

/// The error is zero as long as nothing was rounded. It is no proved bound, so comparisons leave a
/// wide margin between "agrees" and "differs".
#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    pub value: f64,
    pub error: f64,
}

impl Estimate {
    pub const fn exact(value: f64) -> Self {
        Self { value, error: 0.0 }
    }

    pub fn rounded(value: f64) -> Self {
        Self { value, error: 2.0 * f64::EPSILON * value.abs() + f64::MIN_POSITIVE }
    }

    pub fn widened(self, error: f64) -> Self {
        Self { value: self.value, error: self.error + error }
    }

    pub fn abs(self) -> Self {
        Self { value: self.value.abs(), error: self.error }
    }

    pub fn finite(self) -> Value {
        if self.value.is_finite() && self.error.is_finite() { Ok(self) } else { Err(Gap::Unclear) }
    }

    pub fn is_nonzero(self) -> bool {
        self.value.abs() > 30.0 * self.error
    }

    pub fn is_accurate(self) -> bool {
        self.error <= 1e-5 * (1.0 + self.value.abs())
    }

    pub fn as_whole(self) -> Option<f64> {
        let whole = self.value.round();
        (self.error < 1e-9 && (self.value - whole).abs() <= self.error).then_some(whole)
    }

    /// `None` if the errors are too large to tell.
    pub fn equals(self, other: Self) -> Option<bool> {
        let difference = (self - other).widened(1e-13 * self.value.abs());
        if difference.is_nonzero() {
            return Some(false);
        }
        let is_close = difference.value.abs() <= 3.0 * difference.error;
        (is_close && self.is_accurate() && other.is_accurate()).then_some(true)
    }

    pub fn over(self, divisor: Self) -> Value {
        if !divisor.is_nonzero() {
            return Err(Gap::Unclear);
        }
        let value = self.value / divisor.value;
        let rounding = value.mul_add(divisor.value, -self.value).abs();
        let error = (self.error + value.abs() * divisor.error + rounding) / divisor.value.abs();
        Self { value, error: error + underflow(value, self.value != 0.0) }.finite()
    }

    /// Applies a function of the standard library, which gives NaN where it is not real.
    pub fn map(self, function: impl Fn(f64) -> f64) -> Value {
        // An exact 0 or 1 may be the end of the function's domain, and has to stay there.
        let is_end = self.error == 0.0 && (self.value == 0.0 || self.value.abs() == 1.0);
        let spread = if is_end { 0.0 } else { self.error + f64::EPSILON * self.value.abs() };
        let [below, value, above] = [-spread, 0.0, spread].map(|step| function(self.value + step));
        if spread > 1e-2 * (1.0 + self.value.abs()) {
            return Err(Gap::Unclear);
        }
        if value.is_nan() {
            let is_sure = [-30.0, 30.0].iter().all(|k| function(self.value + k * spread).is_nan());
            return Err(if is_sure { Gap::NotReal } else { Gap::Unclear });
        }
        Self::rounded(value).widened((below - value).abs() + (above - value).abs()).finite()
    }
}

fn underflow(result: f64, is_nonzero: bool) -> f64 {
    if is_nonzero && result.abs() < 1e-280 { 1e-280 } else { 0.0 }
}

impl Add for Estimate {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        // Knuth's two-sum gives the rounding error exactly.
        let value = self.value + other.value;
        let taken = value - self.value;
        let rounding = (self.value - (value - taken)) + (other.value - taken);
        Self { value, error: self.error + other.error + rounding.abs() }
    }
}

impl Neg for Estimate {
    type Output = Self;

    fn neg(self) -> Self {
        Self { value: -self.value, error: self.error }
    }
}

impl Sub for Estimate {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Estimate {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let value = self.value * other.value;
        let rounding = self.value.mul_add(other.value, -value).abs()
            + underflow(value, self.value != 0.0 && other.value != 0.0);
        let inherited =
            self.error * (other.value.abs() + other.error) + other.error * self.value.abs();
        Self { value, error: inherited + rounding }
    }
}

impl Mul<f64> for Estimate {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        self * Self::exact(factor)
    }
}
