//! Writes an expression for Mathematica or GiNaC.
//!
//! Their harmonic polylogarithms read a negative index as an alternating sum, and they have no
//! `Le`. So each such function is first expanded in `Li` with positive entries.

mod forms;

use std::sync::atomic::AtomicBool;

use plog_numerics::internal::{
    Argument, Budget, Limit, MAX_STEPS, Polylog, Refusal, negated_entry, row_text,
};
use plog_syntax::{Constant, Expr, ExprKind, Family, Function, Number, Operator, Sign};

use crate::obstacle::{Obstacle, Result};
use crate::print::print;
use crate::read::Domain;
use crate::ring::{Atom, Ring};

/// Export is linear in what it writes, so it may take longer than a proof.
const MAX_EXPORT_STEPS: u64 = 2 * MAX_STEPS;
/// Of the text for one function at an argument other than `x` and `1-x`.
const MOST_BYTES: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
    /// Rows of two or more entries are written with `HPL`, from the package of that name, and `G` is
    /// that of the package PolyLogTools.
    Mathematica,
    Ginac,
}

/// The same function in the input language of another system.
pub fn export(expr: &Expr, system: System, cancel: &AtomicBool) -> Result<String, Refusal> {
    Ok(Exporter { system, ring: Ring::new(Budget::new(MAX_EXPORT_STEPS, cancel)) }.text(expr)?)
}

impl System {
    /// `Li` of a positive row.
    fn polylog(self, row: &[i64], argument: &str) -> String {
        let entries = row_text(row);
        match (self, row.len()) {
            (Self::Mathematica, 1) => format!("PolyLog[{entries}, {argument}]"),
            (Self::Ginac, 1) => format!("Li({entries}, {argument})"),
            _ => self.harmonic_polylog(row, argument),
        }
    }

    fn zeta(self, row: &[i64]) -> String {
        match (self, row) {
            (Self::Mathematica, [entry]) => format!("Zeta[{entry}]"),
            (Self::Mathematica, _) => self.polylog(row, "1"),
            (Self::Ginac, [entry]) => format!("zeta({entry})"),
            (Self::Ginac, _) => format!("zeta({{{}}})", row_text(row)),
        }
    }

    fn call(self, function: Function, argument: &str) -> String {
        use Function::*;
        let name = function.name();
        if self == Self::Mathematica {
            let (arc, name) = match name.strip_prefix('a').filter(|_| function != Abs) {
                Some(inverted) => ("Arc", inverted),
                None => ("", name),
            };
            return format!("{arc}{}{}[{argument}]", name[..1].to_uppercase(), &name[1..]);
        }
        // GiNaC has none of the reciprocal functions.
        let over = |function| format!("(1/{})", self.call(function, argument));
        let of_reciprocal = |function| self.call(function, &format!("1/({argument})"));
        match function {
            Cot => over(Tan),
            Sec => over(Cos),
            Csc => over(Sin),
            Coth => over(Tanh),
            Sech => over(Cosh),
            Csch => over(Sinh),
            Acot => of_reciprocal(Atan),
            Asec => of_reciprocal(Acos),
            Acsc => of_reciprocal(Asin),
            Acoth => of_reciprocal(Atanh),
            Asech => of_reciprocal(Acosh),
            Acsch => of_reciprocal(Asinh),
            _ => format!("{name}({argument})"),
        }
    }

    /// A letter that the system reserves, or cannot read, gets a longer name.
    fn symbol(self, name: char) -> String {
        let reserved = if self == Self::Mathematica { "CDEIKNO" } else { "GHIS" };
        match name {
            _ if reserved.contains(name) => format!("const{name}"),
            _ if self == Self::Ginac && !name.is_ascii() => format!("const{}", u32::from(name)),
            _ => name.to_string(),
        }
    }
}

struct Exporter<'a> {
    system: System,
    ring: Ring<'a>,
}

impl Exporter<'_> {
    fn text(&mut self, expr: &Expr) -> Result<String> {
        let system = self.system;
        Ok(match &expr.kind {
            ExprKind::Number(Number { digits, decimals }) => {
                let zeros = digits.len() - digits.trim_start_matches('0').len().max(1);
                let digits = &digits[zeros..];
                if *decimals == 0 { digits.to_owned() } else { format!("({digits}/10^{decimals})") }
            }
            ExprKind::Symbol(name) => system.symbol(*name),
            ExprKind::Constant(Constant::Pi) => "Pi".to_owned(),
            ExprKind::Constant(Constant::I) => "I".to_owned(),
            ExprKind::Constant(Constant::E) => system.call(Function::Exp, "1"),
            ExprKind::Polylog(written) => self.polylog(written)?,
            ExprKind::Zeta(row) if row[0] > 1 && row.iter().all(|&entry| entry > 0) => {
                system.zeta(row)
            }
            // Both systems know Riemann's function.
            ExprKind::Zeta(row) if negated_entry(row).is_some() => system.zeta(row),
            ExprKind::Zeta(_) => self.reduced_zeta(expr)?,
            ExprKind::Call(function, argument) => system.call(*function, &self.text(argument)?),
            ExprKind::LogBase { base, argument } => {
                let above = system.call(Function::Log, &self.text(argument)?);
                format!("({above}/{})", system.call(Function::Log, &self.text(base)?))
            }
            ExprKind::RootSum { .. } if system == System::Ginac => {
                return Err(Obstacle::NotInGinac("sum over roots"));
            }
            ExprKind::RootSum { polynomial, variable, body } => {
                let (name, polynomial) = (system.symbol(*variable), self.text(polynomial)?);
                format!(
                    "RootSum[Function[{name}, {polynomial}], Function[{name}, {}]]",
                    self.text(body)?
                )
            }
            ExprKind::Operation(operation) => self.operation(operation)?,
            ExprKind::Sum(summands) => {
                let mut sum = String::new();
                for (sign, summand) in summands {
                    sum.push_str(match (sum.is_empty(), sign) {
                        (true, Sign::Plus) => "",
                        (true, Sign::Minus) => "-",
                        (false, Sign::Plus) => " + ",
                        (false, Sign::Minus) => " - ",
                    });
                    sum += &self.operand(summand, |kind| matches!(kind, ExprKind::Sum(_)))?;
                }
                sum
            }
            ExprKind::Product(factors) => {
                let mut product = String::new();
                for (operator, factor) in factors {
                    if !product.is_empty() {
                        product.push(if *operator == Operator::Times { '*' } else { '/' });
                    }
                    let is_loose =
                        |kind: &_| matches!(kind, ExprKind::Sum(_) | ExprKind::Product(_));
                    product += &self.operand(factor, is_loose)?;
                }
                product
            }
            ExprKind::Power(base, exponent) => {
                let is_loose = |kind: &_| {
                    matches!(kind, ExprKind::Sum(_) | ExprKind::Product(_) | ExprKind::Power(..))
                };
                format!("{}^{}", self.operand(base, is_loose)?, self.operand(exponent, is_loose)?)
            }
        })
    }

    fn operand(&mut self, expr: &Expr, is_loose: impl Fn(&ExprKind) -> bool) -> Result<String> {
        let text = self.text(expr)?;
        Ok(if is_loose(&expr.kind) { format!("({text})") } else { text })
    }

    fn polylog(&mut self, written: &plog_syntax::Polylog) -> Result<String> {
        let argument = Argument::of(&written.argument).unwrap_or(Argument::X);
        let polylog = Polylog::new(written.family, written.row.clone(), argument);
        let other = match &written.argument {
            plog_syntax::Argument::Other(other) => Some(other),
            _ => None,
        };
        if polylog.family == Family::Li && polylog.is_positive() && polylog.row[..] != [1] {
            let argument = match other {
                Some(other) => &self.text(other)?,
                None if polylog.argument == Argument::X => "x",
                None => "1-x",
            };
            return Ok(self.system.polylog(&polylog.row, argument));
        }
        let expansion = self.ring.expand(&polylog)?;
        let at_x = print(&self.ring, &expansion)?.expr;
        let expansion = other.map_or_else(|| at_x.clone(), |other| at_x.substitute('x', other));
        let text = self.text(&expansion)?;
        // An argument is written once for each term, so nested ones multiply.
        if other.is_some() && text.len() > MOST_BYTES {
            return Err(Limit::Work.into());
        }
        Ok(format!("({text})"))
    }

    fn reduced_zeta(&mut self, zeta: &Expr) -> Result<String> {
        let mut terms = Vec::new();
        for (monomial, coefficient) in Domain::default().read(&mut self.ring, zeta)?.terms() {
            let zetas =
                monomial.factors.iter().filter_map(|&(atom, _)| match self.ring.atom(atom) {
                    Atom::Zeta(row) => Some(format!("*{}", self.system.zeta(row))),
                    _ => None,
                });
            terms.push(format!("({coefficient}){}", zetas.collect::<String>()));
        }
        Ok(format!("({})", terms.join(" + ")))
    }
}
