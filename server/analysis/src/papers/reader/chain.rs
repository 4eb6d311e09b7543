//! Quotes the chains that are not said to equal an integral.

use super::{Reader, matters};
use crate::papers::chains::Choice;
use crate::papers::item::{Item, printed};
use crate::papers::quotation::{Extent, Quotation};
use crate::papers::quote::Quote;
use crate::papers::reason::Reason;
use crate::papers::surroundings::Surroundings;
use crate::papers::terms::Terms;
use crate::{Severity, Span};

impl<'a> Reader<'_, 'a> {
    /// Checks the terms that a side ends with, after a stretch that is not read, if they are right by
    /// themselves. They may also be the ends of several branches. Gives what is left unread.
    pub(super) fn end_of_chain(&mut self, items: &[Item<'a>], unread: Span) -> Span {
        let terms = Terms::at_end(items, unread.start());
        let choice =
            terms.and_then(|terms| self.chains.of_loose(&terms, None).ok().zip(Some(terms)));
        let Some((choice, terms)) = choice.filter(|it| it.0.rating.errors == 0) else {
            return unread;
        };
        let start = terms.terms[0].quote.pieces[0].place.span.start();
        self.quote(Quotation::new(choice.quote, Span::new(start, unread.end().max(start))));
        let before = printed(items).map(|it| it.place.span.end()).filter(|end| *end <= start).max();
        Span::new(unread.start(), before.unwrap_or(start).max(unread.start()))
    }

    /// With `is_equated`, the terms are a side of some other equation, and may be any sum.
    pub(super) fn loose_chain(
        &mut self,
        terms: Terms,
        rows: Option<&Quote>,
        extent: Extent,
        is_equated: bool,
    ) {
        let chain = terms.quote();
        let span = chain.locate(Span::new(0, chain.text.len()));
        let span = rows.map_or(span, |rows| span.to(rows.pieces[0].place.span));
        let is_trusted = |choice: &Choice| {
            let Choice { rating, integral, .. } = choice;
            rating.errors == 0
                || match extent {
                    Extent::Tree => integral.is_some() && 3 * rating.errors <= terms.terms.len(),
                    _ => integral.is_some() || !is_equated,
                }
        };
        match self
            .chains
            .of_loose(&terms, rows)
            .and_then(|it| is_trusted(&it).then_some(it).ok_or(Reason::NoChain))
        {
            Ok(choice) => {
                let is_owed = choice.integral.is_some()
                    && terms.terms.len() > 1
                    && extent == Extent::Whole
                    && !Surroundings::of(self.outline, self.statements, self.index).is_excerpt();
                let unfinished = if is_owed { Severity::Warning } else { Severity::Info };
                let quotation =
                    Quotation { extent, unfinished, ..Quotation::new(choice.quote.clone(), span) };
                self.chain(quotation, &choice, &terms);
            }
            Err(Reason::LoneTerm)
                if terms.rest.is_none() && !matters(self.present(), self.outline) =>
            {
                self.is_all_read = false;
            }
            Err(reason) => self.pass(terms.rest.map_or(span, |rest| span.to(rest)), &reason),
        }
    }

    /// Of several chains under one integral, each may be a branch or an excerpt, and so unfinished.
    pub(super) fn chain(&mut self, mut quotation: Quotation, choice: &Choice, terms: &Terms) {
        let is_of = |it: &(usize, Quotation)| Some(it.0) == choice.integral && it.1.is_exercise;
        if let Some(exercise) =
            self.quotations.iter().rposition(is_of).filter(|_| terms.terms.len() > 1)
        {
            self.quotations.remove(exercise);
            self.last_chain = self.last_chain.map(|it| it - usize::from(it > exercise));
        }
        if terms.terms.len() > 1 {
            if self.chains.accept(choice) {
                quotation.unfinished = Severity::Info;
            }
            if let Some(last) = self.last_chain.replace(self.quotations.len()) {
                self.quotations[last].1.unfinished = Severity::Info;
            }
        }
        self.conventions.is_forward |=
            choice.rating.errors == 0 && choice.integral.is_some() && !choice.is_turned;
        self.quote(quotation);
        terms.rest.into_iter().for_each(|rest| self.pass(rest, &Reason::RestOfChain));
    }
}
