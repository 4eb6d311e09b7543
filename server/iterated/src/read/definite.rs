//! Definite integrals and differences of values.
//!
//! An integral is improper at its ends and at every singular point inside. It converges exactly when
//! the antiderivative on each piece has a limit at both ends of the piece.

use dashu_ratio::RBig;
use plog_polynomial::field::Frac;
use plog_syntax::{Bound, Expr, Sign};

use super::Scope;
use crate::constant::Constant;
use crate::engine::Engine;
use crate::expansion::{Size, leading_term};
use crate::function::{Function, coordinate, number, slope, t};
use crate::interval::{Interval, Piece, bound};
use crate::refusal::{Divergence, Obstacle, Refusal, Restriction, Result, Unsupported};

/// A point of the extended real line. The derived order is the natural one.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Point {
    FarLeft,
    At(RBig),
    FarRight,
}

enum End {
    Fixed(Point),
    /// A function of the coordinate outside.
    Moving(Frac),
}

impl Point {
    fn finite(&self) -> Option<RBig> {
        if let Self::At(x) = self { Some(x.clone()) } else { None }
    }
}

/// The interval between two points, and the sign of going from the first to the second.
fn between(from: &Point, to: &Point) -> Option<(Interval, Frac)> {
    let (low, high, sign) = if from < to { (from, to, Frac::ONE) } else { (to, from, -Frac::ONE) };
    (from != to).then(|| (Interval { low: low.finite(), high: high.finite() }, sign))
}

/// One end of a piece.
struct Approach {
    point: Bound,
    /// The piece's coordinate as a function of one that is 0 here.
    t: Frac,
    /// That coordinate as a function of `x`.
    distance: Frac,
}

/// The base of a piece, and its far end.
fn ends(piece: &Piece) -> [Approach; 2] {
    let side = if piece.is_reversed { Sign::Minus } else { Sign::Plus };
    let far = Piece::from_far_end(piece.length.as_ref());
    let far_point = piece.length.as_ref().map(|length| piece.x_at(length));
    // At infinity only the size of x matters, not the base.
    let distance = match piece.length {
        Some(_) => far.with(&t(), &piece.t()),
        None => piece.direction() / coordinate(),
    };
    [
        Approach { point: bound(Some(&piece.base), side), t: coordinate(), distance: piece.t() },
        Approach { point: bound(far_point.as_ref(), side), t: far, distance },
    ]
}

impl Engine<'_> {
    fn end(&mut self, limit: &Bound, scope: &Scope) -> Result<End> {
        Ok(match limit {
            Bound::Infinity(Sign::Minus) => End::Fixed(Point::FarLeft),
            Bound::Infinity(Sign::Plus) => End::Fixed(Point::FarRight),
            Bound::At(expr) => {
                let value = self.argument(expr, scope)?;
                value.as_rational().map_or(End::Moving(value), |x| End::Fixed(Point::At(x)))
            }
        })
    }

    pub fn definite_integral(
        &mut self,
        body: &Expr,
        variable: char,
        [from, to]: &[Bound; 2],
        scope: &Scope,
    ) -> Result<Function> {
        match (self.end(from, scope)?, self.end(to, scope)?) {
            (End::Fixed(from), End::Fixed(to)) => {
                let value = self.integral_between(body, variable, &from, &to)?;
                Ok(Function::rational(self.in_scope(&value, scope)))
            }
            (End::Fixed(from), End::Moving(to)) => {
                self.integral_up_to(body, variable, &from, &to, scope)
            }
            (End::Moving(from), End::Fixed(to)) => {
                Ok(self.integral_up_to(body, variable, &to, &from, scope)?.scaled(&-Frac::ONE))
            }
            (End::Moving(_), End::Moving(_)) => {
                let Bound::At(limit) = from else { unreachable!("infinity does not move") };
                Err(Restriction::OneMovingLimit.broken_by(limit).into())
            }
        }
    }

    /// Inside a binding the variable from outside was a constant. This makes it the variable again.
    pub fn in_scope(&mut self, value: &Frac, scope: &Scope) -> Frac {
        let outer = scope.variable.map(|name| self.constants.var(Constant::Parameter(name)));
        outer.map_or_else(|| value.clone(), |var| value.with(&var, &scope.x))
    }

    /// Whether a constant is real says nothing about the variable outside.
    fn apart<T>(&mut self, task: impl FnOnce(&mut Self) -> T) -> T {
        let outside = self.left_the_reals;
        let outcome = task(self);
        self.left_the_reals = outside;
        outcome
    }

    /// The function on a piece, which is cut at its poles too.
    pub fn read_without_poles(&mut self, body: &Expr, scope: &Scope) -> Result<Function> {
        let function = self.read(body, scope)?;
        for coefficient in function.0.values() {
            scope.avoid(self.roots(coefficient.den())?.iter().map(|(pole, _)| pole))?;
        }
        Ok(function)
    }

    fn integral_between(
        &mut self,
        body: &Expr,
        variable: char,
        from: &Point,
        to: &Point,
    ) -> Result<Frac> {
        let Some((interval, sign)) = between(from, to) else { return Ok(Frac::ZERO) };
        let on_piece = |engine: &mut Self, piece: &Piece| {
            let integrand = engine.read_without_poles(body, &Scope::on(piece, variable))?;
            let primitive = engine.primitive(&integrand)?;
            let [start, end]: [Result<Frac>; 2] = ends(piece).map(|end| {
                let near = engine.substitute(&primitive, &end.t)?;
                engine.limit(&near).or_else(|_| {
                    // The terms that make it diverge are those up to 1/t, or up to 1/x far away.
                    let last = if end.t.den().is_constant() { -1 } else { 1 };
                    let near = engine.substitute(&integrand, &end.t)?;
                    let largest = engine.series(&near, last).0.pop_first();
                    let leading = engine.unbounded(largest, &end, variable)?;
                    Err(Divergence::Integral { variable, point: end.point.clone(), leading }.into())
                })
            });
            let start = start?;
            Ok(end? - start)
        };
        let parts = self.apart(|engine| interval.on_pieces(|piece| on_piece(engine, piece)))?;
        Ok(parts.into_iter().map(|(_, part)| part).sum::<Frac>() * sign)
    }

    /// The term that proves a divergence, if it is certainly there.
    fn unbounded(
        &self,
        term: Option<(Size, Frac)>,
        end: &Approach,
        variable: char,
    ) -> Result<Expr> {
        let ((k, logs), coefficient) =
            term.filter(|(_, it)| self.is_nonzero(it)).ok_or(Unsupported::UnknownConstant)?;
        Ok(self.writer(variable).leading(&coefficient, &end.distance, k, logs.0))
    }

    /// The integral up to `u(t)` is an antiderivative of `f(u)·u′`. Its constant comes from an end of
    /// the piece at which it converges. The piece is cut where `u` passes the fixed limit, so if it
    /// converges anywhere on the piece, it does at the end that is nearer to that limit.
    fn integral_up_to(
        &mut self,
        body: &Expr,
        variable: char,
        from: &Point,
        u: &Frac,
        scope: &Scope,
    ) -> Result<Function> {
        let inner = self.inner_scope(body, variable, u, scope)?;
        let offset = u - number(&from.finite().unwrap_or_default());
        let turning = Frac::from(slope(u).num());
        for f in [offset, turning] {
            scope.avoid(self.divisor(&f)?.iter().map(|(point, _)| point))?;
        }
        let integrand = self.read_without_poles(body, &inner)?.scaled(&slope(u));
        let primitive = self.primitive(&integrand)?;
        let mut ends = [coordinate(), Piece::from_far_end(scope.length.as_ref())]
            .map(|near| (point_of(&u.with(&t(), &near)), near));
        // The piece lies on one side of the fixed limit.
        let is_to_the_right = ends.iter().all(|(point, _)| point >= from);
        ends.sort_by(|a, b| if is_to_the_right { a.0.cmp(&b.0) } else { b.0.cmp(&a.0) });
        let [(nearer, near), (farther, _)] = ends;
        let so_far = self.integral_between(body, variable, from, &nearer)?;
        let at_end = self.substitute(&primitive, &near)?;
        match self.limit(&at_end) {
            Ok(value) => Ok(primitive.minus(&Function::rational(value - so_far))),
            // This finds the same divergence, and words it in the integral's own variable.
            Err(_) => {
                let inside = match (nearer.finite(), farther.finite()) {
                    (Some(a), Some(b)) => (a + b) / RBig::from(2),
                    (Some(x), None) | (None, Some(x)) => {
                        let goes_right = nearer == Point::FarRight || farther == Point::FarRight;
                        x + if goes_right { RBig::ONE } else { RBig::NEG_ONE }
                    }
                    (None, None) => RBig::ZERO,
                };
                self.integral_between(body, variable, &nearer, &Point::At(inside))?;
                Err(Unsupported::UnknownConstant.into())
            }
        }
    }

    /// The scope in which the bound variable is a function of the coordinate outside.
    fn inner_scope(&self, body: &Expr, variable: char, u: &Frac, scope: &Scope) -> Result<Scope> {
        if scope.variable.is_some_and(|outer| outer != variable && body.has_letter(outer)) {
            return Err(Restriction::BodyWithoutVariable.broken_by(body).into());
        }
        Ok(Scope { variable: Some(variable), x: u.clone(), length: scope.length.clone() })
    }

    /// `[body]` between limits: each is approached from the side of the other.
    pub fn difference(
        &mut self,
        body: &Expr,
        variable: char,
        [from, to]: &[Bound; 2],
        scope: &Scope,
    ) -> Result<Function> {
        let (from, to) = (self.end(from, scope)?, self.end(to, scope)?);
        let upper = self.value_at(body, variable, &to, &from, scope)?;
        Ok(upper.minus(&self.value_at(body, variable, &from, &to, scope)?))
    }

    fn value_at(
        &mut self,
        body: &Expr,
        variable: char,
        end: &End,
        other: &End,
        scope: &Scope,
    ) -> Result<Function> {
        let point = match end {
            End::Fixed(point) => point,
            End::Moving(u) => {
                let inner = self.inner_scope(body, variable, u, scope)?;
                return self.read(body, &inner);
            }
        };
        let towards = match (other, point) {
            (End::Fixed(other), _) => other.clone(),
            (End::Moving(u), Point::At(x)) if !self.is_positive(&(u - number(x)), scope)? => {
                Point::FarLeft
            }
            (End::Moving(_), Point::FarRight) => Point::FarLeft,
            (End::Moving(_), _) => Point::FarRight,
        };
        let Some((interval, _)) = between(point, &towards) else { return Ok(Function::default()) };
        let read =
            |engine: &mut Self, piece: &Piece| engine.read(body, &Scope::on(piece, variable));
        let mut pieces = self.apart(|engine| interval.on_pieces(|piece| read(engine, piece)))?;
        let is_low = *point < towards;
        let (piece, function) = pieces.swap_remove(if is_low { 0 } else { pieces.len() - 1 });
        let [base, far] = ends(&piece);
        let end = if is_low == piece.is_reversed { far } else { base };
        let near = self.substitute(&function, &end.t)?;
        match self.limit(&near) {
            Ok(value) => Ok(Function::rational(self.in_scope(&value, scope))),
            Err(largest) => {
                let leading = self.unbounded(Some(largest), &end, variable)?;
                Err(Divergence::Difference { variable, point: end.point, leading }.into())
            }
        }
    }
}

/// The limit of a plain rational function at `t = 0`, from the right.
fn point_of(u: &Frac) -> Point {
    let (order, leading) = leading_term(u);
    match order {
        1.. => Point::At(RBig::ZERO),
        0 => Point::At(leading.as_rational().expect("the limit is plain")),
        _ if leading.leans_positive() => Point::FarRight,
        _ => Point::FarLeft,
    }
}

/// Whether the obstacle says that there is no value on this piece.
pub(crate) fn has_no_value(obstacle: &Obstacle) -> bool {
    matches!(obstacle, Obstacle::Refusal(Refusal::Divergent(_) | Refusal::Undefined(_)))
}
