//! The question that every engine is asked, and its three answers.

use dashu_base::UnsignedAbs;
use dashu_ratio::RBig;
use plog_ball::Complex;
use plog_syntax::Expr;

use crate::Domain;

/// That two expressions stand in a relation throughout a domain.
#[derive(Clone, Copy, Debug)]
pub struct Statement<'a> {
    pub first: &'a Expr,
    pub second: &'a Expr,
    pub relation: Relation,
    pub domain: &'a Domain,
}

/// What a statement says of its second expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    /// It has the same derivative as the first.
    UpToConstant,
    /// Its derivative is the first. It need not be real itself.
    Antiderivative,
    /// It is the derivative of a written result, and equals the first, which is the integrand.
    DerivativeOfResult,
}

#[derive(Clone, Debug)]
pub enum Verdict<Reason = Gap> {
    /// Exact algebra shows it on the whole domain. Digits never do.
    Proved,
    Refuted(Box<Evidence>),
    /// Neither is shown. The sides agree to so many digits, if they could be computed.
    Open {
        digits: Option<usize>,
        reason: Reason,
    },
}

impl<Reason> Verdict<Reason> {
    pub fn refuted_at(witness: Witness) -> Self {
        Self::Refuted(Evidence::Point(witness).into())
    }

    pub fn map_reason<Other>(self, map: impl FnOnce(Reason) -> Other) -> Verdict<Other> {
        match self {
            Self::Proved => Verdict::Proved,
            Self::Refuted(evidence) => Verdict::Refuted(evidence),
            Self::Open { digits, reason } => Verdict::Open { digits, reason: map(reason) },
        }
    }
}

/// What shows that the two compared functions differ. Those are the sides or their derivatives, as
/// the relation has it, and a difference is always the second less the first.
#[derive(Clone, Debug)]
pub enum Evidence {
    Point(Witness),
    /// A coefficient of their series at an end of `0 < x < 1`, as far as it could be computed.
    Coefficient {
        /// The series is in powers of this and of its logarithm.
        base: Expr,
        /// `None` for the constant term.
        monomial: Option<Expr>,
        first: Option<RBig>,
        difference: Option<RBig>,
    },
    /// Only exact algebra sees the difference.
    Exact {
        /// Whether the statement may also be wrong because a part of it has no value.
        may_lack_value: bool,
    },
}

/// A point at which two functions certainly differ.
#[derive(Clone, Debug)]
pub struct Witness {
    /// The value of each letter, the variable first. It is empty if there is no letter.
    pub point: Vec<(char, Expr)>,
    /// `None` if only their difference is in reach.
    pub values: Option<[Complex; 2]>,
    pub difference: Complex,
}

impl Witness {
    pub fn new(point: Vec<(char, Expr)>, first: Option<Complex>, difference: Complex) -> Self {
        let values = first.map(|first| [first.clone(), &first + &difference]);
        Self { point, values, difference }
    }
}

/// What kept an engine that has read a statement from deciding it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gap {
    NoProof,
    DivisorMayBeZero,
    CallMayHaveNoValue,
    NoCommonPoint,
    NoRealPoint,
    ElementaryRelation,
    ConstantRelation,
    Work,
}

/// A fraction as a tree, such as a coordinate of a [`Witness`].
pub fn fraction(value: &RBig) -> Expr {
    let size = Expr::integer(value.numerator().unsigned_abs());
    let size = if value.is_int() { size } else { size / Expr::integer(value.denominator()) };
    if *value < RBig::ZERO { -size } else { size }
}
