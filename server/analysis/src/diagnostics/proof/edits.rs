//! Writes the change of a summand into the text, and touches as little of it as will do.

use dashu_ratio::RBig;
use plog_syntax::{Expr, ExprKind, Kind, Operator, Sign, Span, tokens};

use super::coefficient::resized;
use super::products::{Atom, Product, Spelling, Summand};
use crate::Edit;
use crate::chain::formula;

/// The sign of a summand, and its echo at the end of the line before.
pub(super) fn signs(text: &str, summand: &Summand<'_>) -> Vec<Span> {
    let all = tokens(&text[summand.gap.range()]).into_iter();
    let signs = all.filter(|token| token.kind.is_sign());
    signs.map(|token| token.span.shifted(summand.gap.start())).collect()
}

/// The edits after which a summand has this product for its sign and its factors.
pub(super) fn replace(
    text: &str,
    summand: &Summand<'_>,
    new: &Product,
    spelling: Spelling,
) -> Vec<Edit> {
    let ratio = new.over(&summand.own);
    let flipped = if ratio.coefficient < RBig::ZERO { -summand.sign } else { summand.sign };
    let (sign, body) = match in_place(text, summand, &ratio, spelling) {
        Some(edit) => (flipped, edit),
        None => {
            let factors = new.text(spelling);
            let body = match summand.bracket.map(|bracket| bracketed(text, bracket)) {
                Some(bracket) if factors == "1" => bracket,
                Some(bracket) => format!("{factors}*{bracket}"),
                None => factors,
            };
            (new.sign(spelling), Some(Edit::new(whole(text, summand.expr.span), body)))
        }
    };
    let mut edits = Vec::new();
    if sign != summand.sign {
        let (old, start) = (signs(text, summand), whole(text, summand.expr.span).start());
        let written = if sign == Sign::Minus {
            "-"
        } else if summand.is_first {
            ""
        } else {
            "+"
        };
        edits.extend(old.is_empty().then(|| Edit::new(Span::at(start), written)));
        edits.extend(old.into_iter().map(|span| Edit::new(span, written)));
    }
    edits.extend(body);
    edits
}

/// The span of a formula with the command that opens it, since that of `\text{Li}_2` starts at `Li`.
pub(super) fn whole(text: &str, span: Span) -> Span {
    let (before, written) = (&text[..span.start()], &text[span.range()]);
    let closes_first = written.chars().find(|c| matches!(c, '{' | '}')) == Some('}');
    let command = before.strip_suffix('{').map(|rest| rest.trim_end_matches(char::is_alphabetic));
    match command.and_then(|rest| rest.strip_suffix('\\')) {
        Some(rest) if closes_first => Span::new(rest.len(), span.end()),
        _ => span,
    }
}

fn bracketed(text: &str, sum: &Expr) -> String {
    let written = &text[sum.span.range()];
    let opens = tokens(written)
        .first()
        .is_some_and(|first| matches!(first.kind, Kind::Open | Kind::OpenSquare));
    if opens { written.to_owned() } else { format!("({written})") }
}

/// The one edit of a number or of a function that multiplies a summand by the size of a ratio. The inner
/// `None` says that the size is 1.
fn in_place(
    text: &str,
    summand: &Summand<'_>,
    ratio: &Product,
    spelling: Spelling,
) -> Option<Option<Edit>> {
    let above = i64::try_from(ratio.coefficient.numerator()).ok()?.checked_abs()?;
    let below = i64::try_from(ratio.coefficient.denominator()).ok()?;
    if ratio.powers.is_empty() {
        return Some(((above, below) != (1, 1)).then(|| {
            without_number(text, summand, (above, below))
                .unwrap_or_else(|| resized(text, summand.expr, (above, below)))
        }));
    }
    let (factor, new) = exchanged(summand, ratio).filter(|_| (above, below) == (1, 1))?;
    Some(Some(
        entries(text, factor, new)
            .unwrap_or_else(|| Edit::new(whole(text, factor.span), new.text(spelling))),
    ))
}

/// The factor whose exchange for another function is all that a ratio does to the functions, and that function.
pub(super) fn exchanged<'a, 'r>(
    summand: &Summand<'a>,
    ratio: &'r Product,
) -> Option<(&'a Expr, &'r Atom)> {
    let ([(old, -1), (new, 1)] | [(new, 1), (old, -1)]) = &ratio.powers[..] else { return None };
    let is_old = |(operator, factor): &&(Operator, &Expr)| {
        let (atom, sign) = Atom::of(factor);
        (*operator, sign) == (Operator::Times, Sign::Plus)
            && ratio.exponent(&atom) == ratio.exponent(old)
    };
    let is_logarithm = matches!(new, Atom::Polylog(function) if function.row.entries() == [1]);
    let (_, factor) = summand.factors.iter().find(is_old)?;
    (!is_logarithm || matches!(factor.kind, ExprKind::Polylog(_))).then_some((*factor, new))
}

/// Deletes the number that opens a product, if the coefficient is to be 1.
fn without_number(text: &str, summand: &Summand<'_>, (above, below): (i64, i64)) -> Option<Edit> {
    let ExprKind::Product(factors) = &summand.expr.kind else { return None };
    let [(_, number), (Operator::Times, next), ..] = &factors[..] else { return None };
    let between = text.get(number.span.end()..whole(text, next.span).start())?;
    let is_plain =
        !between.contains(['{', '}', '#', '%']) && text[number.span.range()] == below.to_string();
    let span = Span::new(number.span.start(), number.span.end() + between.len());
    (above == 1 && is_plain).then(|| Edit::new(span, ""))
}

/// Changes the row of a polylogarithm where it is written, so that the name and the argument keep their
/// spelling.
fn entries(text: &str, factor: &Expr, new: &Atom) -> Option<Edit> {
    let (ExprKind::Polylog(old), Atom::Polylog(new)) = (&factor.kind, new) else { return None };
    let new = formula::polylog(new.view(), old.reversed);
    (old.argument == new.argument && (old.family == new.family || new.row.len() == 1))
        .then_some(())?;
    let row = |entries: &[i64]| {
        let mut entries = Vec::from_iter(entries.iter().map(i64::to_string));
        if old.reversed {
            entries.reverse();
        }
        entries.join(",")
    };
    let written = &text[factor.span.range()];
    let is_in_row = |c: char| c.is_ascii_digit() || "-, ".contains(c);
    let start = written.find(|c: char| c.is_ascii_digit() || c == '-')?;
    let found = written[start..].split(|c: char| !is_in_row(c)).next()?.trim_end();
    let (new, is_enclosed) =
        (row(&new.row), written[..start].trim_end().ends_with(['(', '[', '{']));
    let is_own =
        found.replace(' ', "") == row(&old.row) && !written.to_lowercase().contains("polylog");
    let new = if found.contains(", ") { new.replace(',', ", ") } else { new };
    let span = Span::new(start, start + found.len()).shifted(factor.span.start());
    (is_own && (is_enclosed || new.len() == 1)).then(|| Edit::new(span, new))
}
