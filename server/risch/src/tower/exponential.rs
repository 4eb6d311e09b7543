//! The structure theorem for an exponential: `exp(u)` is new unless `u` is, up to a constant, a
//! rational combination of known logarithms and exponents.

use dashu_base::{BitTest, ExtendedGcd};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::{
    Conjugate, Definition, ExpLogPair, Generator, Primitive, ReadError, Reading, Tower, TrigFamily,
};
use crate::field::{Frac, rational_combination};
use crate::poly::Var;
use crate::reason::Unsupported;
use crate::work::Stop;

/// Where `exp(u)` is first met, take `exp((u + Σ shift·log)/divisor)` for the generator, so that
/// later exponentials are rational in it.
#[derive(Clone)]
pub(super) struct Refinement {
    divisor: RBig,
    /// Whole multiples of earlier logarithms, by their places among the pairs.
    shifts: Vec<(usize, RBig)>,
}

impl Refinement {
    const NONE: Self = Self { divisor: RBig::ONE, shifts: Vec::new() };
}

impl Tower {
    pub(super) fn exp(&mut self, u: &Frac) -> Reading {
        match self.parts(u) {
            Some((re, im)) => Ok(self.pure_exp(&re)? * self.pure_exp(&(im * Frac::I))?),
            None => self.pure_exp(u),
        }
    }

    /// For an exponent that is real, or imaginary, or has no known conjugate.
    fn pure_exp(&mut self, u: &Frac) -> Reading {
        if u.is_zero() {
            return Ok(Frac::ONE);
        }
        let (mut pairs, slope) = (self.pairs_like(u), self.derivative(u));
        let key = |log: &Frac, slope: &Frac| if u.is_constant() { log } else { slope }.clone();
        let combination = |pairs: &[ExpLogPair]| {
            let known = Vec::from_iter(pairs.iter().map(|pair| key(&pair.log, &pair.slope)));
            rational_combination(&key(u, &slope), &known)
        };
        // As written, `log(exp(x))` has a pair of its own, by which `exp(x/2)` would be defined in a circle.
        if self.options.as_written && !u.is_constant() {
            let mut exponentials = pairs.clone();
            exponentials.retain(|pair| self.exponent_derivative(&pair.source).is_some());
            if exponentials.len() < pairs.len() && combination(&exponentials).is_some() {
                pairs = exponentials;
            }
        }
        let Some(weights) = combination(&pairs) else {
            self.new_exponential(u);
            return self.pure_exp(u);
        };
        self.refine(&pairs, &weights)?;
        let (mut value, mut rest) = (Frac::ONE, u.clone());
        for (pair, weight) in pairs.iter().zip(&weights).filter(|(_, weight)| !weight.is_zero()) {
            value = value * self.power_of_pair(pair, weight)?;
            rest = rest - &pair.log * Frac::from(weight);
        }
        if !rest.is_constant() {
            return Err(Unsupported::UnknownDependence.into());
        }
        Ok(value * self.exp(&rest)?)
    }

    /// The constant pairs for a constant, and the others for a function.
    pub(super) fn pairs_like(&self, f: &Frac) -> Vec<ExpLogPair> {
        self.pairs
            .iter()
            .filter(|pair| pair.log.is_constant() == f.is_constant())
            .cloned()
            .collect()
    }

    fn new_exponential(&mut self, u: &Frac) {
        let mut log = if u.leans_positive() { u.clone() } else { -u };
        if let Some(Refinement { divisor, shifts }) = self.refinements.get(&self.pairs.len()) {
            let shift: Frac = shifts.iter().map(|(k, n)| &self.pairs[*k].log * Frac::from(n)).sum();
            log = (log + shift) / Frac::from(divisor);
        }

        let slope = self.derivative(&log);
        let var = self.add_exponential(&log, &slope);
        let (value, is_real) = (Frac::from(&var), self.is_real(&log));
        self.levels.extend((!var.is_constant()).then(|| var.clone()));
        self.pairs.push(ExpLogPair { log, value, slope, source: var, is_real });
    }

    /// If a root of an exponential is needed, asks for a new reading with a finer generator.
    ///
    /// For the weight `p/q`, and `a·p ≡ 1` modulo `q`, the generator takes in `a` times the
    /// fractional logarithms too. That is how `x^(2n − 1)` and `x^n` need no radical.
    fn refine(&mut self, pairs: &[ExpLogPair], weights: &[RBig]) -> Result<(), ReadError> {
        let place =
            |pair: &ExpLogPair| self.pairs.iter().position(|known| known.source == pair.source);
        let fractional = || pairs.iter().zip(weights).filter(|(_, weight)| !weight.is_int());
        let is_exp = |pair: &ExpLogPair| {
            matches!(self.definition(&pair.source), Some(Definition::Exp { .. }))
        };
        let Some((pair, weight)) = fractional().rfind(|(pair, _)| is_exp(pair)) else {
            return Ok(());
        };
        let (index, q) = (place(pair).unwrap_or(0), RBig::from(weight.denominator().clone()));
        let (_, a, _) = weight.numerator().gcd_ext(weight.denominator());
        let old = self.refinements.get(&index).cloned();
        let Refinement { divisor, mut shifts } = old.unwrap_or(Refinement::NONE);

        for (other, share) in fractional().filter(|(other, _)| !is_exp(other) && other.is_real) {
            if let Some(k) = place(other).filter(|&k| k < index && (share * &q).is_int()) {
                shifts.push((k, share * &q * &divisor * RBig::from(a.clone())));
            }
        }
        self.refinements.insert(index, Refinement { divisor: divisor * q, shifts });
        Err(ReadError::Rescaled)
    }

    fn add_exponential(&mut self, argument: &Frac, slope: &Frac) -> Var {
        let var = self.fresh(argument.is_constant());
        let t = Frac::from(&var);
        let (conjugate, trig_family) = match self.conjugate(argument) {
            Some(same) if same == *argument => (Conjugate::Itself, None),
            Some(opposite) if opposite == -argument => {
                (Conjugate::Is(t.inverse()), Some(TrigFamily::Circular))
            }
            _ => (Conjugate::Unknown, None),
        };
        let definition = Definition::Exp { argument: argument.clone(), trig_family };
        self.add(&var, Generator { conjugate, ..self.derived(definition, argument, slope * t) });
        var
    }

    /// `exp(weight · pair.log)`
    fn power_of_pair(&mut self, pair: &ExpLogPair, weight: &RBig) -> Reading {
        let definition = self.generators[&pair.source].definition.clone();
        match definition {
            Definition::Primitive(Primitive { absolute: true, .. }) => {
                let square_or_size = weight.is_int() && !weight.numerator().bit(0);
                let size = if square_or_size { pair.value.clone() } else { self.abs(&pair.value)? };
                self.rational_power(&size, weight)
            }
            Definition::Pi => self.root_of_unity(weight),
            _ if weight.is_int() => Ok(pair.value.pow(whole(weight.numerator().clone()))),
            Definition::Primitive(Primitive { function: plog_syntax::Function::Log, .. }) => {
                self.rational_power(&pair.value, weight)
            }
            _ if pair.is_real => self.rational_power(&pair.value, weight),
            _ if *weight.denominator() == UBig::from(2u8)
                && self.is_real(&(&pair.log * Frac::I)) =>
            {
                // Half of an angle between −π and π: the direction of 1 + exp(i·angle).
                let bisector = &pair.value + Frac::ONE;
                let length = self.prime_root(&(bisector.pow(2) / &pair.value), 2)?;
                Ok((bisector / length).pow(whole(weight.numerator().clone())))
            }
            _ => Err(Unsupported::RootOfFunction.into()),
        }
    }

    /// `exp(i·π·turn)`, in square roots for the multiples of π/12.
    pub(super) fn root_of_unity(&mut self, turn: &RBig) -> Reading {
        let half = Frac::ratio(1, 2);
        let order = whole(turn.denominator().clone().into());
        let mut sixth =
            || self.prime_root(&Frac::integer(3), 2).map(|root| (root + Frac::I) * &half);
        let primitive = match order {
            1 => -Frac::ONE,
            2 => Frac::I,
            3 => sixth()?.pow(2),
            6 => sixth()?,
            4 | 12 => {
                let sixth = if order == 12 { sixth()? } else { Frac::ONE };
                (Frac::ONE + Frac::I) / self.prime_root(&Frac::integer(2), 2)? / sixth
            }
            _ => return self.opaque_root_of_unity(turn),
        };
        let steps = whole(turn.numerator() % IBig::from(2 * order)).rem_euclid(2 * order);
        let power = primitive.pow(steps % order);
        Ok(if steps < order { power } else { -power })
    }

    /// A power of one generator `exp(i·π/order)`, whose relation is left out. The order is kept as
    /// the refinement of the pair of π.
    fn opaque_root_of_unity(&mut self, turn: &RBig) -> Reading {
        let order = &mut self.refinements.entry(0).or_insert(Refinement::NONE).divisor;
        let steps = turn * &*order;
        if !steps.is_int() {
            *order *= RBig::from(steps.denominator().clone());
            return Err(ReadError::Rescaled);
        }
        let angle = Frac::I * Frac::from(&Self::pi()) / Frac::from(&*order);
        let is_it = |g: &Generator| matches!(&g.definition, Definition::Exp { argument, .. } if *argument == angle);
        let known = self.generators.iter().find(|(_, g)| is_it(g)).map(|(var, _)| var.clone());
        self.has_doubtful_constant = true;
        let generator = known.unwrap_or_else(|| self.add_exponential(&angle, &Frac::ZERO));
        Ok(Frac::from(&generator).pow(whole(steps.numerator().clone())))
    }
}

/// A whole number that is about to be an exponent.
pub(super) fn whole(number: IBig) -> i64 {
    i32::try_from(number).unwrap_or_else(|_| Stop::Degree.raise()).into()
}
