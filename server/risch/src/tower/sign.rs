//! Signs of real elements: those that can be seen, those that the domain gives, and chosen ones.

use super::{Branches, Component, Definition, ReadError, Reading, Tower, TrigFamily};
use crate::field::{Frac, UPoly};
use crate::poly::{Poly, Var};
use crate::reason::Unsupported;

/// Sturm sequences and half-angle forms are tried up to this degree.
const MAX_SIGN_DEGREE: usize = 24;

/// A sign that holds on the whole domain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct KnownSign {
    pub positive: bool,
    /// Whether the value is never zero.
    pub strict: bool,
}

impl KnownSign {
    const fn strict(positive: bool) -> Self {
        Self { positive, strict: true }
    }

    fn times(self, other: Self) -> Self {
        Self { positive: self.positive == other.positive, strict: self.strict && other.strict }
    }
}

impl Tower {
    /// Restricts the domain to where `u` is positive, if the options allow that, and says whether `u`
    /// is positive on it now. If `u` is evidently negative, that leaves no domain.
    pub(super) fn assume_positive(&mut self, u: &Frac) -> bool {
        if self.options.branches != Branches::Real || self.is_numeric(u) || !self.is_real(u) {
            return false;
        }
        if self.is_domain_settled && !u.is_constant() {
            let is_positive = self.known_sign(u).is_some_and(|sign| sign.positive);
            self.may_leave_the_reals |= !is_positive && self.whole_exponents.is_empty();
            return is_positive;
        }
        if !self.positive.contains(u) {
            self.positive.push(u.clone());
        }
        true
    }

    /// Notes a divisor, so that a proof can show that it is not zero in disguise.
    pub(super) fn require_nonzero(&mut self, u: &Frac) {
        // A polynomial in letters is zero only if it is written so. A root has no one value.
        let is_letter = |var: &Var| {
            matches!(self.definition(var), Some(Definition::Variable | Definition::Parameter(_)))
        };
        let is_root = |var: &Var| matches!(self.definition(var), None | Some(Definition::Root));
        let vars = u.num().vars();
        if !vars.iter().all(is_letter) && !vars.iter().any(is_root) {
            let divisor = Frac::from(u.num());
            if !self.divisors.contains(&divisor) {
                self.divisors.push(divisor);
            }
        }
    }

    /// Whether an expression that was read on a settled domain may fail to be real there, for
    /// general values of the parameters.
    pub fn may_leave_the_reals(&self) -> bool {
        self.may_leave_the_reals
    }

    /// Everything that was assumed or chosen to be positive.
    pub fn assumptions(&self) -> &[Frac] {
        &self.positive
    }

    /// How many signs the reading had to choose.
    pub fn signs_asked(&self) -> usize {
        self.signs_asked
    }

    /// Whether a function is taken to have a positive real part.
    pub(super) fn open_sign(&mut self, u: &Frac) -> Result<bool, ReadError> {
        let Some(point) = self.options.near.as_ref().filter(|_| self.options.has_local_signs)
        else {
            return self.choose_sign();
        };
        // One value of the parameters says nothing about the sign of a constant.
        let is_settled = !u.is_constant() || self.is_numeric(u);
        let sign = self.is_positive_at(u, point).filter(|_| is_settled);
        Ok(sign.ok_or(Unsupported::ChangingSign)?)
    }

    pub(super) fn choose_sign(&mut self) -> Result<bool, ReadError> {
        let Some(signs) = &self.options.signs else {
            return Err(Unsupported::ChangingSign.into());
        };
        self.signs_asked += 1;
        Ok(signs.get(self.signs_asked - 1).copied().unwrap_or(true))
    }

    pub(super) fn abs(&mut self, u: &Frac) -> Reading {
        if u.is_zero() {
            return Ok(Frac::ZERO);
        }
        if !self.is_real(u) {
            return match self.conjugate(u).filter(|_| self.is_faithful(u)) {
                Some(conjugate) => self.prime_root(&(u * conjugate), 2),
                None => Err(Unsupported::ComplexAbs.into()),
            };
        }
        if let Some(sign) = self.known_sign(u) {
            return Ok(if sign.positive { u.clone() } else { -u });
        }
        if self.options.as_written {
            return Ok(self.written_abs(u));
        }
        // Choosing the sign of each real factor keeps |uv| = |u|·|v|.
        let (mut rest, mut positive) = (u.clone(), true);
        for (poly, direction) in [(u.num(), 1), (u.den(), -1)] {
            let factors = if poly.has_i() { Vec::new() } else { poly.factor().factors };
            for (factor, multiplicity) in factors {
                let factor = Frac::from(&factor);
                if self.is_real(&factor) {
                    rest = rest / factor.pow(direction * multiplicity as i64);
                    positive ^= multiplicity % 2 == 1 && !self.decide_sign(&factor)?;
                }
            }
        }
        Ok(if positive == self.decide_sign(&rest)? { u.clone() } else { -u })
    }

    fn decide_sign(&mut self, u: &Frac) -> Result<bool, ReadError> {
        if let Some(sign) = self.known_sign(u) {
            return Ok(sign.positive);
        }
        if let Some(var) = u.top().filter(|&var| *u == Frac::from(var))
            && let Some(Definition::Radical { scale, .. }) = self.definition(var)
        {
            let scale = Frac::from(scale);
            return Ok(self.abs(&scale)? == scale);
        }
        let positive = self.open_sign(u)?;
        self.positive.push(if positive { u.clone() } else { -u });
        Ok(positive)
    }

    /// The sign of a non-zero element, if it needs none of the assumptions.
    pub fn evident_sign(&self, u: &Frac) -> Option<KnownSign> {
        self.is_real(u).then(|| self.sign(u, &[]))?
    }

    /// The sign of a non-zero element, if it follows from the assumptions.
    pub fn known_sign(&self, u: &Frac) -> Option<KnownSign> {
        self.is_real(u).then(|| self.sign(u, &self.positive))?
    }

    /// Whether one assumption plainly contradicts the others.
    pub fn is_contradictory(&self) -> bool {
        (0..self.positive.len()).any(|k| {
            let others = [&self.positive[..k], &self.positive[k + 1..]].concat();
            self.sign(&self.positive[k], &others).is_some_and(|sign| !sign.positive)
        })
    }

    fn sign(&self, u: &Frac, positive: &[Frac]) -> Option<KnownSign> {
        if u.is_zero() {
            return None;
        }
        if self.is_numeric(u) {
            return self.numeric_sign(u).map(KnownSign::strict);
        }
        let vars = u.vars();
        let mut alike = positive.iter().filter(|known| known.top() == u.top());
        if let Some(sign) = alike.find_map(|known| self.sign(&(u / known), &[])) {
            return Some(sign);
        }
        match vars.iter().rfind(|var| self.trig_family(var) == Some(TrigFamily::Circular)) {
            Some(var) => self.sign_on_circle(u, var, positive),
            None => {
                let den = KnownSign { strict: true, ..self.poly_sign(u.den(), positive)? };
                Some(self.poly_sign(u.num(), positive)?.times(den))
            }
        }
    }

    /// Writes `var = (1 + i·T)/(1 − i·T)`, where `T`, the tangent of half the angle, is any real.
    fn sign_on_circle(&self, u: &Frac, var: &Var, positive: &[Frac]) -> Option<KnownSign> {
        let has_moving_radical = u.vars().iter().any(|v| v.is_algebraic() && v > var);
        if has_moving_radical {
            // A root of parameters alone is a coefficient, so the sum would have just itself for a term.
            return (!self.roots_in(u).is_empty()).then(|| self.sign_by_roots(u, positive))?;
        }
        if u.num().degree(var).max(u.den().degree(var)) > MAX_SIGN_DEGREE {
            return None;
        }
        let tangent = Frac::I * Frac::from(&Self::half_tangent(var));
        let sign =
            self.sign(&u.with(var, &((Frac::ONE + &tangent) / (Frac::ONE - tangent))), positive)?;
        let at_pole = |poly: &Poly| poly.substituted(var, &Poly::integer(-1));
        let strict = sign.strict
            && !at_pole(u.den()).is_zero()
            && self
                .sign(&Frac::new(&at_pole(u.num()), &at_pole(u.den())), positive)
                .is_some_and(|sign| sign.strict);
        Some(KnownSign { strict, ..sign })
    }

    /// The sign that the coefficients of all products of roots share. A real root is not negative.
    fn sign_by_roots(&self, u: &Frac, positive: &[Frac]) -> Option<KnownSign> {
        let mut sum: Option<KnownSign> = None;
        for Component { coefficient, powers } in self.is_real(u).then(|| self.components(u))? {
            let sign = self.is_real(&coefficient).then(|| self.sign(&coefficient, positive))??;
            if sum.is_some_and(|sum| sum.positive != sign.positive) {
                return None;
            }
            let strict = (sign.strict && powers.is_empty()) || sum.is_some_and(|sum| sum.strict);
            sum = Some(KnownSign { strict, ..sign });
        }
        sum
    }

    /// A real variable outside the tower, one for each circular generator.
    fn half_tangent(var: &Var) -> Var {
        Var::function(1 << 20 | var.serial())
    }

    fn poly_sign(&self, poly: &Poly, positive: &[Frac]) -> Option<KnownSign> {
        if poly.has_i() || !self.is_self_conjugate(&Frac::from(poly)) {
            return None;
        }
        if let Some(sign) = self.termwise_sign(poly, positive) {
            return Some(sign);
        }
        let factored = poly.square_free();
        let mut sign = KnownSign::strict(factored.number.leans_positive());
        for (factor, multiplicity) in &factored.factors {
            let known = self.factor_sign(factor, positive);
            sign = sign.times(match known {
                _ if multiplicity % 2 == 1 => known?,
                _ => KnownSign { positive: true, strict: known.is_some_and(|sign| sign.strict) },
            });
        }
        Some(sign)
    }

    fn factor_sign(&self, factor: &Poly, positive: &[Frac]) -> Option<KnownSign> {
        let value = Frac::from(factor);
        let assumed = positive.iter().find(|known| **known == value || **known == -&value);
        let assumed = assumed.map(|known| KnownSign::strict(*known == value));
        assumed
            .or_else(|| self.termwise_sign(factor, positive))
            .or_else(|| self.sturm_sign(factor, positive))
            .or_else(|| self.sign_beside_roots(factor, positive))
    }

    /// What assumptions tell of a polynomial that they divide, or that has one sign on the half-line
    /// that a linear one leaves: `x − 1 > 0` makes `x² − 1` and `x + 2` positive.
    fn sign_beside_roots(&self, poly: &Poly, positive: &[Frac]) -> Option<KnownSign> {
        let var = poly.top()?;
        let alike = || {
            positive
                .iter()
                .filter(|it| it.top() == Some(var) && it.den().top().is_none() && !it.has_i())
        };
        let on_half_line = |known: &Frac| {
            let line = Some(UPoly::of_frac(known, var))
                .filter(|it| it.degree() == 1 && poly.degree(var) <= MAX_SIGN_DEGREE)?;
            let (a, b) = (line.leading().as_rational()?, line.coefficient(0).as_rational()?);
            // The polynomial as a function of the positive value of the line.
            let inverse = (Frac::from(var) - Frac::from(&b)) / Frac::from(&a);
            self.termwise_sign(Frac::from(poly).with(var, &inverse).num(), &[Frac::from(var)])
        };
        let is_free = matches!(
            self.definition(var),
            Some(Definition::Variable | Definition::Parameter(_) | Definition::Primitive(_))
        ) && poly.vars().iter().all(|it| !it.is_algebraic());
        alike().filter(|_| is_free).find_map(on_half_line).or_else(|| {
            let rest = alike()
                .filter(|_| !poly.has_algebraic())
                .find_map(|known| poly.divided(known.num()))?;
            Some(KnownSign { strict: false, ..self.poly_sign(&rest, positive)? })
        })
    }

    /// The sign that all terms share.
    fn termwise_sign(&self, poly: &Poly, positive: &[Frac]) -> Option<KnownSign> {
        let whole = Frac::from(poly);
        let Some(var) = poly.top().filter(|_| !self.is_numeric(&whole)) else {
            return self.numeric_sign(&whole).map(KnownSign::strict);
        };
        let own = self.var_sign(var, positive);
        let strict = var.is_constant() || own.is_some_and(|sign| sign.strict);
        let mut sum: Option<KnownSign> = None;
        for (k, c) in poly.coefficients(var).iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            let power = match k {
                0 => KnownSign::strict(true),
                _ if k % 2 == 0 => KnownSign { positive: true, strict },
                _ => own?,
            };
            let term = self.termwise_sign(c, positive)?.times(power);
            if sum.is_some_and(|sum| sum.positive != term.positive) {
                return None;
            }
            sum = Some(KnownSign {
                strict: term.strict || sum.is_some_and(|sum| sum.strict),
                ..term
            });
        }
        sum
    }

    fn var_sign(&self, var: &Var, positive: &[Frac]) -> Option<KnownSign> {
        let value = Frac::from(var);
        match self.definition(var)? {
            Definition::Exp { .. } => Some(KnownSign::strict(true)),
            Definition::Radical { scale, .. } => {
                Some(KnownSign { strict: var.is_constant(), ..self.poly_sign(scale, positive)? })
            }
            _ if self.is_numeric(&value) => self.numeric_sign(&value).map(KnownSign::strict),
            _ => positive.iter().find_map(|known| {
                let is_multiple = known.top() == Some(var) && known.num().is_monomial();
                let ratio = is_multiple.then(|| (known / &value).as_rational())??;
                Some(KnownSign::strict(ratio > dashu_ratio::RBig::ZERO))
            }),
        }
    }

    /// The sign of a polynomial in one variable that has no root where the variable ranges.
    fn sturm_sign(&self, poly: &Poly, positive: &[Frac]) -> Option<KnownSign> {
        let var = poly.top()?;
        let first = UPoly::of(poly, var);
        let is_positive = self.var_sign(var, positive).is_some_and(|sign| sign.positive);
        let may_keep_sign = is_positive || first.degree().is_multiple_of(2);
        let is_numeric = first.coefficients().iter().all(|c| self.is_numeric(c));
        if !may_keep_sign
            || !is_numeric
            || first.degree() > MAX_SIGN_DEGREE
            || first.order() != Some(0)
        {
            return None;
        }
        let (mut previous, mut current) = (first.clone(), first.slope());
        let mut ends = vec![self.end_signs(&first, is_positive)?];
        while !current.is_zero() {
            ends.push(self.end_signs(&current, is_positive)?);
            let next = -previous.remainder(&current);
            (previous, current) = (current, next);
        }
        let changes = |end: usize| ends.windows(2).filter(|w| w[0][end] != w[1][end]).count();
        (changes(0) == changes(1)).then(|| KnownSign::strict(ends[0][1]))
    }

    /// Whether it is positive at the left end (just above 0, or far out) and at the right end.
    fn end_signs(&self, poly: &UPoly, from_zero: bool) -> Option<[bool; 2]> {
        let right = self.numeric_sign(&poly.leading())?;
        if from_zero {
            return Some([self.numeric_sign(&poly.coefficient(poly.order()?))?, right]);
        }
        Some([right == poly.degree().is_multiple_of(2), right])
    }
}
