//! The value of a tree whose letters have values: polylogarithms and `G` at any complex point.
//!
//! The functions that stand side by side in an expression are gathered into one batch first. Then
//! the arithmetic around them is done in balls.

use std::ptr;
use std::sync::atomic::AtomicBool;

use dashu_ratio::RBig;
use plog_ball::{Complex, Evaluator, Roots, Value};
use plog_syntax::{Constant, Expr, ExprKind, Operation, Operator, Sign};
use rustc_hash::FxHashMap;

use super::batch::{Batch, Promise, iterated_at_zero};
use super::place::{Gaussian, Place};
use super::whole::{Sequence, Tables, whole_number};
use super::{arithmetic_cost, zeta_at_negative};
use crate::alphabet::Argument;
use crate::obstacle::{Obstacle, Result};
use crate::polylog::Polylog;
use crate::riemann;
use crate::work::{Budget, MAX_BALL_STEPS};
use crate::workspace::Workspace;

/// A complex fraction with more bits than this is left a ball.
const MAX_EXACT_BITS: usize = 1 << 12;
/// Further bits for the operands of a function, whose bound magnifies their radius by about this.
const OPERAND_BITS: usize = 96;

/// The value of an expression with no letter, on the principal branches, computed with so many
/// bits. A value that is real at every step has an imaginary part of exactly zero. It is `None` if
/// there is no value, or if about a second of work at this precision does not find it.
pub fn ball_value(expr: &Expr, bits: usize, cancel: &AtomicBool) -> Option<Complex> {
    let mut space = Workspace::new(Budget::new(MAX_BALL_STEPS, cancel));
    Values::new(&mut space, bits.clamp(32, 1 << 24)).ball(expr).ok()
}

/// Gives a value to an operation that has no rigorous one.
type Fallback<'r> = &'r dyn Fn(&mut Values, &Expr, &Operation) -> Result<Value>;

pub struct Values<'r, 'a> {
    pub space: &'r mut Workspace<'a>,
    /// The precision of the arithmetic.
    pub bits: usize,
    /// The precision of the functions. It may be less, where their arguments need more.
    pub precision: usize,
    /// The letters that have a value. A later one hides an earlier one.
    pub letters: Vec<(char, Value)>,
    /// Whether a part that depends on a letter took real numbers to one that is not real.
    pub left_the_reals: bool,
    pub fallback: Option<Fallback<'r>>,
    /// This is called with the cost of each batch before it runs, for a progress bar.
    pub announce: Option<&'r dyn Fn(f64)>,
    /// The functions with no letter that are known, by their text and precision.
    constants: FxHashMap<(String, usize), Complex>,
    tables: Tables,
}

/// A function of a batch.
struct Wanted<'e> {
    expr: &'e Expr,
    promise: Promise,
    has_real_operands: bool,
}

impl<'r, 'a> Values<'r, 'a> {
    pub fn new(space: &'r mut Workspace<'a>, bits: usize) -> Self {
        Self {
            space,
            bits,
            precision: bits,
            letters: Vec::new(),
            left_the_reals: false,
            fallback: None,
            announce: None,
            constants: FxHashMap::default(),
            tables: Tables::default(),
        }
    }

    /// Does a task while a letter has a value.
    pub fn with_letter<T>(
        &mut self,
        name: char,
        value: Value,
        task: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.letters.push((name, value));
        let outcome = task(self);
        self.letters.pop();
        outcome
    }

    pub fn ball(&mut self, expr: &Expr) -> Result<Complex> {
        Ok(self.value(expr)?.ball(self.bits))
    }

    pub fn value(&mut self, expr: &Expr) -> Result<Value> {
        self.space.work.spend(arithmetic_cost(expr, self.bits))?;
        let mut functions = Vec::new();
        gather(expr, &mut functions);
        let known = self.functions(&functions)?;
        let bits = self.bits;
        let mut leaf = |leaf: &Expr, roots: &Roots| match known.get(&ptr::from_ref(leaf)) {
            Some(value) => Ok(Value::Ball(value.clone())),
            None => self.leaf(leaf, roots),
        };
        let mut evaluator = Evaluator::open(bits, &mut leaf);
        let value = evaluator.value(expr);
        self.left_the_reals |= evaluator.left_the_reals();
        value
    }

    fn leaf(&mut self, leaf: &Expr, roots: &Roots) -> Result<Value> {
        if !roots.is_empty() {
            let outside = (self.letters.len(), self.left_the_reals);
            self.letters
                .extend(roots.iter().map(|(name, root)| (*name, Value::Ball(root.clone()))));
            let value = if is_function(leaf) { self.value(leaf) } else { self.leaf(leaf, &[]) };
            self.letters.truncate(outside.0);
            self.left_the_reals = outside.1;
            return value;
        }
        match &leaf.kind {
            ExprKind::Symbol(name) => {
                let known = self.letters.iter().rfind(|(letter, _)| letter == name);
                known.map(|(_, value)| value.clone()).ok_or(Obstacle::Parameter(*name))
            }
            ExprKind::Zeta(row) if let Some(n) = riemann::negated_entry(row) => {
                zeta_at_negative(self.space, n, self.bits)
            }
            ExprKind::Operation(operation) => self.operation(leaf, operation),
            _ => Err(Obstacle::NoMethod(leaf.clone().into())),
        }
    }

    fn operation(&mut self, leaf: &Expr, operation: &Operation) -> Result<Value> {
        let no_method = || Obstacle::NoMethod(leaf.clone().into());
        let (sequence, count) = match operation {
            Operation::Factorial(count) => (Sequence::Factorial, count),
            Operation::HarmonicNumber { argument, order } => {
                (Sequence::Harmonic { order: *order }, argument)
            }
            Operation::Binomial(above, below) => {
                let (above, below) = (self.value(above)?, self.value(below)?);
                let below = whole_number(&below).ok_or_else(no_method)?;
                return self.tables.binomial(&above, below, self.bits, &self.space.work);
            }
            _ => return self.fallback.ok_or_else(no_method)?(self, leaf, operation),
        };
        let count = whole_number(&self.value(count)?).ok_or_else(no_method)?;
        self.tables.entry(sequence, count, self.bits, &self.space.work)
    }

    /// The values of functions, by their place in the tree.
    fn functions(&mut self, functions: &[&Expr]) -> Result<FxHashMap<*const Expr, Complex>> {
        let (mut known, mut wanted) = (FxHashMap::default(), Vec::new());
        let mut batch = Batch::new(self.bits);
        let precision = self.precision;
        let key =
            |expr: &Expr| expr.free_letters().is_empty().then(|| (expr.to_string(), precision));
        for &expr in functions {
            match key(expr).and_then(|key| self.constants.get(&key)) {
                Some(value) => _ = known.insert(ptr::from_ref(expr), value.clone()),
                None => wanted.push(self.request(&mut batch, expr)?),
            }
        }
        if wanted.is_empty() {
            return Ok(known);
        }
        let planned = batch.plan(self.space, precision)?;
        self.space.work.afford(planned.cost() as u64)?;
        self.announce.inspect(|announce| announce(planned.cost()));
        let found = planned.run(self.space)?;
        for Wanted { expr, promise, has_real_operands } in wanted {
            let value = found.value(promise);
            match key(expr) {
                Some(key) => _ = self.constants.insert(key, value.clone()),
                None => self.left_the_reals |= has_real_operands && !value.is_real(),
            }
            known.insert(ptr::from_ref(expr), value);
        }
        Ok(known)
    }

    fn request<'e>(&mut self, batch: &mut Batch, expr: &'e Expr) -> Result<Wanted<'e>> {
        let is_real = |place: &Place| place.ball(8).is_real();
        let (promise, has_real_operands) = match &expr.kind {
            ExprKind::Zeta(row) => {
                (batch.polylog(self.space, &Polylog::of_zeta(row)?, &Place::ONE)?, true)
            }
            ExprKind::Polylog(written) => {
                let z = self.place(&written.argument.to_expr())?;
                let polylog = Polylog::new(written.family, written.row.clone(), Argument::X);
                (batch.polylog(self.space, &polylog, &z)?, is_real(&z))
            }
            _ if let Some(Operation::Iterated { letters, argument }) = expr.as_operation() => {
                let z = self.place(argument)?;
                let places =
                    letters.iter().map(|letter| self.place(letter)).collect::<Result<Vec<_>>>()?;
                let has_real_operands = is_real(&z) && places.iter().all(is_real);
                if z == Place::ZERO {
                    (iterated_at_zero(&places, self.bits)?, has_real_operands)
                } else {
                    // Balls cannot show that a letter is the argument, but their text can.
                    let scaled = |(place, letter): (&Place, &Expr)| {
                        let is_end = *place == z && letter.to_string() == argument.to_string();
                        if is_end { Ok(Place::ONE) } else { place.over(&z) }
                    };
                    let scaled: Result<Vec<_>, _> =
                        places.iter().zip(letters).map(scaled).collect();
                    (batch.iterated(self.space, &scaled?, &z)?, has_real_operands)
                }
            }
            _ => return Err(Obstacle::NoMethod(expr.clone().into())),
        };
        Ok(Wanted { expr, promise, has_real_operands })
    }

    fn place(&mut self, expr: &Expr) -> Result<Place> {
        self.bits += OPERAND_BITS;
        let value = self.value(expr);
        self.bits -= OPERAND_BITS;
        let place = Place::from(value?);
        Ok(match place {
            Place::Ball(_) if writes_i(expr) => self.gaussian(expr).map_or(place, Place::Exact),
            _ => place,
        })
    }

    /// The value of what is made of fractions and `i` by the four operations.
    fn gaussian(&mut self, expr: &Expr) -> Option<Gaussian> {
        let short = |value: Gaussian| Some(value).filter(|value| value.length() <= MAX_EXACT_BITS);
        match &expr.kind {
            ExprKind::Constant(Constant::I) => Some(Gaussian { re: RBig::ZERO, im: RBig::ONE }),
            ExprKind::Sum(terms) => {
                terms.iter().try_fold(Gaussian::default(), |sum, (sign, term)| {
                    let term = self.gaussian(term)?;
                    short(if *sign == Sign::Plus { &sum + &term } else { &sum - &term })
                })
            }
            ExprKind::Product(list) => {
                list.iter().try_fold(Gaussian::ONE, |left, (operator, factor)| {
                    let right = self.gaussian(factor)?;
                    short(if *operator == Operator::Times {
                        &left * &right
                    } else {
                        left.over(&right)?
                    })
                })
            }
            ExprKind::Power(base, exponent) => {
                let (count, base) =
                    (exponent.as_integer().filter(|&n| n <= 64)?, self.gaussian(base)?);
                (0..count).try_fold(Gaussian::ONE, |power, _| short(&power * &base))
            }
            ExprKind::Number(_) | ExprKind::Symbol(_) => match self.value(expr).ok()?.into() {
                Place::Exact(exact) => Some(exact),
                Place::Ball(_) => None,
            },
            _ => None,
        }
    }
}

pub fn writes_i(expr: &Expr) -> bool {
    expr.find(&|part| part.kind == ExprKind::Constant(Constant::I)).is_some()
}

/// Whether the expression is a polylogarithm, a zeta value or a `G`, which a batch computes.
fn is_function(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Polylog(_) => true,
        ExprKind::Zeta(row) => riemann::negated_entry(row).is_none(),
        ExprKind::Operation(operation) => matches!(**operation, Operation::Iterated { .. }),
        _ => false,
    }
}

/// The functions that are reached through plain arithmetic, which binds no letter.
fn gather<'e>(expr: &'e Expr, functions: &mut Vec<&'e Expr>) {
    if is_function(expr) {
        functions.push(expr);
    } else if !matches!(expr.kind, ExprKind::RootSum { .. } | ExprKind::Operation(_)) {
        expr.children().for_each(|child| gather(child, functions));
    }
}
