//! Solves `u = 0` exactly, as far as that can be done by undoing one function after another.
//!
//! In a tower `u` is a quotient of polynomials. A factor that holds one generator only, say `exp(g)`,
//! is zero where that generator is one of its roots `r`, which leaves `g − log(r) = 0` to be solved.
//! Radicals are multiplied away first. That may bring in points that are no zeros, which is harmless.

use std::cmp::Ordering;

use dashu_base::Gcd;
use dashu_ratio::RBig;
use plog_syntax::{Constant, Expr, ExprKind, Function};

use super::super::constant::{Step, sign, written};
use super::super::outcome::{MAX_PIECES, Unsettled};
use super::super::piece::{Piece, Point};
use super::super::plain::plain;
use super::super::range::Range;
use crate::ball::{Complex, roots};
use crate::field::{Extension, Frac, UPoly};
use crate::poly::Var;
use crate::tower::{Definition, Primitive, SamplePoint, Tower};
use crate::work::spend;

const ROOT_BITS: usize = 96;

/// Points that may be zeros.
pub(super) struct Candidates {
    pub points: Vec<Point>,
    /// Whether every zero in the piece is among them.
    pub is_complete: bool,
}

/// For a plain function that is real and smooth on the piece.
pub(super) fn candidates(expr: &Expr, piece: &Piece) -> Step<Candidates> {
    let (inner, first_zero) = match &expr.kind {
        ExprKind::Call(Function::Sin, angle) => (&**angle, Some(0)),
        ExprKind::Call(Function::Cos, angle) => (&**angle, Some(1)),
        _ => (expr, None),
    };
    piece.with_element(inner, &[], |tower, element| {
        let pi = tower.element(&ExprKind::Constant(Constant::Pi).into())?;
        let found = Candidates { points: Vec::new(), is_complete: true };
        let mut solver = Solver { tower, piece, pi: pi.clone(), found };
        match first_zero {
            Some(halves) => solver.angles(element, &(pi * Frac::ratio(halves, 2)), 1)?,
            None => solver.zeros(element)?,
        }
        Ok(solver.found)
    })
}

struct Solver<'a> {
    tower: &'a mut Tower,
    piece: &'a Piece,
    pi: Frac,
    found: Candidates,
}

impl Solver<'_> {
    fn zeros(&mut self, u: &Frac) -> Step<()> {
        self.found.is_complete &= !u.is_zero();
        let mut rest = u.num().clone();
        if rest.vars().iter().any(|var| var.is_algebraic() && !var.is_constant()) {
            rest = Frac::from(&rest).inverse().den().clone();
        }
        while let Some(var) = rest.top().filter(|var| !var.is_constant()).cloned() {
            let content = rest.content(&var);
            let factor = UPoly::of(&rest.over(&content), &var);
            if factor.coefficients().iter().all(|c| self.tower.is_number(c)) {
                self.zeros_in_generator(&factor, &var)?;
            } else {
                self.found.is_complete = false;
            }
            rest = content;
        }
        Ok(())
    }

    fn zeros_in_generator(&mut self, poly: &UPoly, var: &Var) -> Step<()> {
        match self.tower.definition(var).cloned() {
            Some(Definition::Variable) => {
                let values = Range::new(self.piece.lower.range.low, self.piece.upper.range.high);
                for root in self.real_roots(poly, values)? {
                    self.found.points.push(Point::at(written(self.tower, &root)?)?);
                }
            }
            Some(Definition::Exp { argument, .. }) if self.tower.is_real(&argument) => {
                for root in self.real_roots(poly, Range::new(0.0, f64::INFINITY))? {
                    if self.sign(&root)?.is_gt() {
                        let log = self.tower.apply(Function::Log, &root)?;
                        self.zeros(&(&argument - log))?;
                    }
                }
            }
            Some(Definition::Exp { argument, .. })
                if self.tower.is_real(&(&argument / Frac::I)) =>
            {
                self.zeros_on_circle(poly, &(argument / Frac::I))?;
            }
            Some(Definition::Primitive(Primitive { function, argument, absolute }))
                if matches!(function, Function::Log | Function::Atan | Function::Asin)
                    && self.tower.is_real(&var.into()) =>
            {
                for root in self.real_roots(poly, Range::ALL)? {
                    let mut of_root = |function| self.tower.apply(function, &root);
                    let (factor, value) = match function {
                        Function::Log => (Frac::ONE, of_root(Function::Exp)?),
                        Function::Atan => (of_root(Function::Cos)?, of_root(Function::Sin)?),
                        _ => (Frac::ONE, of_root(Function::Sin)?),
                    };
                    self.zeros(&(&argument * factor - &value))?;
                    if absolute {
                        self.zeros(&(&argument + value))?;
                    }
                }
            }
            _ => self.found.is_complete = false,
        }
        Ok(())
    }

    /// `exp(i·angle)` is −1, or else `(1 + i·T)/(1 − i·T)` with `T` the tangent of half the angle.
    fn zeros_on_circle(&mut self, poly: &UPoly, angle: &Frac) -> Step<()> {
        let opposite = poly.at(&-Frac::ONE);
        let is_apart = |part: &Frac| sign(self.tower, part).is_some_and(Ordering::is_ne);
        if !self.tower.parts(&opposite).is_some_and(|(re, im)| is_apart(&re) || is_apart(&im)) {
            self.angles(angle, &self.pi.clone(), 2)?;
        }
        let tangent = Frac::I * Frac::from(&Var::unknown());
        let in_tangent = poly.at(&((Frac::ONE + &tangent) / (Frac::ONE - tangent)));
        for root in self.real_roots(&UPoly::of(in_tangent.num(), &Var::unknown()), Range::ALL)? {
            let turn = Frac::integer(if self.sign(&root)?.is_lt() { -1 } else { 1 });
            let half = self.tower.apply(Function::Atan, &(root * &turn))? * turn;
            self.angles(angle, &(&half + &half), 2)?;
        }
        Ok(())
    }

    /// Where the angle is `first` plus a whole multiple of `step·π`.
    fn angles(&mut self, angle: &Frac, first: &Frac, step: i32) -> Step<()> {
        let offset = angle - first;
        let tree = plain(&written(self.tower, &offset)?, self.piece.variable)?;
        let steps = self.piece.range(&tree) * (Range::PI * Range::at(step.into())).inverse();
        if !steps.is_bounded()
            || steps.high - steps.low > MAX_PIECES as f64
            || steps.high.abs() > 1e15
        {
            return Err(Unsettled::TooManyPieces.into());
        }
        for k in steps.low.ceil() as i64..=steps.high.floor() as i64 {
            self.zeros(&(&offset - &self.pi * Frac::integer(k * i64::from(step))))?;
        }
        Ok(())
    }

    fn sign(&self, number: &Frac) -> Step<Ordering> {
        Ok(sign(self.tower, number).ok_or(Unsettled::Constant)?)
    }

    /// The real roots of a polynomial with numbers for coefficients, as far as radicals give them.
    /// Other roots are not missed if they are outside the values that the unknown takes.
    fn real_roots(&mut self, poly: &UPoly, values: Range) -> Step<Vec<Frac>> {
        let Some(poly) = self.real_part(poly)? else { return Ok(Vec::new()) };
        if let Some(roots) = self.roots_by_formula(&poly)? {
            return Ok(roots);
        }
        let (unknown, mut roots) = (Var::unknown(), Vec::new());
        for (part, _) in poly.square_free(&unknown) {
            for factor in Extension::of(part.coefficients()).factor(&part, &unknown) {
                let Some(factor) = self.real_part(&factor)? else { continue };
                match self.roots_by_formula(&factor)? {
                    Some(more) => roots.extend(more),
                    None => self.found.is_complete &= self.has_no_root_in(&factor, values),
                }
            }
        }
        Ok(roots)
    }

    /// For a real polynomial with simple roots.
    fn has_no_root_in(&self, poly: &UPoly, values: Range) -> bool {
        spend(2000 * poly.degree().pow(3));
        let ball = |c| Ok(self.tower.value(c, &SamplePoint::any(), ROOT_BITS)?.re.into());
        let coefficients: Result<Vec<Complex>, _> = poly.coefficients().iter().map(ball).collect();
        let is_outside = |root: &Complex| {
            let place = Range::of_ball(&root.re);
            !root.im.contains_zero() || place.high < values.low || place.low > values.high
        };
        coefficients
            .and_then(|it| roots(&it, ROOT_BITS))
            .is_ok_and(|all| all.iter().all(is_outside))
    }

    /// A monic real polynomial that has all the real roots of this one, unless this is constant.
    fn real_part(&self, poly: &UPoly) -> Step<Option<UPoly>> {
        let leading = poly.leading();
        let real = |c: &Frac| Ok(self.tower.parts(c).ok_or(Unsettled::Constant)?.0);
        // What is divided by must not be zero in disguise.
        if self.sign(&real(&leading)?)?.is_eq() {
            self.sign(&real(&(leading * Frac::I))?)?;
        }
        let coefficients = poly.monic().coefficients().iter().map(real).collect::<Step<_>>()?;
        Ok((poly.degree() > 0).then(|| UPoly::new(coefficients)))
    }

    /// For a monic real polynomial that is linear or quadratic in some power of the unknown.
    fn roots_by_formula(&mut self, poly: &UPoly) -> Step<Option<Vec<Frac>>> {
        let c = poly.coefficients();
        let powers = (1..c.len()).filter(|&k| !c[k].is_zero());
        let stride = powers.fold(poly.degree(), |stride, k| stride.gcd(k));
        let root_of = |solver: &mut Self, value: &Frac, index: usize| {
            solver.tower.raise(value, &(RBig::ONE / RBig::from(index)))
        };
        let values = match poly.degree() / stride {
            1 => vec![-&c[0]],
            2 => {
                let middle = &c[stride] * Frac::ratio(-1, 2);
                let discriminant = middle.pow(2) - &c[0];
                if self.sign(&discriminant)?.is_lt() {
                    return Ok(Some(Vec::new()));
                }
                let root = root_of(self, &discriminant, 2)?;
                vec![&middle - &root, middle + root]
            }
            _ => return Ok(None),
        };
        let mut roots = Vec::new();
        for value in values {
            match (self.sign(&value)?.is_lt(), stride % 2 == 0) {
                (true, true) => {}
                (true, false) => roots.push(-root_of(self, &-value, stride)?),
                (false, is_even) => {
                    let root = root_of(self, &value, stride)?;
                    roots.extend(is_even.then(|| -&root).into_iter().chain([root]));
                }
            }
        }
        Ok(Some(roots))
    }
}
