//! Writes a function as people do: with logarithms and `Li(k)`, where those are enough.
//!
//! A function is a polynomial in Lyndon words, and so is each candidate such as `Li(2)(1/x)`. If a
//! candidate of weight `k` holds a Lyndon word of that weight, the equation can be solved for the
//! word, which is then replaced everywhere. This goes from the heaviest words down. Up to weight 3,
//! and up to weight 4 with two letters, the candidates replace every word. What they leave is written
//! as `Li` of several entries, or as `G`.

use dashu_ratio::RBig;
use plog_polynomial::field::{Frac, Kernel, Scalars, UPoly};
use plog_polynomial::work::{Stop, attempt};
use plog_syntax::{self as syntax, Expr, ExprKind, Family, Operation, Sign};
use plog_zeta::words::Word;

use crate::constant::Constant;
use crate::engine::{Engine, distinct};
use crate::function::{Function, Linear, coordinate, number, t};
use crate::interval::{Interval, Piece, fraction};
use crate::lower::polylog;
use crate::read::Scope;
use crate::write::{Terms, as_row, joined, power};

/// The work allowed for the search. Past it, the words are written as they are.
const BUDGET: i64 = 120_000_000;
const CONSTANTS_BUDGET: i64 = 10_000_000;
/// So many candidates are tried for the first choice.
const CHOICES: usize = 4;
/// The classical form may be so many times as long as that in words.
const MOST_GROWTH: usize = 4;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Factor {
    /// A candidate, by its weight and its place.
    Named(usize, usize),
    Word(Word),
}

/// A polynomial in the factors, each product in order.
pub(crate) type Form = Linear<Vec<Factor>>;

fn product(a: &Form, b: &Form) -> Form {
    let mut sum = Form::default();
    for (u, x) in &a.0 {
        for (v, y) in &b.0 {
            let mut factors = [&u[..], v].concat();
            factors.sort();
            sum.add_term(factors, x * y);
        }
    }
    sum
}

fn replaced(form: &Form, word: &Word, value: &Form) -> Form {
    let (mut sum, is_it) =
        (Form::default(), |it: &Factor| matches!(it, Factor::Word(it) if it == word));
    for (factors, coefficient) in &form.0 {
        let rest = factors.iter().filter(|it| !is_it(it)).cloned().collect();
        let copies = factors.iter().filter(|it| is_it(it));
        let term =
            copies.fold(Form::term(rest, coefficient.clone()), |term, _| product(&term, value));
        sum.add(&term, &Frac::ONE);
    }
    sum
}

fn words_of(form: &Form, weight: usize) -> Vec<Word> {
    let words = form.0.keys().flatten().filter_map(|factor| match factor {
        Factor::Word(word) if word.len() == weight => Some(word.clone()),
        _ => None,
    });
    distinct(&words.collect::<Vec<_>>())
}

/// Where a function is to be written, and after which model.
pub(crate) struct Setting<'a> {
    pub piece: &'a Piece,
    pub variable: char,
    /// The interval on which the text is to be real, of which the piece is a part.
    pub interval: &'a Interval,
    /// An expression whose own functions are preferred.
    pub model: &'a Expr,
    /// Whether a constant summand may be dropped.
    pub up_to_constant: bool,
}

impl Engine<'_> {
    fn form(&mut self, function: &Function) -> Form {
        let mut sum = Form::default();
        for (word, coefficient) in &function.0 {
            for (words, count) in self.in_lyndon_words(word).iter() {
                sum.add_term(
                    words.iter().cloned().map(Factor::Word).collect(),
                    coefficient * number(count),
                );
            }
        }
        sum
    }

    /// The shortest of the forms that a few ways of choosing give.
    pub fn classical(&mut self, function: &Function, setting: &Setting) -> Expr {
        let form = self.form(function);
        let direct = self.written(&form, &[], setting);
        let (outside, mut found) = (self.left_the_reals, Vec::new());
        let search = attempt(BUDGET, || {
            for first_choice in 0..CHOICES {
                let (mut form, mut names, mut skip) = (form.clone(), Vec::new(), first_choice);
                for weight in (2..=function.weight()).rev() {
                    form = self.replace_words(
                        form,
                        weight,
                        &mut names,
                        Some(setting.model),
                        &mut skip,
                        setting,
                    );
                }
                if skip > 0 {
                    break;
                }
                for model in [Some(setting.model), None] {
                    let form =
                        self.replace_words(form.clone(), 1, &mut names, model, &mut 0, setting);
                    found.push((self.written(&form, &names, setting), form, names.clone()));
                }
            }
        });
        if search == Err(Stop::Cancelled) {
            Stop::Cancelled.raise();
        }
        self.left_the_reals = outside;
        let length = |expr: &Expr| expr.to_string().len();
        let most = MOST_GROWTH * length(&direct) + 40;
        let best = found.into_iter().min_by_key(|(expr, ..)| length(expr));
        let (_, form, names) =
            best.filter(|(expr, ..)| length(expr) <= most).unwrap_or((direct, form, Vec::new()));
        let form = self.with_short_constants(form);
        self.written(&form, &names, setting)
    }

    /// The same form, with `Li(k)` at other points in its coefficients where that saves terms.
    ///
    /// The engine moves each point to between 0 and 1/2, so `Li(3)(−1/2)` has eight terms in values
    /// at 1/3. Read as an equation for one of those, it takes their place again.
    pub fn with_short_constants(&mut self, mut form: Form) -> Form {
        let size = |form: &Form| form.0.values().map(|c| c.num().numbers().count()).sum::<usize>();
        let _ = attempt(CONSTANTS_BUDGET, || {
            while let Some(shorter) = self.with_one_point_moved(&form).into_iter().min_by_key(size)
                && size(&shorter) < size(&form)
            {
                form = shorter;
            }
        });
        form
    }

    fn with_one_point_moved(&mut self, form: &Form) -> Vec<Form> {
        let mut forms = Vec::new();
        for var in distinct(&Vec::from_iter(form.0.values().flat_map(Frac::vars))) {
            let Some(Constant::Word(letters)) = self.constants.meaning(&var) else { continue };
            // At ±1 it is a zeta value past the table, which has no other point.
            let Some((_, _, last)) = as_row(letters).filter(|(.., last)| **last > RBig::ONE) else {
                continue;
            };
            let (row, p) = ([letters.len() as i64], RBig::ONE / last);
            let q = RBig::ONE - &p;
            for point in [-&p / &q, -&q / &p, q] {
                let name = polylog(Family::Li, row.into_iter().collect(), fraction(&point));
                let value = self.read(&name, &Scope::CONSTANT).ok().and_then(|f| f.as_rational());
                let Some(value) = value else { continue };
                let rest = value.with(&var, &Frac::ZERO);
                let slope = (value - &rest) / Frac::from(&var);
                if !slope.is_zero() && slope.as_rational().is_some() {
                    let solved = (self.constants.get(Constant::Other(name)) - rest) / slope;
                    forms.push(form.map(|coefficient| coefficient.with(&var, &solved)));
                }
            }
        }
        forms
    }

    /// At its first real choice it passes over the `skip` best candidates, and sets `skip` to 0.
    fn replace_words(
        &mut self,
        mut form: Form,
        weight: usize,
        names: &mut Vec<Expr>,
        model: Option<&Expr>,
        skip: &mut usize,
        setting: &Setting,
    ) -> Form {
        let mut rules: Vec<(Word, Form)> = Vec::new();
        for is_model in [true, false] {
            let words = words_of(&form, weight);
            if words.is_empty() {
                break;
            }
            let exprs = match is_model {
                true => model.map_or(Vec::new(), |model| in_model(model, weight)),
                false => self.usual(&words, weight, setting),
            };
            // Each is an equation: the candidate's words, less its name, make zero.
            let mut equations = Vec::new();
            for expr in exprs {
                self.left_the_reals = false;
                let value = self.read(&expr, &Scope::on(setting.piece, setting.variable));
                if let Some(value) =
                    value.ok().filter(|it| it.weight() == weight && !self.left_the_reals)
                {
                    let mut equation = self.form(&value);
                    equation.add_term(vec![Factor::Named(weight, names.len())], -Frac::ONE);
                    equations.push(
                        rules.iter().fold(equation, |it, (word, value)| replaced(&it, word, value)),
                    );
                    names.push(expr);
                }
            }
            while let Some((word, value)) = next_rule(&form, &mut equations, weight, is_model, skip)
            {
                form = replaced(&form, &word, &value);
                equations.iter_mut().for_each(|it| *it = replaced(it, &word, &value));
                rules.push((word, value));
            }
        }
        form
    }

    /// Logarithms of the distances to the letters, or `Li(k)` at each Möbius map that takes three of
    /// the letters and infinity to 0, 1 and infinity. The shortest come first.
    fn usual(&self, words: &[Word], weight: usize, setting: &Setting) -> Vec<Expr> {
        let letters = self.values(&distinct(&words.concat()));
        let points: Vec<RBig> = letters.iter().map(|letter| setting.piece.x_at(letter)).collect();
        let writer = self.writer(setting.variable);
        let inside = setting.piece.interval.sample();
        if weight == 1 {
            let log = |point: &RBig| {
                let distance =
                    (coordinate() - number(point)) * Frac::integer(point.denominator().clone());
                let argument = match setting.interval.contains(point) {
                    true => Expr::call(syntax::Function::Abs, writer.whole(&distance)),
                    false => writer.whole(&if *point < inside { distance } else { -distance }),
                };
                Expr::call(syntax::Function::Log, argument)
            };
            return points.iter().map(log).collect();
        }
        let ends: Vec<Option<&RBig>> = points.iter().map(Some).chain([None]).collect();
        let vanishing = |end: Option<&RBig>| end.map_or(Frac::ONE, |it| coordinate() - number(it));
        let mut arguments = Vec::new();
        for &zero in &ends {
            for &pole in ends.iter().filter(|it| **it != zero) {
                let shape = vanishing(zero) / vanishing(pole);
                for one in ends.iter().filter(|it| **it != zero && **it != pole) {
                    let r = one
                        .map_or_else(|| shape.clone(), |it| &shape / shape.with(&t(), &number(it)));
                    if r.with(&t(), &number(&inside)).as_rational().is_some_and(|it| it < RBig::ONE)
                    {
                        arguments.push(writer.whole(&r));
                    }
                }
            }
        }
        arguments.sort_by_cached_key(|argument| argument.to_string().len());
        let at = |argument| polylog(Family::Li, [weight as i64].into_iter().collect(), argument);
        arguments.into_iter().map(at).collect()
    }

    /// One fraction for each product of functions, the heaviest first, and then the rational part.
    pub fn written(&self, form: &Form, names: &[Expr], setting: &Setting) -> Expr {
        let (writer, t_of_x) = (self.writer(setting.variable), setting.piece.t());
        let weight = |factor: &Factor| match factor {
            Factor::Named(weight, _) => *weight,
            Factor::Word(word) => word.len(),
        };
        let mut products: Vec<_> = form.0.iter().collect();
        products.sort_by_key(|(factors, _)| {
            let weights = || factors.iter().map(weight);
            (std::cmp::Reverse(weights().sum::<usize>()), weights().max())
        });
        let mut terms = Terms::new();
        for (factors, coefficient) in products {
            let mut coefficient = coefficient.with(&t(), &t_of_x);
            if factors.is_empty() {
                let (num, den) = UPoly::fraction(&coefficient, &t());
                let whole = num.quotient(&den);
                let dropped =
                    if setting.up_to_constant { whole.coefficient(0) } else { Frac::ZERO };
                let whole = whole.to_frac(&t());
                terms.extend(writer.terms(&(&whole - dropped)));
                terms.extend(writer.terms(&(coefficient - whole)));
                continue;
            }
            let mut factors: Vec<&Factor> = factors.iter().collect();
            factors.sort_by_key(|factor| weight(factor));
            let mut functions = Vec::new();
            for run in factors.chunk_by(|a, b| a == b) {
                let (sign, function) = match run[0] {
                    Factor::Named(_, place) => (Sign::Plus, names[*place].clone()),
                    Factor::Word(word) => writer.word(&self.values(word), &t_of_x),
                };
                if sign == Sign::Minus && run.len() % 2 == 1 {
                    coefficient = -coefficient;
                }
                functions.push(power(function, run.len()));
            }
            terms.push(writer.multiple(&coefficient, functions));
        }
        joined(terms)
    }
}

/// Takes the next equation, solved for one of its words. One that removes words from the form and
/// brings in no others is preferred, and of those the one that leaves the fewest terms.
fn next_rule(
    form: &Form,
    equations: &mut Vec<Form>,
    weight: usize,
    in_order: bool,
    skip: &mut usize,
) -> Option<(Word, Form)> {
    let wanted = words_of(form, weight);
    equations.retain(|equation| !wanted.is_empty() && !words_of(equation, weight).is_empty());
    let solved = |equation: &Form| {
        let words = words_of(equation, weight);
        let word = words.iter().rfind(|word| wanted.contains(word)).unwrap_or(&words[0]).clone();
        let key = vec![Factor::Word(word.clone())];
        let mut value = equation.scaled(&-equation.0[&key].inverse());
        value.0.remove(&key);
        (word, value)
    };
    let relations =
        if in_order { Vec::new() } else { relations_between_coefficients(form, &wanted) };
    let is_direct = |equation: &Form| {
        let entry = |word: &Word| equation.0.get(&vec![Factor::Word(word.clone())]).cloned();
        let entries: Vec<Frac> = wanted.iter().map(|it| entry(it).unwrap_or(Frac::ZERO)).collect();
        let holds =
            |relation: &Vec<Frac>| plog_polynomial::field::combine(relation, &entries).is_zero();
        words_of(equation, weight).iter().all(|word| wanted.contains(word))
            && relations.iter().any(|group: &Vec<Vec<Frac>>| group.iter().all(holds))
    };
    let size = |place: &usize| {
        let (word, value) = solved(&equations[*place]);
        replaced(form, &word, &value).0.len()
    };
    let mut direct: Vec<_> = (0..equations.len()).filter(|it| is_direct(&equations[*it])).collect();
    direct.sort_by_cached_key(size);
    let best = direct.get(if *skip < direct.len() { std::mem::take(skip) } else { 0 }).copied();
    (!equations.is_empty()).then(|| solved(&equations.remove(best.unwrap_or(0))))
}

/// For each cofactor, the rational relations between the coefficients that the words have beside
/// it. A combination of the words that meets them all is one that the form really holds.
fn relations_between_coefficients(form: &Form, words: &[Word]) -> Vec<Vec<Vec<Frac>>> {
    let mut groups = std::collections::BTreeMap::<Vec<Factor>, Vec<Frac>>::new();
    for (factors, coefficient) in &form.0 {
        for (place, word) in words.iter().enumerate() {
            if let Some(at) =
                factors.iter().position(|it| matches!(it, Factor::Word(it) if it == word))
            {
                let cofactor = [&factors[..at], &factors[at + 1..]].concat();
                groups.entry(cofactor).or_insert_with(|| vec![Frac::ZERO; words.len()])[place] =
                    coefficient.clone();
            }
        }
    }
    groups
        .values()
        .map(|coefficients| Kernel::relations(coefficients, Scalars::Rationals))
        .collect()
}

/// The functions of a weight that an expression suggests: its logarithms, and `Li(k)` at the
/// arguments of its polylogarithms.
fn in_model(model: &Expr, weight: usize) -> Vec<Expr> {
    use syntax::Function::{Acoth, Atanh, Log};
    let li = |argument| polylog(Family::Li, [weight as i64].into_iter().collect(), argument);
    let own = match &model.kind {
        ExprKind::Call(Log | Atanh | Acoth, _) if weight == 1 => Some(model.clone()),
        ExprKind::Polylog(function) if weight > 1 && function.row.len() == 1 => {
            Some(li(function.argument.to_expr()))
        }
        ExprKind::Polylog(function) if weight > 1 && function.row.iter().all(|it| *it > 0) => {
            Some(model.clone())
        }
        ExprKind::Operation(operation) if Operation::binding(operation).is_some() => {
            return Vec::new();
        }
        _ => None,
    };
    own.into_iter().chain(model.children().flat_map(|child| in_model(child, weight))).collect()
}
