//! Why there is no verdict or no answer, whichever engine was asked.

use std::fmt;

use plog_algebra::Refusal;
use plog_contract::{Gap, Sides, Witness};
use plog_iterated::Divergence;
use plog_risch::{NoAntiderivative, NoValue, Subject, Unsettled};
use plog_syntax::{Expr, Span};

use crate::Status;

pub(crate) type Verdict = plog_contract::Verdict<Reason>;

/// What is done about a failure depends on the variant alone.
#[derive(Clone, Debug)]
pub(crate) enum Failure {
    /// It is proved that the text has no value.
    Undefined(Reason),
    /// It is proved that an integral or a sum has none.
    Divergent(Box<Divergent>),
    NonElementary(Reason),
    /// Nothing is known.
    Unsupported(Reason),
    Limit(Reason),
    Cancelled,
}

#[derive(Clone, Debug)]
pub(crate) struct Divergent {
    pub how: Divergence,
    /// The integral or the sum, if it is known which one it is.
    pub span: Option<Span>,
    /// The part of a stated interval on which it diverges, if it does not on all of it.
    pub part: Option<Part>,
}

#[derive(Clone, Debug)]
pub(crate) enum Part {
    Interval(plog_syntax::Condition),
    Point(Vec<(char, Expr)>),
}

/// The cause of a failure or of an open verdict. It is put into words last.
#[derive(Clone, Debug)]
pub(crate) enum Reason {
    Algebra(Refusal),
    Words(plog_iterated::Refusal),
    Tower(NoAntiderivative),
    Definite(NoValue),
    Gap(Gap),
    /// What an estimate says, and why there is no exact value.
    Estimated(Box<(Estimate, Reason)>),
    EmptyClause(char),
    ClauseNotReal,
    PointOutsideClause(char),
    SeriesOutsideClause(char),
    SeveralLetters,
    AnswerOnPartOnly,
    NoSimplerForm,
    LetterWithoutValue(char),
    IndefiniteIntegral,
    ConstantOfIntegration,
    UnrelatedVariables {
        inner: char,
        outer: char,
    },
    NoRuleForDerivative,
    AbsOfComplexValue,
    AbsAtKink(Expr),
}

#[derive(Clone, Debug)]
pub(crate) enum Estimate {
    Agrees { digits: usize },
    Differs { witness: Box<Witness>, agrees_elsewhere: bool },
    Unsettled,
}

impl Failure {
    pub fn status(&self) -> Status {
        if let Self::NonElementary(_) = self { Status::NonElementary } else { Status::Unsupported }
    }

    /// The reason, if another engine may still do better.
    pub(super) fn open_reason(&self) -> Option<&Reason> {
        match self {
            Self::Unsupported(why) | Self::Limit(why) | Self::NonElementary(why) => Some(why),
            _ => None,
        }
    }

    pub(super) fn is_open(&self) -> bool {
        self.open_reason().is_some()
    }

    /// The letter on whose value it depends whether an integral has a value, or which.
    pub(super) fn deciding_letter(&self) -> Option<char> {
        let Self::Unsupported(Reason::Definite(NoValue::Unsettled(step))) = self else {
            return None;
        };
        match **step {
            Unsettled::Parameter(letter) | Unsettled::MovingEnd(letter) => Some(letter),
            _ => None,
        }
    }

    /// The same failure, with what is known of the place of a divergence filled in.
    pub(super) fn placed(mut self, span: Option<Span>, part: Option<Part>) -> Self {
        if let Self::Divergent(divergent) = &mut self {
            divergent.span = divergent.span.or(span.filter(|span| *span != Span::default()));
            divergent.part = part.or(divergent.part.take());
        }
        self
    }

    fn divergent(how: Divergence) -> Self {
        Self::Divergent(Divergent { how, span: None, part: None }.into())
    }
}

impl Reason {
    /// `sides` names the two things that an estimate has compared.
    pub fn words(&self, sides: Sides) -> String {
        match self {
            Self::Algebra(refusal) => refusal.to_string(),
            Self::Words(refusal) => refusal.to_string(),
            Self::Tower(refusal) => refusal.to_string(),
            Self::Definite(refusal) => refusal.to_string(),
            Self::Gap(gap) => gap.to_string(),
            Self::Estimated(estimated) => {
                let (estimate, why) = &**estimated;
                let outcome = match estimate {
                    Estimate::Agrees { digits } => format!("agrees to {digits} digits"),
                    Estimate::Differs { witness, agrees_elsewhere } => {
                        let place = if *agrees_elsewhere { " everywhere" } else { "" };
                        format!("does not agree{place}: {}", witness.words(sides))
                    }
                    Estimate::Unsettled => "did not settle".to_owned(),
                };
                format!(
                    "a numerical estimate {outcome}; an estimate neither proves nor refutes, and \
                     there is no exact value: {}",
                    why.words(sides)
                )
            }
            Self::EmptyClause(letter) => format!("no {letter} meets its `for` clause"),
            Self::ClauseNotReal => "the ends of a `for` clause have to be real numbers".to_owned(),
            Self::PointOutsideClause(letter) => {
                format!("this value of {letter} does not meet the `for` clause")
            }
            Self::SeriesOutsideClause(letter) => {
                format!(
                    "a series is taken just right of {letter} = 0, which the `for` clause leaves out"
                )
            }
            Self::NoSimplerForm => "plog finds no simpler form".to_owned(),
            Self::AnswerOnPartOnly => {
                "the answer that was found holds on a part of the real line only".to_owned()
            }
            Self::SeveralLetters => "it has several letters; write `x` for the variable".to_owned(),
            Self::LetterWithoutValue(letter) => format!("`{letter}` has no value"),
            Self::IndefiniteIntegral => "an integral without limits has no one value".to_owned(),
            Self::ConstantOfIntegration => {
                "its value depends on a constant of integration".to_owned()
            }
            Self::UnrelatedVariables { inner, outer } => format!(
                "nothing says how `{inner}` depends on `{outer}`; a substitution is checked between \
                 definite integrals"
            ),
            Self::NoRuleForDerivative => "plog has no rule for a derivative in it".to_owned(),
            Self::AbsOfComplexValue => {
                "`abs` of a value that may be complex has no rule for its derivative".to_owned()
            }
            Self::AbsAtKink(argument) => {
                format!("abs({argument}) is differentiated where its argument is 0 or not real")
            }
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Undefined(reason)
            | Self::NonElementary(reason)
            | Self::Unsupported(reason)
            | Self::Limit(reason) => out.write_str(&reason.words(Sides::LeftAndRight)),
            Self::Divergent(divergent) => {
                match &divergent.part {
                    Some(Part::Interval(clause)) => write!(out, "{clause}, ")?,
                    Some(Part::Point(point)) => {
                        let values =
                            point.iter().map(|(letter, value)| format!("{letter} = {value}"));
                        write!(out, "for {}, ", Vec::from_iter(values).join(" and "))?;
                    }
                    None => {}
                }
                divergent.how.fmt(out)
            }
            Self::Cancelled => Refusal::Cancelled.fmt(out),
        }
    }
}

impl From<Reason> for Failure {
    fn from(reason: Reason) -> Self {
        Self::Unsupported(reason)
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Undefined(_) => Self::Undefined(Reason::Algebra(refusal)),
            Refusal::Unsupported(_) => Self::Unsupported(Reason::Algebra(refusal)),
            Refusal::Limit(_) => Self::Limit(Reason::Algebra(refusal)),
            Refusal::Cancelled => Self::Cancelled,
        }
    }
}

/// For the calculator, whose refusals are the algebra's.
impl From<Failure> for Refusal {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Limit(Reason::Algebra(refusal)) => refusal,
            Failure::Undefined(_) => Self::Undefined(failure.to_string()),
            Failure::Divergent(_) => Self::Undefined(format!("it diverges: {failure}")),
            Failure::Cancelled => Self::Cancelled,
            other => Self::Unsupported(other.to_string()),
        }
    }
}

impl From<plog_iterated::Refusal> for Failure {
    fn from(refusal: plog_iterated::Refusal) -> Self {
        use plog_iterated::Refusal::*;
        match refusal {
            Divergent(how) => Self::divergent(*how),
            Undefined(_) => Self::Undefined(Reason::Words(refusal)),
            Limit(_) => Self::Limit(Reason::Words(refusal)),
            Cancelled => Self::Cancelled,
            _ => Self::Unsupported(Reason::Words(refusal)),
        }
    }
}

impl From<NoValue> for Failure {
    fn from(why: NoValue) -> Self {
        match why {
            NoValue::Divergent(how) => {
                let plog_risch::Divergence { subject, variable, point, leading, .. } = *how;
                Self::divergent(match subject {
                    Subject::Integrand => Divergence::Integral { variable, point, leading },
                    Subject::Function => Divergence::Difference { variable, point, leading },
                    _ => Divergence::Antiderivative { variable, point, leading },
                })
            }
            NoValue::Limit(_) => Self::Limit(Reason::Definite(why)),
            NoValue::Cancelled => Self::Cancelled,
            _ => Self::Unsupported(Reason::Definite(why)),
        }
    }
}

impl From<NoAntiderivative> for Failure {
    fn from(why: NoAntiderivative) -> Self {
        match why {
            NoAntiderivative::NonElementary { .. } => Self::NonElementary(Reason::Tower(why)),
            NoAntiderivative::Limit(_) => Self::Limit(Reason::Tower(why)),
            NoAntiderivative::Cancelled => Self::Cancelled,
            _ => Self::Unsupported(Reason::Tower(why)),
        }
    }
}
