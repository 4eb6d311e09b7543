//! One sample point: a value of the variable, and one of each parameter.

use dashu_ratio::RBig;
use fastrand::Rng;

use super::places::usual_place;

#[derive(Clone, Debug)]
pub struct SamplePoint {
    pub x: RBig,
    /// Whether parameters may be negative.
    pub signed: bool,
    /// The number of the point in its sampler. A parameter with no given value takes one from it.
    pub(super) seed: usize,
    given: Vec<(char, RBig)>,
}

impl SamplePoint {
    /// A point for when any will do.
    pub fn any() -> Self {
        Self::with_seed(0)
    }

    /// A point with small positive parameters.
    pub fn with_seed(seed: usize) -> Self {
        Self { x: usual_place(), signed: false, seed, given: Vec::new() }
    }

    /// The same parameters, with another value of the variable.
    pub fn at(self, x: RBig) -> Self {
        Self { x, ..self }
    }

    pub fn set_parameter(&mut self, name: char, value: RBig) {
        self.signed |= value < RBig::ZERO;
        self.given.insert(0, (name, value));
    }

    pub fn parameter(&self, name: char) -> RBig {
        if let Some((_, value)) = self.given.iter().find(|(given, _)| *given == name) {
            return value.clone();
        }
        let mut random = Rng::with_seed((self.seed as u64) << 32 | u64::from(name));
        let size = RBig::from(random.u8(2..50) | 1) / RBig::from(10);
        if self.signed && random.bool() { -size } else { size }
    }

    /// The value of a letter, which may be the variable.
    pub fn value(&self, letter: char, variable: char) -> RBig {
        if letter == variable { self.x.clone() } else { self.parameter(letter) }
    }
}
