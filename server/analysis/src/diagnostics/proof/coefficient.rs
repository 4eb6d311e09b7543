//! Finds the one sign or coefficient that mends a wrong line.
//!
//! If a summand `T` has to become `c·T`, then the line is off by `(1 − c)·T`. Numbers at one point give
//! `c` for each summand. Where that is a simple fraction, the mended line is put to the proof.

use std::sync::atomic::AtomicBool;

use plog_syntax::{Expr, ExprKind, Kind, Operator, Sign, Span, tokens};

use crate::Edit;
use crate::engines::Claim;

/// Each summand costs an evaluation of the whole line, and each guess a proof.
const MOST_SUMMANDS: usize = 24;
const MOST_GUESSES: usize = 3;
/// The largest numerator or denominator of a factor.
const MOST_HEIGHT: i64 = 100_000;

pub(crate) struct Mend {
    /// The summand with its sign.
    pub span: Span,
    pub is_sign: bool,
    pub edits: Vec<Edit>,
}

struct Summand<'a> {
    sign: Sign,
    term: &'a Expr,
    /// What stands between it and the summand before.
    gap: Span,
    is_first: bool,
}

fn collect<'a>(expr: &'a Expr, found: &mut Vec<Summand<'a>>) {
    if let ExprKind::Sum(terms) = &expr.kind {
        let mut end = expr.span.start();
        for (place, (sign, term)) in terms.iter().enumerate() {
            let gap = Span::new(end.min(term.span.start()), term.span.start());
            found.push(Summand { sign: *sign, term, gap, is_first: place == 0 });
            end = term.span.end();
        }
    }
    // The arguments of functions hold no coefficients of the line.
    if matches!(expr.kind, ExprKind::Sum(_) | ExprKind::Product(_)) {
        expr.children().for_each(|child| collect(child, found));
    } else if let Some(body) = expr.as_operation().and_then(|_| expr.children().next()) {
        collect(body, found);
    }
}

fn scaled(expr: &Expr, term: &Expr, (above, below): (i64, i64)) -> Expr {
    match expr == term {
        true => Expr::integer(above) * term.clone() / Expr::integer(below),
        false => expr.map_children(|child| scaled(child, term, (above, below))),
    }
}

/// The simple fraction that a number is, by its continued fraction.
pub(crate) fn fraction(value: f64) -> Option<(i64, i64)> {
    let (mut before, mut now, mut rest) = ((0, 1), (1, 0), value.abs());
    while rest < MOST_HEIGHT as f64 {
        let whole = rest as i64;
        (before, now) = (now, (whole * now.0 + before.0, whole * now.1 + before.1));
        if now.0.max(now.1) > MOST_HEIGHT {
            break;
        } else if (value.abs() * now.1 as f64 - now.0 as f64).abs() < 1e-14 * now.0 as f64 {
            return Some((now.0 * value.signum() as i64, now.1));
        }
        rest = 1.0 / rest.fract();
    }
    None
}

pub(super) fn find(text: &str, claim: Claim<'_>, cancel: &AtomicBool) -> Option<Mend> {
    let (line, mut summands) = (claim.claimed, Vec::new());
    if !matches!(line.kind, ExprKind::Sum(_)) {
        let gap = Span::at(line.span.start());
        summands.push(Summand { sign: Sign::Plus, term: line, gap, is_first: true });
    }
    collect(line, &mut summands);
    (summands.len() <= MOST_SUMMANDS).then_some(())?;
    let gap = claim.gap(cancel)?;
    let guess = |summand: &'_ Summand| {
        let without =
            Claim { claimed: &scaled(line, summand.term, (0, 1)), ..claim }.gap(cancel)?;
        let factor = without.over(&(&without - &gap)).ok().filter(|it| it.im.contains_zero())?;
        fraction(factor.re.to_f64())
    };
    let mut guesses: Vec<_> = summands.iter().filter_map(|it| Some((guess(it)?, it))).collect();
    guesses
        .sort_by_key(|((above, below), it)| (above.abs().max(*below), it.term.span.range().len()));
    let (factor, summand) = guesses.into_iter().take(MOST_GUESSES).find(|(factor, summand)| {
        let claimed = &scaled(line, summand.term, *factor);
        Claim { claimed, ..claim }.is_proved(cancel)
    })?;
    let is_sign = |kind: Kind| matches!(kind, Kind::Plus | Kind::Minus);
    let sign = tokens(&text[summand.gap.range()]).into_iter().rfind(|token| is_sign(token.kind));
    let sign = sign.map(|token| token.span.shifted(summand.gap.start()));
    let start = Span::at(summand.term.span.start());
    let flipped = match (summand.sign, summand.is_first) {
        (Sign::Minus, true) => "",
        (Sign::Minus, false) => "+",
        (Sign::Plus, _) => "-",
    };
    let size = (factor.0.abs(), factor.1);
    let mut edits =
        Vec::from_iter((factor.0 < 0).then(|| Edit::new(sign.unwrap_or(start), flipped)));
    edits.extend((size != (1, 1)).then(|| resized(text, summand.term, size)));
    if let [first, second] = &edits[..]
        && first.span.end() == second.span.start()
    {
        edits =
            vec![Edit::new(first.span.to(second.span), format!("{}{}", first.text, second.text))];
    }
    Some(Mend {
        span: sign.unwrap_or(start).to(summand.term.span),
        is_sign: factor == (-1, 1),
        edits,
    })
}

/// Changes one number of the term if that is enough, and else puts a factor before it.
pub(super) fn resized(text: &str, term: &Expr, (above, below): (i64, i64)) -> Edit {
    let factors = match &term.kind {
        ExprKind::Product(factors) => {
            factors.iter().map(|(operator, it)| (*operator, it)).collect()
        }
        _ => vec![(Operator::Times, term)],
    };
    let changed = |(operator, factor): (Operator, &Expr)| {
        let (above, below) =
            if operator == Operator::Times { (above, below) } else { (below, above) };
        let product = i64::try_from(factor.as_integer()?).ok()?.checked_mul(above)?;
        // Brackets or braces around the number stay.
        let (digits, written) = (factor.to_string(), &text[factor.span.range()]);
        let start = factor.span.start() + written.find(&digits).filter(|_| product % below == 0)?;
        let (span, new) = (Span::new(start, start + digits.len()), (product / below).to_string());
        // In `\frac13` a digit is an argument by itself.
        let is_argument = text[..start].ends_with(|c: char| c.is_ascii_digit() || c == '}')
            || text[..start].trim_end().ends_with("frac");
        Some(Edit::new(span, if is_argument && new.len() > 1 { format!("{{{new}}}") } else { new }))
    };
    let factor = if below == 1 { format!("{above}*") } else { format!("{above}/{below}*") };
    factors.into_iter().find_map(changed).unwrap_or(Edit::new(Span::at(term.span.start()), factor))
}
