//! Text with two readings is never settled in silence.
//!
//! The parser takes one reading, and names each place that has another: a [`Doubt`]. A claim that
//! is proved as it was read stays so. One that is refuted is tried under the other readings, and
//! gets the error `ambiguous` unless the refutation holds whatever was meant, or a rule of the
//! language decides. So does an undecided one in which a letter may name a function, since its
//! numbers would come from giving that function a value. A question, such as an integral to solve, has no proof to settle it, so it
//! is refused.

mod words;

use std::rc::Rc;

use plog_syntax::{
    Doubt, DoubtKind, EquationSide, Expr, Integrand, Item, Standing, parse_expression,
    parse_integrand,
};
use rustc_hash::{FxHashMap, FxHashSet};

use self::words::Holds;
use crate::findings::syntax_finding;
use crate::text::whole_lines;
use crate::{Action, ActionKind, Code, Edit, Finding, Part, Span, apply_edits};

fn doubts(part: Part<'_>) -> Vec<Doubt> {
    match part.block.error {
        None => Doubt::in_block(part.text, part.block.setting),
        Some(_) => Vec::new(),
    }
}

/// Reads an expression that is given by itself, if it has one reading.
pub(crate) fn expression(text: &str) -> Result<Expr, Finding> {
    let expr = parse_expression(text).map_err(|error| syntax_finding(&error))?;
    refuse(text, &Doubt::in_expression(text)).map(|()| expr)
}

/// The same for an integrand.
pub(crate) fn integrand(text: &str) -> Result<Integrand, Finding> {
    let integrand = parse_integrand(text).map_err(|error| syntax_finding(&error))?;
    refuse(text, &Doubt::in_integrand(text)).map(|()| integrand)
}

/// Refuses a question that has a place which no rule decides.
fn refuse(text: &str, doubts: &[Doubt]) -> Result<(), Finding> {
    let open = doubts.iter().find(|doubt| doubt.is_open());
    open.map_or(Ok(()), |doubt| Err(words::finding(text, doubt, Holds::Unknown)))
}

/// Why the integral of a problem is not to be answered, if it has two readings.
pub(crate) fn of_integrand(part: Part<'_>) -> Option<Finding> {
    let head = part.problem()?.head_span;
    // Plain polylogarithms over `x` or `1-x` have one reading, and are nearly all exercises.
    if !part.block.pasted && part.origin().is_some() {
        return None;
    }
    let mut doubts = doubts(part);
    doubts.retain(|doubt| doubt.span.touches(head));
    refuse(part.text, &doubts).err()
}

/// The same, if the problem is an exercise.
pub(crate) fn of_exercise(part: Part<'_>) -> Option<Finding> {
    part.is_exercise().then(|| of_integrand(part))?
}

/// The findings of a part's claims, once their other readings are weighed. `judge` gives them
/// for a part as it is read, or `None` if it is cancelled.
pub(crate) fn weigh(
    part: Part<'_>,
    judge: impl Fn(Part<'_>) -> Option<Vec<Finding>>,
) -> Option<Vec<Finding>> {
    let mut found = judge(part)?;
    let doubts = if found.is_empty() { Vec::new() } else { doubts(part) };
    if doubts.is_empty() {
        return Some(found);
    }
    let mut trials = Trials { part, doubts: &doubts, judge, done: Vec::new() };
    let failed = failed_claims(part, &found);

    // TeX's reading is as good as ours, if the whole block bears it.
    let shared = trials.places(0..doubts.len(), |doubt| doubt.standing == Standing::Shared);
    for choice in choices(&shared) {
        if let Some(left) = trials.failed_under(&choice)?
            && left.len() < failed.len()
            && left.keys().all(|claim| failed.contains_key(claim))
        {
            found.retain(|finding| left.contains_key(&claim_of(part, finding)));
            break;
        }
    }

    let (mut weighed, mut told) = (Vec::new(), FxHashSet::default());
    for finding in found {
        let claim = claim_of(part, &finding);
        let instead = match finding.code {
            Code::WrongResult | Code::FalseIdentity => trials.ambiguity(claim)?,
            Code::Unproved => trials.function_letter(claim)?,
            _ => None,
        };
        let finding = instead.unwrap_or(finding);
        if told.insert((finding.code.name(), finding.span)) {
            weighed.push(finding);
        }
    }
    Some(weighed)
}

/// The sides of a block that are claimed, each of what stands before it.
fn claimed<'a>(part: Part<'a>) -> &'a [EquationSide] {
    match &part.block.item {
        Item::Problem(problem) => &problem.results,
        Item::Identity(identity) => identity.sides.get(1..).unwrap_or_default(),
        Item::Empty | Item::Use(_) => &[],
    }
}

fn claim_of(part: Part<'_>, finding: &Finding) -> usize {
    claimed(part)
        .partition_point(|side| side.equals.start() <= finding.span.start())
        .saturating_sub(1)
}

/// The code of each claim that is not proved, by the index of the claim.
type Failed = Rc<FxHashMap<usize, Code>>;

fn failed_claims(part: Part<'_>, found: &[Finding]) -> Failed {
    Rc::new(found.iter().map(|finding| (claim_of(part, finding), finding.code)).collect())
}

/// The sets of places to read in the other way: of a few places every set, the smallest first;
/// of more, all at once and then one by one.
fn choices(places: &[usize]) -> Vec<Vec<usize>> {
    const FEW: usize = 3;
    if places.len() > FEW {
        return std::iter::once(places.to_vec())
            .chain(places.iter().map(|&it| vec![it]))
            .take(1 << FEW)
            .collect();
    }
    let chosen =
        |set: usize| (0..places.len()).filter(move |n| set >> n & 1 == 1).map(|n| places[n]);
    let mut choices: Vec<Vec<usize>> =
        (1..1 << places.len()).map(|set| chosen(set).collect()).collect();
    choices.sort_by_key(Vec::len);
    choices
}

/// Judges a part under other readings, each once.
struct Trials<'a, J> {
    part: Part<'a>,
    doubts: &'a [Doubt],
    judge: J,
    done: Vec<(Vec<usize>, Option<Failed>)>,
}

impl<J: Fn(Part<'_>) -> Option<Vec<Finding>>> Trials<'_, J> {
    /// Those of these doubts that pass the test, and have another reading to try.
    fn places(
        &self,
        among: impl IntoIterator<Item = usize>,
        test: impl Fn(&Doubt) -> bool,
    ) -> Vec<usize> {
        let is_tried = |&at: &usize| self.doubts[at].other.is_some() && test(&self.doubts[at]);
        among.into_iter().filter(is_tried).collect()
    }

    /// The indices of the doubts in a claim, and in what it is held against.
    fn in_claim(&self, claim: usize) -> Vec<usize> {
        let given = match &self.part.block.item {
            Item::Identity(identity) => identity.sides[claim].expr.span,
            _ => self.part.problem().map_or(Span::default(), |problem| problem.head_span),
        };
        // The doubts are in order, and none reaches out of its formula.
        let within = |formula: Span| {
            let start = self.doubts.partition_point(|doubt| doubt.span.end() < formula.start());
            start..self.doubts.partition_point(|doubt| doubt.span.start() <= formula.end())
        };
        let (first, second) = (within(given), within(claimed(self.part)[claim].expr.span));
        first.clone().chain(second.start.max(first.end)..second.end).collect()
    }

    /// The claims that are not proved when these places are read in the other way. The inner
    /// `None` says that this cannot be read or is not tried, and the outer that work is cancelled.
    fn failed_under(&mut self, choice: &[usize]) -> Option<Option<Failed>> {
        // Each trial proves the whole block again.
        const MOST_TRIALS: usize = 16;
        if let Some((_, failed)) = self.done.iter().find(|(done, _)| done == choice) {
            return Some(failed.clone());
        } else if self.done.len() >= MOST_TRIALS {
            return Some(None);
        }
        let mut edits: Vec<Edit> = Vec::new();
        for doubt in choice.iter().map(|&at| &self.doubts[at]) {
            if edits.last().is_none_or(|last| last.span.end() <= doubt.span.start()) {
                edits.extend(doubt.other.as_ref().map(|text| Edit::new(doubt.span, text)));
            }
        }
        let judged = self.part.with_text(&apply_edits(self.part.text, &edits), |other| {
            let judge = || Some(failed_claims(other, &(self.judge)(other)?));
            other.block.error.is_none().then(judge)
        });
        let failed = match judged.flatten() {
            Some(failed) => Some(failed?),
            None => None,
        };
        self.done.push((choice.to_vec(), failed.clone()));
        Some(failed)
    }

    /// The `ambiguous` finding that replaces the warning of an undecided claim, if a letter in the
    /// claim may name a function. The outer `None` says that work is cancelled.
    fn function_letter(&mut self, claim: usize) -> Option<Option<Finding>> {
        let is_function = |&at: &usize| self.doubts[at].kind == DoubtKind::Function;
        let Some(at) = self.in_claim(claim).into_iter().find(is_function) else {
            return Some(None);
        };
        let doubt = &self.doubts[at];
        let failed = if doubt.other.is_some() { self.failed_under(&[at])? } else { None };
        let is_proved = failed.is_some_and(|failed| !failed.contains_key(&claim));
        let holds = if is_proved { Holds::Other } else { Holds::Unknown };
        Some(Some(words::finding(self.part.text, doubt, holds)))
    }

    /// The `ambiguous` finding that replaces the refutation of a claim, if the refutation depends on
    /// the reading. The outer `None` says that work is cancelled.
    fn ambiguity(&mut self, claim: usize) -> Option<Option<Finding>> {
        let (text, doubts, in_claim) = (self.part.text, self.doubts, self.in_claim(claim));
        let mut places = self.places(in_claim.iter().copied(), |_| true);
        // The open ones are the likelier causes, should there be too many to try.
        if places.len() > 3 && places.iter().any(|&at| doubts[at].is_open()) {
            places.retain(|&at| doubts[at].is_open());
        }
        let (mut is_tried, mut is_undecided) = (places.len() <= 3, false);
        for choice in choices(&places) {
            match self.failed_under(&choice)? {
                Some(failed) if !failed.contains_key(&claim) => {
                    let holds = if choice.len() == 1 { Holds::Other } else { Holds::WithOthers };
                    return Some(Some(words::finding(text, &doubts[choice[0]], holds)));
                }
                Some(failed) => {
                    is_undecided |= matches!(failed[&claim], Code::Unproved | Code::Limit)
                }
                None => is_tried = false,
            }
        }
        let stands = |doubt: &&Doubt| match doubt.standing {
            Standing::Rule => false,
            Standing::Usual => !is_tried || is_undecided,
            _ => true,
        };
        let doubt = in_claim.iter().map(|&at| &doubts[at]).find(stands);
        Some(doubt.map(|doubt| {
            let holds =
                if is_tried && doubt.other.is_some() { Holds::Neither } else { Holds::NotTaken };
            words::finding(text, doubt, holds)
        }))
    }
}

/// An action for each reading of the places that the range touches. None is preferred.
pub(crate) fn actions(part: Part<'_>, found: &[Finding], range: Span) -> Vec<Action> {
    const MOST_PLACES: usize = 4;
    let is_reported =
        |doubt: &Doubt| found.iter().any(|it| it.code == Code::Ambiguous && it.span == doubt.span);
    let has_finding = found.iter().any(|it| it.code == Code::Ambiguous);
    if !has_finding && !part.block.pasted && part.origin().is_some() {
        return Vec::new();
    }
    let lines = whole_lines(part.text, range);
    let is_asked = |doubt: &Doubt| is_reported(doubt) || part.is_exercise() && doubt.is_open();
    let near = doubts(part).into_iter().filter(|doubt| match is_asked(doubt) {
        true => doubt.span.touches(lines),
        false => doubt.is_open() && doubt.span.touches(range),
    });
    let mut actions = Vec::new();
    for doubt in near.take(MOST_PLACES) {
        let kind = if is_asked(&doubt) { ActionKind::QuickFix } else { ActionKind::Rewrite };
        let mends = is_reported(&doubt).then_some((Code::Ambiguous, doubt.span));
        for text in std::iter::once(&doubt.taken).chain(&doubt.other) {
            let edits = vec![Edit::new(doubt.span, text)];
            actions.push(Action { mends, ..Action::new(kind, words::title(text), edits) });
        }
    }
    actions
}
