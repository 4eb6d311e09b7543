//! Roots: found in the field where they exist there, and adjoined where they do not.

use dashu_int::IBig;
use dashu_ratio::RBig;

use super::exponential::whole;
use super::{Conjugate, Definition, Generator, Reading, Tower};
use crate::field::{Frac, root_in};
use crate::poly::{Gauss, Poly, Var};
use crate::reason::Unsupported;
use crate::work::{check_degree, spend};

/// Powers of the numbers up to this are taken out of a radicand.
const SMALL_FACTORS: u32 = 1000;

/// So many products of known radicands are compared with a new one.
const MAX_PRODUCTS: usize = 9;

impl Tower {
    /// The principal value of a power.
    pub(super) fn rational_power(&mut self, base: &Frac, exponent: &RBig) -> Reading {
        let (power, mut index) =
            (whole(exponent.numerator().clone()), whole(exponent.denominator().clone().into()));
        check_degree(index as usize);
        let mut root = base.clone();
        while let Some(prime) = (2..=index).find(|prime| index % prime == 0) {
            root = self.prime_root(&root, prime as usize)?;
            index /= prime;
        }
        Ok(root.pow(power))
    }

    /// The principal root of a prime index.
    pub(super) fn prime_root(&mut self, u: &Frac, index: usize) -> Reading {
        if u.is_zero() || u.is_one() {
            return Ok(u.clone());
        }
        if let Some((var, argument, power)) = self.positive_exponential_factor(u) {
            let outside = self.exp(&(argument * Frac::ratio(power, index as i64)))?;
            return Ok(outside * self.prime_root(&(u / Frac::from(&var).pow(power)), index)?);
        }
        if index == 2
            && let Some(angle) = self.angle_to_halve(u)
        {
            self.exp(&(angle * Frac::ratio(1, 2)))?;
        }
        let sign = self.evident_sign(u);
        if sign.is_some_and(|sign| !sign.positive) {
            self.assume_positive(u);
            let turn = self.root_of_unity(&RBig::from_parts(IBig::ONE, index.into()))?;
            return Ok(turn * self.prime_root(&-u, index)?);
        }
        let is_positive = sign.is_some() || self.assume_positive(u);
        if is_positive
            && !u.is_constant()
            && let Some(factor) = self.missing_constant(u, index)
        {
            let outside = self.prime_root(&factor, index)?;
            return Ok(outside * self.prime_root(&(u / factor), index)?);
        }
        match self.root_in_field(u, index) {
            Some(root)
                if (is_positive || (index == 2 && !u.is_constant())) && self.is_real(&root) =>
            {
                if index == 2 {
                    self.abs(&root)
                } else {
                    Ok(root)
                }
            }
            Some(root) if index == 2 => Ok(if self.open_sign(&root)? { root } else { -root }),
            Some(_) => Err(Unsupported::UnknownBranch.into()),
            None if self.options.as_written
                && is_positive
                && let Some(outside) = self.positive_power_in(u, index) =>
            {
                Ok(self.prime_root(&(u / outside.pow(index as i64)), index)? * outside)
            }
            None if u.is_constant() || self.options.signs.is_some() || self.options.as_written => {
                Ok(self.adjoin_radical(u, index, is_positive))
            }
            None => Err(Unsupported::Radical { variable: self.variable() }.into()),
        }
    }

    /// A real exponential that divides `u`, with its argument and its power in `u`.
    fn positive_exponential_factor(&self, u: &Frac) -> Option<(Var, Frac, i64)> {
        u.vars().into_iter().find_map(|var| {
            let Some(Definition::Exp { argument, .. }) = self.definition(&var) else { return None };
            let power = u.num().order(&var) as i64 - u.den().order(&var) as i64;
            (power != 0 && self.is_real(argument)).then(|| (var.clone(), argument.clone(), power))
        })
    }

    /// A positive constant `c`, other than 1, such that the root of the positive function `u/c` is a
    /// product of known roots and an element without any. Adjoining the root of `u` instead of that
    /// of `c` would hide a constant in a function: `√(2x)` beside `√x`.
    fn missing_constant(&self, u: &Frac, index: usize) -> Option<Frac> {
        let is_plain = |poly: &Poly| !poly.has_algebraic() && !poly.is_zero();
        // Each is `u` times a power of the element beside it.
        let whole = Some(u.num() * u.den().pow(index - 1)).filter(is_plain)?;
        let mut products = vec![(whole, Frac::from(u.den()))];
        for var in self.radicals.iter().filter(|var| !var.is_constant()) {
            if let Some(relation) =
                var.relation().filter(|it| it.len() == index && is_plain(&it[0]))
                && products.len() * index <= MAX_PRODUCTS
            {
                let times = |(poly, base): &(Poly, Frac), k| {
                    (poly * relation[0].pow(k), base * Frac::from(var).pow(k as i64))
                };
                products =
                    products.iter().flat_map(|it| (0..index).map(move |k| times(it, k))).collect();
            }
        }
        // u = constant·rootⁿ
        let (mut constant, mut root) = products.iter().find_map(|(product, base)| {
            let factored = product.square_free();
            let (mut constant, mut rest) = (Poly::Number(factored.number), Poly::ONE);
            for (factor, multiplicity) in &factored.factors {
                (factor.is_constant() || multiplicity % index == 0).then_some(())?;
                constant = constant * factor.pow(multiplicity % index);
                rest = rest * factor.pow(multiplicity / index);
            }
            Some((Frac::from(&constant), Frac::from(&rest) / base))
        })?;
        if index == 2 && !self.is_real(&constant) {
            let turn = Frac::ONE + Frac::I;
            (constant, root) = (constant / turn.pow(2), root * turn);
        }
        let is_positive = match self.evident_sign(&constant) {
            Some(sign) => sign.positive,
            // As `u` is positive, the constant has the sign of the square.
            None if index == 2 && self.is_real(&root) => true,
            None if index == 2 && self.is_real(&(root * Frac::I)) => false,
            None => return None,
        };
        let constant = if is_positive { constant } else { -constant };
        (self.is_real(&constant) && root_in(&constant, index, &[]).is_err()).then_some(constant)
    }

    fn root_in_field(&mut self, u: &Frac, index: usize) -> Option<Frac> {
        let usable = self.radicals.iter().filter(|var| var.is_constant() || !u.is_constant());
        let root = root_in(u, index, &usable.cloned().collect::<Vec<_>>());
        self.has_doubtful_constant |= root == Err(false);
        root.ok()
    }

    pub(super) fn adjoin_radical(&mut self, u: &Frac, index: usize, is_positive: bool) -> Frac {
        let whole = u.num() * u.den().pow(index - 1);
        let (radicand, scale, outside) = match u.den().as_number().filter(|den| den.is_real()) {
            Some(_) => {
                let outside = Poly::integer(largest_power(&whole.numeric_content(), index));
                (Frac::from(&whole.over(&outside.pow(index))), Poly::ONE, outside)
            }
            None => (u.clone(), u.den().clone(), Poly::ONE),
        };
        let mut relation = vec![Poly::ZERO; index];
        relation[0] = whole.over(&outside.pow(index));
        let var = self.fresh(u.is_constant()).with_relation(relation.clone());
        let (alpha, power) = (Frac::from(&var), Frac::from(&relation[0]));
        let derivative = self.derivative(&power) / (power * Frac::integer(index)) * &alpha;
        let conjugate = match self.conjugate(&Frac::from(&scale)) {
            Some(mirrored) if self.is_self_conjugate(u) => match mirrored / Frac::from(&scale) {
                ratio if ratio.is_one() => Conjugate::Itself,
                ratio => Conjugate::Is(ratio * &alpha),
            },
            _ => Conjugate::Unknown,
        };
        let generator = self.derived(Definition::Radical { radicand, index, scale }, u, derivative);
        self.add(&var, Generator { conjugate, faithful: is_positive, ..generator });
        self.radicals.insert(var);
        let root = alpha * Frac::new(&outside, u.den());
        if is_positive && u.den().top().is_some() {
            self.positive.push(root.clone());
        }
        root
    }

    /// Some square root of a constant, written with real radicals. Where the parameters leave the
    /// sign of a radicand open, `likely_negative` decides.
    pub fn any_square_root(&mut self, w: &Frac, likely_negative: bool) -> Frac {
        if let Some(root) = self.root_in_field(w, 2) {
            return root;
        }
        match self.parts(w) {
            None => self.adjoin_radical(w, 2, false),
            Some((re, im)) if im.is_zero() => {
                if self.usual_sign(&re).unwrap_or(!likely_negative) {
                    self.new_real_root(&re, 2)
                } else {
                    self.new_real_root(&-re, 2) * Frac::I
                }
            }
            Some((re, im)) => {
                let mut size = self.any_square_root(&(re.pow(2) + im.pow(2)), false);
                if self.usual_sign(&size) == Some(false) {
                    size = -size;
                }
                let root_re = self.any_square_root(&((size + re) * Frac::ratio(1, 2)), false);
                im * Frac::I / (&root_re + &root_re) + root_re
            }
        }
    }

    /// The real cube root of a real constant.
    pub fn real_cube_root(&mut self, w: &Frac) -> Frac {
        match self.root_in_field(w, 3) {
            Some(root) => root,
            None if self.usual_sign(w) == Some(false) => -self.new_real_root(&-w, 3),
            None => self.new_real_root(w, 3),
        }
    }

    /// A root of either sign of a positive constant, with whole powers taken out of the radicand.
    fn new_real_root(&mut self, w: &Frac, index: usize) -> Frac {
        let factors = (w.num() * w.den().pow(index - 1)).square_free().factors;
        let outside = factors.iter().fold(Poly::ONE, |p, (factor, m)| p * factor.pow(m / index));
        let mut outside = Frac::new(&outside, w.den());
        if !self.is_self_conjugate(&outside) {
            outside = Frac::ONE;
        }
        if index % 2 == 1 && self.usual_sign(&outside) == Some(false) {
            outside = -outside;
        }
        let radicand = w / outside.pow(index as i64);
        let is_positive = self.evident_sign(&radicand).is_some() || self.assume_positive(&radicand);
        self.adjoin_radical(&radicand, index, is_positive) * outside
    }
}

/// A positive number whose power divides the content, as large as a short search finds.
fn largest_power(content: &Gauss, index: usize) -> IBig {
    let (mut rest, mut root) = (content.re.clone(), IBig::ONE);
    for factor in (2..SMALL_FACTORS).take_while(|_| content.is_real()) {
        let mut count = 0;
        spend(8 + content.words());
        while (&rest % factor) == 0 {
            spend(8 + content.words());
            (rest, count) = (rest / factor, count + 1);
        }
        root *= IBig::from(factor).pow(count / index);
        if rest < IBig::from(factor * factor) {
            break;
        }
    }
    let large = Gauss::real(rest).root(index).filter(|_| content.is_real());
    root * large.map_or(IBig::ONE, |large| large.re)
}
