//! Finds a jump of an antiderivative, so that an answer that could not be made continuous can say so.

use std::sync::atomic::AtomicBool;

use plog_syntax::{Bound, Expr};

use super::fixed::LOOK_BUDGET;
use super::tidy::tidy;
use crate::check::Domain;
use crate::line::constant::minus;
use crate::line::cuts::real_pieces;
use crate::line::limit::{Behaviour, behaviour};
use crate::line::piece::{End, Piece, Point};
use crate::line::plain::plain;
use crate::substitute::Problem;
use crate::work;

/// Jumps are looked for up to this distance from 0, or from the end of the domain.
const REACH: i8 = 13;

/// A point of the domain at which the answer is proved to jump, though the integrand has finite limits
/// there. `None` if none was found, which does not prove that there is none.
pub fn jump(integrand: &Expr, answer: &Expr, domain: &Domain, cancel: &AtomicBool) -> Option<Expr> {
    let variable = domain.variable();
    let find = || {
        Problem::new(integrand, domain, false).may_jump(answer).then_some(())?;
        let line = super::line_with_parameters(&Expr::integer(0), variable, &[], domain);
        let Piece { lower, upper, .. } = line.parameter(variable).unwrap_or(&line).clone();
        let beside = |end: &Point, distance: i8| match &end.bound {
            Bound::At(end) => Point::at(end.clone() + Expr::integer(distance)).ok(),
            Bound::Infinity(_) => Point::at(Expr::integer(distance)).ok(),
        };
        let window = Piece {
            lower: if lower.range.is_bounded() { lower.clone() } else { beside(&upper, -REACH)? },
            upper: if upper.range.is_bounded() { upper.clone() } else { beside(&lower, REACH)? },
            ..line
        };
        let pieces = real_pieces(answer, &window).ok()?;
        let [integrand, answer] = [plain(integrand, variable).ok()?, plain(answer, variable).ok()?];
        let mut cuts = Vec::from_iter(
            pieces.windows(2).filter(|pair| pair[0].upper.bound == pair[1].lower.bound),
        );
        // The first jump to the right of 0 is named, if there is one.
        cuts.sort_by_key(|pair| pair[0].upper.range.high < 0.0);
        cuts.into_iter().find_map(|pair| {
            let limit = |function, piece, end| match behaviour(function, piece, end) {
                Ok(Behaviour::TendsTo(limit)) => Some(limit),
                _ => None,
            };
            let rise =
                |f| Some(minus(limit(f, &pair[1], End::Lower)?, &limit(f, &pair[0], End::Upper)?));
            pair[0].sign(&plain(&tidy(&rise(&answer)?, &[]), variable).ok()?)?;
            rise(&integrand)?;
            let Bound::At(place) = &pair[0].upper.bound else { return None };
            Some(tidy(place, &[]))
        })
    };
    work::run(LOOK_BUDGET, cancel, find).ok()?
}
