//! Holds the verdict of `check` against the oracle.

use plog_syntax::Expr;

use super::super::oracle::{Estimate, Gap, Oracle, Point, Work, both};
use super::super::text::{Claim, Relation, parse};
use super::ask::{Verdict, ruling};
use super::domain::{Domain, ORACLE_STEPS, Survey, is_general};
use super::{Fault, Outcome};

/// The two numbers that a claim says are equal.
pub fn compared(
    relation: Relation,
    [left, right]: &[Expr; 2],
    oracle: &Oracle,
) -> Result<(Estimate, Estimate), Gap> {
    match relation {
        Relation::Equal | Relation::Value => both(oracle.value(left), oracle.value(right)),
        Relation::UpToConstant(x) => {
            both(oracle.derivative(left, x, 1), oracle.derivative(right, x, 1))
        }
        // A written result need not be real, as long as its derivative is.
        Relation::Antiderivative(x) => {
            both(oracle.value(left), oracle.derivative(right, x, 1).map_err(|_| Gap::Unclear))
        }
    }
}

fn holds(values: Result<(Estimate, Estimate), Gap>) -> Result<bool, Gap> {
    values.and_then(|(left, right)| left.equals(right).ok_or(Gap::Unclear))
}

/// The point of a label such as "at x = 7/10, a = -3 the left side is …".
fn named_point(label: &str) -> Option<Vec<(char, f64)>> {
    let (point, _) = label.strip_prefix("at ")?.split_once(" the ")?;
    let assignment = |text: &str| {
        let (name, value) = text.split_once(" = ")?;
        let (above, below) = value.split_once('/').unwrap_or((value, "1"));
        Some((name.chars().next()?, above.parse::<f64>().ok()? / below.parse::<f64>().ok()?))
    };
    point.split(", ").map(assignment).collect()
}

/// The difference of the two values that such a label names.
fn named_difference(label: &str) -> Option<f64> {
    let words = label.split([' ', ',']).filter(|word| word.contains('.'));
    let values: Vec<f64> = words.filter_map(|word| word.parse().ok()).collect();
    (values.len() == 2).then(|| values[0] - values[1])
}

/// What the oracle saw of a claim.
struct Evidence {
    sides: [Expr; 2],
    relation: Relation,
    domain: Domain,
    seen: Survey<Result<bool, Gap>>,
}

impl Evidence {
    fn of(claim: &Claim) -> Self {
        let (sides, relation) = (claim.sides.each_ref().map(|side| parse(side)), claim.relation);
        let domain = Domain::new(&sides, relation.variable(), &claim.clauses);
        let seen = domain.survey(|oracle| holds(compared(relation, &sides, oracle)));
        Self { sides, relation, domain, seen }
    }

    fn points(&self, wanted: Result<bool, Gap>) -> impl Iterator<Item = &Point> {
        self.seen.iter().filter(move |(_, seen)| *seen == wanted).map(|(point, _)| &point[..])
    }

    fn has(&self, wanted: Result<bool, Gap>) -> bool {
        self.points(wanted).next().is_some()
    }

    fn sure_point(&self, wanted: Result<bool, Gap>) -> Option<&Point> {
        self.points(wanted).find(|point| self.domain.surely_contains(point))
    }

    fn general_point_with_value(&self) -> Option<&Point> {
        let mut points = self.points(Ok(true)).chain(self.points(Ok(false)));
        points.find(|point| self.domain.surely_contains(point) && is_general(point))
    }

    /// Whether the oracle reached every point, and was unsure at few.
    fn is_complete(&self) -> bool {
        self.seen.len() == self.domain.points().count()
            && 8 * self.points(Err(Gap::Unclear)).count() <= self.seen.len()
    }

    /// Why a refutation with this label is unfounded, if it is.
    fn objection(&self, label: &str) -> Option<&'static str> {
        // Where nothing is real the claim is about principal branches, of which the oracle knows nothing.
        if !self.has(Ok(true)) && !self.has(Ok(false)) {
            return None;
        }
        let Some(mut point) = named_point(label) else {
            let is_true = self.is_complete() && !self.has(Ok(false));
            return is_true.then_some("refuted, but true at every point");
        };
        if !self.domain.may_contain(&point) {
            return Some("refuted at a point outside its interval");
        }
        let is_whole = point.len() >= self.domain.letters.len();
        point.extend(self.domain.letters.iter().map(|letter| (*letter, 0.37)));
        let work = Work::new(ORACLE_STEPS);
        let values = compared(self.relation, &self.sides, &Oracle::new(&point, &work));
        // The difference may be too small for the oracle to see.
        let is_visible = |(left, right): (Estimate, Estimate)| {
            let blur = 100.0 * (left - right).error + 1e-11 * left.value.abs();
            named_difference(label).is_none_or(|named| named.abs() > blur)
        };
        match holds(values) {
            Err(Gap::NotReal | Gap::Divergent) if is_whole => {
                Some("refuted at a point where it has no real value")
            }
            Ok(true) if !self.has(Ok(false)) && values.is_ok_and(is_visible) => {
                (!label.contains("differ")).then_some("refuted at a point where it is true")
            }
            _ => None,
        }
    }
}

pub fn judge(claim: &Claim) -> Result<Outcome, Fault> {
    let ruling = ruling(claim)?;
    if ruling.verdict == Verdict::Open {
        return Ok(Outcome::Open);
    }
    let evidence = Evidence::of(claim);
    let fault =
        |kind, at: &Point| Err(Fault::new(kind, format!("{claim}  # {at:?} {}", ruling.label)));
    let is_confirmed = match ruling.verdict {
        Verdict::Proved => {
            if let Some(point) = evidence.sure_point(Ok(false)) {
                return fault("proved, but false", point);
            }
            match evidence.sure_point(Err(Gap::Divergent)) {
                Some(point) if evidence.domain.is_all_stated() => {
                    return fault("proved, but divergent", point);
                }
                _ => evidence.has(Ok(true)),
            }
        }
        Verdict::Refuted => match evidence.objection(&ruling.label) {
            Some(objection) => return fault(objection, &[]),
            None => evidence.has(Ok(false)),
        },
        Verdict::Divergent => {
            // A stated interval diverges if a part of it does, and any other domain only if all does.
            let may_diverge_in_part = evidence.domain.has_clause()
                && (evidence.has(Err(Gap::Divergent))
                    || evidence.has(Err(Gap::Unclear))
                    || !evidence.is_complete());
            match evidence.general_point_with_value() {
                Some(point) if !may_diverge_in_part => {
                    return fault("divergent, but has a value", point);
                }
                _ => evidence.has(Err(Gap::Divergent)),
            }
        }
        Verdict::Undefined | Verdict::Open => match evidence.general_point_with_value() {
            Some(point) => return fault("said to have no value, but has one", point),
            None => false,
        },
    };
    Ok(match ruling.verdict {
        _ if !is_confirmed => Outcome::Abstained,
        Verdict::Proved => Outcome::Proved,
        Verdict::Refuted => Outcome::Refuted,
        _ => Outcome::Divergent,
    })
}
