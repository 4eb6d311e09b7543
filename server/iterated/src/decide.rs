//! Decides statements, piece by piece.

use dashu_base::Abs;
use dashu_ratio::RBig;
use plog_contract::{Gap, Range, Relation, Statement, Verdict, Witness};
use plog_numerics::internal::Points;
use plog_polynomial::field::Frac;
use plog_syntax::{Expr, Sign};

use crate::engine::Engine;
use crate::function::{Function, number, t};
use crate::interval::{Interval, Piece, fraction};
use crate::tasks::{Calculator, Outcome, Reading};
use crate::write::{PRECISIONS, Terms, joined};

/// A difference that algebra cannot tell from zero is computed at so many points of a piece.
const POINTS: usize = 3;

impl Calculator<'_> {
    /// Decides a statement on those pieces of the interval that are in its domain, or on the principal
    /// branches if none is real. A condition that is no rational function of the variable is left
    /// aside. That cannot spoil a proof, but the caller has to see that a witness meets it.
    #[doc(hidden)]
    pub fn verdict(self, statement: Statement, interval: &Interval) -> Outcome<Verdict> {
        let Statement { first, second, relation, domain } = statement;
        self.run(|engine| {
            let mut pairs = Vec::new();
            for Reading { piece, functions: [a, b], are_real } in
                self.read_within(engine, [first, second], interval, domain)?
            {
                let slope = |f: &Function| engine.derivative(f).scaled(&piece.direction());
                let (a, b, second_is_real) = match relation {
                    Relation::Equal | Relation::DerivativeOfResult => (a, b, are_real[1]),
                    Relation::UpToConstant => (slope(&a), slope(&b), are_real[1]),
                    Relation::Antiderivative => {
                        let b = slope(&b);
                        let is_real = are_real[1] || b.is_real();
                        (a, b, is_real)
                    }
                };
                pairs.push((are_real[0] && second_is_real, piece, b.minus(&a), a));
            }
            if pairs.is_empty() {
                return Ok(Verdict::Open { digits: None, reason: Gap::NoCommonPoint });
            }
            let has_real_piece = pairs.iter().any(|(is_real, ..)| *is_real);
            let mut verdict = Verdict::Proved;
            for (is_real, piece, difference, first_side) in pairs {
                if difference.is_zero() || (has_real_piece && !is_real) {
                    continue;
                }
                verdict = self.by_numbers(engine, statement, &piece, [&first_side, &difference]);
                if matches!(verdict, Verdict::Refuted(_)) {
                    break;
                }
            }
            Ok(verdict)
        })
    }

    fn by_numbers(
        self,
        engine: &Engine,
        statement: Statement,
        piece: &Piece,
        functions: [&Function; 2],
    ) -> Verdict {
        let (variable, mut domain) = (self.variable, statement.domain.clone());
        domain.intervals.retain(|range| range.letter != variable);
        domain.confine(Range {
            letter: variable,
            bounds: piece.interval.bounds(),
            is_stated: true,
        });
        let letters = &statement.first.free_letters() | &statement.second.free_letters();
        let exprs = [statement.first, statement.second, &Expr::letter(variable)];
        let count = if letters.is_empty() { 1 } else { POINTS };
        let points = Vec::from_iter(Points::new(&exprs, &domain).usual_first().take(count));
        let mut digits = None;
        for bits in PRECISIONS {
            for point in &points {
                let coordinate = (&point.x - &piece.base).abs();
                let [Some(own), Some(gap)] = functions.map(|f| self.at(engine, f, &coordinate))
                else {
                    continue;
                };
                let Some(gap_value) = engine.number_at(&gap, point, bits) else { continue };
                let own_value = engine.number_at(&own, point, PRECISIONS[0]);
                if !gap_value.contains_zero() {
                    let mut letters = Vec::from_iter(letters);
                    letters.sort_by_key(|letter| *letter != variable);
                    let value = |letter| (letter, fraction(&point.value(letter, variable)));
                    let point = letters.into_iter().map(value).collect();
                    return Verdict::refuted_at(Witness::new(point, own_value, gap_value));
                }
                let size = own_value
                    .filter(|own| !own.contains_zero())
                    .map_or(0, |own| own.magnitude() - 2);
                let agreed = (size - gap_value.magnitude()).clamp(0, bits as i64) as usize * 3 / 10;
                digits = digits.max(Some(agreed));
            }
        }
        Verdict::Open { digits, reason: Gap::ConstantRelation }
    }

    /// The value at a point of the piece, in words. `None` at a pole.
    fn at(self, engine: &Engine, function: &Function, point: &RBig) -> Option<Expr> {
        let (writer, point) = (engine.writer(self.variable), number(point));
        let mut terms = Terms::new();
        for (word, coefficient) in &function.0 {
            (!Frac::from(coefficient.den()).with(&t(), &point).is_zero()).then_some(())?;
            let coefficient = joined(writer.terms(&coefficient.with(&t(), &point)));
            terms.push(match word.is_empty() {
                true => (Sign::Plus, coefficient),
                false => {
                    let letters = engine.values(word).iter().map(fraction).collect();
                    let argument = writer.whole(&point);
                    (
                        Sign::Plus,
                        coefficient * plog_syntax::Operation::Iterated { letters, argument }.into(),
                    )
                }
            });
        }
        Some(Expr::sum(terms))
    }
}
