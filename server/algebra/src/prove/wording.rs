//! Puts a judgement in words.

use std::f64::consts::LOG10_2;

use dashu_base::BitTest;
use dashu_ratio::RBig;
use plog_ball::{Complex, Real};
use plog_numerics::internal::{Argument, Limit};
use plog_syntax::{Expr, Function, Operator};

use super::evidence::Evidence;
use super::{Gap, Judgement, Sides, Verdict};
use crate::obstacle::Doubt;
use crate::print::power;
use crate::series::power::Order;

/// A fraction of more bits is shown as a decimal.
const LONGEST_FRACTION: usize = 160;
/// Values that first differ later than this are shown with their difference.
const MOST_DIGITS: usize = 24;

impl Judgement {
    pub(super) fn verdict(self, sides: Sides) -> Verdict {
        match self {
            Self::Proved => Verdict::Proved,
            Self::Refuted(evidence) => Verdict::Refuted { evidence: evidence.words(sides) },
            Self::Unproved { digits, gap } => Verdict::Unproved { digits, reason: gap.words() },
        }
    }
}

impl Gap {
    fn words(self) -> String {
        match self {
            Self::Doubt(doubt) => doubt.words(),
            Self::NoRealPoint => "no stretch of 0 < x < 1 was found on which both sides are real",
            Self::ElementaryRelation => {
                "it may rest on a relation of elementary functions that the algebra does not know"
            }
            Self::ZetaRelation => {
                "it rests on a relation of zeta values that the algebra could not derive"
            }
            Self::Work => return Limit::Work.to_string(),
        }
        .to_owned()
    }
}

impl Evidence {
    fn words(self, sides: Sides) -> String {
        let [here, there] = match sides {
            Sides::LeftAndRight => ["on the left", "on the right"],
            Sides::Derivatives => ["in the derivative of the left side", "in that of the right"],
            Sides::IntegrandAndResult => ["in the integrand", "in the derivative of the result"],
        };
        let (name, values, gap) = match self {
            Self::Exact(doubt) => {
                let exact = "exact algebra leaves a difference that is not zero, though its value \
                             is out of reach";
                return doubt.map_or(exact, Doubt::words).to_owned();
            }
            Self::Coefficient { argument, order, own, difference } => {
                let values = own.zip(difference.as_ref()).map(|(own, difference)| {
                    let values = [own.clone(), own + difference];
                    let show = if values.iter().all(is_short) { RBig::to_string } else { decimal };
                    values.each_ref().map(show)
                });
                let gap =
                    difference.map(|it| if is_short(&it) { it.to_string() } else { decimal(&it) });
                (coefficient_name(argument, order), values, gap)
            }
            Self::Value { at, own, difference } => {
                let at: Vec<_> =
                    at.iter().map(|(name, value)| format!("{name} = {value}")).collect();
                let at =
                    if at.is_empty() { String::new() } else { format!("at {} ", at.join(", ")) };
                let values = own.map(|own| {
                    let alike = (own.magnitude() - difference.magnitude()).max(0) as f64 * LOG10_2;
                    let digits =
                        Some(alike as usize + 6).filter(|&n| n <= MOST_DIGITS).unwrap_or(6);
                    [own.approximate(digits), (&own + &difference).approximate(digits)]
                });
                (at + "the value", values, Some(difference.approximate(6)))
            }
        };
        let by = gap.map(|gap| format!(" by {gap}")).unwrap_or_default();
        match values {
            None => format!("{name} {there} differs{by} from that {here}"),
            Some([own, other]) if own == other => {
                format!("{name} is about {own} {here}, but differs from that{by} {there}")
            }
            Some([own, other]) => format!("{name} is {own} {here} but {other} {there}"),
        }
    }
}

fn is_short(value: &RBig) -> bool {
    value.numerator().bit_len() + value.denominator().bit_len() <= LONGEST_FRACTION
}

fn decimal(value: &RBig) -> String {
    Complex::from(Real::rational(value, 128)).approximate(12)
}

fn coefficient_name(u: Argument, order: Order) -> String {
    let factors = [
        power(u.to_expr(), order.power),
        power(Expr::call(Function::Log, u.to_expr()), order.logs.into()),
    ];
    let bracketed = |expr: Expr| match expr.kind {
        plog_syntax::ExprKind::Sum(_) => format!("({expr})"),
        _ => expr.to_string(),
    };
    if factors == [None, None] {
        return format!("the constant term of the series in {}", bracketed(u.to_expr()));
    }
    let product = Expr::product(factors.into_iter().flatten().map(|it| (Operator::Times, it)));
    format!("the coefficient of {}", bracketed(product))
}
