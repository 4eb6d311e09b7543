//! A differential field built one generator at a time, and what each generator stands for.
//!
//! Circular functions are rational in `exp(i·u)` and inverse tangents are logarithms, so every
//! monomial is an exponential or a primitive. Conjugation tells which elements are real.
//!
//! The invariant is that each monomial is transcendental over those before it and brings no new
//! constant. Then an element is zero only if it is written so, and the Risch algorithm applies.
//! Risch's structure theorem makes that a question of linear algebra. Each monomial belongs to a pair
//! `exp(lⱼ) = vⱼ`, as `vⱼ` or as a multiple of `lⱼ`. A further pair `exp(l) = v`, of which the tower
//! has one half, is algebraic over it up to constants exactly if `Dl = Σ rⱼ·Dlⱼ` with rational `rⱼ`.
//! [`exponential`] and [`logarithm`] look for those weights, and add a generator if there are none.
//!
//! A tower that is read [as written](ReadOptions::as_written) gives up this invariant.
//!
//! For constants the same statement is Schanuel's conjecture, which is taken to hold. Where a
//! relation between constants is not even looked for, [`Tower::has_doubtful_constant`] says so.

mod exponential;
mod growing;
mod jumps;
mod logarithm;
mod numeric;
mod options;
mod power;
mod radical;
mod read;
mod sign;
#[cfg(test)]
pub(crate) mod tests;
mod written;

use std::collections::BTreeSet;

pub(crate) use plog_numerics::internal::SamplePoint;
use plog_syntax::{Expr, Function};
use rustc_hash::FxHashMap;

use exponential::Refinement;
pub(crate) use options::{Branches, ReadOptions, Sources};
pub(crate) use written::Component;

use crate::field::{Frac, UPoly};
use crate::poly::{Poly, Var};
use crate::reason::Unsupported;
use crate::work::{MAX_VARIABLES, Stop};

/// What a generator stands for.
#[derive(Clone, Debug)]
pub(crate) enum Definition {
    Variable,
    Parameter(char),
    Pi,
    Exp {
        argument: Frac,
        trig_family: Option<TrigFamily>,
    },
    Primitive(Primitive),
    /// `scale · radicand^(1/index)`. The scale keeps the relation free of denominators.
    Radical {
        radicand: Frac,
        index: usize,
        scale: Poly,
    },
    /// The difference of dependent logarithms whose branches are not known: constant on intervals.
    Offset(Frac),
    /// Any root of its relation, as inside a rootsum.
    Root,
}

/// The functions in which an exponential is best printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TrigFamily {
    Circular,
    Hyperbolic,
}

/// A logarithm or an inverse function, as it was written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Primitive {
    pub function: Function,
    pub argument: Frac,
    /// For `log(abs(argument))`.
    pub absolute: bool,
}

#[derive(Clone, Debug)]
enum Conjugate {
    Itself,
    Is(Frac),
    Unknown,
}

#[derive(Clone, Debug)]
struct Generator {
    definition: Definition,
    derivative: Frac,
    conjugate: Conjugate,
    /// Whether `conjugate` is the complex conjugate on the domain, not just a formal symmetry.
    faithful: bool,
    /// Whether it is one definite number.
    numeric: bool,
}

/// `exp(log) = value`. The structure theorem finds every dependence among these.
#[derive(Clone, Debug)]
struct ExpLogPair {
    log: Frac,
    value: Frac,
    /// The derivative of `log`.
    slope: Frac,
    source: Var,
    /// Whether `log` is real on the domain. It is then the logarithm of `|value|`.
    is_real: bool,
}

/// Why an expression could not be read.
#[derive(Clone, Debug)]
pub(crate) enum ReadError {
    /// An exponential has to be replaced by a root of itself, and the reading begins again.
    Rescaled,
    Unsupported(Unsupported),
}

type Reading = Result<Frac, ReadError>;

impl From<Unsupported> for ReadError {
    fn from(reason: Unsupported) -> Self {
        Self::Unsupported(reason)
    }
}

#[derive(Clone)]
pub(crate) struct Tower {
    options: ReadOptions,
    generators: FxHashMap<Var, Generator>,
    /// The variable of integration and then the monomials, each over those before it.
    levels: Vec<Var>,
    pairs: Vec<ExpLogPair>,
    radicals: BTreeSet<Var>,
    /// The generators for absolute values that are kept as written, each with `u` and `|u|`.
    absolutes: Vec<(Var, Frac, Frac)>,
    /// The radicands that are kept as written, with their trees.
    spellings: Vec<(Frac, Expr)>,
    /// What the domain and the chosen signs make positive.
    positive: Vec<Frac>,
    /// The exponents of negative bases. Each is a whole number on the domain, odd if it says so.
    whole_exponents: Vec<(Frac, bool)>,
    /// What the reading took to be non-zero, as far as that is not evident.
    divisors: Vec<Frac>,
    /// Whether the domain is settled, so that nothing more is assumed of the variable.
    is_domain_settled: bool,
    /// Whether something that was read after that may fail to be real.
    may_leave_the_reals: bool,
    /// The logarithms and inverse functions that were read, with their values.
    inverses: Vec<(Primitive, Frac)>,
    /// What earlier readings learnt about the exponentials, by their places in `pairs`.
    refinements: FxHashMap<usize, Refinement>,

    /// The values of the functions that were read, since a derivative repeats them often.
    calls: FxHashMap<(Function, Frac), Frac>,
    signs_asked: usize,
    has_doubtful_constant: bool,
    /// Whether a base was taken to be positive that may be negative, under a whole exponent.
    has_signed_base: bool,
}

impl Tower {
    #[cfg(test)]
    pub fn build(options: &ReadOptions, exprs: &[&Expr]) -> (Self, Result<Vec<Frac>, Unsupported>) {
        Self::build_from(options, Sources { binding: exprs, ..Sources::default() })
    }

    /// Reads expressions into one tower, which comes back even if the reading fails.
    /// The values are those of the binding expressions, and then of the bound ones.
    pub fn build_from(
        options: &ReadOptions,
        sources: Sources,
    ) -> (Self, Result<Vec<Frac>, Unsupported>) {
        let Sources { positive, binding, bound } = sources;
        let all = positive.iter().chain(binding.iter().chain(bound).copied());
        let parameters = parameters(&all.collect::<Vec<_>>(), options.variable);
        let mut refinements = FxHashMap::default();
        loop {
            let mut tower = Self::new(options.clone(), refinements, &parameters);
            match tower.read_sources(sources) {
                Ok(values) => return (tower, Ok(values)),
                Err(ReadError::Unsupported(reason)) => return (tower, Err(reason)),
                Err(ReadError::Rescaled) => refinements = tower.refinements,
            }
        }
    }

    fn new(
        options: ReadOptions,
        refinements: FxHashMap<usize, Refinement>,
        parameters: &BTreeSet<char>,
    ) -> Self {
        let mut tower = Self {
            options,
            generators: FxHashMap::default(),
            levels: vec![Self::x()],
            pairs: Vec::new(),
            radicals: BTreeSet::new(),
            absolutes: Vec::new(),
            spellings: Vec::new(),
            positive: Vec::new(),
            whole_exponents: Vec::new(),
            divisors: Vec::new(),
            is_domain_settled: false,
            may_leave_the_reals: false,
            inverses: Vec::new(),
            refinements,

            calls: FxHashMap::default(),
            signs_asked: 0,
            has_doubtful_constant: false,
            has_signed_base: false,
        };
        tower.add(
            &Self::x(),
            Generator { derivative: Frac::ONE, ..real(Definition::Variable, false) },
        );
        tower.add(&Self::pi(), real(Definition::Pi, true));
        let log = Frac::I * Frac::from(&Self::pi());
        let (value, source) = (-Frac::ONE, Self::pi());
        tower.pairs.push(ExpLogPair { log, value, slope: Frac::ZERO, source, is_real: false });
        // The first letter ranks highest, so that sums are printed in alphabetical order.
        for &name in parameters.iter().rev() {
            tower.add(&tower.fresh(true), real(Definition::Parameter(name), false));
        }
        tower
    }

    /// The variable of integration.
    pub fn x() -> Var {
        Var::function(0)
    }

    fn pi() -> Var {
        Var::constant(1)
    }

    fn fresh(&self, is_constant: bool) -> Var {
        let serial = self.generators.len();
        if serial > MAX_VARIABLES {
            Stop::Variables.raise();
        }
        if is_constant { Var::constant(serial as u32) } else { Var::function(serial as u32) }
    }

    fn add(&mut self, var: &Var, generator: Generator) {
        self.generators.insert(var.clone(), generator);
    }

    /// A generator that is made from one element, whose nature it inherits.
    fn derived(&self, definition: Definition, from: &Frac, derivative: Frac) -> Generator {
        let (faithful, numeric) = (self.is_faithful(from), self.is_numeric(from));
        Generator { definition, derivative, conjugate: Conjugate::Unknown, faithful, numeric }
    }

    /// Adjoins a root of a polynomial with constant coefficients: its variable, and its value.
    pub fn adjoin_root(&mut self, polynomial: &UPoly) -> (Var, Frac) {
        // With d the common denominator, d·root satisfies a monic relation with no denominator.
        let monic = polynomial.monic();
        let scale = Frac::from(&Frac::common_denominator(monic.coefficients()));
        let coefficient = |k| -monic.coefficient(k) * scale.pow((monic.degree() - k) as i64);
        let relation = (0..monic.degree()).map(|k| coefficient(k).num().clone()).collect();
        let var = self.fresh(true).with_relation(relation);
        let unknown = Generator { conjugate: Conjugate::Unknown, ..real(Definition::Root, false) };
        self.add(&var, unknown);
        let value = Frac::from(&var) / scale;
        (var, value)
    }

    pub fn variable(&self) -> char {
        self.options.variable
    }

    pub fn levels(&self) -> &[Var] {
        &self.levels
    }

    pub fn definition(&self, var: &Var) -> Option<&Definition> {
        self.generators.get(var).map(|generator| &generator.definition)
    }

    pub fn parameters(&self) -> impl Iterator<Item = char> {
        self.generators.values().filter_map(|generator| match generator.definition {
            Definition::Parameter(name) => Some(name),
            _ => None,
        })
    }

    /// Those of the letters that are neither the variable nor a parameter.
    pub fn unused_letters(
        &self,
        letters: impl Iterator<Item = char>,
    ) -> impl Iterator<Item = char> {
        letters.filter(|&name| name != self.variable() && self.parameters().all(|p| p != name))
    }

    pub fn trig_family(&self, var: &Var) -> Option<TrigFamily> {
        match self.definition(var) {
            Some(Definition::Exp { trig_family, .. }) => *trig_family,
            _ => None,
        }
    }

    /// `Du`, which is `Dt/t`, if the variable is `t = exp(u)`.
    pub fn exponent_derivative(&self, var: &Var) -> Option<Frac> {
        let is_exp = matches!(self.definition(var), Some(Definition::Exp { .. }));
        is_exp.then(|| &self.generators[var].derivative / Frac::from(var))
    }

    /// Whether the constants may satisfy a relation that the tower does not know.
    pub fn has_doubtful_constant(&self) -> bool {
        self.has_doubtful_constant
    }

    pub fn derivative(&self, f: &Frac) -> Frac {
        let (num, den) = (self.poly_derivative(f.num()), self.poly_derivative(f.den()));
        (num - f * den) / Frac::from(f.den())
    }

    fn poly_derivative(&self, poly: &Poly) -> Frac {
        let vars = poly.vars().into_iter().filter(|var| !var.is_constant());
        vars.map(|var| Frac::from(&poly.partial(&var)) * &self.generators[&var].derivative).sum()
    }

    /// The derivative of a polynomial in a monomial.
    pub fn derivative_in(&self, poly: &UPoly, var: &Var) -> UPoly {
        let inner = UPoly::of_frac(&self.generators[var].derivative, var);
        poly.map(|c| self.derivative(c)) + poly.slope() * inner
    }

    pub fn conjugate(&self, f: &Frac) -> Option<Frac> {
        let rule = |var: &Var| self.generators.get(var).map(|generator| &generator.conjugate);
        if f.vars().iter().any(|var| matches!(rule(var), Some(Conjugate::Unknown))) {
            return None;
        }
        Some(f.conjugated(|var| match rule(var) {
            Some(Conjugate::Is(value)) => Some(value.clone()),
            _ => None,
        }))
    }

    /// Whether the whole field is closed under conjugation.
    pub fn has_conjugation(&self) -> bool {
        !self.generators.values().any(|generator| {
            matches!(generator.conjugate, Conjugate::Unknown)
                && !matches!(generator.definition, Definition::Root)
        })
    }

    /// The real and the imaginary part.
    pub fn parts(&self, f: &Frac) -> Option<(Frac, Frac)> {
        let conjugate = self.conjugate(f)?;
        if conjugate == *f {
            return Some((conjugate, Frac::ZERO));
        }
        let re = (f + conjugate) * Frac::ratio(1, 2);
        let im = (&re - f) * Frac::I;
        Some((re, im))
    }

    pub fn is_self_conjugate(&self, f: &Frac) -> bool {
        self.conjugate(f).is_some_and(|conjugate| conjugate == *f)
    }

    fn is_faithful(&self, f: &Frac) -> bool {
        f.vars().iter().all(|var| self.generators.get(var).is_none_or(|g| g.faithful))
    }

    /// Whether the values on the domain are real.
    pub fn is_real(&self, f: &Frac) -> bool {
        self.is_faithful(f) && self.is_self_conjugate(f)
    }

    fn is_numeric(&self, f: &Frac) -> bool {
        f.is_constant()
            && f.vars().iter().all(|v| self.generators.get(v).is_some_and(|g| g.numeric))
    }
}

fn real(definition: Definition, numeric: bool) -> Generator {
    let (derivative, conjugate) = (Frac::ZERO, Conjugate::Itself);
    Generator { definition, derivative, conjugate, faithful: true, numeric }
}

/// The letters that stand for constants.
pub(crate) fn parameters(exprs: &[&Expr], variable: char) -> BTreeSet<char> {
    exprs.iter().flat_map(|expr| expr.free_letters()).filter(|name| *name != variable).collect()
}
