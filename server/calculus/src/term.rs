//! Functions, and the signed products of them that chains are made of.

use std::ops::{Mul, Neg};

use crate::{Row, RowRef, Spliced};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Family {
    Li,
    Le,
}

/// `x` or `1−x`: the argument of a function, or a denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Argument {
    X,
    OneMinusX,
}

impl Argument {
    /// `ū = 1−u`
    #[inline]
    pub fn reflected(self) -> Self {
        if self == Self::X { Self::OneMinusX } else { Self::X }
    }

    /// Its derivative.
    #[inline]
    pub fn slope(self) -> Sign {
        if self == Self::X { Sign::Plus } else { Sign::Minus }
    }
}

/// A polylogarithm without its row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Function {
    pub family: Family,
    pub argument: Argument,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Factor<R = Row> {
    pub function: Function,
    pub row: R,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Sign {
    Plus = 1,
    Minus = -1,
}

/// `±(d|i)`, or the one-row term `±(i)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Term<R = Row> {
    pub sign: Sign,
    /// The factor to differentiate.
    pub d: Option<Factor<R>>,
    /// The factor to integrate.
    pub i: Factor<R>,
}

impl Neg for Sign {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self * Self::Minus
    }
}

impl Mul for Sign {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        if self == other { Self::Plus } else { Self::Minus }
    }
}

impl<R> Factor<R> {
    /// The same function with another row.
    #[inline]
    pub fn with<S>(&self, row: S) -> Factor<S> {
        Factor { function: self.function, row }
    }
}

impl Factor {
    #[inline]
    pub fn view(&self) -> Factor<RowRef<'_>> {
        self.with(self.row.view())
    }
}

impl<R> Term<R> {
    #[inline]
    fn map<'a, S>(&'a self, convert: impl Fn(&'a R) -> S) -> Term<S> {
        let factor = |factor: &'a Factor<R>| factor.with(convert(&factor.row));
        Term { sign: self.sign, d: self.d.as_ref().map(factor), i: factor(&self.i) }
    }

    /// The functions of the D-row and the I-row. A one-row term has its one function twice.
    #[inline]
    pub fn functions(&self) -> [Function; 2] {
        [self.d.as_ref().unwrap_or(&self.i).function, self.i.function]
    }
}

impl Term {
    #[inline]
    pub fn view(&self) -> Term<RowRef<'_>> {
        self.map(Row::view)
    }

    /// The entries of the D-row, which a one-row term lacks, and of the I-row.
    #[inline]
    pub fn rows(&self) -> (&[i64], &[i64]) {
        (self.d.as_ref().map_or(&[], |d| d.row.entries()), self.i.row.entries())
    }
}

impl<'a> Term<RowRef<'a>> {
    /// The term with these functions and rows, the D-row being empty for a one-row term.
    #[inline]
    pub fn from_rows(
        sign: Sign,
        functions: [Function; 2],
        (d, i): (&'a [i64], &'a [i64]),
    ) -> Option<Self> {
        let d = RowRef::new(d).map(|row| Factor { function: functions[0], row });
        Some(Self { sign, d, i: Factor { function: functions[1], row: RowRef::new(i)? } })
    }

    pub fn to_term(&self) -> Term {
        self.spliced().to_term()
    }

    #[inline]
    pub fn spliced(&self) -> Term<Spliced<'a>> {
        self.map(|row| Spliced::from(*row))
    }
}

impl Term<Spliced<'_>> {
    pub fn to_term(&self) -> Term {
        self.map(|row| row.to_row())
    }

    /// Whether it has these rows, the D-row being empty for a one-row term.
    #[inline]
    pub fn has_rows(&self, (d, i): (&[i64], &[i64])) -> bool {
        self.d.map_or(d.is_empty(), |factor| factor.row.is(d)) && self.i.row.is(i)
    }
}
