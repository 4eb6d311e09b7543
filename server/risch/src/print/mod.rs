//! Prints elements of a tower as a textbook would: real, collected, in the shortest of several forms.
//!
//! An element becomes a list of [`Summand`]s, each a rational number times powers of finished trees.
//! Terms can still be multiplied and collected, and are joined into an [`Expr`] last. Nothing here
//! has to be trusted: the text of an answer is read back and proved.

mod layout;
mod named;
mod new_function;
mod obstruction;
mod roots;
mod summand;
mod tree;
mod trig;

use dashu_ratio::RBig;
pub(crate) use plog_contract::fraction as rational;
use plog_syntax::{Constant, Expr, Function, Sign};
use rustc_hash::FxHashMap;

use self::summand::{Power, Rank, Summand};
use self::tree::constant;
pub(crate) use self::tree::width;

use crate::field::Frac;
use crate::integrate::NewFunction;
use crate::poly::{Poly, Var};
use crate::tower::{Definition, Primitive, Tower};

/// Variables that exist only to be printed rank above those of any tower.
const FIRST_PRINTED: u32 = 1 << 10;
/// The work allowed for factoring that only improves the looks.
const OPTIONAL_FACTORING: i64 = 1_000_000;

pub(crate) struct Printer<'a> {
    tower: &'a Tower,
    printed_vars: FxHashMap<Var, Summand>,
    sums: FxHashMap<(Frac, bool), Vec<Summand>>,
    products: FxHashMap<Frac, Summand>,
    /// The letter for the roots in a rootsum.
    root_name: char,
}

impl<'a> Printer<'a> {
    pub fn new(tower: &'a Tower) -> Self {
        let letters = "tzwuvsrqp".chars().chain('A'..='Z');
        let root_name = tower.unused_letters(letters).next().unwrap_or('t');
        let named = [(Self::i(), constant(Constant::I)), (Var::unknown(), Expr::letter(root_name))];
        let printed_vars = named
            .into_iter()
            .map(|(var, name)| (var, Summand::atom(name, Rank::Constant)))
            .collect();
        Self {
            tower,
            printed_vars,
            sums: FxHashMap::default(),
            products: FxHashMap::default(),
            root_name,
        }
    }

    fn i() -> Var {
        Var::constant(0)
    }

    pub fn expr(&mut self, f: &Frac) -> Expr {
        if let Some(number) = f.as_rational() {
            return rational(&number);
        }
        let terms = self.terms(f, false);
        self.join(&terms)
    }

    /// The positive number that all printed summands share.
    pub fn content(&mut self, f: &Frac) -> RBig {
        summand::content(&self.terms(f, false))
    }

    /// `coefficient·letter`, as it stands in a sum.
    fn multiple_of_letter(&mut self, coefficient: &Frac, letter: char) -> (Sign, Expr) {
        let term = self.multiple(coefficient, Expr::letter(letter));
        self.signed_tree(&term)
    }

    /// An element up to a constant, followed by new functions.
    pub fn integral(&mut self, rational: &Frac, functions: &[NewFunction]) -> Expr {
        let mut terms = self.terms(rational, true);
        terms.extend(self.new_functions(functions));
        self.join(&terms)
    }

    fn terms(&mut self, f: &Frac, up_to_constant: bool) -> Vec<Summand> {
        let key = (f.clone(), up_to_constant);
        if let Some(terms) = self.sums.get(&key) {
            return terms.clone();
        }
        let f = self.without_offsets(f);
        let terms = if self.tower.is_as_written() && !f.is_constant() {
            self.terms_by_functions(&f, up_to_constant)
        } else {
            self.terms_with_poles(&f, &Poly::ONE, up_to_constant)
        };
        self.sums.insert(key, terms.clone());
        terms
    }

    /// A form that may also be undefined at the roots of `poles`.
    fn terms_with_poles(&mut self, f: &Frac, poles: &Poly, up_to_constant: bool) -> Vec<Summand> {
        let trig_vars = self.trig_vars(f);
        if !trig_vars.is_empty() && self.tower.is_self_conjugate(f) {
            self.trig_form(f, &trig_vars, poles, up_to_constant)
        } else {
            self.layout(f, up_to_constant)
        }
    }

    fn trig_vars(&self, f: &Frac) -> Vec<Var> {
        f.vars().into_iter().filter(|var| self.tower.trig_family(var).is_some()).collect()
    }

    fn without_offsets(&self, f: &Frac) -> Frac {
        f.substituted(|var| match self.tower.definition(var) {
            Some(Definition::Offset(value)) => Some(self.without_offsets(value)),
            _ => None,
        })
    }

    /// A variable that is printed as the term, and may be a square root.
    fn printed_var(&mut self, is_constant: bool, term: Summand, square: Option<&Poly>) -> Var {
        let serial = FIRST_PRINTED + self.printed_vars.len() as u32;
        let mut var = if is_constant { Var::constant(serial) } else { Var::function(serial) };
        if let Some(square) = square {
            var = var.with_relation(vec![square.clone(), Poly::ZERO]);
        }
        self.printed_vars.insert(var.clone(), term);
        var
    }

    fn power_of(&mut self, var: &Var, exponent: i64) -> Summand {
        if !self.printed_vars.contains_key(var) {
            let term = self.generator(var);
            self.printed_vars.insert(var.clone(), term);
        }
        self.printed_vars[var].pow(exponent)
    }

    fn generator(&mut self, var: &Var) -> Summand {
        let rank = |rank| if var.is_constant() { Rank::Constant } else { rank };
        match self.tower.definition(var).expect("other variables are printed ones") {
            Definition::Variable => {
                Summand::atom(Expr::letter(self.tower.variable()), Rank::Variable)
            }
            Definition::Parameter(name) => Summand::atom(Expr::letter(*name), Rank::Constant),
            Definition::Pi => Summand::atom(constant(Constant::Pi), Rank::Constant),
            Definition::Root => Summand::atom(Expr::letter(self.root_name), Rank::Constant),
            Definition::Exp { argument, .. } if let Some(powers) = self.as_powers(argument) => {
                powers
            }
            Definition::Exp { argument, .. } => {
                let e = || (Power::atom(constant(Constant::E), Rank::Constant), argument.clone());
                let (base, exponent) = self.as_power(argument).unwrap_or_else(e);
                Summand::of(Power { exponent, rank: rank(Rank::Exponential), ..base })
            }
            Definition::Primitive(Primitive { function, argument, absolute }) => {
                let argument = self.expr(argument);
                let argument =
                    if *absolute { Expr::call(Function::Abs, argument) } else { argument };
                Summand::atom(Expr::call(*function, argument), rank(Rank::Function))
            }
            Definition::Radical { radicand, index, scale } => {
                let mut base = self.base(radicand);
                let inner = self.product(radicand);
                // A root of a root is one root.
                if let [only] = inner.factors.as_slice()
                    && inner.coefficient.is_one()
                    && (only.base.is_e()
                        || only.exponent.as_rational().is_some_and(|n| !n.is_int()))
                {
                    base = only.clone();
                }
                base.exponent = base.exponent * Frac::ratio(1, *index as i64);
                Summand::of(base).times(&self.product(&Frac::from(scale)))
            }
            Definition::Offset(value) => {
                let terms = self.terms(value, false);
                self.bracketed(&terms)
            }
        }
    }

    /// The exponential of a multiple of an offset, as powers of the arguments of its logarithms.
    fn as_powers(&mut self, argument: &Frac) -> Option<Summand> {
        let mut rest = Some(self.without_offsets(argument)).filter(|plain| plain != argument)?;
        let mut product = Summand::number(RBig::ONE);
        while let Some(var) = rest.top().filter(|var| !var.is_constant()).cloned() {
            let term = Frac::new(&rest.num().partial(&var), rest.den()) * Frac::from(&var);
            let (base, exponent) = self.as_power(&term)?;
            product =
                product.times(&Summand::of(Power { exponent, rank: Rank::Exponential, ..base }));
            rest = Some(rest - term).filter(|rest| !rest.contains(&var))?;
        }
        rest.is_zero().then_some(product)
    }

    /// `exp(v·log(w))` as the base `w` and the exponent `v`.
    fn as_power(&mut self, argument: &Frac) -> Option<(Power, Frac)> {
        argument.vars().iter().rev().find_map(|var| match self.tower.definition(var)? {
            Definition::Primitive(Primitive {
                function: Function::Log,
                argument: base,
                absolute: false,
            }) => {
                let exponent = argument / Frac::from(var);
                let is_log = |var: &Var| {
                    matches!(self.tower.definition(var), Some(Definition::Primitive(_)))
                };
                (!exponent.vars().iter().any(is_log)).then(|| (self.base(base), exponent))
            }
            _ => None,
        })
    }

    /// An element as the base of a power.
    fn base(&mut self, f: &Frac) -> Power {
        let terms = self.terms(f, false);
        let is_atom = match terms.as_slice() {
            [Summand { coefficient, factors }] => match factors.as_slice() {
                [] => coefficient.is_int() && *coefficient > RBig::ZERO,
                [only] => coefficient.is_one() && only.is_atom && only.exponent.is_one(),
                _ => false,
            },
            _ => false,
        };
        let rank = match (f.top(), f.is_constant()) {
            (None, _) => Rank::Number,
            (_, true) => Rank::ConstantSum,
            (_, false) => Rank::Sum,
        };
        Power { is_atom, ..Power::atom(self.join(&terms), rank) }
    }
}
