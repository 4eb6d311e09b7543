//! A quotation with its findings, as they stand in the document.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use super::excuse::excuse;
use super::quotation::{Extent, Quotation};
use super::reason::Reason;
use crate::diagnostics::proof::claims;
use crate::isolate::Task;
use crate::{Code, Codes, Document, Finding, Part, Related, Span};

/// The refutations that are no slips, by their spans in the quotation.
type Excuses = Vec<(Span, Reason)>;

/// A clone shares all that has been worked out.
#[derive(Clone)]
pub(crate) struct Quoted {
    pub(super) quotation: Arc<Quotation>,
    pub document: Document,
    excuses: Arc<OnceLock<Excuses>>,
}

pub(super) fn is_refutation(code: Code) -> bool {
    matches!(code, Code::WrongResult | Code::FalseIdentity | Code::Divergent)
}

impl Quoted {
    /// `known` is one with the same text, from an earlier version of the document.
    pub(super) fn new(quotation: Quotation, known: Option<&Self>) -> Self {
        let hidden = quotation.allowed;
        Self::hiding(quotation.into(), hidden, known)
    }

    /// The same quotation, for a check that leaves out the findings with these codes.
    pub(super) fn with_hidden(&self, hidden: Codes) -> Self {
        Self::hiding(self.quotation.clone(), hidden, Some(self))
    }

    fn hiding(quotation: Arc<Quotation>, hidden: Codes, known: Option<&Self>) -> Self {
        let known = known.filter(|known| known.document.hidden == hidden);
        let mut document = known
            .map_or_else(|| Document::new(quotation.quote.text.clone()), |it| it.document.clone());
        document.hidden = hidden;
        let excuses =
            known.filter(|it| it.quotation.doubts == quotation.doubts).map(|it| it.excuses.clone());
        let mut this = Self { quotation, document, excuses: excuses.unwrap_or_default() };
        this.document.settle();
        if this.quotation.is_exercise || !this.document.has_pending_proofs() && this.claims() == 0 {
            this.excuses.get_or_init(Vec::new);
        }
        this
    }

    /// Whether a comment allows this code in it.
    pub fn allows(&self, code: Code) -> bool {
        self.quotation.allowed.contains(code)
    }

    pub fn span(&self) -> Span {
        self.quotation.span
    }

    pub fn locate(&self, span: Span) -> Span {
        self.quotation.quote.locate(span)
    }

    /// The same for something that stands before what starts at an offset.
    pub fn locate_before(&self, offset: usize) -> usize {
        let quote = &self.quotation.quote;
        let next = quote.pieces_in(Span::at(offset)).start;
        if next < quote.pieces.len() {
            quote.before(next)
        } else {
            self.locate(Span::at(offset)).start()
        }
    }

    pub fn offset_of(&self, offset: usize) -> usize {
        self.quotation.quote.offset_of(offset)
    }

    /// Whether terms can be added at the end of its chain.
    pub fn is_whole(&self) -> bool {
        self.quotation.extent == Extent::Whole
    }

    pub(super) fn part(&self) -> Option<Part<'_>> {
        self.document.parts().next_back()
    }

    pub(super) fn claims(&self) -> usize {
        self.part().map_or(0, |part| claims(part.block).len())
    }

    pub fn is_pending(&self) -> bool {
        self.excuses.get().is_none()
    }

    /// Does its proofs, unless `cancel` is set.
    pub fn prove(&self, cancel: &AtomicBool) {
        if !self.is_pending() {
            return;
        }
        self.document.prove(cancel);
        let Some(part) = self.part().filter(|_| !self.document.has_pending_proofs()) else {
            return;
        };
        let excused = |finding: Finding| {
            let span = finding.span;
            let inside = Finding {
                span: Span::new(span.start() - part.start, span.end() - part.start),
                ..finding
            };
            let found = || excuse(part, &inside, &self.quotation.doubts, cancel);
            Some((span, self.document.isolated(part.start, Task::Prove, found)??))
        };
        let refutations = self.document.findings().into_iter().filter(|it| is_refutation(it.code));
        let excuses = refutations.filter_map(excused).collect();
        if !cancel.load(Ordering::Relaxed) {
            self.excuses.get_or_init(|| excuses);
        }
    }

    /// What a finding of the quotation is in the document: itself, less, or nothing.
    pub fn weigh(&self, mut finding: Finding) -> Option<Finding> {
        let quotation = &self.quotation;
        match finding.code {
            Code::Internal => {}
            _ if quotation.is_exercise => return None,
            Code::Unsolved | Code::Shorter => return None,
            Code::OmittedPair if quotation.is_restated => return None,
            Code::Unfinished if !self.is_whole() => return None,
            Code::Unfinished => finding.severity = finding.severity.min(quotation.unfinished),
            Code::Syntax | Code::Limit | Code::Unproved | Code::Ambiguous => {
                let words = Finding { help: None, ..finding.clone() }.full_message("");
                finding = Reason::Said(words).finding(finding.span);
            }
            code if is_refutation(code) => {
                // While a side is being typed, its finding stands at its end.
                let excuse =
                    self.excuses.get()?.iter().find(|(span, _)| span.touches(finding.span));
                let is_inside = |it: &Related| finding.span.to(it.span) == finding.span;
                finding = match (excuse, &finding.related[..]) {
                    (Some((_, reason)), _) => reason.finding(finding.span),
                    // A side may fill several displays, so the one term that mends it gets the finding.
                    (None, [term]) if is_inside(term) && finding.help.is_none() => {
                        let help = Some(term.message.clone());
                        Finding { span: term.span, help, related: Vec::new(), ..finding }
                    }
                    (None, _) => finding,
                };
            }
            _ => {}
        }
        Some(finding.moved(|span| self.locate(span)))
    }

    /// Those of its chain, and of its proofs if they are done.
    pub fn findings(&self) -> Vec<Finding> {
        self.document.findings().into_iter().filter_map(|it| self.weigh(it)).collect()
    }

    /// Whether its chain or any of its claims got a verdict, given its findings.
    pub(super) fn is_checked(&self, findings: &[Finding]) -> bool {
        let Some(part) = self.part().filter(|it| it.block.error.is_none()) else { return false };
        let passed = findings.iter().filter(|it| it.code == Code::PassedOver).count();
        part.problem().is_some_and(|it| !it.chain.terms.is_empty()) || passed < self.claims()
    }
}
