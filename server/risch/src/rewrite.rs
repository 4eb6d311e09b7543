//! Writes an elementary function in a shorter form, or as a series.

use std::sync::atomic::AtomicBool;

use plog_syntax::Expr;

use crate::check::{Domain, is_proved_equal};
use crate::definite::tidy;
use crate::line::constant::{in_tower, written};
use crate::line::limit::series_at_zero;
use crate::line::outcome::{NoValue, Unsettled};
use crate::line::plain::plain;
use crate::print::width;
use crate::reason::Limit;
use crate::tower::ReadOptions;
use crate::work::{self, MAX_DEGREE, attempt};

const BUDGET: i64 = 240_000_000;
/// The share of each form, and of its proof.
const FORM_BUDGET: i64 = 30_000_000;

/// The shortest form found that is proved to equal the expression, and to be real, wherever in the
/// domain the expression is real. That may be the expression itself.
pub fn simplified(expr: &Expr, domain: &Domain, cancel: &AtomicBool) -> Result<Expr, NoValue> {
    work::run(BUDGET, cancel, || {
        let (variable, conditions) = (domain.variable(), domain.conditions());
        plain(expr, variable)?;
        let normal_form = |options: ReadOptions| {
            let form = attempt(FORM_BUDGET, || {
                in_tower(&options, expr, conditions, |tower| {
                    let element = tower.element(expr)?;
                    written(tower, &element)
                })
            });
            form.ok()?.ok()
        };
        // The one reading keeps roots and absolute values, and the other relates logarithms.
        let readings =
            [ReadOptions::for_rewriting(variable), ReadOptions::for_integration(variable)];
        let as_constant = attempt(FORM_BUDGET, || tidy(expr, conditions)).ok();
        let mut forms =
            Vec::from_iter(readings.into_iter().filter_map(normal_form).chain(as_constant));
        forms.retain(|form| width(form) <= width(expr));
        forms.sort_by_key(width);
        let is_proved =
            |form: &Expr| attempt(FORM_BUDGET, || is_proved_equal(form, expr, domain)) == Ok(true);
        Ok(forms.into_iter().find(is_proved).unwrap_or_else(|| expr.clone()))
    })?
}

/// The first terms of a series.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Series {
    /// The largest comes first.
    pub terms: Expr,
    /// What is left out is at most a multiple of this.
    pub rest: Expr,
}

/// The series just right of 0, in powers of the variable below this one and in its logarithms. The
/// powers need not be whole. Parameters are general, as in any answer.
pub fn series(
    expr: &Expr,
    variable: char,
    next_power: i64,
    cancel: &AtomicBool,
) -> Result<Series, NoValue> {
    if next_power.unsigned_abs() > MAX_DEGREE as u64 {
        return Err(NoValue::Limit(Limit::Degree));
    }
    work::run(BUDGET, cancel, || {
        match series_at_zero(&plain(expr, variable)?, variable, next_power) {
            Ok([terms, rest]) => Ok(Series { terms, rest }),
            Err(NoValue::Unsettled(step)) if !matches!(*step, Unsettled::NotReal(_)) => {
                Err(Unsettled::Series.into())
            }
            Err(other) => Err(other),
        }
    })?
}
