//! Sorts the sides of one statement into formulas and chains, and quotes those that belong together.

use super::{Reader, is_blank};
use crate::papers::chains::Choice;
use crate::papers::equations::{self, Omitted};
use crate::papers::item::{
    Item, Relation, Sign, is_subject, outermost, printed, relations, span_of,
};
use crate::papers::quotation::{Doubts, Extent, Quotation};
use crate::papers::quote::Quote;
use crate::papers::reason::{Caution, Reason};
use crate::papers::sides::{Side, general_case};
use crate::papers::surroundings::Surroundings;
use crate::papers::terms::{Terms, short_head};
use crate::{Severity, Span, print};

impl<'a> Reader<'_, 'a> {
    pub(super) fn statement(&mut self) {
        let statement = self.present();
        let items = &statement.items[..];
        let is_unclosed =
            items.last().is_some_and(|it| it.sign == Sign::Unreadable(Reason::Unclosed));
        let runaway = items.iter().find_map(|item| match &item.sign {
            Sign::Unreadable(
                reason @ (Reason::Runaway(_) | Reason::Opaque(_) | Reason::Unknown(_)),
            ) => Some(reason),
            _ => None,
        });
        let relations = relations(items);
        let is_named = relations
            .first()
            .and_then(|it| name(&items[..it.0]))
            .is_some_and(|it| self.named.contains_key(&it));
        if is_unclosed {
            return self.pass_statement(Reason::Unclosed);
        } else if !is_subject(items) && !is_named {
            return self.pass_statement(runaway.cloned().unwrap_or(Reason::OtherSubject));
        } else if statement.is_tree {
            return match Terms::of_tree(items) {
                Some(terms) => self.loose_chain(terms, None, Extent::Tree, false),
                None => self.pass_statement(Reason::GeneralIndex),
            };
        }

        // Only sides that `=` joins are held against each other. An arrow may lead to a chain.
        let mut runs: Vec<Vec<&[Item]>> = vec![Vec::new()];
        let mut start = 0;
        for (end, relation) in relations.iter().copied().chain([(items.len(), Relation::Equal)]) {
            let side = &items[start..end];
            let run = runs.last_mut().expect("there is always a run");
            run.extend(printed(side).next().map(|_| side));
            let is_head = || {
                short_head(side).is_some() || printed(side).next().is_some_and(Item::is_integral)
            };
            let leads_to_chain =
                relation == Relation::Arrow && is_head() && Terms::of(&items[end + 1..]).is_some();
            if relation != Relation::Equal && !leads_to_chain {
                runs.push(Vec::new());
            }
            start = end + 1;
        }
        let is_alone = runs.len() == 1;
        self.is_all_read = is_alone && runs[0].len() == relations.len() + 1;
        let outcomes: Vec<_> = runs.iter().map(|run| self.run(run, is_alone)).collect();
        let reasons: Vec<_> = outcomes.iter().filter_map(|it| it.clone().err()).collect();
        if reasons.len() < runs.len() {
            // What `≈` or `<` joins to an equation is not checked with it.
            for (run, _) in runs.iter().zip(&outcomes).skip(1).filter(|it| it.1.is_err()) {
                let span = run.iter().map(|side| span_of(side)).reduce(Span::to);
                span.into_iter().for_each(|span| self.pass(span, &Reason::NoEquation));
            }
        } else {
            let has = |wanted| relations.iter().any(|it| it.1 == wanted);
            let reason = reasons.iter().find(|it| **it != Reason::NoValue).cloned();
            self.pass_statement(match reason {
                Some(Reason::GeneralIndex) if !has(Relation::Defines) => Reason::GeneralIndex,
                _ if has(Relation::Defines) => Reason::Definition,
                Some(reason) => reason,
                None if is_alone => Reason::NoValue,
                None => Reason::NoEquation,
            });
        }
    }

    /// Takes sides that are all said to be equal. `is_alone` unless other relations follow or precede.
    fn run(&mut self, run: &[&[Item<'a>]], is_alone: bool) -> Result<(), Reason> {
        let statement = self.present();
        let is_indefinite = |at: usize| {
            statement.items[at].is_integral()
                && !statement.items.get(at + 1).is_some_and(Item::is_script)
        };
        let has_indefinite = (0..statement.items.len()).any(is_indefinite);
        let (mut sides, mut chains, mut omitted, mut rows) =
            (Vec::new(), Vec::new(), Vec::new(), None);
        for &items in run {
            let may_have_constant = has_indefinite || items.iter().any(|it| it.is('x'));
            if let Some(terms) = Terms::of(items) {
                let mut terms = self.chains.legible(terms);
                terms.rest = terms.rest.map(|rest| self.end_of_chain(items, rest));
                chains.push((terms, span_of(items)));
            } else if let Some(head) = short_head(items) {
                rows = Some(head);
            } else {
                match Side::read(items, may_have_constant, &mut self.parses) {
                    Ok(side) => sides.push(side),
                    Err(reason) => {
                        if let Some(case) = general_case(items, &mut self.parses) {
                            self.chains.move_away();
                            self.chains.habits.case = Some(case);
                        }
                        let span = self.end_of_chain(items, span_of(items));
                        if span != span_of(items) && run.len() == 1 {
                            self.pass(span, &reason);
                            return Ok(());
                        }
                        omitted.push(Omitted { span, reason, is_subject: is_subject(items) });
                    }
                }
            }
        }
        equations::keep_related(&mut sides, &mut omitted);
        // A new name claims nothing, but one that is in use says that two things are equal.
        let is_left_out = |items: &[Item]| omitted.iter().any(|side| side.span == span_of(items));
        let first_name = run.first().filter(|items| is_symbol(items) && is_left_out(items));
        let first_name = first_name.and_then(|items| name(items));
        let has_name = first_name.is_some();
        let is_new_name = first_name.is_some_and(|name| !self.named.contains_key(&name));
        let is_recalled = self.recall(run, &mut sides, &omitted);
        let names = usize::from(is_new_name && !is_recalled);
        self.is_all_read &=
            names + sides.len() + chains.len() + usize::from(rows.is_some()) == run.len();

        let head = sides.iter().position(|side| side.chain_problem().is_some());
        // Two rows stand for the integral only of a chain that has no other.
        self.is_all_read &= rows.is_none() || head.is_none() && !chains.is_empty();
        if let Some(head) = head.filter(|_| !chains.is_empty()) {
            sides[..=head].rotate_right(1);
        }
        let problem = sides.iter().find_map(|it| Some((it, it.chain_problem()?)));
        if let Some((side, integral)) = problem.filter(|_| !is_recalled) {
            self.chains.note_integral(
                side,
                &integral,
                self.index,
                sides.len() > 1 || !chains.is_empty() || omitted.iter().any(|it| it.is_subject),
            );
            self.last_chain = None;
        } else if chains.is_empty()
            && self.outline.formulas[*statement.formulas.start()].is_display
            && run.len() > 1
        {
            self.chains.move_away();
        }

        let sides: Vec<&Side> = sides.iter().collect();
        if !chains.is_empty() && head.is_none() {
            let is_equated = run.len() - usize::from(rows.is_some()) > 1 || !is_alone;
            self.is_all_read &= sides.is_empty();
            let mut chains = chains.into_iter();
            let (terms, _) = chains.next().expect("there is a chain");
            if terms.terms.len() < 2 && is_equated {
                return Err(Reason::LoneTerm);
            }
            for terms in self.chains.parted(terms, &statement.seams) {
                let extent = if terms.rest.is_some() { Extent::Cut } else { Extent::Whole };
                self.loose_chain(terms, rows.as_ref(), extent, is_equated);
            }
            let beside = sides.iter().filter(|it| it.is_subject).map(|it| it.span);
            beside
                .chain(chains.map(|it| it.1))
                .for_each(|span| self.pass(span, &Reason::BesideChain));
        } else if chains.is_empty() && (sides.len() < 2 || !sides.iter().any(|it| it.is_subject)) {
            let awaits_chain = head.is_some() && run.len() == 1;
            let blanks = usize::from(run.last().is_some_and(|items| is_blank(items)));
            if sides.first().is_some_and(|side| side.is_head())
                && run.len() == usize::from(has_name) + 1 + blanks
                && (is_alone || awaits_chain)
            {
                let quotation = self.equation(&sides, None, has_indefinite);
                let span = if awaits_chain { quotation.span } else { statement.span() };
                self.quote(Quotation { is_exercise: true, awaits_chain, span, ..quotation });
            }
            if awaits_chain {
                return Ok(());
            }
            return Err(why_no_equation(run, omitted));
        } else if is_recalled {
            self.is_all_read &= chains.is_empty();
            let mut quotation = self.equation(&sides, None, false);
            quotation.doubts.cautions.push(Caution::mild(Reason::Definition));
            self.quote(Quotation { span: statement.span(), ..quotation });
        } else {
            self.problem(&sides, chains, has_indefinite);
        }
        // A name before the first side is no loss.
        let first = run.first().map(|items| span_of(items));
        for side in omitted.iter().filter(|it| it.is_subject || Some(it.span) != first) {
            self.pass(side.span, &side.reason);
        }
        Ok(())
    }

    /// Takes note of `I = ∫ …`, and puts that integral in front of a later `I = …`. Says whether it has.
    fn recall(&mut self, run: &[&[Item<'a>]], sides: &mut Vec<Side>, omitted: &[Omitted]) -> bool {
        let Some(name) = run.first().and_then(|items| name(items)).filter(|_| run.len() > 1) else {
            return false;
        };
        if !run.iter().copied().flatten().any(Item::is_big_operator) {
            let known = self.named.get(&name).filter(|_| !omitted.iter().any(|it| it.is_subject));
            let values: Vec<_> =
                sides.iter().filter(|it| it.letters().is_empty()).cloned().collect();
            let Some(known) = known.filter(|_| !values.is_empty()) else { return false };
            *sides = [known.clone()].into_iter().chain(values).collect();
            return true;
        }
        match sides.iter().find(|it| it.is_head() && it.is_operand() && it.letters().is_empty()) {
            Some(side) => self.named.insert(name, side.clone()),
            None => self.named.remove(&name),
        };
        false
    }

    fn equation(
        &self,
        sides: &[&Side],
        chain: Option<(&Choice, &Terms)>,
        is_up_to_constant: bool,
    ) -> Quotation {
        let surroundings = Surroundings::of(self.outline, self.statements, self.index);
        let statement = self.present();
        let doubts = Doubts {
            cautions: statement
                .cautions
                .iter()
                .cloned()
                .chain(self.conventions.cautions(&statement.items))
                .collect(),
            is_up_to_constant,
            ..Doubts::default()
        };
        let use_line =
            chain.map_or(String::new(), |(choice, _)| print::use_line(choice.setting) + "\n");
        let chain = chain.map(|(_, terms)| terms.quote());
        equations::quotation(sides, (&use_line, chain.as_ref()), &surroundings, doubts)
    }

    /// An equation, whose first side is the integral of its chains if it has any.
    fn problem(&mut self, sides: &[&Side], chains: Vec<(Terms, Span)>, has_indefinite: bool) {
        let has_chains = !chains.is_empty();
        let mut chains = chains.into_iter();
        let first = chains
            .next()
            .and_then(|(terms, span)| Some((self.chains.of_last_integral(&terms)?, terms, span)));
        let Some((choice, terms, span)) = first else {
            self.is_all_read &= !has_chains;
            return self.quote(self.equation(sides, None, has_indefinite));
        };
        let quotation = if choice.is_turned {
            // Its results may be written in either direction, which an equation allows for.
            if sides.len() > 1 {
                self.quote(self.equation(sides, None, has_indefinite));
            }
            Quotation::new(choice.quote.clone(), span)
        } else {
            self.equation(sides, Some((&choice, &terms)), has_indefinite)
        };
        let extent = if terms.rest.is_some() { Extent::Cut } else { Extent::Whole };
        let quotation = Quotation {
            span: quotation.span.to(span),
            extent,
            unfinished: Severity::Error,
            ..quotation
        };
        self.chain(quotation, &choice, &terms);
        // A later one may be the same sum, collected or in another order.
        for (terms, span) in chains {
            match self.chains.of_last_integral(&terms).filter(|it| it.rating.is_finished()) {
                Some(choice) => self
                    .quote(Quotation { is_restated: true, ..Quotation::new(choice.quote, span) }),
                None => self.pass(span, &Reason::NoChain),
            }
        }
    }
}

/// The text of a side such as `I`, `I_1` or `f(x)`.
fn name(items: &[Item<'_>]) -> Option<String> {
    let first = printed(items).next()?;
    (first.is_letter() || first.is_command("mathcal mathbb hat tilde bar")).then_some(())?;
    (printed(items).count() <= 16 && !is_subject(items) && !items.iter().any(Item::is_operator))
        .then_some(())?;
    Some(Quote::of(items).ok()?.text.replace([' ', '{', '}'], ""))
}

/// Whether a side is one letter with its subscript, primes and arguments. `B_2 \pi^2` is a product.
fn is_symbol(items: &[Item<'_>]) -> bool {
    let is_decoration =
        |item: &&Item| item.is_layout() || item.is_command("mathcal mathbb hat tilde bar");
    let mut parts =
        outermost(items).map(|at| &items[at]).filter(|item| !is_decoration(item)).skip(1);
    while let Some(part) = parts.next() {
        if part.is('_') {
            parts.next();
        } else if !part.is('\'') && !part.is('(') {
            return false;
        }
    }
    true
}

/// The most telling reason why fewer than two sides are left.
fn why_no_equation(run: &[&[Item<'_>]], omitted: Vec<Omitted>) -> Reason {
    let names = run.len() > 1
        && name(run[0]).is_some()
        && omitted.iter().any(|it| it.span == span_of(run[0]));
    let is_general = omitted.iter().any(|it| it.reason == Reason::GeneralIndex);
    match omitted.into_iter().max_by_key(|it| it.is_subject) {
        _ if is_general => Reason::GeneralIndex,
        _ if names && run.len() == 2 => Reason::Definition,
        Some(side) => side.reason,
        None => Reason::NoValue,
    }
}
