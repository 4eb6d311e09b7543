//! Written by `tests/release/record`. If it does not compile, a promise is broken.
#![allow(warnings, clippy::all)]

// plog::cli::main
fn use1() -> std::process::ExitCode { plog::cli::main() }

// plog::lines::Lines
fn use3(it: plog::lines::Lines) { match it {
    plog::lines::Lines { .. } => { }
} }
fn use4(a0: &str, a1: plog::lines::Unit) -> plog::lines::Lines { <plog::lines::Lines>::new(a0, a1) }
fn use5<'it>(a0: &'it plog::lines::Lines) -> usize { <plog::lines::Lines>::len_bytes(a0) }
fn use6<'it>(a0: &'it plog::lines::Lines, a1: std::ops::Range<usize>) -> std::string::String { <plog::lines::Lines>::slice(a0, a1) }
fn use7<'it>(a0: &'it mut plog::lines::Lines, a1: std::ops::Range<usize>, a2: &str) { <plog::lines::Lines>::replace(a0, a1, a2) }
fn use8<'it>(a0: &'it plog::lines::Lines, a1: usize) -> usize { <plog::lines::Lines>::line_of(a0, a1) }
fn use9<'it>(a0: &'it plog::lines::Lines, a1: usize) -> std::ops::Range<usize> { <plog::lines::Lines>::line(a0, a1) }
fn use10<'it>(a0: &'it plog::lines::Lines, a1: usize) -> plog::lines::Place { <plog::lines::Lines>::place(a0, a1) }
fn use11<'it>(a0: &'it plog::lines::Lines, a1: plog::lines::Place) -> usize { <plog::lines::Lines>::offset(a0, a1) }
fn use12() where plog::lines::Lines: std::marker::Send {}
fn use13() where plog::lines::Lines: std::marker::Sync {}
fn use14() where plog::lines::Lines: std::clone::Clone {}
fn use15() where plog::lines::Lines: std::fmt::Debug {}

// plog::lines::Place
fn use17(it: plog::lines::Place) { match it {
    plog::lines::Place { line: f0, column: f1 } => { let _: *const usize = &raw const f0; let _: *const usize = &raw const f1; let _ = plog::lines::Place { line: f0, column: f1 }; }
} }
fn use18() where plog::lines::Place: std::marker::Send {}
fn use19() where plog::lines::Place: std::marker::Sync {}
fn use20() where plog::lines::Place: std::clone::Clone {}
fn use21() where plog::lines::Place: std::marker::Copy {}
fn use22() where plog::lines::Place: std::fmt::Debug {}
fn use23() where plog::lines::Place: std::default::Default {}
fn use24() where plog::lines::Place: std::cmp::PartialEq {}
fn use25() where plog::lines::Place: std::cmp::Eq {}
fn use26() where plog::lines::Place: std::cmp::PartialOrd {}
fn use27() where plog::lines::Place: std::cmp::Ord {}

// plog::lines::Unit
fn use29(it: plog::lines::Unit) { match it {
    plog::lines::Unit::Utf8 => { let _ = plog::lines::Unit::Utf8; }
    plog::lines::Unit::Utf16 => { let _ = plog::lines::Unit::Utf16; }
    plog::lines::Unit::Char => { let _ = plog::lines::Unit::Char; }
} }
fn use30(a0: plog::lines::Unit, a1: &str) -> usize { <plog::lines::Unit>::width(a0, a1) }
fn use31() where plog::lines::Unit: std::marker::Send {}
fn use32() where plog::lines::Unit: std::marker::Sync {}
fn use33() where plog::lines::Unit: std::clone::Clone {}
fn use34() where plog::lines::Unit: std::marker::Copy {}
fn use35() where plog::lines::Unit: std::fmt::Debug {}
fn use36() where plog::lines::Unit: std::cmp::PartialEq {}
fn use37() where plog::lines::Unit: std::cmp::Eq {}

// plog::lsp::Buffer
fn use39(it: plog::lsp::Buffer) { match it {
    plog::lsp::Buffer { .. } => { }
} }
fn use40(a0: lsp_types::Url, a1: plog::lines::Unit) -> plog::lsp::Buffer { <plog::lsp::Buffer>::new(a0, a1) }
fn use41<'it>(a0: &'it mut plog::lsp::Buffer) -> bool { <plog::lsp::Buffer>::settle(a0) }
fn use42<'it>(a0: &'it mut plog::lsp::Buffer, a1: i32, a2: &[lsp_types::TextDocumentContentChangeEvent]) { <plog::lsp::Buffer>::change(a0, a1, a2) }
fn use43<'it>(a0: &'it plog::lsp::Buffer) -> std::option::Option<plog::lsp::Snapshot> { <plog::lsp::Buffer>::snapshot(a0) }
fn use44() where plog::lsp::Buffer: std::marker::Send {}
fn use45() where plog::lsp::Buffer: std::marker::Sync {}

// plog::lsp::Snapshot
fn use47<D>(it: plog::lsp::Snapshot<D>) { match it {
    plog::lsp::Snapshot { uri: f0, version: f1, lines: f2, document: f3 } => { let _: *const lsp_types::Url = &raw const f0; let _: *const i32 = &raw const f1; let _: *const plog::lines::Lines = &raw const f2; let _: *const D = &raw const f3; let _ = plog::lsp::Snapshot { uri: f0, version: f1, lines: f2, document: f3 }; }
} }
fn use48<'it, D>(a0: &'it plog::lsp::Snapshot<D>, a1: lsp_types::Position) -> usize { <plog::lsp::Snapshot<D>>::offset(a0, a1) }
fn use49<'it, D>(a0: &'it plog::lsp::Snapshot<D>, a1: lsp_types::Range) -> plog_syntax::Span { <plog::lsp::Snapshot<D>>::span(a0, a1) }
fn use50<'it, D>(a0: &'it plog::lsp::Snapshot<D>, a1: usize) -> lsp_types::Position { <plog::lsp::Snapshot<D>>::position(a0, a1) }
fn use51<'it, D>(a0: &'it plog::lsp::Snapshot<D>, a1: plog_syntax::Span) -> lsp_types::Range { <plog::lsp::Snapshot<D>>::range(a0, a1) }
fn use52<'it, D>(a0: &'it plog::lsp::Snapshot<D>, a1: plog_analysis::Edit) -> lsp_types::TextEdit { <plog::lsp::Snapshot<D>>::text_edit(a0, a1) }
fn use53<D>(it: plog::lsp::Snapshot<D>) -> impl std::marker::Send where D: std::marker::Send { it }
fn use54<D>(it: plog::lsp::Snapshot<D>) -> impl std::marker::Sync where D: std::marker::Sync { it }
fn use55<D>(it: plog::lsp::Snapshot<D>) -> impl std::clone::Clone where D: std::clone::Clone { it }

// plog::lsp::serve
fn use57(a0: impl std::io::BufRead, a1: impl std::io::Write + std::marker::Send + 'static) -> std::io::Result<bool> { plog::lsp::serve(a0, a1) }

// plog_algebra::Comparison
fn use59(it: plog_algebra::Comparison) { match it {
    plog_algebra::Comparison::Differs(f0) => { let _: *const plog_algebra::Witness = &raw const f0; let _ = plog_algebra::Comparison::Differs(f0); }
    plog_algebra::Comparison::Agrees { digits: f0, points: f1 } => { let _: *const usize = &raw const f0; let _: *const usize = &raw const f1; let _ = plog_algebra::Comparison::Agrees { digits: f0, points: f1 }; }
    plog_algebra::Comparison::NoRealPoint { principal_digits: f0 } => { let _: *const std::option::Option<usize> = &raw const f0; let _ = plog_algebra::Comparison::NoRealPoint { principal_digits: f0 }; }
    plog_algebra::Comparison::EstimateAgrees { digits: f0, points: f1 } => { let _: *const usize = &raw const f0; let _: *const usize = &raw const f1; let _ = plog_algebra::Comparison::EstimateAgrees { digits: f0, points: f1 }; }
    plog_algebra::Comparison::EstimateDiffers(f0) => { let _: *const plog_algebra::Witness = &raw const f0; let _ = plog_algebra::Comparison::EstimateDiffers(f0); }
    plog_algebra::Comparison::EstimateUnsettled => { let _ = plog_algebra::Comparison::EstimateUnsettled; }
    _ => {}
} }
fn use60() where plog_algebra::Comparison: std::marker::Send {}
fn use61() where plog_algebra::Comparison: std::marker::Sync {}
fn use62() where plog_algebra::Comparison: std::clone::Clone {}
fn use63() where plog_algebra::Comparison: std::fmt::Debug {}

// plog_algebra::Complex
fn use65(it: plog_algebra::Complex) { let _: plog_ball::Complex = it; }

// plog_algebra::Equality
fn use67(it: plog_algebra::Equality) { match it {
    plog_algebra::Equality::Exact => { let _ = plog_algebra::Equality::Exact; }
    plog_algebra::Equality::UpToConstant => { let _ = plog_algebra::Equality::UpToConstant; }
} }
fn use68() where plog_algebra::Equality: std::marker::Send {}
fn use69() where plog_algebra::Equality: std::marker::Sync {}
fn use70() where plog_algebra::Equality: std::clone::Clone {}
fn use71() where plog_algebra::Equality: std::marker::Copy {}
fn use72() where plog_algebra::Equality: std::fmt::Debug {}
fn use73() where plog_algebra::Equality: std::cmp::PartialEq {}
fn use74() where plog_algebra::Equality: std::cmp::Eq {}

// plog_algebra::Estimate
fn use76(it: plog_algebra::Estimate) { match it {
    plog_algebra::Estimate::Settled { value: f0, digits: f1 } => { let _: *const plog_ball::Complex = &raw const f0; let _: *const usize = &raw const f1; let _ = plog_algebra::Estimate::Settled { value: f0, digits: f1 }; }
    plog_algebra::Estimate::Unsettled => { let _ = plog_algebra::Estimate::Unsettled; }
    _ => {}
} }
fn use77() where plog_algebra::Estimate: std::marker::Send {}
fn use78() where plog_algebra::Estimate: std::marker::Sync {}
fn use79() where plog_algebra::Estimate: std::clone::Clone {}
fn use80() where plog_algebra::Estimate: std::fmt::Debug {}

// plog_algebra::Limit
fn use82(it: plog_algebra::Limit) { match it {
    plog_algebra::Limit::Work => { let _ = plog_algebra::Limit::Work; }
    plog_algebra::Limit::NumericWork => { let _ = plog_algebra::Limit::NumericWork; }
    plog_algebra::Limit::Exponent => { let _ = plog_algebra::Limit::Exponent; }
    plog_algebra::Limit::Number => { let _ = plog_algebra::Limit::Number; }
    plog_algebra::Limit::Digits => { let _ = plog_algebra::Limit::Digits; }
} }
fn use83() where plog_algebra::Limit: std::marker::Send {}
fn use84() where plog_algebra::Limit: std::marker::Sync {}
fn use85() where plog_algebra::Refusal: std::convert::From<plog_algebra::Limit> {}
fn use86() where plog_algebra::Limit: std::clone::Clone {}
fn use87() where plog_algebra::Limit: std::marker::Copy {}
fn use88() where plog_algebra::Limit: std::fmt::Debug {}
fn use89() where plog_algebra::Limit: std::cmp::PartialEq {}
fn use90() where plog_algebra::Limit: std::cmp::Eq {}
fn use91() where plog_algebra::Limit: std::fmt::Display {}

// plog_algebra::MAX_DIGITS
const _: usize = plog_algebra::MAX_DIGITS;

// plog_algebra::Refusal
fn use95(it: plog_algebra::Refusal) { match it {
    plog_algebra::Refusal::Undefined(f0) => { let _: *const std::string::String = &raw const f0; let _ = plog_algebra::Refusal::Undefined(f0); }
    plog_algebra::Refusal::Unsupported(f0) => { let _: *const std::string::String = &raw const f0; let _ = plog_algebra::Refusal::Unsupported(f0); }
    plog_algebra::Refusal::Limit(f0) => { let _: *const plog_algebra::Limit = &raw const f0; let _ = plog_algebra::Refusal::Limit(f0); }
    plog_algebra::Refusal::Cancelled => { let _ = plog_algebra::Refusal::Cancelled; }
} }
fn use96() where plog_algebra::Refusal: std::marker::Send {}
fn use97() where plog_algebra::Refusal: std::marker::Sync {}
fn use98() where plog_algebra::Refusal: std::clone::Clone {}
fn use99() where plog_algebra::Refusal: std::fmt::Debug {}
fn use100() where plog_algebra::Refusal: std::cmp::PartialEq {}
fn use101() where plog_algebra::Refusal: std::cmp::Eq {}
fn use102() where plog_algebra::Refusal: std::fmt::Display {}
fn use103() where plog_algebra::Refusal: std::error::Error {}

// plog_algebra::Sampler
fn use105<'a>(it: plog_algebra::Sampler<'a>) { match it {
    plog_algebra::Sampler { .. } => { }
} }
fn use106<'a>(a0: &'a std::sync::atomic::AtomicBool) -> plog_algebra::Sampler<'a> { <plog_algebra::Sampler<'a>>::new(a0) }
fn use107<'it, 'a>(a0: &'it mut plog_algebra::Sampler<'a>, a1: &plog_syntax::Expr, a2: char, a3: &[u32], a4: u32) -> std::result::Result<std::vec::Vec<std::option::Option<f64>>, plog_algebra::Refusal> { <plog_algebra::Sampler<'a>>::sample(a0, a1, a2, a3, a4) }

// plog_algebra::System
fn use109(it: plog_algebra::System) { match it {
    plog_algebra::System::Mathematica => { let _ = plog_algebra::System::Mathematica; }
    plog_algebra::System::Ginac => { let _ = plog_algebra::System::Ginac; }
} }
fn use110() where plog_algebra::System: std::marker::Send {}
fn use111() where plog_algebra::System: std::marker::Sync {}
fn use112() where plog_algebra::System: std::clone::Clone {}
fn use113() where plog_algebra::System: std::marker::Copy {}
fn use114() where plog_algebra::System: std::fmt::Debug {}
fn use115() where plog_algebra::System: std::cmp::PartialEq {}
fn use116() where plog_algebra::System: std::cmp::Eq {}

// plog_algebra::Verdict
fn use118(it: plog_algebra::Verdict) { match it {
    plog_algebra::Verdict::Proved => { let _ = plog_algebra::Verdict::Proved; }
    plog_algebra::Verdict::Refuted { evidence: f0 } => { let _: *const std::string::String = &raw const f0; let _ = plog_algebra::Verdict::Refuted { evidence: f0 }; }
    plog_algebra::Verdict::Unproved { digits: f0, reason: f1 } => { let _: *const std::option::Option<usize> = &raw const f0; let _: *const std::string::String = &raw const f1; let _ = plog_algebra::Verdict::Unproved { digits: f0, reason: f1 }; }
} }
fn use119() where plog_algebra::Verdict: std::marker::Send {}
fn use120() where plog_algebra::Verdict: std::marker::Sync {}
fn use121() where plog_algebra::Verdict: std::clone::Clone {}
fn use122() where plog_algebra::Verdict: std::fmt::Debug {}
fn use123() where plog_algebra::Verdict: std::cmp::PartialEq {}
fn use124() where plog_algebra::Verdict: std::cmp::Eq {}

// plog_algebra::Witness
fn use126(it: plog_algebra::Witness) { match it {
    plog_algebra::Witness { point: f0, left: f1, right: f2, digits: f3, agrees_elsewhere: f4, .. } => { let _: *const std::vec::Vec<(char, plog_syntax::Expr)> = &raw const f0; let _: *const plog_ball::Complex = &raw const f1; let _: *const plog_ball::Complex = &raw const f2; let _: *const usize = &raw const f3; let _: *const bool = &raw const f4; }
} }
fn use127() where plog_algebra::Witness: std::marker::Send {}
fn use128() where plog_algebra::Witness: std::marker::Sync {}
fn use129() where plog_algebra::Witness: std::clone::Clone {}
fn use130() where plog_algebra::Witness: std::fmt::Debug {}

// plog_algebra::antiderivative
fn use132(a0: &plog_syntax::Expr, a1: &std::sync::atomic::AtomicBool) -> std::result::Result<plog_syntax::Expr, plog_algebra::Refusal> { plog_algebra::antiderivative(a0, a1) }

// plog_algebra::ball_value
fn use134(a0: &plog_syntax::Expr, a1: usize, a2: &std::sync::atomic::AtomicBool) -> std::option::Option<plog_ball::Complex> { plog_algebra::ball_value(a0, a1, a2) }

// plog_algebra::check_antiderivative
fn use136(a0: &plog_syntax::Expr, a1: &plog_syntax::Expr, a2: &std::sync::atomic::AtomicBool) -> std::result::Result<plog_algebra::Verdict, plog_algebra::Refusal> { plog_algebra::check_antiderivative(a0, a1, a2) }

// plog_algebra::check_identity
fn use138(a0: &plog_syntax::Expr, a1: &plog_syntax::Expr, a2: plog_algebra::Equality, a3: &std::sync::atomic::AtomicBool) -> std::result::Result<plog_algebra::Verdict, plog_algebra::Refusal> { plog_algebra::check_identity(a0, a1, a2, a3) }

// plog_algebra::compare_numerically
fn use140(a0: &plog_syntax::Expr, a1: &plog_syntax::Expr, a2: char, a3: &[plog_syntax::Bound; 2], a4: &std::sync::atomic::AtomicBool) -> std::result::Result<plog_algebra::Comparison, plog_algebra::Refusal> { plog_algebra::compare_numerically(a0, a1, a2, a3, a4) }

// plog_algebra::estimate
fn use142(a0: &plog_syntax::Expr, a1: &std::sync::atomic::AtomicBool) -> std::result::Result<plog_algebra::Estimate, plog_algebra::Refusal> { plog_algebra::estimate(a0, a1) }

// plog_algebra::evaluate
fn use144(a0: &plog_syntax::Expr, a1: std::option::Option<&plog_syntax::Expr>, a2: usize, a3: &std::sync::atomic::AtomicBool, a4: &dyn std::ops::Fn(f64)) -> std::result::Result<std::string::String, plog_algebra::Refusal> { plog_algebra::evaluate(a0, a1, a2, a3, a4) }

// plog_algebra::evaluate_real
fn use146(a0: &plog_syntax::Expr, a1: std::option::Option<&plog_syntax::Expr>, a2: usize, a3: &std::sync::atomic::AtomicBool) -> std::result::Result<std::string::String, plog_algebra::Refusal> { plog_algebra::evaluate_real(a0, a1, a2, a3) }

// plog_algebra::export
fn use148(a0: &plog_syntax::Expr, a1: plog_algebra::System, a2: &std::sync::atomic::AtomicBool) -> std::result::Result<std::string::String, plog_algebra::Refusal> { plog_algebra::export(a0, a1, a2) }

// plog_algebra::integrate
fn use150(a0: &plog_syntax::Expr, a1: &std::sync::atomic::AtomicBool) -> std::result::Result<std::string::String, plog_algebra::Refusal> { plog_algebra::integrate(a0, a1) }

// plog_algebra::telescopes
fn use152(a0: &plog_syntax::Expr, a1: &plog_syntax::Expr) -> bool { plog_algebra::telescopes(a0, a1) }

// plog_analysis::Action
fn use154(it: plog_analysis::Action) { match it {
    plog_analysis::Action { title: f0, kind: f1, edits: f2, mends: f3, preferred: f4 } => { let _: *const std::string::String = &raw const f0; let _: *const plog_analysis::ActionKind = &raw const f1; let _: *const std::vec::Vec<plog_analysis::Edit> = &raw const f2; let _: *const std::option::Option<(plog_analysis::Code, plog_syntax::Span)> = &raw const f3; let _: *const bool = &raw const f4; let _ = plog_analysis::Action { title: f0, kind: f1, edits: f2, mends: f3, preferred: f4 }; }
} }
fn use155(a0: plog_analysis::ActionKind, a1: impl std::convert::Into<std::string::String>, a2: std::vec::Vec<plog_analysis::Edit>) -> plog_analysis::Action { <plog_analysis::Action>::new(a0, a1, a2) }
fn use156(a0: plog_analysis::Action, a1: usize) -> plog_analysis::Action { <plog_analysis::Action>::shifted(a0, a1) }
fn use157() where plog_analysis::Action: std::marker::Send {}
fn use158() where plog_analysis::Action: std::marker::Sync {}
fn use159() where plog_analysis::Action: std::clone::Clone {}
fn use160() where plog_analysis::Action: std::fmt::Debug {}
fn use161() where plog_analysis::Action: std::cmp::PartialEq {}
fn use162() where plog_analysis::Action: std::cmp::Eq {}

// plog_analysis::ActionKind
fn use164(it: plog_analysis::ActionKind) { match it {
    plog_analysis::ActionKind::QuickFix => { let _ = plog_analysis::ActionKind::QuickFix; }
    plog_analysis::ActionKind::Complete => { let _ = plog_analysis::ActionKind::Complete; }
    plog_analysis::ActionKind::NextStep => { let _ = plog_analysis::ActionKind::NextStep; }
    plog_analysis::ActionKind::Rewrite => { let _ = plog_analysis::ActionKind::Rewrite; }
} }
fn use165() where plog_analysis::ActionKind: std::marker::Send {}
fn use166() where plog_analysis::ActionKind: std::marker::Sync {}
fn use167() where plog_analysis::ActionKind: std::clone::Clone {}
fn use168() where plog_analysis::ActionKind: std::marker::Copy {}
fn use169() where plog_analysis::ActionKind: std::fmt::Debug {}
fn use170() where plog_analysis::ActionKind: std::cmp::PartialEq {}
fn use171() where plog_analysis::ActionKind: std::cmp::Eq {}

// plog_analysis::ChainProblem
fn use173(it: plog_analysis::ChainProblem) { match it {
    plog_analysis::ChainProblem { .. } => { }
} }
fn use174(a0: &str) -> std::result::Result<std::result::Result<plog_analysis::ChainProblem, std::string::String>, plog_analysis::Finding> { <plog_analysis::ChainProblem>::parse(a0) }
fn use175<'it>(a0: &'it plog_analysis::ChainProblem) -> plog_analysis::Phases { <plog_analysis::ChainProblem>::phases(a0) }
fn use176<'it>(a0: &'it plog_analysis::ChainProblem) -> std::result::Result<std::string::String, std::string::String> { <plog_analysis::ChainProblem>::identity(a0) }
fn use177() where plog_analysis::ChainProblem: std::marker::Send {}
fn use178() where plog_analysis::ChainProblem: std::marker::Sync {}

// plog_analysis::Code
fn use180(it: plog_analysis::Code) { match it {
    plog_analysis::Code::Syntax => { let _ = plog_analysis::Code::Syntax; }
    plog_analysis::Code::WrongStart => { let _ = plog_analysis::Code::WrongStart; }
    plog_analysis::Code::WrongSign => { let _ = plog_analysis::Code::WrongSign; }
    plog_analysis::Code::IllegalMove => { let _ = plog_analysis::Code::IllegalMove; }
    plog_analysis::Code::SkippedStep => { let _ = plog_analysis::Code::SkippedStep; }
    plog_analysis::Code::ExtraTerm => { let _ = plog_analysis::Code::ExtraTerm; }
    plog_analysis::Code::Unfinished => { let _ = plog_analysis::Code::Unfinished; }
    plog_analysis::Code::WrongMoves => { let _ = plog_analysis::Code::WrongMoves; }
    plog_analysis::Code::WrongResult => { let _ = plog_analysis::Code::WrongResult; }
    plog_analysis::Code::FalseIdentity => { let _ = plog_analysis::Code::FalseIdentity; }
    plog_analysis::Code::Unproved => { let _ = plog_analysis::Code::Unproved; }
    plog_analysis::Code::OmittedPair => { let _ = plog_analysis::Code::OmittedPair; }
    plog_analysis::Code::WrongMark => { let _ = plog_analysis::Code::WrongMark; }
    plog_analysis::Code::Unsolved => { let _ = plog_analysis::Code::Unsolved; }
    plog_analysis::Code::Shorter => { let _ = plog_analysis::Code::Shorter; }
    plog_analysis::Code::Limit => { let _ = plog_analysis::Code::Limit; }
    plog_analysis::Code::Encoding => { let _ = plog_analysis::Code::Encoding; }
    plog_analysis::Code::WrongAllow => { let _ = plog_analysis::Code::WrongAllow; }
    plog_analysis::Code::Ambiguous => { let _ = plog_analysis::Code::Ambiguous; }
    plog_analysis::Code::Internal => { let _ = plog_analysis::Code::Internal; }
    plog_analysis::Code::Divergent => { let _ = plog_analysis::Code::Divergent; }
    plog_analysis::Code::PassedOver => { let _ = plog_analysis::Code::PassedOver; }
    _ => {}
} }
fn use181(a0: plog_analysis::Code) -> &'static str { <plog_analysis::Code>::name(a0) }
fn use182(a0: plog_analysis::Code) -> plog_analysis::Severity { <plog_analysis::Code>::severity(a0) }
const _: &[plog_analysis::Code] = <plog_analysis::Code>::ALL;
fn use184() -> impl std::iter::Iterator<Item = plog_analysis::Code> + std::clone::Clone { <plog_analysis::Code>::every() }
fn use185(a0: &str) -> std::option::Option<plog_analysis::Code> { <plog_analysis::Code>::from_name(a0) }
fn use186(a0: &str) -> std::string::String { <plog_analysis::Code>::help_for(a0) }
fn use187(a0: plog_analysis::Code) -> &'static str { <plog_analysis::Code>::explanation(a0) }
fn use188(a0: plog_analysis::Code) -> &'static str { <plog_analysis::Code>::summary(a0) }
fn use189() where plog_analysis::Code: std::marker::Send {}
fn use190() where plog_analysis::Code: std::marker::Sync {}
fn use191() where plog_analysis::Code: std::clone::Clone {}
fn use192() where plog_analysis::Code: std::marker::Copy {}
fn use193() where plog_analysis::Code: std::fmt::Debug {}
fn use194() where plog_analysis::Code: std::cmp::PartialEq {}
fn use195() where plog_analysis::Code: std::cmp::Eq {}
fn use196() where plog_analysis::Code: std::hash::Hash {}
fn use197() where plog_analysis::Code: std::cmp::PartialOrd {}
fn use198() where plog_analysis::Code: std::cmp::Ord {}
fn use199() where plog_analysis::Codes: std::iter::FromIterator<plog_analysis::Code> {}

// plog_analysis::Codes
fn use201(it: plog_analysis::Codes) { match it {
    plog_analysis::Codes { .. } => { }
} }
fn use202(a0: plog_analysis::Codes, a1: plog_analysis::Code) -> bool { <plog_analysis::Codes>::contains(a0, a1) }
fn use203(a0: plog_analysis::Codes) -> bool { <plog_analysis::Codes>::is_empty(a0) }
fn use204() where plog_analysis::Codes: std::marker::Send {}
fn use205() where plog_analysis::Codes: std::marker::Sync {}
fn use206() where plog_analysis::Codes: std::clone::Clone {}
fn use207() where plog_analysis::Codes: std::marker::Copy {}
fn use208() where plog_analysis::Codes: std::fmt::Debug {}
fn use209() where plog_analysis::Codes: std::default::Default {}
fn use210() where plog_analysis::Codes: std::cmp::PartialEq {}
fn use211() where plog_analysis::Codes: std::cmp::Eq {}

// plog_analysis::Completed
fn use213(it: plog_analysis::Completed) { match it {
    plog_analysis::Completed { edits: f0, refusals: f1 } => { let _: *const std::vec::Vec<plog_analysis::Edit> = &raw const f0; let _: *const std::vec::Vec<plog_analysis::Finding> = &raw const f1; let _ = plog_analysis::Completed { edits: f0, refusals: f1 }; }
} }
fn use214() where plog_analysis::Completed: std::marker::Send {}
fn use215() where plog_analysis::Completed: std::marker::Sync {}
fn use216() where plog_analysis::Completed: std::clone::Clone {}
fn use217() where plog_analysis::Completed: std::fmt::Debug {}
fn use218() where plog_analysis::Completed: std::default::Default {}
fn use219() where plog_analysis::Completed: std::cmp::PartialEq {}
fn use220() where plog_analysis::Completed: std::cmp::Eq {}

// plog_analysis::Debt
fn use222(it: plog_analysis::Debt) { match it {
    plog_analysis::Debt { term: f0, unwritten: f1, from: f2, mark: f3 } => { let _: *const plog_calculus::Term = &raw const f0; let _: *const std::option::Option<plog_calculus::Move> = &raw const f1; let _: *const std::option::Option<usize> = &raw const f2; let _: *const std::option::Option<plog_calculus::Side> = &raw const f3; let _ = plog_analysis::Debt { term: f0, unwritten: f1, from: f2, mark: f3 }; }
} }
fn use223<'it>(a0: &'it plog_analysis::Debt) -> std::option::Option<plog_calculus::Side> { <plog_analysis::Debt>::side(a0) }
fn use224<'it>(a0: &'it plog_analysis::Debt) -> std::option::Option<std::vec::Vec<plog_calculus::Step>> { <plog_analysis::Debt>::next_steps(a0) }
fn use225() where plog_analysis::Debt: std::marker::Send {}
fn use226() where plog_analysis::Debt: std::marker::Sync {}
fn use227() where plog_analysis::Debt: std::clone::Clone {}
fn use228() where plog_analysis::Debt: std::fmt::Debug {}

// plog_analysis::Document
fn use230(it: plog_analysis::Document) { match it {
    plog_analysis::Document { .. } => { }
} }
fn use231<'it>(a0: &'it mut plog_analysis::Document, a1: plog_syntax::Span, a2: &str) { <plog_analysis::Document>::keystroke(a0, a1, a2) }
fn use232<'it>(a0: &'it mut plog_analysis::Document) -> bool { <plog_analysis::Document>::settle(a0) }
fn use233<'it>(a0: &'it plog_analysis::Document, a1: usize) -> std::option::Option<std::string::String> { <plog_analysis::Document>::draft_state(a0, a1) }
fn use234<'it>(a0: &'it plog_analysis::Document) -> impl std::iter::Iterator<Item = plog_analysis::ShownPart<'it>> { <plog_analysis::Document>::shown_parts(a0) }
fn use235<'it>(a0: &'it plog_analysis::Document, a1: plog_analysis::UnfinishedAs) -> std::vec::Vec<plog_analysis::Shown> { <plog_analysis::Document>::shown(a0, a1) }
fn use236<'it>(a0: &'it plog_analysis::Document, a1: usize) -> bool { <plog_analysis::Document>::is_past_limits(a0, a1) }
fn use237<'it>(a0: &'it plog_analysis::Document) -> bool { <plog_analysis::Document>::shows_slip(a0) }
fn use238<'it>(a0: &'it plog_analysis::Document, a1: plog_syntax::Span) -> std::vec::Vec<plog_analysis::Note> { <plog_analysis::Document>::notes(a0, a1) }
fn use239(a0: std::string::String) -> plog_analysis::Document { <plog_analysis::Document>::new(a0) }
fn use240<'it>(a0: &'it mut plog_analysis::Document, a1: bool) { <plog_analysis::Document>::set_practice(a0, a1) }
fn use241<'it>(a0: &'it plog_analysis::Document) -> bool { <plog_analysis::Document>::is_practice(a0) }
fn use242<'it>(a0: &'it plog_analysis::Document) -> &'it str { <plog_analysis::Document>::text(a0) }
fn use243<'it>(a0: &'it mut plog_analysis::Document, a1: plog_syntax::Span, a2: &str) { <plog_analysis::Document>::edit(a0, a1, a2) }
fn use244<'it, T>(a0: &'it plog_analysis::Document, a1: usize, a2: plog_analysis::isolate::Task, a3: impl std::ops::FnOnce() -> T) -> std::option::Option<T> { <plog_analysis::Document>::isolated(a0, a1, a2, a3) }
fn use245<'it>(a0: &'it plog_analysis::Document) { <plog_analysis::Document>::find_failures(a0) }
fn use246<'it>(a0: &'it plog_analysis::Document) -> impl std::iter::DoubleEndedIterator<Item = plog_analysis::Part<'it>> { <plog_analysis::Document>::parts(a0) }
fn use247<'it>(a0: &'it plog_analysis::Document, a1: plog_syntax::Span) -> impl std::iter::DoubleEndedIterator<Item = plog_analysis::Part<'it>> { <plog_analysis::Document>::parts_in(a0, a1) }
fn use248<'it>(a0: &'it plog_analysis::Document) -> std::vec::Vec<plog_analysis::Finding> { <plog_analysis::Document>::findings(a0) }
fn use249<'it>(a0: &'it plog_analysis::Document) -> std::vec::Vec<plog_analysis::Finding> { <plog_analysis::Document>::findings_with_allowed(a0) }
fn use250<'it>(a0: &'it plog_analysis::Document) -> bool { <plog_analysis::Document>::has_pending_proofs(a0) }
fn use251<'it>(a0: &'it plog_analysis::Document, a1: &std::sync::atomic::AtomicBool) { <plog_analysis::Document>::prove(a0, a1) }
fn use252<'it>(a0: &'it plog_analysis::Document, a1: &std::sync::atomic::AtomicBool, a2: impl std::ops::Fn()) { <plog_analysis::Document>::prove_and_tell(a0, a1, a2) }
fn use253<'it>(a0: &'it plog_analysis::Document, a1: plog_syntax::Span, a2: plog_analysis::HintOptions) -> std::vec::Vec<plog_analysis::Hint> { <plog_analysis::Document>::hints(a0, a1, a2) }
fn use254<'it>(a0: &'it plog_analysis::Document, a1: &std::sync::atomic::AtomicBool) -> std::vec::Vec<plog_analysis::Edit> { <plog_analysis::Document>::fixes(a0, a1) }
fn use255<'it>(a0: &'it plog_analysis::Document, a1: plog_syntax::Span, a2: &std::sync::atomic::AtomicBool) -> std::vec::Vec<plog_analysis::Action> { <plog_analysis::Document>::actions(a0, a1, a2) }
fn use256() where plog_analysis::Document: std::marker::Send {}
fn use257() where plog_analysis::Document: std::marker::Sync {}
fn use258() where plog_analysis::Document: std::clone::Clone {}

// plog_analysis::Edit
fn use260(it: plog_analysis::Edit) { match it {
    plog_analysis::Edit { span: f0, text: f1 } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const std::string::String = &raw const f1; let _ = plog_analysis::Edit { span: f0, text: f1 }; }
} }
fn use261(a0: plog_syntax::Span, a1: impl std::convert::Into<std::string::String>) -> plog_analysis::Edit { <plog_analysis::Edit>::new(a0, a1) }
fn use262(a0: plog_analysis::Edit, a1: usize) -> plog_analysis::Edit { <plog_analysis::Edit>::shifted(a0, a1) }
fn use263() where plog_analysis::Edit: std::marker::Send {}
fn use264() where plog_analysis::Edit: std::marker::Sync {}
fn use265() where plog_analysis::Edit: std::clone::Clone {}
fn use266() where plog_analysis::Edit: std::fmt::Debug {}
fn use267() where plog_analysis::Edit: std::cmp::PartialEq {}
fn use268() where plog_analysis::Edit: std::cmp::Eq {}

// plog_analysis::Expression
fn use270(it: plog_analysis::Expression) { match it {
    plog_analysis::Expression { .. } => { }
} }
fn use271(a0: &str) -> std::result::Result<plog_analysis::Expression, plog_analysis::Finding> { <plog_analysis::Expression>::parse(a0) }
fn use272<'it>(a0: &'it plog_analysis::Expression, a1: std::option::Option<&plog_analysis::Expression>, a2: usize, a3: &dyn std::ops::Fn(f64)) -> std::result::Result<std::string::String, plog_algebra::Refusal> { <plog_analysis::Expression>::evaluate(a0, a1, a2, a3) }
fn use273<'it>(a0: &'it plog_analysis::Expression, a1: plog_iterated::Style) -> std::result::Result<std::string::String, plog_algebra::Refusal> { <plog_analysis::Expression>::simplify(a0, a1) }
fn use274<'it>(a0: &'it plog_analysis::Expression, a1: i64) -> std::result::Result<std::string::String, plog_algebra::Refusal> { <plog_analysis::Expression>::series(a0, a1) }
fn use275<'it>(a0: &'it plog_analysis::Expression, a1: plog_algebra::System) -> std::result::Result<std::string::String, plog_algebra::Refusal> { <plog_analysis::Expression>::export(a0, a1) }
fn use276() where plog_analysis::Expression: std::marker::Send {}
fn use277() where plog_analysis::Expression: std::marker::Sync {}

// plog_analysis::Finding
fn use279(it: plog_analysis::Finding) { match it {
    plog_analysis::Finding { code: f0, severity: f1, span: f2, message: f3, label: f4, help: f5, related: f6 } => { let _: *const plog_analysis::Code = &raw const f0; let _: *const plog_analysis::Severity = &raw const f1; let _: *const plog_syntax::Span = &raw const f2; let _: *const std::string::String = &raw const f3; let _: *const std::option::Option<std::string::String> = &raw const f4; let _: *const std::option::Option<std::string::String> = &raw const f5; let _: *const std::vec::Vec<plog_analysis::Related> = &raw const f6; let _ = plog_analysis::Finding { code: f0, severity: f1, span: f2, message: f3, label: f4, help: f5, related: f6 }; }
} }
fn use280(a0: plog_analysis::Code, a1: plog_syntax::Span, a2: impl std::convert::Into<std::string::String>) -> plog_analysis::Finding { <plog_analysis::Finding>::new(a0, a1, a2) }
fn use281(a0: plog_analysis::Finding, a1: impl std::convert::Into<std::string::String>) -> plog_analysis::Finding { <plog_analysis::Finding>::with_label(a0, a1) }
fn use282(a0: plog_analysis::Finding, a1: impl std::convert::Into<std::string::String>) -> plog_analysis::Finding { <plog_analysis::Finding>::with_help(a0, a1) }
fn use283(a0: plog_analysis::Finding, a1: plog_syntax::Span, a2: impl std::convert::Into<std::string::String>) -> plog_analysis::Finding { <plog_analysis::Finding>::with_related(a0, a1, a2) }
fn use284<'it>(a0: &'it plog_analysis::Finding, a1: &str) -> std::string::String { <plog_analysis::Finding>::full_message(a0, a1) }
fn use285(a0: plog_analysis::Finding, a1: usize) -> plog_analysis::Finding { <plog_analysis::Finding>::shifted(a0, a1) }
fn use286(a0: plog_analysis::Finding, a1: impl std::ops::Fn(plog_syntax::Span) -> plog_syntax::Span) -> plog_analysis::Finding { <plog_analysis::Finding>::moved(a0, a1) }
fn use287() where plog_analysis::Finding: std::marker::Send {}
fn use288() where plog_analysis::Finding: std::marker::Sync {}
fn use289() where plog_analysis::Finding: std::clone::Clone {}
fn use290() where plog_analysis::Finding: std::fmt::Debug {}
fn use291() where plog_analysis::Finding: std::cmp::PartialEq {}
fn use292() where plog_analysis::Finding: std::cmp::Eq {}

// plog_analysis::FullSolution
fn use294(it: plog_analysis::FullSolution) { match it {
    plog_analysis::FullSolution { solution: f0, is_divergent: f1, interval: f2, .. } => { let _: *const plog_analysis::Solution = &raw const f0; let _: *const bool = &raw const f1; let _: *const std::option::Option<[std::string::String; 2]> = &raw const f2; }
} }
fn use295<'it>(a0: &'it plog_analysis::FullSolution) -> &'static str { <plog_analysis::FullSolution>::status_name(a0) }
fn use296() where plog_analysis::FullSolution: std::marker::Send {}
fn use297() where plog_analysis::FullSolution: std::marker::Sync {}
fn use298() where plog_analysis::FullSolution: std::clone::Clone {}
fn use299() where plog_analysis::FullSolution: std::fmt::Debug {}
fn use300() where plog_analysis::FullSolution: std::cmp::PartialEq {}
fn use301() where plog_analysis::FullSolution: std::cmp::Eq {}

// plog_analysis::Hint
fn use303(it: plog_analysis::Hint) { match it {
    plog_analysis::Hint { offset: f0, label: f1, kind: f2 } => { let _: *const usize = &raw const f0; let _: *const std::string::String = &raw const f1; let _: *const plog_analysis::HintKind = &raw const f2; let _ = plog_analysis::Hint { offset: f0, label: f1, kind: f2 }; }
} }
fn use304() where plog_analysis::Hint: std::marker::Send {}
fn use305() where plog_analysis::Hint: std::marker::Sync {}
fn use306() where plog_analysis::Hint: std::clone::Clone {}
fn use307() where plog_analysis::Hint: std::fmt::Debug {}
fn use308() where plog_analysis::Hint: std::cmp::PartialEq {}
fn use309() where plog_analysis::Hint: std::cmp::Eq {}

// plog_analysis::HintKind
fn use311(it: plog_analysis::HintKind) { match it {
    plog_analysis::HintKind::Product => { let _ = plog_analysis::HintKind::Product; }
    plog_analysis::HintKind::Move => { let _ = plog_analysis::HintKind::Move; }
} }
fn use312() where plog_analysis::HintKind: std::marker::Send {}
fn use313() where plog_analysis::HintKind: std::marker::Sync {}
fn use314() where plog_analysis::HintKind: std::clone::Clone {}
fn use315() where plog_analysis::HintKind: std::marker::Copy {}
fn use316() where plog_analysis::HintKind: std::fmt::Debug {}
fn use317() where plog_analysis::HintKind: std::cmp::PartialEq {}
fn use318() where plog_analysis::HintKind: std::cmp::Eq {}

// plog_analysis::HintOptions
fn use320(it: plog_analysis::HintOptions) { match it {
    plog_analysis::HintOptions { products: f0, moves: f1 } => { let _: *const std::option::Option<plog_analysis::HintStyle> = &raw const f0; let _: *const bool = &raw const f1; let _ = plog_analysis::HintOptions { products: f0, moves: f1 }; }
} }
fn use321() where plog_analysis::HintOptions: std::marker::Send {}
fn use322() where plog_analysis::HintOptions: std::marker::Sync {}
fn use323() where plog_analysis::HintOptions: std::clone::Clone {}
fn use324() where plog_analysis::HintOptions: std::marker::Copy {}
fn use325() where plog_analysis::HintOptions: std::fmt::Debug {}
fn use326() where plog_analysis::HintOptions: std::cmp::PartialEq {}
fn use327() where plog_analysis::HintOptions: std::cmp::Eq {}
fn use328() where plog_analysis::HintOptions: std::default::Default {}

// plog_analysis::HintStyle
fn use330(it: plog_analysis::HintStyle) { match it {
    plog_analysis::HintStyle::Unicode => { let _ = plog_analysis::HintStyle::Unicode; }
    plog_analysis::HintStyle::Ascii => { let _ = plog_analysis::HintStyle::Ascii; }
} }
fn use331() where plog_analysis::HintStyle: std::marker::Send {}
fn use332() where plog_analysis::HintStyle: std::marker::Sync {}
fn use333() where plog_analysis::HintStyle: std::clone::Clone {}
fn use334() where plog_analysis::HintStyle: std::marker::Copy {}
fn use335() where plog_analysis::HintStyle: std::fmt::Debug {}
fn use336() where plog_analysis::HintStyle: std::cmp::PartialEq {}
fn use337() where plog_analysis::HintStyle: std::cmp::Eq {}

// plog_analysis::Judged
fn use339(it: plog_analysis::Judged) { match it {
    plog_analysis::Judged { findings: f0, allowed: f1, .. } => { let _: *const std::vec::Vec<plog_analysis::Finding> = &raw const f0; let _: *const usize = &raw const f1; }
} }
fn use340() where plog_analysis::Judged: std::marker::Send {}
fn use341() where plog_analysis::Judged: std::marker::Sync {}

// plog_analysis::Layout
fn use343(it: plog_analysis::Layout) { match it {
    plog_analysis::Layout::Column => { let _ = plog_analysis::Layout::Column; }
    plog_analysis::Layout::Flow => { let _ = plog_analysis::Layout::Flow; }
    _ => {}
} }
fn use344() where plog_analysis::Layout: std::marker::Send {}
fn use345() where plog_analysis::Layout: std::marker::Sync {}
fn use346() where plog_analysis::Layout: std::clone::Clone {}
fn use347() where plog_analysis::Layout: std::marker::Copy {}
fn use348() where plog_analysis::Layout: std::fmt::Debug {}
fn use349() where plog_analysis::Layout: std::cmp::PartialEq {}
fn use350() where plog_analysis::Layout: std::cmp::Eq {}

// plog_analysis::Levels
fn use352(it: plog_analysis::Levels) { match it {
    plog_analysis::Levels { deny: f0, allow: f1, deny_warnings: f2, .. } => { let _: *const plog_analysis::Codes = &raw const f0; let _: *const plog_analysis::Codes = &raw const f1; let _: *const bool = &raw const f2; }
} }
fn use353() where plog_analysis::Levels: std::marker::Send {}
fn use354() where plog_analysis::Levels: std::marker::Sync {}
fn use355() where plog_analysis::Levels: std::clone::Clone {}
fn use356() where plog_analysis::Levels: std::marker::Copy {}
fn use357() where plog_analysis::Levels: std::fmt::Debug {}
fn use358() where plog_analysis::Levels: std::default::Default {}

// plog_analysis::MAX_DIGITS
const _: usize = plog_analysis::MAX_DIGITS;

// plog_analysis::MAX_TEXT_BYTES
const _: usize = plog_analysis::MAX_TEXT_BYTES;

// plog_analysis::Note
fn use364(it: plog_analysis::Note) { match it {
    plog_analysis::Note { offset: f0, progress: f1, detail: f2, .. } => { let _: *const usize = &raw const f0; let _: *const plog_analysis::Progress = &raw const f1; let _: *const std::option::Option<std::string::String> = &raw const f2; }
} }
fn use365<'it>(a0: &'it plog_analysis::Note) -> bool { <plog_analysis::Note>::is_owing(a0) }
fn use366<'it>(a0: &'it plog_analysis::Note) -> std::string::String { <plog_analysis::Note>::label(a0) }
fn use367() where plog_analysis::Note: std::marker::Send {}
fn use368() where plog_analysis::Note: std::marker::Sync {}
fn use369() where plog_analysis::Note: std::clone::Clone {}
fn use370() where plog_analysis::Note: std::fmt::Debug {}
fn use371() where plog_analysis::Note: std::cmp::PartialEq {}
fn use372() where plog_analysis::Note: std::cmp::Eq {}

// plog_analysis::Origin
fn use374(it: plog_analysis::Origin) { match it {
    plog_analysis::Origin::Integral(f0) => { let _: *const plog_calculus::Integral = &raw const f0; let _ = plog_analysis::Origin::Integral(f0); }
    plog_analysis::Origin::Given(f0) => { let _: *const plog_calculus::Case = &raw const f0; let _ = plog_analysis::Origin::Given(f0); }
} }
fn use375<'it>(a0: &'it plog_analysis::Origin) -> std::option::Option<&'it plog_calculus::Integral> { <plog_analysis::Origin>::integral(a0) }
fn use376() where plog_analysis::Origin: std::marker::Send {}
fn use377() where plog_analysis::Origin: std::marker::Sync {}
fn use378() where plog_analysis::Origin: std::clone::Clone {}
fn use379() where plog_analysis::Origin: std::fmt::Debug {}
fn use380() where plog_analysis::Origin: std::cmp::PartialEq {}
fn use381() where plog_analysis::Origin: std::cmp::Eq {}

// plog_analysis::Part
fn use383<'a>(it: plog_analysis::Part<'a>) { match it {
    plog_analysis::Part { start: f0, text: f1, block: f2, .. } => { let _: *const usize = &raw const f0; let _: *const &'a str = &raw const f1; let _: *const &'a plog_syntax::Block = &raw const f2; }
} }
fn use384<'it, 'a>(a0: &'it plog_analysis::Part<'a>) -> plog_analysis::Codes { <plog_analysis::Part<'a>>::allowed(a0) }
fn use385<'it, 'a>(a0: &'it plog_analysis::Part<'a>) -> std::option::Option<&'a plog_syntax::Problem> { <plog_analysis::Part<'a>>::problem(a0) }
fn use386<'it, 'a>(a0: &'it plog_analysis::Part<'a>) -> std::option::Option<&'a plog_analysis::Origin> { <plog_analysis::Part<'a>>::origin(a0) }
fn use387<'it, 'a>(a0: &'it plog_analysis::Part<'a>) -> std::option::Option<&'a plog_analysis::Reading> { <plog_analysis::Part<'a>>::reading(a0) }
fn use388<'it, 'a>(a0: &'it plog_analysis::Part<'a>, a1: usize) -> std::option::Option<plog_calculus::Term<plog_calculus::RowRef<'a>>> { <plog_analysis::Part<'a>>::term(a0, a1) }
fn use389<'it, 'a>(a0: &'it plog_analysis::Part<'a>) -> bool { <plog_analysis::Part<'a>>::is_exercise(a0) }
fn use390<'it, 'a>(a0: &'it plog_analysis::Part<'a>) -> &'static str { <plog_analysis::Part<'a>>::line_end(a0) }
fn use391<'a>(it: plog_analysis::Part<'a>) -> impl std::marker::Send { it }
fn use392<'a>(it: plog_analysis::Part<'a>) -> impl std::marker::Sync { it }
fn use393<'a>(it: plog_analysis::Part<'a>) -> impl std::clone::Clone { it }
fn use394<'a>(it: plog_analysis::Part<'a>) -> impl std::marker::Copy { it }

// plog_analysis::Phases
fn use396(it: plog_analysis::Phases) { match it {
    plog_analysis::Phases { integrand: f0, base_case: f1, base_form: f2, reflects: f3, exchanges: f4, forms: f5, rows: f6 } => { let _: *const std::string::String = &raw const f0; let _: *const usize = &raw const f1; let _: *const std::string::String = &raw const f2; let _: *const bool = &raw const f3; let _: *const bool = &raw const f4; let _: *const [std::string::String; 3] = &raw const f5; let _: *const [plog_analysis::RowPhases; 2] = &raw const f6; let _ = plog_analysis::Phases { integrand: f0, base_case: f1, base_form: f2, reflects: f3, exchanges: f4, forms: f5, rows: f6 }; }
} }
fn use397(a0: &plog_calculus::Integral, a1: bool) -> plog_analysis::Phases { <plog_analysis::Phases>::of(a0, a1) }
fn use398<'it>(a0: &'it plog_analysis::Phases) -> std::option::Option<&'static str> { <plog_analysis::Phases>::reduction(a0) }
fn use399() where plog_analysis::Phases: std::marker::Send {}
fn use400() where plog_analysis::Phases: std::marker::Sync {}
fn use401() where plog_analysis::Phases: std::clone::Clone {}
fn use402() where plog_analysis::Phases: std::fmt::Debug {}
fn use403() where plog_analysis::Phases: std::cmp::PartialEq {}
fn use404() where plog_analysis::Phases: std::cmp::Eq {}
fn use405() where plog_analysis::Phases: std::fmt::Display {}

// plog_analysis::Position
fn use407(it: plog_analysis::Position) { let _: plog_calculus::Position = it; }

// plog_analysis::Progress
fn use409(it: plog_analysis::Progress) { match it {
    plog_analysis::Progress::ToGo(f0) => { let _: *const std::string::String = &raw const f0; let _ = plog_analysis::Progress::ToGo(f0); }
    plog_analysis::Progress::DeadEnd => { let _ = plog_analysis::Progress::DeadEnd; }
    plog_analysis::Progress::Finished => { let _ = plog_analysis::Progress::Finished; }
    _ => {}
} }
fn use410() where plog_analysis::Progress: std::marker::Send {}
fn use411() where plog_analysis::Progress: std::marker::Sync {}
fn use412() where plog_analysis::Progress: std::clone::Clone {}
fn use413() where plog_analysis::Progress: std::fmt::Debug {}
fn use414() where plog_analysis::Progress: std::cmp::PartialEq {}
fn use415() where plog_analysis::Progress: std::cmp::Eq {}

// plog_analysis::ReadTerm
fn use417(it: plog_analysis::ReadTerm) { match it {
    plog_analysis::ReadTerm { functions: f0, parent: f1, by: f2, branch: f3, due_mark: f4, slip: f5 } => { let _: *const [plog_calculus::Function; 2] = &raw const f0; let _: *const std::option::Option<usize> = &raw const f1; let _: *const std::option::Option<plog_calculus::Move> = &raw const f2; let _: *const usize = &raw const f3; let _: *const std::option::Option<plog_calculus::Side> = &raw const f4; let _: *const std::option::Option<plog_analysis::Slip> = &raw const f5; let _ = plog_analysis::ReadTerm { functions: f0, parent: f1, by: f2, branch: f3, due_mark: f4, slip: f5 }; }
} }
fn use418() where plog_analysis::ReadTerm: std::marker::Send {}
fn use419() where plog_analysis::ReadTerm: std::marker::Sync {}
fn use420() where plog_analysis::ReadTerm: std::clone::Clone {}
fn use421() where plog_analysis::ReadTerm: std::fmt::Debug {}

// plog_analysis::Reading
fn use423(it: plog_analysis::Reading) { match it {
    plog_analysis::Reading { terms: f0, debts: f1, limit: f2, .. } => { let _: *const std::vec::Vec<plog_analysis::ReadTerm> = &raw const f0; let _: *const std::vec::Vec<plog_analysis::Debt> = &raw const f1; let _: *const std::option::Option<std::string::String> = &raw const f2; }
} }
fn use424<'it>(a0: &'it plog_analysis::Reading) -> usize { <plog_analysis::Reading>::errors(a0) }
fn use425<'it>(a0: &'it plog_analysis::Reading) -> bool { <plog_analysis::Reading>::is_sound(a0) }
fn use426<'it>(a0: &'it plog_analysis::Reading) -> std::vec::Vec<std::option::Option<usize>> { <plog_analysis::Reading>::partners(a0) }
fn use427<'it>(a0: &'it plog_analysis::Reading, a1: usize) -> std::vec::Vec<plog_calculus::Move> { <plog_analysis::Reading>::path(a0, a1) }
fn use428<'it>(a0: &'it plog_analysis::Reading) -> impl std::iter::Iterator<Item = usize> { <plog_analysis::Reading>::branch_ends(a0) }
fn use429<'it>(a0: &'it plog_analysis::Reading) -> std::option::Option<std::vec::Vec<plog_calculus::Move>> { <plog_analysis::Reading>::common_moves(a0) }
fn use430() where plog_analysis::Reading: std::marker::Send {}
fn use431() where plog_analysis::Reading: std::marker::Sync {}
fn use432() where plog_analysis::Reading: std::clone::Clone {}
fn use433() where plog_analysis::Reading: std::fmt::Debug {}
fn use434() where plog_analysis::Reading: std::default::Default {}

// plog_analysis::Refusal
fn use436(it: plog_analysis::Refusal) { let _: plog_algebra::Refusal = it; }

// plog_analysis::Related
fn use438(it: plog_analysis::Related) { match it {
    plog_analysis::Related { span: f0, message: f1 } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const std::string::String = &raw const f1; let _ = plog_analysis::Related { span: f0, message: f1 }; }
} }
fn use439() where plog_analysis::Related: std::marker::Send {}
fn use440() where plog_analysis::Related: std::marker::Sync {}
fn use441() where plog_analysis::Related: std::clone::Clone {}
fn use442() where plog_analysis::Related: std::fmt::Debug {}
fn use443() where plog_analysis::Related: std::cmp::PartialEq {}
fn use444() where plog_analysis::Related: std::cmp::Eq {}

// plog_analysis::RowPhases
fn use446(it: plog_analysis::RowPhases) { match it {
    plog_analysis::RowPhases { position: f0, row: f1, matrix: f2, size: f3, moves: f4, is_standard: f5 } => { let _: *const plog_calculus::Position = &raw const f0; let _: *const std::string::String = &raw const f1; let _: *const [std::string::String; 4] = &raw const f2; let _: *const std::option::Option<plog_calculus::Size> = &raw const f3; let _: *const std::vec::Vec<std::string::String> = &raw const f4; let _: *const bool = &raw const f5; let _ = plog_analysis::RowPhases { position: f0, row: f1, matrix: f2, size: f3, moves: f4, is_standard: f5 }; }
} }
fn use447<'it>(a0: &'it plog_analysis::RowPhases) -> std::string::String { <plog_analysis::RowPhases>::matrix_text(a0) }
fn use448() where plog_analysis::RowPhases: std::marker::Send {}
fn use449() where plog_analysis::RowPhases: std::marker::Sync {}
fn use450() where plog_analysis::RowPhases: std::clone::Clone {}
fn use451() where plog_analysis::RowPhases: std::fmt::Debug {}
fn use452() where plog_analysis::RowPhases: std::cmp::PartialEq {}
fn use453() where plog_analysis::RowPhases: std::cmp::Eq {}

// plog_analysis::Severity
fn use455(it: plog_analysis::Severity) { match it {
    plog_analysis::Severity::Info => { let _ = plog_analysis::Severity::Info; }
    plog_analysis::Severity::Warning => { let _ = plog_analysis::Severity::Warning; }
    plog_analysis::Severity::Error => { let _ = plog_analysis::Severity::Error; }
} }
fn use456(a0: plog_analysis::Severity) -> &'static str { <plog_analysis::Severity>::name(a0) }
fn use457() where plog_analysis::Severity: std::marker::Send {}
fn use458() where plog_analysis::Severity: std::marker::Sync {}
fn use459() where plog_analysis::Severity: std::clone::Clone {}
fn use460() where plog_analysis::Severity: std::marker::Copy {}
fn use461() where plog_analysis::Severity: std::fmt::Debug {}
fn use462() where plog_analysis::Severity: std::cmp::PartialEq {}
fn use463() where plog_analysis::Severity: std::cmp::Eq {}
fn use464() where plog_analysis::Severity: std::cmp::PartialOrd {}
fn use465() where plog_analysis::Severity: std::cmp::Ord {}
fn use466() where plog_analysis::Severity: std::hash::Hash {}

// plog_analysis::Shown
fn use468(it: plog_analysis::Shown) { match it {
    plog_analysis::Shown { finding: f0, is_quiet: f1, .. } => { let _: *const plog_analysis::Finding = &raw const f0; let _: *const bool = &raw const f1; }
} }
fn use469<'it>(a0: &'it plog_analysis::Shown) -> bool { <plog_analysis::Shown>::is_fault(a0) }
fn use470() where plog_analysis::Shown: std::marker::Send {}
fn use471() where plog_analysis::Shown: std::marker::Sync {}
fn use472() where plog_analysis::Shown: std::clone::Clone {}
fn use473() where plog_analysis::Shown: std::fmt::Debug {}
fn use474() where plog_analysis::Shown: std::cmp::PartialEq {}
fn use475() where plog_analysis::Shown: std::cmp::Eq {}

// plog_analysis::ShownPart
fn use477<'a>(it: plog_analysis::ShownPart<'a>) { match it {
    plog_analysis::ShownPart { .. } => { }
} }
fn use478<'it>(a0: &'it plog_analysis::ShownPart<'_>) -> usize { <plog_analysis::ShownPart<'_>>::start(a0) }
fn use479<'it>(a0: &'it plog_analysis::ShownPart<'_>) -> std::option::Option<plog_analysis::Stamp> { <plog_analysis::ShownPart<'_>>::stamp(a0) }
fn use480<'it>(a0: &'it plog_analysis::ShownPart<'_>, a1: plog_analysis::UnfinishedAs) -> std::vec::Vec<plog_analysis::Shown> { <plog_analysis::ShownPart<'_>>::shown(a0, a1) }
fn use481<'a>(it: plog_analysis::ShownPart<'a>) -> impl std::marker::Send { it }
fn use482<'a>(it: plog_analysis::ShownPart<'a>) -> impl std::marker::Sync { it }

// plog_analysis::Slip
fn use484(it: plog_analysis::Slip) { match it {
    plog_analysis::Slip::Wrong { meant: f0, carried: f1 } => { let _: *const std::boxed::Box<plog_calculus::Term> = &raw const f0; let _: *const bool = &raw const f1; let _ = plog_analysis::Slip::Wrong { meant: f0, carried: f1 }; }
    plog_analysis::Slip::Repeated { meant: f0 } => { let _: *const std::boxed::Box<plog_calculus::Term> = &raw const f0; let _ = plog_analysis::Slip::Repeated { meant: f0 }; }
    plog_analysis::Slip::Skipped { missing: f0, in_pairs: f1 } => { let _: *const std::vec::Vec<(plog_calculus::Move, plog_calculus::Term)> = &raw const f0; let _: *const bool = &raw const f1; let _ = plog_analysis::Slip::Skipped { missing: f0, in_pairs: f1 }; }
    plog_analysis::Slip::Late(f0) => { let _: *const usize = &raw const f0; let _ = plog_analysis::Slip::Late(f0); }
    plog_analysis::Slip::Extra { finished: f0 } => { let _: *const bool = &raw const f0; let _ = plog_analysis::Slip::Extra { finished: f0 }; }
    plog_analysis::Slip::Stray => { let _ = plog_analysis::Slip::Stray; }
} }
fn use485<'it>(a0: &'it plog_analysis::Slip) -> bool { <plog_analysis::Slip>::is_error(a0) }
fn use486() where plog_analysis::Slip: std::marker::Send {}
fn use487() where plog_analysis::Slip: std::marker::Sync {}
fn use488() where plog_analysis::Slip: std::clone::Clone {}
fn use489() where plog_analysis::Slip: std::fmt::Debug {}

// plog_analysis::Solution
fn use491(it: plog_analysis::Solution) { match it {
    plog_analysis::Solution { status: f0, problem: f1, chain: f2, result: f3, reason: f4 } => { let _: *const plog_analysis::Status = &raw const f0; let _: *const std::option::Option<std::string::String> = &raw const f1; let _: *const std::option::Option<std::string::String> = &raw const f2; let _: *const std::option::Option<std::string::String> = &raw const f3; let _: *const std::option::Option<std::string::String> = &raw const f4; let _ = plog_analysis::Solution { status: f0, problem: f1, chain: f2, result: f3, reason: f4 }; }
} }
fn use492() where plog_analysis::Solution: std::marker::Send {}
fn use493() where plog_analysis::Solution: std::marker::Sync {}
fn use494() where plog_analysis::Solution: std::clone::Clone {}
fn use495() where plog_analysis::Solution: std::fmt::Debug {}
fn use496() where plog_analysis::Solution: std::cmp::PartialEq {}
fn use497() where plog_analysis::Solution: std::cmp::Eq {}

// plog_analysis::Span
fn use499(it: plog_analysis::Span) { let _: plog_syntax::Span = it; }

// plog_analysis::Stamp
fn use501(it: plog_analysis::Stamp) { match it {
    plog_analysis::Stamp { .. } => { }
} }
fn use502() where plog_analysis::Stamp: std::marker::Send {}
fn use503() where plog_analysis::Stamp: std::marker::Sync {}
fn use504() where plog_analysis::Stamp: std::clone::Clone {}
fn use505() where plog_analysis::Stamp: std::marker::Copy {}
fn use506() where plog_analysis::Stamp: std::fmt::Debug {}
fn use507() where plog_analysis::Stamp: std::cmp::PartialEq {}
fn use508() where plog_analysis::Stamp: std::cmp::Eq {}
fn use509() where plog_analysis::Stamp: std::cmp::PartialOrd {}
fn use510() where plog_analysis::Stamp: std::cmp::Ord {}
fn use511() where plog_analysis::Stamp: std::hash::Hash {}

// plog_analysis::Status
fn use513(it: plog_analysis::Status) { match it {
    plog_analysis::Status::Solved => { let _ = plog_analysis::Status::Solved; }
    plog_analysis::Status::NonElementary => { let _ = plog_analysis::Status::NonElementary; }
    plog_analysis::Status::Unsupported => { let _ = plog_analysis::Status::Unsupported; }
} }
fn use514(a0: plog_analysis::Status) -> &'static str { <plog_analysis::Status>::name(a0) }
fn use515() where plog_analysis::Status: std::marker::Send {}
fn use516() where plog_analysis::Status: std::marker::Sync {}
fn use517() where plog_analysis::Status: std::clone::Clone {}
fn use518() where plog_analysis::Status: std::marker::Copy {}
fn use519() where plog_analysis::Status: std::fmt::Debug {}
fn use520() where plog_analysis::Status: std::cmp::PartialEq {}
fn use521() where plog_analysis::Status: std::cmp::Eq {}

// plog_analysis::Style
fn use523(it: plog_analysis::Style) { let _: plog_iterated::Style = it; }

// plog_analysis::System
fn use525(it: plog_analysis::System) { let _: plog_algebra::System = it; }

// plog_analysis::UnfinishedAs
fn use527(it: plog_analysis::UnfinishedAs) { match it {
    plog_analysis::UnfinishedAs::Fault => { let _ = plog_analysis::UnfinishedAs::Fault; }
    plog_analysis::UnfinishedAs::Remark => { let _ = plog_analysis::UnfinishedAs::Remark; }
    plog_analysis::UnfinishedAs::Note => { let _ = plog_analysis::UnfinishedAs::Note; }
    _ => {}
} }
fn use528() where plog_analysis::UnfinishedAs: std::marker::Send {}
fn use529() where plog_analysis::UnfinishedAs: std::marker::Sync {}
fn use530() where plog_analysis::UnfinishedAs: std::clone::Clone {}
fn use531() where plog_analysis::UnfinishedAs: std::marker::Copy {}
fn use532() where plog_analysis::UnfinishedAs: std::fmt::Debug {}
fn use533() where plog_analysis::UnfinishedAs: std::cmp::PartialEq {}
fn use534() where plog_analysis::UnfinishedAs: std::cmp::Eq {}

// plog_analysis::apply_edits
fn use536(a0: &str, a1: &[plog_analysis::Edit]) -> std::string::String { plog_analysis::apply_edits(a0, a1) }

// plog_analysis::check
fn use538(a0: &str, a1: plog_analysis::Severity) -> std::vec::Vec<plog_analysis::Finding> { plog_analysis::check(a0, a1) }

// plog_analysis::check_with
fn use540(a0: &str, a1: plog_analysis::Severity, a2: &plog_analysis::Levels) -> plog_analysis::Judged { plog_analysis::check_with(a0, a1, a2) }

// plog_analysis::complete
fn use542(a0: &str) -> plog_analysis::Completed { plog_analysis::complete(a0) }

// plog_analysis::elementary::Derivation
fn use544(it: plog_analysis::elementary::Derivation) { let _: plog_risch::Derivation = it; }

// plog_analysis::elementary::FormulaPart
fn use546(it: plog_analysis::elementary::FormulaPart) { let _: plog_risch::FormulaPart = it; }

// plog_analysis::elementary::NoAntiderivative
fn use548(it: plog_analysis::elementary::NoAntiderivative) { let _: plog_risch::NoAntiderivative = it; }

// plog_analysis::elementary::Outcome
fn use550(it: plog_analysis::elementary::Outcome) { let _: plog_risch::Outcome = it; }

// plog_analysis::elementary::Piece
fn use552(it: plog_analysis::elementary::Piece) { let _: plog_risch::Piece = it; }

// plog_analysis::elementary::Stage
fn use554(it: plog_analysis::elementary::Stage) { let _: plog_risch::Stage = it; }

// plog_analysis::elementary::Step
fn use556(it: plog_analysis::elementary::Step) { let _: plog_risch::Step = it; }

// plog_analysis::elementary::derivation
fn use558(a0: &plog_syntax::Integrand, a1: &std::sync::atomic::AtomicBool) -> std::option::Option<std::result::Result<plog_risch::Derivation, plog_risch::NoAntiderivative>> { plog_analysis::elementary::derivation(a0, a1) }

// plog_analysis::elementary::is_telling
fn use560(a0: &plog_risch::Stage) -> bool { plog_analysis::elementary::is_telling(a0) }

// plog_analysis::elementary::outcome
fn use562(a0: &plog_syntax::Integrand, a1: &std::sync::atomic::AtomicBool) -> std::option::Option<plog_risch::Outcome> { plog_analysis::elementary::outcome(a0, a1) }

// plog_analysis::exercises::Cases
fn use564(it: plog_analysis::exercises::Cases) { match it {
    plog_analysis::exercises::Cases::Base(f0) => { let _: *const std::ops::RangeInclusive<usize> = &raw const f0; let _ = plog_analysis::exercises::Cases::Base(f0); }
    plog_analysis::exercises::Cases::One(f0) => { let _: *const plog_calculus::Case = &raw const f0; let _ = plog_analysis::exercises::Cases::One(f0); }
    _ => {}
} }
fn use565() where plog_analysis::exercises::Cases: std::marker::Send {}
fn use566() where plog_analysis::exercises::Cases: std::marker::Sync {}
fn use567() where plog_analysis::exercises::Cases: std::clone::Clone {}
fn use568() where plog_analysis::exercises::Cases: std::fmt::Debug {}
fn use569() where plog_analysis::exercises::Cases: std::cmp::PartialEq {}
fn use570() where plog_analysis::exercises::Cases: std::cmp::Eq {}
fn use571() where plog_analysis::exercises::Cases: std::str::FromStr<Err = &'static str> {}
fn use572() where plog_analysis::exercises::Cases: std::fmt::Display {}

// plog_analysis::exercises::Choice
fn use574(it: plog_analysis::exercises::Choice) { match it {
    plog_analysis::exercises::Choice { count: f0, seed: f1, cases: f2, moves: f3, without: f4, terms: f5, entries: f6, .. } => { let _: *const usize = &raw const f0; let _: *const u64 = &raw const f1; let _: *const std::vec::Vec<plog_analysis::exercises::Cases> = &raw const f2; let _: *const std::vec::Vec<plog_calculus::Move> = &raw const f3; let _: *const std::vec::Vec<plog_calculus::Move> = &raw const f4; let _: *const std::ops::RangeInclusive<usize> = &raw const f5; let _: *const std::option::Option<std::ops::RangeInclusive<i64>> = &raw const f6; }
} }
fn use575() where plog_analysis::exercises::Choice: std::marker::Send {}
fn use576() where plog_analysis::exercises::Choice: std::marker::Sync {}
fn use577() where plog_analysis::exercises::Choice: std::clone::Clone {}
fn use578() where plog_analysis::exercises::Choice: std::fmt::Debug {}
fn use579() where plog_analysis::exercises::Choice: std::cmp::PartialEq {}
fn use580() where plog_analysis::exercises::Choice: std::cmp::Eq {}
fn use581() where plog_analysis::exercises::Choice: std::default::Default {}
fn use582() where plog_analysis::exercises::Choice: std::fmt::Display {}

// plog_analysis::exercises::MOST_ENTRY
const _: i64 = plog_analysis::exercises::MOST_ENTRY;

// plog_analysis::exercises::MOST_EXERCISES
const _: usize = plog_analysis::exercises::MOST_EXERCISES;

// plog_analysis::exercises::MOST_TERMS
const _: usize = plog_analysis::exercises::MOST_TERMS;

// plog_analysis::exercises::Move
fn use590(it: plog_analysis::exercises::Move) { let _: plog_calculus::Move = it; }

// plog_analysis::exercises::Unmet
fn use592(it: plog_analysis::exercises::Unmet) { match it {
    plog_analysis::exercises::Unmet::Count => { let _ = plog_analysis::exercises::Unmet::Count; }
    plog_analysis::exercises::Unmet::Terms => { let _ = plog_analysis::exercises::Unmet::Terms; }
    plog_analysis::exercises::Unmet::Entries => { let _ = plog_analysis::exercises::Unmet::Entries; }
    plog_analysis::exercises::Unmet::Contradiction(f0) => { let _: *const plog_calculus::Move = &raw const f0; let _ = plog_analysis::exercises::Unmet::Contradiction(f0); }
    plog_analysis::exercises::Unmet::Nothing { but_for_length: f0 } => { let _: *const bool = &raw const f0; let _ = plog_analysis::exercises::Unmet::Nothing { but_for_length: f0 }; }
    plog_analysis::exercises::Unmet::TooFew(f0) => { let _: *const usize = &raw const f0; let _ = plog_analysis::exercises::Unmet::TooFew(f0); }
    plog_analysis::exercises::Unmet::TooRare(f0) => { let _: *const usize = &raw const f0; let _ = plog_analysis::exercises::Unmet::TooRare(f0); }
    _ => {}
} }
fn use593() where plog_analysis::exercises::Unmet: std::marker::Send {}
fn use594() where plog_analysis::exercises::Unmet: std::marker::Sync {}
fn use595() where plog_analysis::exercises::Unmet: std::clone::Clone {}
fn use596() where plog_analysis::exercises::Unmet: std::fmt::Debug {}
fn use597() where plog_analysis::exercises::Unmet: std::cmp::PartialEq {}
fn use598() where plog_analysis::exercises::Unmet: std::cmp::Eq {}
fn use599() where plog_analysis::exercises::Unmet: std::fmt::Display {}
fn use600() where plog_analysis::exercises::Unmet: std::error::Error {}

// plog_analysis::exercises::move_named
fn use602(a0: &str) -> std::result::Result<plog_calculus::Move, std::string::String> { plog_analysis::exercises::move_named(a0) }

// plog_analysis::exercises::range
fn use604<T>(a0: &str) -> std::option::Option<std::ops::RangeInclusive<T>> where T: std::str::FromStr + std::marker::Copy { plog_analysis::exercises::range(a0) }

// plog_analysis::exercises::sheet
fn use606(a0: &plog_analysis::exercises::Choice) -> std::result::Result<std::string::String, plog_analysis::exercises::Unmet> { plog_analysis::exercises::sheet(a0) }

// plog_analysis::fix
fn use608(a0: &str) -> std::vec::Vec<plog_analysis::Edit> { plog_analysis::fix(a0) }

// plog_analysis::fix_or_fail
fn use610(a0: &str, a1: &plog_analysis::Levels) -> (std::vec::Vec<plog_analysis::Edit>, std::vec::Vec<plog_analysis::Finding>) { plog_analysis::fix_or_fail(a0, a1) }

// plog_analysis::fix_with
fn use612(a0: &str, a1: &plog_analysis::Levels) -> std::vec::Vec<plog_analysis::Edit> { plog_analysis::fix_with(a0, a1) }

// plog_analysis::format_as
fn use614(a0: &str, a1: plog_analysis::Layout) -> std::string::String { plog_analysis::format_as(a0, a1) }

// plog_analysis::formula::Collected
fn use616<'a>(it: plog_analysis::formula::Collected<'a>) { match it {
    plog_analysis::formula::Collected { coefficient: f0, term: f1, index: f2, .. } => { let _: *const i64 = &raw const f0; let _: *const plog_calculus::Term<plog_calculus::RowRef<'a>> = &raw const f1; let _: *const usize = &raw const f2; }
} }
fn use617<'a>(it: plog_analysis::formula::Collected<'a>) -> impl std::marker::Send { it }
fn use618<'a>(it: plog_analysis::formula::Collected<'a>) -> impl std::marker::Sync { it }

// plog_analysis::formula::collect_by
fn use620<'a, K>(a0: impl std::iter::IntoIterator<Item = plog_calculus::Term<plog_calculus::RowRef<'a>>>, a1: impl std::ops::Fn(plog_calculus::Term<plog_calculus::RowRef<'a>>) -> K) -> std::vec::Vec<plog_analysis::formula::Collected<'a>> where K: std::hash::Hash + std::cmp::Eq { plog_analysis::formula::collect_by(a0, a1) }

// plog_analysis::formula::integrand
fn use622(a0: &plog_calculus::Integral, a1: bool) -> plog_syntax::Expr { plog_analysis::formula::integrand(a0, a1) }

// plog_analysis::formula::polylog
fn use624(a0: plog_calculus::Factor<plog_calculus::RowRef<'_>>, a1: bool) -> plog_syntax::Polylog { plog_analysis::formula::polylog(a0, a1) }

// plog_analysis::formula::sign_of
fn use626(a0: i64) -> plog_syntax::Sign { plog_analysis::formula::sign_of(a0) }

// plog_analysis::host::Host
fn use628(it: plog_analysis::host::Host) { match it {
    plog_analysis::host::Host { .. } => { }
} }
fn use629<'it>(a0: &'it plog_analysis::host::Host, a1: plog_syntax::Span, a2: impl std::ops::Fn(&plog_analysis::Document, plog_syntax::Span) -> std::vec::Vec<plog_analysis::Hint>) -> std::vec::Vec<plog_analysis::Hint> { <plog_analysis::host::Host>::hints(a0, a1, a2) }
fn use630<'it>(a0: &'it plog_analysis::host::Host, a1: plog_syntax::Span) -> std::vec::Vec<plog_analysis::Note> { <plog_analysis::host::Host>::notes(a0, a1) }
fn use631<'it>(a0: &'it plog_analysis::host::Host, a1: usize, a2: &std::sync::atomic::AtomicBool) -> std::option::Option<plog_analysis::ide::Hover> { <plog_analysis::host::Host>::hover(a0, a1, a2) }
fn use632<'it>(a0: &'it plog_analysis::host::Host, a1: usize, a2: &str) -> std::vec::Vec<plog_analysis::ide::Completion> { <plog_analysis::host::Host>::completions(a0, a1, a2) }
fn use633<'it>(a0: &'it plog_analysis::host::Host, a1: plog_syntax::Span, a2: &std::sync::atomic::AtomicBool) -> std::vec::Vec<plog_analysis::Action> { <plog_analysis::host::Host>::actions(a0, a1, a2) }
fn use634<'it>(a0: &'it plog_analysis::host::Host, a1: plog_syntax::Span, a2: impl std::ops::FnOnce(&plog_analysis::Document, plog_syntax::Span) -> std::vec::Vec<plog_analysis::Action>) -> std::vec::Vec<plog_analysis::Action> { <plog_analysis::host::Host>::in_fence(a0, a1, a2) }
fn use635<'it>(a0: &'it plog_analysis::host::Host, a1: &std::sync::atomic::AtomicBool) -> std::vec::Vec<plog_analysis::Edit> { <plog_analysis::host::Host>::fixes(a0, a1) }
fn use636<'it>(a0: &'it plog_analysis::host::Host, a1: usize, a2: &std::sync::atomic::AtomicBool) -> std::string::String { <plog_analysis::host::Host>::why_nothing_completes(a0, a1, a2) }
fn use637(a0: &str, a1: plog_analysis::papers::Markup, a2: bool) -> plog_analysis::host::Host { <plog_analysis::host::Host>::new(a0, a1, a2) }
fn use638<'it>(a0: &'it plog_analysis::host::Host) -> &'it str { <plog_analysis::host::Host>::text(a0) }
fn use639<'it>(a0: &'it mut plog_analysis::host::Host, a1: bool) -> bool { <plog_analysis::host::Host>::set_reads_math(a0, a1) }
fn use640<'it>(a0: &'it mut plog_analysis::host::Host, a1: &str) { <plog_analysis::host::Host>::set_text(a0, a1) }
fn use641<'it>(a0: &'it mut plog_analysis::host::Host, a1: bool) { <plog_analysis::host::Host>::set_practice(a0, a1) }
fn use642<'it>(a0: &'it mut plog_analysis::host::Host, a1: plog_syntax::Span, a2: &str) { <plog_analysis::host::Host>::keystroke(a0, a1, a2) }
fn use643<'it>(a0: &'it mut plog_analysis::host::Host) -> bool { <plog_analysis::host::Host>::settle(a0) }
fn use644<'it>(a0: &'it plog_analysis::host::Host) -> bool { <plog_analysis::host::Host>::has_pending_proofs(a0) }
fn use645<'it>(a0: &'it plog_analysis::host::Host, a1: &std::sync::atomic::AtomicBool, a2: impl std::ops::Fn()) { <plog_analysis::host::Host>::prove_and_tell(a0, a1, a2) }
fn use646<'it>(a0: &'it plog_analysis::host::Host) -> bool { <plog_analysis::host::Host>::shows_slip(a0) }
fn use647<'it>(a0: &'it plog_analysis::host::Host, a1: plog_analysis::UnfinishedAs) -> std::vec::Vec<plog_analysis::Shown> { <plog_analysis::host::Host>::shown(a0, a1) }
fn use648() where plog_analysis::host::Host: std::marker::Send {}
fn use649() where plog_analysis::host::Host: std::marker::Sync {}
fn use650() where plog_analysis::host::Host: std::clone::Clone {}

// plog_analysis::ide::Completion
fn use652(it: plog_analysis::ide::Completion) { match it {
    plog_analysis::ide::Completion { label: f0, kind: f1, detail: f2, edit: f3, filter: f4 } => { let _: *const std::string::String = &raw const f0; let _: *const plog_analysis::ide::CompletionKind = &raw const f1; let _: *const std::option::Option<std::string::String> = &raw const f2; let _: *const plog_analysis::Edit = &raw const f3; let _: *const std::string::String = &raw const f4; let _ = plog_analysis::ide::Completion { label: f0, kind: f1, detail: f2, edit: f3, filter: f4 }; }
} }
fn use653() where plog_analysis::ide::Completion: std::marker::Send {}
fn use654() where plog_analysis::ide::Completion: std::marker::Sync {}
fn use655() where plog_analysis::ide::Completion: std::clone::Clone {}
fn use656() where plog_analysis::ide::Completion: std::fmt::Debug {}
fn use657() where plog_analysis::ide::Completion: std::cmp::PartialEq {}
fn use658() where plog_analysis::ide::Completion: std::cmp::Eq {}

// plog_analysis::ide::CompletionKind
fn use660(it: plog_analysis::ide::CompletionKind) { match it {
    plog_analysis::ide::CompletionKind::Term => { let _ = plog_analysis::ide::CompletionKind::Term; }
    plog_analysis::ide::CompletionKind::Keyword => { let _ = plog_analysis::ide::CompletionKind::Keyword; }
    plog_analysis::ide::CompletionKind::Function => { let _ = plog_analysis::ide::CompletionKind::Function; }
    plog_analysis::ide::CompletionKind::Move => { let _ = plog_analysis::ide::CompletionKind::Move; }
    plog_analysis::ide::CompletionKind::Symbol => { let _ = plog_analysis::ide::CompletionKind::Symbol; }
    plog_analysis::ide::CompletionKind::Snippet => { let _ = plog_analysis::ide::CompletionKind::Snippet; }
} }
fn use661() where plog_analysis::ide::CompletionKind: std::marker::Send {}
fn use662() where plog_analysis::ide::CompletionKind: std::marker::Sync {}
fn use663() where plog_analysis::ide::CompletionKind: std::clone::Clone {}
fn use664() where plog_analysis::ide::CompletionKind: std::marker::Copy {}
fn use665() where plog_analysis::ide::CompletionKind: std::fmt::Debug {}
fn use666() where plog_analysis::ide::CompletionKind: std::cmp::PartialEq {}
fn use667() where plog_analysis::ide::CompletionKind: std::cmp::Eq {}

// plog_analysis::ide::Fold
fn use669(it: plog_analysis::ide::Fold) { match it {
    plog_analysis::ide::Fold { span: f0, kind: f1 } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const plog_analysis::ide::FoldKind = &raw const f1; let _ = plog_analysis::ide::Fold { span: f0, kind: f1 }; }
} }
fn use670() where plog_analysis::ide::Fold: std::marker::Send {}
fn use671() where plog_analysis::ide::Fold: std::marker::Sync {}
fn use672() where plog_analysis::ide::Fold: std::clone::Clone {}
fn use673() where plog_analysis::ide::Fold: std::marker::Copy {}
fn use674() where plog_analysis::ide::Fold: std::fmt::Debug {}
fn use675() where plog_analysis::ide::Fold: std::cmp::PartialEq {}
fn use676() where plog_analysis::ide::Fold: std::cmp::Eq {}

// plog_analysis::ide::FoldKind
fn use678(it: plog_analysis::ide::FoldKind) { match it {
    plog_analysis::ide::FoldKind::Block => { let _ = plog_analysis::ide::FoldKind::Block; }
    plog_analysis::ide::FoldKind::Result => { let _ = plog_analysis::ide::FoldKind::Result; }
    plog_analysis::ide::FoldKind::Comment => { let _ = plog_analysis::ide::FoldKind::Comment; }
} }
fn use679() where plog_analysis::ide::FoldKind: std::marker::Send {}
fn use680() where plog_analysis::ide::FoldKind: std::marker::Sync {}
fn use681() where plog_analysis::ide::FoldKind: std::clone::Clone {}
fn use682() where plog_analysis::ide::FoldKind: std::marker::Copy {}
fn use683() where plog_analysis::ide::FoldKind: std::fmt::Debug {}
fn use684() where plog_analysis::ide::FoldKind: std::cmp::PartialEq {}
fn use685() where plog_analysis::ide::FoldKind: std::cmp::Eq {}

// plog_analysis::ide::Highlight
fn use687(it: plog_analysis::ide::Highlight) { match it {
    plog_analysis::ide::Highlight { span: f0, role: f1 } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const plog_analysis::ide::Role = &raw const f1; let _ = plog_analysis::ide::Highlight { span: f0, role: f1 }; }
} }
fn use688() where plog_analysis::ide::Highlight: std::marker::Send {}
fn use689() where plog_analysis::ide::Highlight: std::marker::Sync {}
fn use690() where plog_analysis::ide::Highlight: std::clone::Clone {}
fn use691() where plog_analysis::ide::Highlight: std::marker::Copy {}
fn use692() where plog_analysis::ide::Highlight: std::fmt::Debug {}
fn use693() where plog_analysis::ide::Highlight: std::cmp::PartialEq {}
fn use694() where plog_analysis::ide::Highlight: std::cmp::Eq {}

// plog_analysis::ide::Hover
fn use696(it: plog_analysis::ide::Hover) { match it {
    plog_analysis::ide::Hover { span: f0, markdown: f1 } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const std::string::String = &raw const f1; let _ = plog_analysis::ide::Hover { span: f0, markdown: f1 }; }
} }
fn use697() where plog_analysis::ide::Hover: std::marker::Send {}
fn use698() where plog_analysis::ide::Hover: std::marker::Sync {}
fn use699() where plog_analysis::ide::Hover: std::clone::Clone {}
fn use700() where plog_analysis::ide::Hover: std::fmt::Debug {}
fn use701() where plog_analysis::ide::Hover: std::cmp::PartialEq {}
fn use702() where plog_analysis::ide::Hover: std::cmp::Eq {}

// plog_analysis::ide::Lens
fn use704(it: plog_analysis::ide::Lens) { match it {
    plog_analysis::ide::Lens { offset: f0, title: f1, can_complete: f2 } => { let _: *const usize = &raw const f0; let _: *const std::string::String = &raw const f1; let _: *const bool = &raw const f2; let _ = plog_analysis::ide::Lens { offset: f0, title: f1, can_complete: f2 }; }
} }
fn use705() where plog_analysis::ide::Lens: std::marker::Send {}
fn use706() where plog_analysis::ide::Lens: std::marker::Sync {}
fn use707() where plog_analysis::ide::Lens: std::clone::Clone {}
fn use708() where plog_analysis::ide::Lens: std::fmt::Debug {}
fn use709() where plog_analysis::ide::Lens: std::cmp::PartialEq {}
fn use710() where plog_analysis::ide::Lens: std::cmp::Eq {}

// plog_analysis::ide::Role
fn use712(it: plog_analysis::ide::Role) { match it {
    plog_analysis::ide::Role::Predecessor => { let _ = plog_analysis::ide::Role::Predecessor; }
    plog_analysis::ide::Role::Itself => { let _ = plog_analysis::ide::Role::Itself; }
    plog_analysis::ide::Role::Successor => { let _ = plog_analysis::ide::Role::Successor; }
} }
fn use713() where plog_analysis::ide::Role: std::marker::Send {}
fn use714() where plog_analysis::ide::Role: std::marker::Sync {}
fn use715() where plog_analysis::ide::Role: std::clone::Clone {}
fn use716() where plog_analysis::ide::Role: std::marker::Copy {}
fn use717() where plog_analysis::ide::Role: std::fmt::Debug {}
fn use718() where plog_analysis::ide::Role: std::cmp::PartialEq {}
fn use719() where plog_analysis::ide::Role: std::cmp::Eq {}

// plog_analysis::ide::SemanticToken
fn use721(it: plog_analysis::ide::SemanticToken) { match it {
    plog_analysis::ide::SemanticToken { span: f0, kind: f1, cancelled: f2 } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const plog_analysis::ide::TokenKind = &raw const f1; let _: *const bool = &raw const f2; let _ = plog_analysis::ide::SemanticToken { span: f0, kind: f1, cancelled: f2 }; }
} }
fn use722() where plog_analysis::ide::SemanticToken: std::marker::Send {}
fn use723() where plog_analysis::ide::SemanticToken: std::marker::Sync {}
fn use724() where plog_analysis::ide::SemanticToken: std::clone::Clone {}
fn use725() where plog_analysis::ide::SemanticToken: std::marker::Copy {}
fn use726() where plog_analysis::ide::SemanticToken: std::fmt::Debug {}
fn use727() where plog_analysis::ide::SemanticToken: std::cmp::PartialEq {}
fn use728() where plog_analysis::ide::SemanticToken: std::cmp::Eq {}

// plog_analysis::ide::Symbol
fn use730(it: plog_analysis::ide::Symbol) { match it {
    plog_analysis::ide::Symbol { name: f0, detail: f1, kind: f2, span: f3, name_span: f4 } => { let _: *const std::string::String = &raw const f0; let _: *const std::option::Option<std::string::String> = &raw const f1; let _: *const plog_analysis::ide::SymbolKind = &raw const f2; let _: *const plog_syntax::Span = &raw const f3; let _: *const plog_syntax::Span = &raw const f4; let _ = plog_analysis::ide::Symbol { name: f0, detail: f1, kind: f2, span: f3, name_span: f4 }; }
} }
fn use731() where plog_analysis::ide::Symbol: std::marker::Send {}
fn use732() where plog_analysis::ide::Symbol: std::marker::Sync {}
fn use733() where plog_analysis::ide::Symbol: std::clone::Clone {}
fn use734() where plog_analysis::ide::Symbol: std::fmt::Debug {}
fn use735() where plog_analysis::ide::Symbol: std::cmp::PartialEq {}
fn use736() where plog_analysis::ide::Symbol: std::cmp::Eq {}

// plog_analysis::ide::SymbolKind
fn use738(it: plog_analysis::ide::SymbolKind) { match it {
    plog_analysis::ide::SymbolKind::Problem => { let _ = plog_analysis::ide::SymbolKind::Problem; }
    plog_analysis::ide::SymbolKind::BareChain => { let _ = plog_analysis::ide::SymbolKind::BareChain; }
    plog_analysis::ide::SymbolKind::Identity => { let _ = plog_analysis::ide::SymbolKind::Identity; }
    plog_analysis::ide::SymbolKind::Use => { let _ = plog_analysis::ide::SymbolKind::Use; }
} }
fn use739() where plog_analysis::ide::SymbolKind: std::marker::Send {}
fn use740() where plog_analysis::ide::SymbolKind: std::marker::Sync {}
fn use741() where plog_analysis::ide::SymbolKind: std::clone::Clone {}
fn use742() where plog_analysis::ide::SymbolKind: std::marker::Copy {}
fn use743() where plog_analysis::ide::SymbolKind: std::fmt::Debug {}
fn use744() where plog_analysis::ide::SymbolKind: std::cmp::PartialEq {}
fn use745() where plog_analysis::ide::SymbolKind: std::cmp::Eq {}

// plog_analysis::ide::TokenKind
fn use747(it: plog_analysis::ide::TokenKind) { match it {
    plog_analysis::ide::TokenKind::DRow => { let _ = plog_analysis::ide::TokenKind::DRow; }
    plog_analysis::ide::TokenKind::IRow => { let _ = plog_analysis::ide::TokenKind::IRow; }
    plog_analysis::ide::TokenKind::Changed => { let _ = plog_analysis::ide::TokenKind::Changed; }
    plog_analysis::ide::TokenKind::Punctuation => { let _ = plog_analysis::ide::TokenKind::Punctuation; }
    plog_analysis::ide::TokenKind::Keyword => { let _ = plog_analysis::ide::TokenKind::Keyword; }
    plog_analysis::ide::TokenKind::Function => { let _ = plog_analysis::ide::TokenKind::Function; }
    plog_analysis::ide::TokenKind::Move => { let _ = plog_analysis::ide::TokenKind::Move; }
    plog_analysis::ide::TokenKind::Comment => { let _ = plog_analysis::ide::TokenKind::Comment; }
} }
fn use748() where plog_analysis::ide::TokenKind: std::marker::Send {}
fn use749() where plog_analysis::ide::TokenKind: std::marker::Sync {}
fn use750() where plog_analysis::ide::TokenKind: std::clone::Clone {}
fn use751() where plog_analysis::ide::TokenKind: std::marker::Copy {}
fn use752() where plog_analysis::ide::TokenKind: std::fmt::Debug {}
fn use753() where plog_analysis::ide::TokenKind: std::cmp::PartialEq {}
fn use754() where plog_analysis::ide::TokenKind: std::cmp::Eq {}

// plog_analysis::ide::calculations
fn use756(a0: &plog_analysis::Document, a1: plog_syntax::Span, a2: &std::sync::atomic::AtomicBool) -> std::vec::Vec<plog_analysis::Action> { plog_analysis::ide::calculations(a0, a1, a2) }

// plog_analysis::ide::completion_refusal
fn use758(a0: &plog_analysis::Document, a1: usize) -> std::option::Option<std::string::String> { plog_analysis::ide::completion_refusal(a0, a1) }

// plog_analysis::ide::completions
fn use760(a0: &plog_analysis::Document, a1: usize) -> std::vec::Vec<plog_analysis::ide::Completion> { plog_analysis::ide::completions(a0, a1) }

// plog_analysis::ide::completions_after
fn use762(a0: &plog_analysis::Document, a1: usize, a2: &str) -> std::vec::Vec<plog_analysis::ide::Completion> { plog_analysis::ide::completions_after(a0, a1, a2) }

// plog_analysis::ide::definition
fn use764(a0: &plog_analysis::Document, a1: usize) -> std::option::Option<plog_syntax::Span> { plog_analysis::ide::definition(a0, a1) }

// plog_analysis::ide::folds
fn use766(a0: &plog_analysis::Document) -> std::vec::Vec<plog_analysis::ide::Fold> { plog_analysis::ide::folds(a0) }

// plog_analysis::ide::formatting
fn use768(a0: &str) -> std::vec::Vec<plog_analysis::Edit> { plog_analysis::ide::formatting(a0) }

// plog_analysis::ide::highlights
fn use770(a0: &plog_analysis::Document, a1: usize) -> std::option::Option<std::vec::Vec<plog_analysis::ide::Highlight>> { plog_analysis::ide::highlights(a0, a1) }

// plog_analysis::ide::hover
fn use772(a0: &plog_analysis::Document, a1: usize, a2: &std::sync::atomic::AtomicBool) -> std::option::Option<plog_analysis::ide::Hover> { plog_analysis::ide::hover(a0, a1, a2) }

// plog_analysis::ide::indentation
fn use774(a0: &plog_analysis::Document, a1: usize) -> std::option::Option<plog_analysis::Edit> { plog_analysis::ide::indentation(a0, a1) }

// plog_analysis::ide::lay_out
fn use776(a0: &plog_analysis::Document, a1: plog_syntax::Span, a2: plog_analysis::Layout) -> std::option::Option<plog_analysis::Action> { plog_analysis::ide::lay_out(a0, a1, a2) }

// plog_analysis::ide::lenses
fn use778(a0: &plog_analysis::Document) -> std::vec::Vec<plog_analysis::ide::Lens> { plog_analysis::ide::lenses(a0) }

// plog_analysis::ide::lenses_until
fn use780(a0: &plog_analysis::Document, a1: &std::sync::atomic::AtomicBool) -> std::vec::Vec<plog_analysis::ide::Lens> { plog_analysis::ide::lenses_until(a0, a1) }

// plog_analysis::ide::outline
fn use782(a0: &plog_analysis::Document) -> std::vec::Vec<plog_analysis::ide::Symbol> { plog_analysis::ide::outline(a0) }

// plog_analysis::ide::rewrites
fn use784(a0: &plog_analysis::Document, a1: plog_syntax::Span) -> std::vec::Vec<plog_analysis::Action> { plog_analysis::ide::rewrites(a0, a1) }

// plog_analysis::ide::selections
fn use786(a0: &plog_analysis::Document, a1: usize) -> std::vec::Vec<plog_syntax::Span> { plog_analysis::ide::selections(a0, a1) }

// plog_analysis::ide::semantic_tokens
fn use788(a0: &plog_analysis::Document, a1: plog_syntax::Span) -> std::vec::Vec<plog_analysis::ide::SemanticToken> { plog_analysis::ide::semantic_tokens(a0, a1) }

// plog_analysis::ide::short_hints
fn use790(a0: &plog_analysis::Document, a1: plog_syntax::Span, a2: plog_analysis::HintOptions) -> std::vec::Vec<plog_analysis::Hint> { plog_analysis::ide::short_hints(a0, a1, a2) }

// plog_analysis::ide::why_nothing_completes
fn use792(a0: &plog_analysis::Document, a1: usize, a2: &std::sync::atomic::AtomicBool) -> std::string::String { plog_analysis::ide::why_nothing_completes(a0, a1, a2) }

// plog_analysis::is_allow_comment
fn use794(a0: &str) -> bool { plog_analysis::is_allow_comment(a0) }

// plog_analysis::isolate::ASK_FOR_A_REPORT
const _: &str = plog_analysis::isolate::ASK_FOR_A_REPORT;

// plog_analysis::isolate::Task
fn use798(it: plog_analysis::isolate::Task) { match it {
    plog_analysis::isolate::Task::Read => { let _ = plog_analysis::isolate::Task::Read; }
    plog_analysis::isolate::Task::Check => { let _ = plog_analysis::isolate::Task::Check; }
    plog_analysis::isolate::Task::Prove => { let _ = plog_analysis::isolate::Task::Prove; }
    plog_analysis::isolate::Task::Edit => { let _ = plog_analysis::isolate::Task::Edit; }
    plog_analysis::isolate::Task::Describe => { let _ = plog_analysis::isolate::Task::Describe; }
    plog_analysis::isolate::Task::Format => { let _ = plog_analysis::isolate::Task::Format; }
    plog_analysis::isolate::Task::Typeset => { let _ = plog_analysis::isolate::Task::Typeset; }
    plog_analysis::isolate::Task::Compute => { let _ = plog_analysis::isolate::Task::Compute; }
    _ => {}
} }
fn use799<T>(a0: plog_analysis::isolate::Task, a1: &str, a2: impl std::ops::FnOnce() -> T) -> std::option::Option<T> { <plog_analysis::isolate::Task>::run(a0, a1, a2) }
fn use800(a0: plog_analysis::isolate::Task, a1: plog_syntax::Span) -> plog_analysis::Finding { <plog_analysis::isolate::Task>::finding(a0, a1) }
fn use801() where plog_analysis::isolate::Task: std::marker::Send {}
fn use802() where plog_analysis::isolate::Task: std::marker::Sync {}
fn use803() where plog_analysis::isolate::Task: std::clone::Clone {}
fn use804() where plog_analysis::isolate::Task: std::marker::Copy {}
fn use805() where plog_analysis::isolate::Task: std::fmt::Debug {}
fn use806() where plog_analysis::isolate::Task: std::cmp::PartialEq {}
fn use807() where plog_analysis::isolate::Task: std::cmp::Eq {}

// plog_analysis::isolate::contain_panics
fn use809() { plog_analysis::isolate::contain_panics() }

// plog_analysis::isolate::failures
fn use811() -> usize { plog_analysis::isolate::failures() }

// plog_analysis::isolate::format
fn use813(a0: &str, a1: impl std::ops::Fn(&str) -> std::string::String) -> (std::string::String, std::vec::Vec<plog_analysis::Finding>) { plog_analysis::isolate::format(a0, a1) }

// plog_analysis::limits::ENTRIES
const _: usize = plog_analysis::limits::ENTRIES;

// plog_analysis::limits::EXPANSION
const _: usize = plog_analysis::limits::EXPANSION;

// plog_analysis::limits::EXPANSIONS
const _: usize = plog_analysis::limits::EXPANSIONS;

// plog_analysis::limits::FINDINGS
const _: usize = plog_analysis::limits::FINDINGS;

// plog_analysis::limits::READINGS
const _: usize = plog_analysis::limits::READINGS;

// plog_analysis::limits::READING_WORK
const _: usize = plog_analysis::limits::READING_WORK;

// plog_analysis::limits::SKIPPED_TERMS
const _: usize = plog_analysis::limits::SKIPPED_TERMS;

// plog_analysis::limits::SLIPS
const _: usize = plog_analysis::limits::SLIPS;

// plog_analysis::limits::TERMS
const _: usize = plog_analysis::limits::TERMS;

// plog_analysis::markdown::FencedBlock
fn use833(it: plog_analysis::markdown::FencedBlock) { match it {
    plog_analysis::markdown::FencedBlock { .. } => { }
} }
fn use834<'it>(a0: &'it plog_analysis::markdown::FencedBlock) -> &'it str { <plog_analysis::markdown::FencedBlock>::text(a0) }
fn use835<'it>(a0: &'it plog_analysis::markdown::FencedBlock, a1: plog_syntax::Span) -> plog_syntax::Span { <plog_analysis::markdown::FencedBlock>::locate(a0, a1) }
fn use836<'it>(a0: &'it plog_analysis::markdown::FencedBlock, a1: &str, a2: &str, a3: std::option::Option<std::time::Instant>) -> std::option::Option<plog_analysis::Edit> { <plog_analysis::markdown::FencedBlock>::edit(a0, a1, a2, a3) }
fn use837() where plog_analysis::markdown::FencedBlock: std::marker::Send {}
fn use838() where plog_analysis::markdown::FencedBlock: std::marker::Sync {}
fn use839() where plog_analysis::markdown::FencedBlock: std::default::Default {}

// plog_analysis::markdown::blocks
fn use841(a0: &str) -> std::vec::Vec<plog_analysis::markdown::FencedBlock> { plog_analysis::markdown::blocks(a0) }

// plog_analysis::named_move
fn use843(a0: plog_syntax::MoveName) -> plog_calculus::Move { plog_analysis::named_move(a0) }

// plog_analysis::papers::Markup
fn use845(it: plog_analysis::papers::Markup) { match it {
    plog_analysis::papers::Markup::Markdown => { let _ = plog_analysis::papers::Markup::Markdown; }
    plog_analysis::papers::Markup::Latex => { let _ = plog_analysis::papers::Markup::Latex; }
    _ => {}
} }
fn use846() where plog_analysis::papers::Markup: std::marker::Send {}
fn use847() where plog_analysis::papers::Markup: std::marker::Sync {}
fn use848() where plog_analysis::papers::Markup: std::clone::Clone {}
fn use849() where plog_analysis::papers::Markup: std::marker::Copy {}
fn use850() where plog_analysis::papers::Markup: std::fmt::Debug {}
fn use851() where plog_analysis::papers::Markup: std::cmp::PartialEq {}
fn use852() where plog_analysis::papers::Markup: std::cmp::Eq {}

// plog_analysis::papers::Paper
fn use854(it: plog_analysis::papers::Paper) { match it {
    plog_analysis::papers::Paper { .. } => { }
} }
fn use855(a0: &str, a1: plog_analysis::papers::Markup) -> plog_analysis::papers::Paper { <plog_analysis::papers::Paper>::new(a0, a1) }
fn use856<'it>(a0: &'it plog_analysis::papers::Paper, a1: &str) -> plog_analysis::papers::Paper { <plog_analysis::papers::Paper>::with_text(a0, a1) }
fn use857<'it>(a0: &'it plog_analysis::papers::Paper) -> bool { <plog_analysis::papers::Paper>::is_empty(a0) }
fn use858<'it>(a0: &'it plog_analysis::papers::Paper, a1: plog_analysis::Severity, a2: &plog_analysis::Levels) -> plog_analysis::papers::Tally { <plog_analysis::papers::Paper>::check(a0, a1, a2) }
fn use859<'it>(a0: &'it plog_analysis::papers::Paper, a1: &plog_analysis::Levels, a2: &std::sync::atomic::AtomicBool) -> std::vec::Vec<plog_analysis::Edit> { <plog_analysis::papers::Paper>::fixes(a0, a1, a2) }
fn use860() where plog_analysis::papers::Paper: std::marker::Send {}
fn use861() where plog_analysis::papers::Paper: std::marker::Sync {}
fn use862() where plog_analysis::papers::Paper: std::clone::Clone {}

// plog_analysis::papers::Tally
fn use864(it: plog_analysis::papers::Tally) { match it {
    plog_analysis::papers::Tally { findings: f0, allowed: f1, checked: f2, passed_over: f3, .. } => { let _: *const std::vec::Vec<plog_analysis::Finding> = &raw const f0; let _: *const usize = &raw const f1; let _: *const usize = &raw const f2; let _: *const usize = &raw const f3; }
} }
fn use865() where plog_analysis::papers::Tally: std::marker::Send {}
fn use866() where plog_analysis::papers::Tally: std::marker::Sync {}
fn use867() where plog_analysis::papers::Tally: std::default::Default {}

// plog_analysis::papers::is_latex_document
fn use869(a0: &str) -> bool { plog_analysis::papers::is_latex_document(a0) }

// plog_analysis::print::Spelling
fn use871(it: plog_analysis::print::Spelling) { match it {
    plog_analysis::print::Spelling { notation: f0, .. } => { let _: *const plog_syntax::Notation = &raw const f0; }
} }
fn use872<'it>(a0: &'it plog_analysis::print::Spelling, a1: (&[i64], &[i64]), a2: std::option::Option<plog_calculus::Side>, a3: &mut std::string::String) { <plog_analysis::print::Spelling>::push_term(a0, a1, a2, a3) }
fn use873<'it>(a0: &'it plog_analysis::print::Spelling, a1: (&[i64], &[i64]), a2: std::option::Option<plog_calculus::Side>) -> std::string::String { <plog_analysis::print::Spelling>::term(a0, a1, a2) }
fn use874<'it>(a0: &'it plog_analysis::print::Spelling, a1: &plog_calculus::Term, a2: std::option::Option<plog_calculus::Side>) -> std::string::String { <plog_analysis::print::Spelling>::signed_term(a0, a1, a2) }
fn use875() where plog_analysis::print::Spelling: std::marker::Send {}
fn use876() where plog_analysis::print::Spelling: std::marker::Sync {}
fn use877() where plog_analysis::print::Spelling: std::clone::Clone {}
fn use878() where plog_analysis::print::Spelling: std::fmt::Debug {}
fn use879() where plog_analysis::print::Spelling: std::convert::From<plog_syntax::Notation> {}
fn use880() where plog_analysis::print::Spelling: std::default::Default {}

// plog_analysis::print::Sum
fn use882<'a>(it: plog_analysis::print::Sum<'a>) { match it {
    plog_analysis::print::Sum { .. } => { }
} }
fn use883<'it>(a0: &'it plog_analysis::print::Sum<'_>) -> std::string::String { <plog_analysis::print::Sum<'_>>::text(a0) }
fn use884<'a>(it: plog_analysis::print::Sum<'a>) -> impl std::marker::Send { it }
fn use885<'a>(it: plog_analysis::print::Sum<'a>) -> impl std::marker::Sync { it }
fn use886<'a>(it: plog_analysis::print::Sum<'a>) -> impl std::iter::FromIterator<plog_calculus::Term<plog_calculus::RowRef<'a>>> { it }

// plog_analysis::print::argument
fn use888(a0: plog_calculus::Argument) -> &'static str { plog_analysis::print::argument(a0) }

// plog_analysis::print::case
fn use890(a0: plog_calculus::Case) -> std::string::String { plog_analysis::print::case(a0) }

// plog_analysis::print::family
fn use892(a0: plog_calculus::Family) -> &'static str { plog_analysis::print::family(a0) }

// plog_analysis::print::integrand
fn use894(a0: &plog_calculus::Integral, a1: bool) -> std::string::String { plog_analysis::print::integrand(a0, a1) }

// plog_analysis::print::moves
fn use896(a0: impl std::iter::IntoIterator<Item = (plog_calculus::Move, u64)>) -> std::string::String { plog_analysis::print::moves(a0) }

// plog_analysis::print::product
fn use898(a0: plog_calculus::Term<plog_calculus::RowRef<'_>>) -> std::string::String { plog_analysis::print::product(a0) }

// plog_analysis::print::sign
fn use900(a0: plog_calculus::Sign) -> &'static str { plog_analysis::print::sign(a0) }

// plog_analysis::print::unicode_product
fn use902(a0: plog_calculus::Term<plog_calculus::RowRef<'_>>) -> std::string::String { plog_analysis::print::unicode_product(a0) }

// plog_analysis::print::wrap_sum
fn use904(a0: &str, a1: usize, a2: &str) -> std::string::String { plog_analysis::print::wrap_sum(a0, a1, a2) }

// plog_analysis::solve
fn use906(a0: &str, a1: std::option::Option<plog_calculus::Position>) -> std::result::Result<plog_analysis::Solution, plog_analysis::Finding> { plog_analysis::solve(a0, a1) }

// plog_analysis::solve_fully
fn use908(a0: &str, a1: std::option::Option<plog_calculus::Position>) -> std::result::Result<plog_analysis::FullSolution, plog_analysis::Finding> { plog_analysis::solve_fully(a0, a1) }

// plog_ball::Complex
fn use910(it: plog_ball::Complex) { match it {
    plog_ball::Complex { re: f0, im: f1 } => { let _: *const plog_ball::Real = &raw const f0; let _: *const plog_ball::Real = &raw const f1; let _ = plog_ball::Complex { re: f0, im: f1 }; }
} }
fn use911(a0: impl std::convert::Into<dashu_int::IBig>, a1: usize) -> plog_ball::Complex { <plog_ball::Complex>::integer(a0, a1) }
fn use912(a0: usize) -> plog_ball::Complex { <plog_ball::Complex>::i(a0) }
fn use913<'it>(a0: &'it plog_ball::Complex) -> usize { <plog_ball::Complex>::bits(a0) }
fn use914<'it>(a0: &'it plog_ball::Complex) -> bool { <plog_ball::Complex>::is_real(a0) }
fn use915<'it>(a0: &'it plog_ball::Complex) -> bool { <plog_ball::Complex>::is_zero(a0) }
fn use916<'it>(a0: &'it plog_ball::Complex) -> bool { <plog_ball::Complex>::contains_zero(a0) }
fn use917<'it>(a0: &'it plog_ball::Complex) -> i64 { <plog_ball::Complex>::magnitude(a0) }
fn use918<'it>(a0: &'it plog_ball::Complex) -> i64 { <plog_ball::Complex>::spread(a0) }
fn use919<'it>(a0: &'it plog_ball::Complex, a1: impl std::ops::Fn(&plog_ball::Real) -> plog_ball::Real) -> plog_ball::Complex { <plog_ball::Complex>::map(a0, a1) }
fn use920<'it>(a0: &'it plog_ball::Complex) -> plog_ball::Real { <plog_ball::Complex>::norm(a0) }
fn use921<'it>(a0: &'it plog_ball::Complex) -> std::result::Result<plog_ball::Real, plog_ball::Error> { <plog_ball::Complex>::abs(a0) }
fn use922<'it>(a0: &'it plog_ball::Complex, a1: &plog_ball::Complex) -> std::result::Result<plog_ball::Complex, plog_ball::Error> { <plog_ball::Complex>::over(a0, a1) }
fn use923<'it>(a0: &'it plog_ball::Complex, a1: &dashu_int::IBig) -> std::result::Result<plog_ball::Complex, plog_ball::Error> { <plog_ball::Complex>::pow_integer(a0, a1) }
fn use924<'it>(a0: &'it plog_ball::Complex, a1: &plog_ball::Complex) -> std::result::Result<plog_ball::Complex, plog_ball::Error> { <plog_ball::Complex>::pow(a0, a1) }
fn use925<'it>(a0: &'it plog_ball::Complex) -> std::result::Result<plog_ball::Complex, plog_ball::Error> { <plog_ball::Complex>::exp(a0) }
fn use926<'it>(a0: &'it plog_ball::Complex) -> std::result::Result<plog_ball::Complex, plog_ball::Error> { <plog_ball::Complex>::log(a0) }
fn use927<'it>(a0: &'it plog_ball::Complex) -> std::result::Result<plog_ball::Complex, plog_ball::Error> { <plog_ball::Complex>::sqrt(a0) }
fn use928<'it>(a0: &'it plog_ball::Complex, a1: plog_syntax::Function) -> std::result::Result<plog_ball::Complex, plog_ball::Error> { <plog_ball::Complex>::apply(a0, a1) }
fn use929<'it>(a0: &'it plog_ball::Complex, a1: usize) -> std::string::String { <plog_ball::Complex>::approximate(a0, a1) }
fn use930() where plog_ball::Complex: std::marker::Send {}
fn use931() where plog_ball::Complex: std::marker::Sync {}
fn use932() where plog_ball::Complex: std::clone::Clone {}
fn use933() where plog_ball::Complex: std::fmt::Debug {}
fn use934() where plog_ball::Complex: std::convert::From<plog_ball::Real> {}
fn use935() where &'static plog_ball::Complex: std::ops::Add<Output = plog_ball::Complex> {}
fn use936() where &'static plog_ball::Complex: std::ops::Sub<Output = plog_ball::Complex> {}
fn use937() where &'static plog_ball::Complex: std::ops::Neg<Output = plog_ball::Complex> {}
fn use938() where &'static plog_ball::Complex: std::ops::Mul<Output = plog_ball::Complex> {}

// plog_ball::Error
fn use940(it: plog_ball::Error) { match it {
    plog_ball::Error::Imprecise => { let _ = plog_ball::Error::Imprecise; }
    plog_ball::Error::Undefined => { let _ = plog_ball::Error::Undefined; }
    plog_ball::Error::TooLarge => { let _ = plog_ball::Error::TooLarge; }
    plog_ball::Error::BadRootSum => { let _ = plog_ball::Error::BadRootSum; }
} }
fn use941() where plog_ball::Error: std::marker::Send {}
fn use942() where plog_ball::Error: std::marker::Sync {}
fn use943() where plog_ball::Error: std::clone::Clone {}
fn use944() where plog_ball::Error: std::marker::Copy {}
fn use945() where plog_ball::Error: std::fmt::Debug {}
fn use946() where plog_ball::Error: std::cmp::PartialEq {}
fn use947() where plog_ball::Error: std::cmp::Eq {}
fn use948() where plog_ball::Error: std::fmt::Display {}
fn use949() where plog_ball::Error: std::error::Error {}

// plog_ball::Evaluator
fn use951<'a, E>(it: plog_ball::Evaluator<'a, E>) { match it {
    plog_ball::Evaluator { .. } => { }
} }
fn use952<'a, E>(a0: usize, a1: &'a mut dyn std::ops::FnMut(&plog_syntax::Expr) -> std::result::Result<plog_ball::Value, E>) -> plog_ball::Evaluator<'a, E> where E: std::convert::From<plog_ball::Error> { <plog_ball::Evaluator<'a, E>>::new(a0, a1) }
fn use953<'a, E>(a0: usize, a1: &'a mut dyn std::ops::FnMut(&plog_syntax::Expr, &plog_ball::Roots) -> std::result::Result<plog_ball::Value, E>) -> plog_ball::Evaluator<'a, E> where E: std::convert::From<plog_ball::Error> { <plog_ball::Evaluator<'a, E>>::open(a0, a1) }
fn use954<'it, 'a, E>(a0: &'it plog_ball::Evaluator<'a, E>) -> bool where E: std::convert::From<plog_ball::Error> { <plog_ball::Evaluator<'a, E>>::left_the_reals(a0) }
fn use955<'it, 'a, E>(a0: &'it mut plog_ball::Evaluator<'a, E>, a1: &plog_syntax::Expr) -> std::result::Result<plog_ball::Complex, E> where E: std::convert::From<plog_ball::Error> { <plog_ball::Evaluator<'a, E>>::ball(a0, a1) }
fn use956<'it, 'a, E>(a0: &'it mut plog_ball::Evaluator<'a, E>, a1: &plog_syntax::Expr) -> std::result::Result<plog_ball::Value, E> where E: std::convert::From<plog_ball::Error> { <plog_ball::Evaluator<'a, E>>::value(a0, a1) }

// plog_ball::Real
fn use958(it: plog_ball::Real) { match it {
    plog_ball::Real { .. } => { }
} }
fn use959<'it>(a0: &'it plog_ball::Real, a1: usize) -> std::option::Option<std::string::String> { <plog_ball::Real>::decimal(a0, a1) }
fn use960<'it>(a0: &'it plog_ball::Real, a1: usize) -> std::option::Option<std::string::String> { <plog_ball::Real>::faithful_decimal(a0, a1) }
fn use961(a0: dashu_int::IBig, a1: dashu_int::UBig, a2: i64, a3: usize) -> plog_ball::Real { <plog_ball::Real>::new(a0, a1, a2, a3) }
fn use962(a0: impl std::convert::Into<dashu_int::IBig>, a1: usize) -> plog_ball::Real { <plog_ball::Real>::integer(a0, a1) }
fn use963(a0: &dashu_ratio::RBig, a1: usize) -> plog_ball::Real { <plog_ball::Real>::rational(a0, a1) }
fn use964<'it>(a0: &'it plog_ball::Real) -> usize { <plog_ball::Real>::bits(a0) }
fn use965<'it>(a0: &'it plog_ball::Real) -> (&'it dashu_int::IBig, &'it dashu_int::UBig, i64) { <plog_ball::Real>::parts(a0) }
fn use966<'it>(a0: &'it plog_ball::Real) -> i64 { <plog_ball::Real>::spread(a0) }
fn use967<'it>(a0: &'it plog_ball::Real, a1: usize) -> plog_ball::Real { <plog_ball::Real>::with_bits(a0, a1) }
fn use968<'it>(a0: &'it plog_ball::Real) -> bool { <plog_ball::Real>::is_zero(a0) }
fn use969<'it>(a0: &'it plog_ball::Real) -> std::option::Option<std::cmp::Ordering> { <plog_ball::Real>::sign(a0) }
fn use970<'it>(a0: &'it plog_ball::Real) -> bool { <plog_ball::Real>::contains_zero(a0) }
fn use971<'it>(a0: &'it plog_ball::Real) -> i64 { <plog_ball::Real>::magnitude(a0) }
fn use972<'it>(a0: &'it plog_ball::Real) -> plog_ball::Real { <plog_ball::Real>::centre(a0) }
fn use973<'it>(a0: &'it plog_ball::Real, a1: i64) -> plog_ball::Real { <plog_ball::Real>::widened(a0, a1) }
fn use974<'it>(a0: &'it plog_ball::Real, a1: i64) -> plog_ball::Real { <plog_ball::Real>::shifted(a0, a1) }
fn use975<'it>(a0: &'it plog_ball::Real) -> plog_ball::Real { <plog_ball::Real>::abs(a0) }
fn use976<'it>(a0: &'it plog_ball::Real) -> dashu_int::IBig { <plog_ball::Real>::nearest_integer(a0) }
fn use977<'it>(a0: &'it plog_ball::Real) -> f64 { <plog_ball::Real>::to_f64(a0) }
fn use978<'it>(a0: &'it plog_ball::Real, a1: &plog_ball::Real) -> std::result::Result<plog_ball::Real, plog_ball::Error> { <plog_ball::Real>::over(a0, a1) }
fn use979<'it>(a0: &'it plog_ball::Real, a1: impl std::convert::Into<dashu_int::IBig>) -> plog_ball::Real { <plog_ball::Real>::over_integer(a0, a1) }
fn use980<'it>(a0: &'it plog_ball::Real) -> std::result::Result<plog_ball::Real, plog_ball::Error> { <plog_ball::Real>::sqrt(a0) }
fn use981(a0: usize) -> plog_ball::Real { <plog_ball::Real>::pi(a0) }
fn use982<'it>(a0: &'it plog_ball::Real) -> std::result::Result<plog_ball::Real, plog_ball::Error> { <plog_ball::Real>::exp(a0) }
fn use983<'it>(a0: &'it plog_ball::Real) -> std::result::Result<plog_ball::Real, plog_ball::Error> { <plog_ball::Real>::log(a0) }
fn use984<'it>(a0: &'it plog_ball::Real) -> std::result::Result<(plog_ball::Real, plog_ball::Real), plog_ball::Error> { <plog_ball::Real>::sin_cos(a0) }
fn use985<'it>(a0: &'it plog_ball::Real) -> std::result::Result<plog_ball::Real, plog_ball::Error> { <plog_ball::Real>::atan(a0) }
fn use986() where plog_ball::Real: std::marker::Send {}
fn use987() where plog_ball::Real: std::marker::Sync {}
fn use988() where plog_ball::Real: std::clone::Clone {}
fn use989() where plog_ball::Real: std::fmt::Debug {}
fn use990() where &'static plog_ball::Real: std::ops::Add<Output = plog_ball::Real> {}
fn use991() where &'static plog_ball::Real: std::ops::Neg<Output = plog_ball::Real> {}
fn use992() where &'static plog_ball::Real: std::ops::Sub<Output = plog_ball::Real> {}
fn use993() where &'static plog_ball::Real: std::ops::Mul<Output = plog_ball::Real> {}

// plog_ball::Roots
fn use995(it: *const plog_ball::Roots) -> *const [(char, plog_ball::Complex)] { it }

// plog_ball::Value
fn use997(it: plog_ball::Value) { match it {
    plog_ball::Value::Exact(f0) => { let _: *const dashu_ratio::RBig = &raw const f0; let _ = plog_ball::Value::Exact(f0); }
    plog_ball::Value::Ball(f0) => { let _: *const plog_ball::Complex = &raw const f0; let _ = plog_ball::Value::Ball(f0); }
} }
fn use998<'it>(a0: &'it plog_ball::Value, a1: usize) -> plog_ball::Complex { <plog_ball::Value>::ball(a0, a1) }
fn use999() where plog_ball::Value: std::marker::Send {}
fn use1000() where plog_ball::Value: std::marker::Sync {}
fn use1001() where plog_ball::Value: std::clone::Clone {}
fn use1002() where plog_ball::Value: std::fmt::Debug {}

// plog_ball::bits_for_digits
fn use1004(a0: usize) -> usize { plog_ball::bits_for_digits(a0) }

// plog_ball::exact_number
fn use1006(a0: &plog_syntax::Number) -> std::option::Option<dashu_ratio::RBig> { plog_ball::exact_number(a0) }

// plog_ball::roots
fn use1008(a0: &[plog_ball::Complex], a1: usize) -> std::result::Result<std::vec::Vec<plog_ball::Complex>, plog_ball::Error> { plog_ball::roots(a0, a1) }

// plog_budget::Budget
fn use1010<'a>(it: plog_budget::Budget<'a>) { match it {
    plog_budget::Budget { .. } => { }
} }
fn use1011<'a>(a0: u64, a1: &'a std::sync::atomic::AtomicBool) -> plog_budget::Budget<'a> { <plog_budget::Budget<'a>>::new(a0, a1) }
fn use1012<'a>(a0: u64) -> plog_budget::Budget<'a> { <plog_budget::Budget<'a>>::uncancellable(a0) }
fn use1013<'a>(a0: plog_budget::Budget<'a>, a1: &'a dyn std::ops::Fn(u64)) -> plog_budget::Budget<'a> { <plog_budget::Budget<'a>>::observed_by(a0, a1) }
fn use1014<'it, 'a>(a0: &'it plog_budget::Budget<'a>) -> &'a std::sync::atomic::AtomicBool { <plog_budget::Budget<'a>>::cancel_flag(a0) }
fn use1015<'it, 'a>(a0: &'it plog_budget::Budget<'a>) -> u64 { <plog_budget::Budget<'a>>::spent(a0) }
fn use1016<'it, 'a>(a0: &'it plog_budget::Budget<'a>) -> u64 { <plog_budget::Budget<'a>>::left(a0) }
fn use1017<'it, 'a>(a0: &'it plog_budget::Budget<'a>, a1: u64) -> std::result::Result<(), plog_budget::Halt> { <plog_budget::Budget<'a>>::afford(a0, a1) }
fn use1018<'it, 'a>(a0: &'it plog_budget::Budget<'a>, a1: u64) -> std::result::Result<(), plog_budget::Halt> { <plog_budget::Budget<'a>>::spend(a0, a1) }
fn use1019<'it, 'a>(a0: &'it plog_budget::Budget<'a>, a1: u64) { <plog_budget::Budget<'a>>::charge(a0, a1) }
fn use1020<'it, 'a>(a0: &'it plog_budget::Budget<'a>, a1: u64) -> std::result::Result<(), plog_budget::Halt> { <plog_budget::Budget<'a>>::advance(a0, a1) }
fn use1021<'it, 'a>(a0: &'it plog_budget::Budget<'a>, a1: u64) -> plog_budget::Share<'it, 'a> { <plog_budget::Budget<'a>>::share(a0, a1) }

// plog_budget::Halt
fn use1023(it: plog_budget::Halt) { match it {
    plog_budget::Halt::Limit => { let _ = plog_budget::Halt::Limit; }
    plog_budget::Halt::Cancelled => { let _ = plog_budget::Halt::Cancelled; }
} }
fn use1024() where plog_budget::Halt: std::marker::Send {}
fn use1025() where plog_budget::Halt: std::marker::Sync {}
fn use1026() where plog_budget::Halt: std::clone::Clone {}
fn use1027() where plog_budget::Halt: std::marker::Copy {}
fn use1028() where plog_budget::Halt: std::fmt::Debug {}
fn use1029() where plog_budget::Halt: std::cmp::PartialEq {}
fn use1030() where plog_budget::Halt: std::cmp::Eq {}

// plog_budget::Share
fn use1032<'b, 'a>(it: plog_budget::Share<'b, 'a>) { match it {
    plog_budget::Share { .. } => { }
} }

// plog_budget::implicit::attempt
fn use1034<T, E>(a0: u64, a1: impl std::ops::FnOnce() -> T) -> std::result::Result<T, E> where E: std::any::Any + std::convert::From<plog_budget::Halt> { plog_budget::implicit::attempt(a0, a1) }

// plog_budget::implicit::raise
fn use1036<E>(a0: E) -> ! where E: std::any::Any + std::marker::Send { plog_budget::implicit::raise(a0) }

// plog_budget::implicit::run
fn use1038<T, E>(a0: u64, a1: &std::sync::atomic::AtomicBool, a2: impl std::ops::FnOnce() -> T) -> std::result::Result<T, E> where E: std::any::Any + std::convert::From<plog_budget::Halt> { plog_budget::implicit::run(a0, a1, a2) }

// plog_budget::implicit::spend
fn use1040(a0: u64) { plog_budget::implicit::spend(a0) }

// plog_calculus::Argument
fn use1042(it: plog_calculus::Argument) { match it {
    plog_calculus::Argument::X => { let _ = plog_calculus::Argument::X; }
    plog_calculus::Argument::OneMinusX => { let _ = plog_calculus::Argument::OneMinusX; }
} }
fn use1043(a0: plog_calculus::Argument) -> plog_calculus::Argument { <plog_calculus::Argument>::reflected(a0) }
fn use1044(a0: plog_calculus::Argument) -> plog_calculus::Sign { <plog_calculus::Argument>::slope(a0) }
fn use1045() where plog_calculus::Argument: std::marker::Send {}
fn use1046() where plog_calculus::Argument: std::marker::Sync {}
fn use1047() where plog_calculus::Argument: std::clone::Clone {}
fn use1048() where plog_calculus::Argument: std::marker::Copy {}
fn use1049() where plog_calculus::Argument: std::fmt::Debug {}
fn use1050() where plog_calculus::Argument: std::cmp::PartialEq {}
fn use1051() where plog_calculus::Argument: std::cmp::Eq {}
fn use1052() where plog_calculus::Argument: std::hash::Hash {}
fn use1053() where plog_calculus::Argument: std::cmp::PartialOrd {}
fn use1054() where plog_calculus::Argument: std::cmp::Ord {}

// plog_calculus::BaseCase
fn use1056(it: plog_calculus::BaseCase) { match it {
    plog_calculus::BaseCase { number: f0, case: f1, reflected: f2, exchanged: f3 } => { let _: *const usize = &raw const f0; let _: *const plog_calculus::Case = &raw const f1; let _: *const bool = &raw const f2; let _: *const bool = &raw const f3; let _ = plog_calculus::BaseCase { number: f0, case: f1, reflected: f2, exchanged: f3 }; }
} }
fn use1057() where plog_calculus::BaseCase: std::marker::Send {}
fn use1058() where plog_calculus::BaseCase: std::marker::Sync {}
fn use1059() where plog_calculus::BaseCase: std::clone::Clone {}
fn use1060() where plog_calculus::BaseCase: std::marker::Copy {}
fn use1061() where plog_calculus::BaseCase: std::fmt::Debug {}
fn use1062() where plog_calculus::BaseCase: std::cmp::PartialEq {}
fn use1063() where plog_calculus::BaseCase: std::cmp::Eq {}

// plog_calculus::Case
fn use1065(it: plog_calculus::Case) { match it {
    plog_calculus::Case { functions: f0, denominator: f1 } => { let _: *const [plog_calculus::Function; 2] = &raw const f0; let _: *const plog_calculus::Argument = &raw const f1; let _ = plog_calculus::Case { functions: f0, denominator: f1 }; }
} }
fn use1066() -> impl std::iter::Iterator<Item = plog_calculus::Case> { <plog_calculus::Case>::all() }
fn use1067(a0: plog_calculus::Case) -> plog_calculus::Case { <plog_calculus::Case>::reflected(a0) }
fn use1068(a0: plog_calculus::Case) -> plog_calculus::Case { <plog_calculus::Case>::exchanged(a0) }
fn use1069(a0: plog_calculus::Case) -> plog_calculus::BaseCase { <plog_calculus::Case>::base(a0) }
fn use1070(a0: plog_calculus::Case) -> plog_calculus::PhaseMatrix { <plog_calculus::Case>::phases(a0) }
fn use1071() where plog_calculus::Case: std::marker::Send {}
fn use1072() where plog_calculus::Case: std::marker::Sync {}
fn use1073() where plog_calculus::Case: std::clone::Clone {}
fn use1074() where plog_calculus::Case: std::marker::Copy {}
fn use1075() where plog_calculus::Case: std::fmt::Debug {}
fn use1076() where plog_calculus::Case: std::cmp::PartialEq {}
fn use1077() where plog_calculus::Case: std::cmp::Eq {}
fn use1078() where plog_calculus::Case: std::hash::Hash {}

// plog_calculus::Count
fn use1080(it: plog_calculus::Count) { match it {
    plog_calculus::Count::Exact(f0) => { let _: *const dashu_int::UBig = &raw const f0; let _ = plog_calculus::Count::Exact(f0); }
    plog_calculus::Count::AtLeastTwoTo(f0) => { let _: *const u128 = &raw const f0; let _ = plog_calculus::Count::AtLeastTwoTo(f0); }
} }
fn use1081<'it>(a0: &'it plog_calculus::Count, a1: usize) -> std::option::Option<usize> { <plog_calculus::Count>::within(a0, a1) }
fn use1082<'it>(a0: &'it plog_calculus::Count) -> std::string::String { <plog_calculus::Count>::brief(a0) }
fn use1083() where plog_calculus::Count: std::marker::Send {}
fn use1084() where plog_calculus::Count: std::marker::Sync {}
fn use1085() where plog_calculus::Count: std::clone::Clone {}
fn use1086() where plog_calculus::Count: std::fmt::Debug {}
fn use1087() where plog_calculus::Count: std::cmp::PartialEq {}
fn use1088() where plog_calculus::Count: std::cmp::Eq {}
fn use1089() where plog_calculus::Count: std::cmp::PartialOrd {}
fn use1090() where plog_calculus::Count: std::cmp::Ord {}
fn use1091() where plog_calculus::Count: std::convert::From<usize> {}
fn use1092() where plog_calculus::Count: std::ops::Add<Output = plog_calculus::Count> {}
fn use1093() where plog_calculus::Count: std::fmt::Display {}

// plog_calculus::Emptying
fn use1095(it: plog_calculus::Emptying) { match it {
    plog_calculus::Emptying { .. } => { }
} }
fn use1096(a0: impl std::iter::IntoIterator<Item = plog_calculus::Step>) -> plog_calculus::Emptying { <plog_calculus::Emptying>::new(a0) }
fn use1097() where plog_calculus::Emptying: std::marker::Send {}
fn use1098() where plog_calculus::Emptying: std::marker::Sync {}
fn use1099() where plog_calculus::Emptying: std::iter::Iterator<Item = plog_calculus::Step> {}

// plog_calculus::Factor
fn use1101<R>(it: plog_calculus::Factor<R>) { match it {
    plog_calculus::Factor { function: f0, row: f1 } => { let _: *const plog_calculus::Function = &raw const f0; let _: *const R = &raw const f1; let _ = plog_calculus::Factor { function: f0, row: f1 }; }
} }
fn use1102<'it, R, S>(a0: &'it plog_calculus::Factor<R>, a1: S) -> plog_calculus::Factor<S> { <plog_calculus::Factor<R>>::with(a0, a1) }
fn use1103<'it>(a0: &'it plog_calculus::Factor) -> plog_calculus::Factor<plog_calculus::RowRef<'it>> { <plog_calculus::Factor>::view(a0) }
fn use1104<R>(it: plog_calculus::Factor<R>) -> impl std::marker::Send where R: std::marker::Send { it }
fn use1105<R>(it: plog_calculus::Factor<R>) -> impl std::marker::Sync where R: std::marker::Sync { it }
fn use1106<R>(it: plog_calculus::Factor<R>) -> impl std::clone::Clone where R: std::clone::Clone { it }
fn use1107<R>(it: plog_calculus::Factor<R>) -> impl std::marker::Copy where R: std::marker::Copy { it }
fn use1108<R>(it: plog_calculus::Factor<R>) -> impl std::fmt::Debug where R: std::fmt::Debug { it }
fn use1109<R>(it: plog_calculus::Factor<R>) -> impl std::cmp::PartialEq where R: std::cmp::PartialEq { it }
fn use1110<R>(it: plog_calculus::Factor<R>) -> impl std::cmp::Eq where R: std::cmp::Eq { it }
fn use1111<R>(it: plog_calculus::Factor<R>) -> impl std::hash::Hash where R: std::hash::Hash { it }
fn use1112<R>(it: plog_calculus::Factor<R>) -> impl std::cmp::PartialOrd where R: std::cmp::PartialOrd { it }
fn use1113<R>(it: plog_calculus::Factor<R>) -> impl std::cmp::Ord where R: std::cmp::Ord { it }

// plog_calculus::Family
fn use1115(it: plog_calculus::Family) { match it {
    plog_calculus::Family::Li => { let _ = plog_calculus::Family::Li; }
    plog_calculus::Family::Le => { let _ = plog_calculus::Family::Le; }
} }
fn use1116() where plog_calculus::Family: std::marker::Send {}
fn use1117() where plog_calculus::Family: std::marker::Sync {}
fn use1118() where plog_calculus::Family: std::clone::Clone {}
fn use1119() where plog_calculus::Family: std::marker::Copy {}
fn use1120() where plog_calculus::Family: std::fmt::Debug {}
fn use1121() where plog_calculus::Family: std::cmp::PartialEq {}
fn use1122() where plog_calculus::Family: std::cmp::Eq {}
fn use1123() where plog_calculus::Family: std::hash::Hash {}
fn use1124() where plog_calculus::Family: std::cmp::PartialOrd {}
fn use1125() where plog_calculus::Family: std::cmp::Ord {}

// plog_calculus::Function
fn use1127(it: plog_calculus::Function) { match it {
    plog_calculus::Function { family: f0, argument: f1 } => { let _: *const plog_calculus::Family = &raw const f0; let _: *const plog_calculus::Argument = &raw const f1; let _ = plog_calculus::Function { family: f0, argument: f1 }; }
} }
fn use1128() where plog_calculus::Function: std::marker::Send {}
fn use1129() where plog_calculus::Function: std::marker::Sync {}
fn use1130() where plog_calculus::Function: std::clone::Clone {}
fn use1131() where plog_calculus::Function: std::marker::Copy {}
fn use1132() where plog_calculus::Function: std::fmt::Debug {}
fn use1133() where plog_calculus::Function: std::cmp::PartialEq {}
fn use1134() where plog_calculus::Function: std::cmp::Eq {}
fn use1135() where plog_calculus::Function: std::hash::Hash {}
fn use1136() where plog_calculus::Function: std::cmp::PartialOrd {}
fn use1137() where plog_calculus::Function: std::cmp::Ord {}

// plog_calculus::Integral
fn use1139(it: plog_calculus::Integral) { match it {
    plog_calculus::Integral { sign: f0, factors: f1, denominator: f2 } => { let _: *const plog_calculus::Sign = &raw const f0; let _: *const [plog_calculus::Factor; 2] = &raw const f1; let _: *const plog_calculus::Argument = &raw const f2; let _ = plog_calculus::Integral { sign: f0, factors: f1, denominator: f2 }; }
} }
fn use1140<'it>(a0: &'it plog_calculus::Integral, a1: plog_calculus::Position) -> &'it plog_calculus::Factor { <plog_calculus::Integral>::factor(a0, a1) }
fn use1141<'it>(a0: &'it plog_calculus::Integral) -> plog_calculus::Case { <plog_calculus::Integral>::case(a0) }
fn use1142<'it>(a0: &'it plog_calculus::Integral, a1: plog_calculus::Position) -> plog_calculus::Successors<'it> { <plog_calculus::Integral>::start(a0, a1) }
fn use1143<'it>(a0: &'it plog_calculus::Integral, a1: plog_calculus::Position) -> bool { <plog_calculus::Integral>::can_empty(a0, a1) }
fn use1144<'it>(a0: &'it plog_calculus::Integral, a1: plog_calculus::Position) -> std::option::Option<std::vec::Vec<plog_calculus::Step>> { <plog_calculus::Integral>::first_steps(a0, a1) }
fn use1145<'it>(a0: &'it plog_calculus::Integral, a1: plog_calculus::Position) -> std::option::Option<plog_calculus::Emptying> { <plog_calculus::Integral>::emptying(a0, a1) }
fn use1146<'it>(a0: &'it plog_calculus::Integral, a1: plog_calculus::Position) -> std::option::Option<plog_calculus::Size> { <plog_calculus::Integral>::size(a0, a1) }
fn use1147<'it>(a0: &'it plog_calculus::Integral) -> std::option::Option<plog_calculus::Position> { <plog_calculus::Integral>::standard_row(a0) }
fn use1148() where plog_calculus::Integral: std::marker::Send {}
fn use1149() where plog_calculus::Integral: std::marker::Sync {}
fn use1150() where plog_calculus::Integral: std::clone::Clone {}
fn use1151() where plog_calculus::Integral: std::fmt::Debug {}
fn use1152() where plog_calculus::Integral: std::cmp::PartialEq {}
fn use1153() where plog_calculus::Integral: std::cmp::Eq {}

// plog_calculus::Mix
fn use1155(it: plog_calculus::Mix) { match it {
    plog_calculus::Mix { prepended: f0, raised: f1 } => { let _: *const i8 = &raw const f0; let _: *const i8 = &raw const f1; let _ = plog_calculus::Mix { prepended: f0, raised: f1 }; }
} }
fn use1156(a0: plog_calculus::Mix) -> bool { <plog_calculus::Mix>::splits(a0) }
fn use1157() where plog_calculus::Mix: std::marker::Send {}
fn use1158() where plog_calculus::Mix: std::marker::Sync {}
fn use1159() where plog_calculus::Mix: std::clone::Clone {}
fn use1160() where plog_calculus::Mix: std::marker::Copy {}
fn use1161() where plog_calculus::Mix: std::fmt::Debug {}
fn use1162() where plog_calculus::Mix: std::cmp::PartialEq {}
fn use1163() where plog_calculus::Mix: std::cmp::Eq {}
fn use1164() where plog_calculus::Mix: std::ops::Add<Output = plog_calculus::Mix> {}
fn use1165() where plog_calculus::Mix: std::ops::Mul<plog_calculus::Sign, Output = plog_calculus::Mix> {}

// plog_calculus::Move
fn use1167(it: plog_calculus::Move) { match it {
    plog_calculus::Move::Start => { let _ = plog_calculus::Move::Start; }
    plog_calculus::Move::Std => { let _ = plog_calculus::Move::Std; }
    plog_calculus::Move::Transfer1 => { let _ = plog_calculus::Move::Transfer1; }
    plog_calculus::Move::Transfer0 => { let _ = plog_calculus::Move::Transfer0; }
    plog_calculus::Move::Empty1 => { let _ = plog_calculus::Move::Empty1; }
    plog_calculus::Move::Empty0 => { let _ = plog_calculus::Move::Empty0; }
    plog_calculus::Move::Swap => { let _ = plog_calculus::Move::Swap; }
    plog_calculus::Move::Pile => { let _ = plog_calculus::Move::Pile; }
} }
const _: [plog_calculus::Move; 6] = <plog_calculus::Move>::STEPS;
fn use1169(a0: plog_calculus::Move) -> &'static str { <plog_calculus::Move>::name(a0) }
fn use1170(a0: plog_calculus::Move) -> std::option::Option<&'static str> { <plog_calculus::Move>::symbol(a0) }
fn use1171(a0: plog_calculus::Move) -> &'static str { <plog_calculus::Move>::hungarian_name(a0) }
fn use1172(a0: plog_calculus::Move) -> bool { <plog_calculus::Move>::empties(a0) }
fn use1173(a0: plog_calculus::Move, a1: usize) -> plog_calculus::Move { <plog_calculus::Move>::of_branch(a0, a1) }
fn use1174() where plog_calculus::Move: std::marker::Send {}
fn use1175() where plog_calculus::Move: std::marker::Sync {}
fn use1176() where plog_calculus::Move: std::clone::Clone {}
fn use1177() where plog_calculus::Move: std::marker::Copy {}
fn use1178() where plog_calculus::Move: std::fmt::Debug {}
fn use1179() where plog_calculus::Move: std::cmp::PartialEq {}
fn use1180() where plog_calculus::Move: std::cmp::Eq {}
fn use1181() where plog_calculus::Move: std::hash::Hash {}
fn use1182() where plog_calculus::Move: std::cmp::PartialOrd {}
fn use1183() where plog_calculus::Move: std::cmp::Ord {}

// plog_calculus::PhaseMatrix
fn use1185(it: plog_calculus::PhaseMatrix) { match it {
    plog_calculus::PhaseMatrix { start: f0, std: f1, transfer1: f2, empty1: f3 } => { let _: *const plog_calculus::Mix = &raw const f0; let _: *const plog_calculus::Mix = &raw const f1; let _: *const plog_calculus::Mix = &raw const f2; let _: *const plog_calculus::Mix = &raw const f3; let _ = plog_calculus::PhaseMatrix { start: f0, std: f1, transfer1: f2, empty1: f3 }; }
} }
fn use1186() where plog_calculus::PhaseMatrix: std::marker::Send {}
fn use1187() where plog_calculus::PhaseMatrix: std::marker::Sync {}
fn use1188() where plog_calculus::PhaseMatrix: std::clone::Clone {}
fn use1189() where plog_calculus::PhaseMatrix: std::marker::Copy {}
fn use1190() where plog_calculus::PhaseMatrix: std::fmt::Debug {}
fn use1191() where plog_calculus::PhaseMatrix: std::cmp::PartialEq {}
fn use1192() where plog_calculus::PhaseMatrix: std::cmp::Eq {}

// plog_calculus::Position
fn use1194(it: plog_calculus::Position) { match it {
    plog_calculus::Position::First => { let _ = plog_calculus::Position::First; }
    plog_calculus::Position::Second => { let _ = plog_calculus::Position::Second; }
} }
const _: [plog_calculus::Position; 2] = <plog_calculus::Position>::BOTH;
fn use1196(a0: plog_calculus::Position) -> plog_calculus::Position { <plog_calculus::Position>::other(a0) }
fn use1197(a0: plog_calculus::Position) -> &'static str { <plog_calculus::Position>::name(a0) }
fn use1198() where plog_calculus::Position: std::marker::Send {}
fn use1199() where plog_calculus::Position: std::marker::Sync {}
fn use1200() where plog_calculus::Position: std::clone::Clone {}
fn use1201() where plog_calculus::Position: std::marker::Copy {}
fn use1202() where plog_calculus::Position: std::fmt::Debug {}
fn use1203() where plog_calculus::Position: std::cmp::PartialEq {}
fn use1204() where plog_calculus::Position: std::cmp::Eq {}
fn use1205() where plog_calculus::Position: std::hash::Hash {}
fn use1206() where plog_calculus::Position: std::cmp::PartialOrd {}
fn use1207() where plog_calculus::Position: std::cmp::Ord {}

// plog_calculus::Row
fn use1209(it: plog_calculus::Row) { match it {
    plog_calculus::Row { .. } => { }
} }
fn use1210(a0: &[i64]) -> std::option::Option<plog_calculus::Row> { <plog_calculus::Row>::new(a0) }
fn use1211<'it>(a0: &'it plog_calculus::Row) -> &'it [i64] { <plog_calculus::Row>::entries(a0) }
fn use1212<'it>(a0: &'it plog_calculus::Row) -> plog_calculus::RowRef<'it> { <plog_calculus::Row>::view(a0) }
fn use1213() where plog_calculus::Row: std::marker::Send {}
fn use1214() where plog_calculus::Row: std::marker::Sync {}
fn use1215() where plog_calculus::Row: std::fmt::Debug {}
fn use1216() where plog_calculus::Row: std::cmp::PartialEq {}
fn use1217() where plog_calculus::Row: std::cmp::Eq {}
fn use1218() where plog_calculus::Row: std::hash::Hash {}
fn use1219() where plog_calculus::Row: std::cmp::PartialOrd {}
fn use1220() where plog_calculus::Row: std::cmp::Ord {}
fn use1221() where plog_calculus::Row: std::clone::Clone {}

// plog_calculus::RowRef
fn use1223<'a>(it: plog_calculus::RowRef<'a>) { match it {
    plog_calculus::RowRef { first: f0, rest: f1 } => { let _: *const i64 = &raw const f0; let _: *const &'a [i64] = &raw const f1; let _ = plog_calculus::RowRef { first: f0, rest: f1 }; }
} }
fn use1224<'a>(a0: &'a [i64]) -> std::option::Option<plog_calculus::RowRef<'a>> { <plog_calculus::RowRef<'a>>::new(a0) }
fn use1225<'a>(a0: plog_calculus::RowRef<'a>) -> impl std::iter::Iterator<Item = i64> + 'a { <plog_calculus::RowRef<'a>>::entries(a0) }
fn use1226<'a>(a0: plog_calculus::RowRef<'a>) -> plog_calculus::Row { <plog_calculus::RowRef<'a>>::to_row(a0) }
fn use1227<'a>(a0: plog_calculus::RowRef<'a>) -> plog_calculus::RowRef<'a> { <plog_calculus::RowRef<'a>>::raised(a0) }
fn use1228<'a>(a0: plog_calculus::RowRef<'a>) -> plog_calculus::RowRef<'a> { <plog_calculus::RowRef<'a>>::lowered(a0) }
fn use1229<'a>(a0: plog_calculus::RowRef<'a>, a1: i64) -> plog_calculus::Spliced<'a> { <plog_calculus::RowRef<'a>>::prepended(a0, a1) }
fn use1230<'a>(a0: plog_calculus::RowRef<'a>) -> std::option::Option<plog_calculus::RowRef<'a>> { <plog_calculus::RowRef<'a>>::dropped(a0) }
fn use1231<'a>(it: plog_calculus::RowRef<'a>) -> impl std::marker::Send { it }
fn use1232<'a>(it: plog_calculus::RowRef<'a>) -> impl std::marker::Sync { it }
fn use1233<'a>(it: plog_calculus::RowRef<'a>) -> impl std::clone::Clone { it }
fn use1234<'a>(it: plog_calculus::RowRef<'a>) -> impl std::marker::Copy { it }
fn use1235<'a>(it: plog_calculus::RowRef<'a>) -> impl std::fmt::Debug { it }
fn use1236<'a>(it: plog_calculus::RowRef<'a>) -> impl std::cmp::PartialEq { it }
fn use1237<'a>(it: plog_calculus::RowRef<'a>) -> impl std::cmp::Eq { it }
fn use1238<'a>(it: plog_calculus::RowRef<'a>) -> impl std::hash::Hash { it }
fn use1239<'a>(it: plog_calculus::RowRef<'a>) -> impl std::cmp::PartialOrd { it }
fn use1240<'a>(it: plog_calculus::RowRef<'a>) -> impl std::cmp::Ord { it }
fn use1241<'a>(it: plog_calculus::Spliced<'a>) -> impl std::convert::From<plog_calculus::RowRef<'a>> { it }

// plog_calculus::Side
fn use1243(it: plog_calculus::Side) { match it {
    plog_calculus::Side::D => { let _ = plog_calculus::Side::D; }
    plog_calculus::Side::I => { let _ = plog_calculus::Side::I; }
} }
fn use1244(a0: plog_calculus::Side) -> plog_calculus::Side { <plog_calculus::Side>::other(a0) }
fn use1245(a0: plog_calculus::Side, a1: plog_calculus::Move) -> plog_calculus::Side { <plog_calculus::Side>::after(a0, a1) }
fn use1246() where plog_calculus::Side: std::marker::Send {}
fn use1247() where plog_calculus::Side: std::marker::Sync {}
fn use1248() where plog_calculus::Side: std::clone::Clone {}
fn use1249() where plog_calculus::Side: std::marker::Copy {}
fn use1250() where plog_calculus::Side: std::fmt::Debug {}
fn use1251() where plog_calculus::Side: std::cmp::PartialEq {}
fn use1252() where plog_calculus::Side: std::cmp::Eq {}
fn use1253() where plog_calculus::Side: std::hash::Hash {}
fn use1254() where plog_calculus::Side: std::cmp::PartialOrd {}
fn use1255() where plog_calculus::Side: std::cmp::Ord {}

// plog_calculus::Sign
fn use1257(it: plog_calculus::Sign) { match it {
    plog_calculus::Sign::Plus => { let _ = plog_calculus::Sign::Plus; }
    plog_calculus::Sign::Minus => { let _ = plog_calculus::Sign::Minus; }
} }
fn use1258() where plog_calculus::Sign: std::marker::Send {}
fn use1259() where plog_calculus::Sign: std::marker::Sync {}
fn use1260() where plog_calculus::Sign: std::clone::Clone {}
fn use1261() where plog_calculus::Sign: std::marker::Copy {}
fn use1262() where plog_calculus::Sign: std::fmt::Debug {}
fn use1263() where plog_calculus::Sign: std::cmp::PartialEq {}
fn use1264() where plog_calculus::Sign: std::cmp::Eq {}
fn use1265() where plog_calculus::Sign: std::hash::Hash {}
fn use1266() where plog_calculus::Sign: std::cmp::PartialOrd {}
fn use1267() where plog_calculus::Sign: std::cmp::Ord {}
fn use1268() where plog_calculus::Sign: std::ops::Neg<Output = plog_calculus::Sign> {}
fn use1269() where plog_calculus::Sign: std::ops::Mul<Output = plog_calculus::Sign> {}

// plog_calculus::Size
fn use1271(it: plog_calculus::Size) { match it {
    plog_calculus::Size { result: f0, chain: f1 } => { let _: *const plog_calculus::Count = &raw const f0; let _: *const plog_calculus::Count = &raw const f1; let _ = plog_calculus::Size { result: f0, chain: f1 }; }
} }
fn use1272() where plog_calculus::Size: std::marker::Send {}
fn use1273() where plog_calculus::Size: std::marker::Sync {}
fn use1274() where plog_calculus::Size: std::clone::Clone {}
fn use1275() where plog_calculus::Size: std::fmt::Debug {}
fn use1276() where plog_calculus::Size: std::cmp::PartialEq {}
fn use1277() where plog_calculus::Size: std::cmp::Eq {}
fn use1278() where plog_calculus::Size: std::cmp::PartialOrd {}
fn use1279() where plog_calculus::Size: std::cmp::Ord {}
fn use1280() where plog_calculus::Size: std::iter::Sum {}

// plog_calculus::Spliced
fn use1282<'a>(it: plog_calculus::Spliced<'a>) { match it {
    plog_calculus::Spliced { .. } => { }
} }
fn use1283<'a>(a0: plog_calculus::Spliced<'a>) -> impl std::iter::Iterator<Item = i64> + 'a { <plog_calculus::Spliced<'a>>::entries(a0) }
fn use1284<'a>(a0: plog_calculus::Spliced<'a>, a1: &[i64]) -> bool { <plog_calculus::Spliced<'a>>::is(a0, a1) }
fn use1285<'a>(a0: plog_calculus::Spliced<'a>) -> plog_calculus::Row { <plog_calculus::Spliced<'a>>::to_row(a0) }
fn use1286<'a>(it: plog_calculus::Spliced<'a>) -> impl std::marker::Send { it }
fn use1287<'a>(it: plog_calculus::Spliced<'a>) -> impl std::marker::Sync { it }
fn use1288<'a>(it: plog_calculus::Spliced<'a>) -> impl std::clone::Clone { it }
fn use1289<'a>(it: plog_calculus::Spliced<'a>) -> impl std::marker::Copy { it }
fn use1290<'a>(it: plog_calculus::Spliced<'a>) -> impl std::fmt::Debug { it }

// plog_calculus::Step
fn use1292(it: plog_calculus::Step) { match it {
    plog_calculus::Step { term: f0, by: f1, emptied: f2 } => { let _: *const plog_calculus::Term = &raw const f0; let _: *const plog_calculus::Move = &raw const f1; let _: *const plog_calculus::Side = &raw const f2; let _ = plog_calculus::Step { term: f0, by: f1, emptied: f2 }; }
} }
fn use1293<'it>(a0: &'it plog_calculus::Step) -> bool { <plog_calculus::Step>::is_cancelled(a0) }
fn use1294<'it>(a0: &'it plog_calculus::Step) -> [std::option::Option<plog_calculus::Step>; 2] { <plog_calculus::Step>::next_steps(a0) }
fn use1295() where plog_calculus::Step: std::marker::Send {}
fn use1296() where plog_calculus::Step: std::marker::Sync {}
fn use1297() where plog_calculus::Step: std::clone::Clone {}
fn use1298() where plog_calculus::Step: std::fmt::Debug {}
fn use1299() where plog_calculus::Step: std::cmp::PartialEq {}
fn use1300() where plog_calculus::Step: std::cmp::Eq {}

// plog_calculus::Successors
fn use1302<'a>(it: plog_calculus::Successors<'a>) { match it {
    plog_calculus::Successors { first: f0, second: f1 } => { let _: *const plog_calculus::Term<plog_calculus::Spliced<'a>> = &raw const f0; let _: *const std::option::Option<plog_calculus::Term<plog_calculus::Spliced<'a>>> = &raw const f1; let _ = plog_calculus::Successors { first: f0, second: f1 }; }
} }
fn use1303<'it, 'a>(a0: &'it plog_calculus::Successors<'a>) -> impl std::iter::Iterator<Item = &'it plog_calculus::Term<plog_calculus::Spliced<'a>>> { <plog_calculus::Successors<'a>>::iter(a0) }
fn use1304<'a>(it: plog_calculus::Successors<'a>) -> impl std::marker::Send { it }
fn use1305<'a>(it: plog_calculus::Successors<'a>) -> impl std::marker::Sync { it }
fn use1306<'a>(it: plog_calculus::Successors<'a>) -> impl std::clone::Clone { it }
fn use1307<'a>(it: plog_calculus::Successors<'a>) -> impl std::marker::Copy { it }
fn use1308<'a>(it: plog_calculus::Successors<'a>) -> impl std::fmt::Debug { it }

// plog_calculus::Term
fn use1310<R>(it: plog_calculus::Term<R>) { match it {
    plog_calculus::Term { sign: f0, d: f1, i: f2 } => { let _: *const plog_calculus::Sign = &raw const f0; let _: *const std::option::Option<plog_calculus::Factor<R>> = &raw const f1; let _: *const plog_calculus::Factor<R> = &raw const f2; let _ = plog_calculus::Term { sign: f0, d: f1, i: f2 }; }
} }
fn use1311<'it>(a0: &'it plog_calculus::Term<plog_calculus::RowRef<'_>>, a1: plog_calculus::Side) -> plog_calculus::Size { <plog_calculus::Term<plog_calculus::RowRef<'_>>>::size(a0, a1) }
fn use1312<'it, 'a>(a0: &'it plog_calculus::Term<plog_calculus::RowRef<'a>>, a1: plog_calculus::Side) -> bool { <plog_calculus::Term<plog_calculus::RowRef<'a>>>::can_empty(a0, a1) }
fn use1313<'it, 'a>(a0: &'it plog_calculus::Term<plog_calculus::RowRef<'a>>, a1: plog_calculus::Side) -> impl std::iter::Iterator<Item = (plog_calculus::Move, u64)> + use<'a> { <plog_calculus::Term<plog_calculus::RowRef<'a>>>::plan(a0, a1) }
fn use1314<'it, 'a>(a0: &'it plog_calculus::Term<plog_calculus::RowRef<'a>>, a1: plog_calculus::Side) -> std::option::Option<plog_calculus::Move> { <plog_calculus::Term<plog_calculus::RowRef<'a>>>::standard_move(a0, a1) }
fn use1315<'it, 'a>(a0: &'it plog_calculus::Term<plog_calculus::RowRef<'a>>) -> std::option::Option<plog_calculus::Side> { <plog_calculus::Term<plog_calculus::RowRef<'a>>>::best_side(a0) }
fn use1316<'it, 'a>(a0: &'it plog_calculus::Term<plog_calculus::RowRef<'a>>, a1: plog_calculus::Move) -> std::option::Option<plog_calculus::Successors<'a>> { <plog_calculus::Term<plog_calculus::RowRef<'a>>>::successors(a0, a1) }
fn use1317<'a>(a0: plog_calculus::Term<plog_calculus::RowRef<'a>>) -> impl std::iter::Iterator<Item = (plog_calculus::Move, plog_calculus::Successors<'a>)> { <plog_calculus::Term<plog_calculus::RowRef<'a>>>::moves(a0) }
fn use1318<'it, R>(a0: &'it plog_calculus::Term<R>) -> [plog_calculus::Function; 2] { <plog_calculus::Term<R>>::functions(a0) }
fn use1319<'it>(a0: &'it plog_calculus::Term) -> plog_calculus::Term<plog_calculus::RowRef<'it>> { <plog_calculus::Term>::view(a0) }
fn use1320<'it>(a0: &'it plog_calculus::Term) -> (&'it [i64], &'it [i64]) { <plog_calculus::Term>::rows(a0) }
fn use1321<'a>(a0: plog_calculus::Sign, a1: [plog_calculus::Function; 2], a2: (&'a [i64], &'a [i64])) -> std::option::Option<plog_calculus::Term<plog_calculus::RowRef<'a>>> { <plog_calculus::Term<plog_calculus::RowRef<'a>>>::from_rows(a0, a1, a2) }
fn use1322<'it, 'a>(a0: &'it plog_calculus::Term<plog_calculus::RowRef<'a>>) -> plog_calculus::Term { <plog_calculus::Term<plog_calculus::RowRef<'a>>>::to_term(a0) }
fn use1323<'it, 'a>(a0: &'it plog_calculus::Term<plog_calculus::RowRef<'a>>) -> plog_calculus::Term<plog_calculus::Spliced<'a>> { <plog_calculus::Term<plog_calculus::RowRef<'a>>>::spliced(a0) }
fn use1324<'it>(a0: &'it plog_calculus::Term<plog_calculus::Spliced<'_>>) -> plog_calculus::Term { <plog_calculus::Term<plog_calculus::Spliced<'_>>>::to_term(a0) }
fn use1325<'it>(a0: &'it plog_calculus::Term<plog_calculus::Spliced<'_>>, a1: (&[i64], &[i64])) -> bool { <plog_calculus::Term<plog_calculus::Spliced<'_>>>::has_rows(a0, a1) }
fn use1326<R>(it: plog_calculus::Term<R>) -> impl std::marker::Send where R: std::marker::Send { it }
fn use1327<R>(it: plog_calculus::Term<R>) -> impl std::marker::Sync where R: std::marker::Sync { it }
fn use1328<R>(it: plog_calculus::Term<R>) -> impl std::clone::Clone where R: std::clone::Clone { it }
fn use1329<R>(it: plog_calculus::Term<R>) -> impl std::marker::Copy where R: std::marker::Copy { it }
fn use1330<R>(it: plog_calculus::Term<R>) -> impl std::fmt::Debug where R: std::fmt::Debug { it }
fn use1331<R>(it: plog_calculus::Term<R>) -> impl std::cmp::PartialEq where R: std::cmp::PartialEq { it }
fn use1332<R>(it: plog_calculus::Term<R>) -> impl std::cmp::Eq where R: std::cmp::Eq { it }
fn use1333<R>(it: plog_calculus::Term<R>) -> impl std::hash::Hash where R: std::hash::Hash { it }

// plog_iterated::Answer
fn use1335(it: plog_iterated::Answer) { match it {
    plog_iterated::Answer { expr: f0, interval: f1, .. } => { let _: *const plog_syntax::Expr = &raw const f0; let _: *const plog_iterated::Interval = &raw const f1; }
} }
fn use1336() where plog_iterated::Answer: std::marker::Send {}
fn use1337() where plog_iterated::Answer: std::marker::Sync {}
fn use1338() where plog_iterated::Answer: std::clone::Clone {}
fn use1339() where plog_iterated::Answer: std::fmt::Debug {}
fn use1340() where plog_iterated::Answer: std::cmp::PartialEq {}
fn use1341() where plog_iterated::Answer: std::cmp::Eq {}

// plog_iterated::Calculator
fn use1343<'a>(it: plog_iterated::Calculator<'a>) { match it {
    plog_iterated::Calculator { variable: f0, numbers: f1, cancel: f2 } => { let _: *const char = &raw const f0; let _: *const plog_iterated::Numbers<'a> = &raw const f1; let _: *const &'a std::sync::atomic::AtomicBool = &raw const f2; let _ = plog_iterated::Calculator { variable: f0, numbers: f1, cancel: f2 }; }
} }
fn use1344(a0: plog_iterated::Calculator<'_>, a1: &plog_syntax::Expr, a2: &plog_syntax::Expr, a3: plog_iterated::Relation, a4: &plog_iterated::Interval) -> std::result::Result<plog_iterated::Verdict, plog_iterated::Refusal> { <plog_iterated::Calculator<'_>>::decide(a0, a1, a2, a3, a4) }
fn use1345(a0: plog_iterated::Calculator<'_>, a1: &plog_syntax::Expr, a2: &plog_syntax::Expr, a3: &plog_iterated::Interval) -> bool { <plog_iterated::Calculator<'_>>::is_real_antiderivative(a0, a1, a2, a3) }
fn use1346(a0: plog_iterated::Calculator<'_>, a1: &plog_syntax::Expr, a2: &[plog_iterated::Interval]) -> std::result::Result<plog_iterated::Answer, plog_iterated::Refusal> { <plog_iterated::Calculator<'_>>::antiderivative(a0, a1, a2) }
fn use1347(a0: plog_iterated::Calculator<'_>, a1: &plog_syntax::Expr, a2: &[plog_iterated::Interval], a3: plog_iterated::Style) -> std::result::Result<plog_iterated::Answer, plog_iterated::Refusal> { <plog_iterated::Calculator<'_>>::simplify(a0, a1, a2, a3) }
fn use1348(a0: plog_iterated::Calculator<'_>, a1: &plog_syntax::Expr, a2: i64) -> std::result::Result<plog_iterated::Series, plog_iterated::Refusal> { <plog_iterated::Calculator<'_>>::series(a0, a1, a2) }
fn use1349<'a>(it: plog_iterated::Calculator<'a>) -> impl std::clone::Clone { it }
fn use1350<'a>(it: plog_iterated::Calculator<'a>) -> impl std::marker::Copy { it }

// plog_iterated::Divergence
fn use1352(it: plog_iterated::Divergence) { match it {
    plog_iterated::Divergence::Integral { variable: f0, point: f1, leading: f2 } => { let _: *const char = &raw const f0; let _: *const plog_syntax::Bound = &raw const f1; let _: *const plog_syntax::Expr = &raw const f2; let _ = plog_iterated::Divergence::Integral { variable: f0, point: f1, leading: f2 }; }
    plog_iterated::Divergence::Difference { variable: f0, point: f1, leading: f2 } => { let _: *const char = &raw const f0; let _: *const plog_syntax::Bound = &raw const f1; let _: *const plog_syntax::Expr = &raw const f2; let _ = plog_iterated::Divergence::Difference { variable: f0, point: f1, leading: f2 }; }
    plog_iterated::Divergence::Antiderivative { variable: f0, point: f1, leading: f2 } => { let _: *const char = &raw const f0; let _: *const plog_syntax::Bound = &raw const f1; let _: *const plog_syntax::Expr = &raw const f2; let _ = plog_iterated::Divergence::Antiderivative { variable: f0, point: f1, leading: f2 }; }
    plog_iterated::Divergence::TermsStay => { let _ = plog_iterated::Divergence::TermsStay; }
    plog_iterated::Divergence::TermsFallSlowly => { let _ = plog_iterated::Divergence::TermsFallSlowly; }
    _ => {}
} }
fn use1353() where plog_iterated::Divergence: std::marker::Send {}
fn use1354() where plog_iterated::Divergence: std::marker::Sync {}
fn use1355() where plog_iterated::Divergence: std::clone::Clone {}
fn use1356() where plog_iterated::Divergence: std::fmt::Debug {}
fn use1357() where plog_iterated::Divergence: std::cmp::PartialEq {}
fn use1358() where plog_iterated::Divergence: std::cmp::Eq {}
fn use1359() where plog_iterated::Refusal: std::convert::From<plog_iterated::Divergence> {}
fn use1360() where plog_iterated::Divergence: std::fmt::Display {}

// plog_iterated::Interval
fn use1362(it: plog_iterated::Interval) { match it {
    plog_iterated::Interval { .. } => { }
} }
const _: plog_iterated::Interval = <plog_iterated::Interval>::UNIT;
const _: plog_iterated::Interval = <plog_iterated::Interval>::POSITIVE;
const _: plog_iterated::Interval = <plog_iterated::Interval>::NEGATIVE;
const _: plog_iterated::Interval = <plog_iterated::Interval>::ABOVE_ONE;
const _: plog_iterated::Interval = <plog_iterated::Interval>::REAL_LINE;
fn use1368(a0: &[plog_syntax::Bound; 2]) -> std::option::Option<plog_iterated::Interval> { <plog_iterated::Interval>::new(a0) }
fn use1369<'it>(a0: &'it plog_iterated::Interval) -> [plog_syntax::Bound; 2] { <plog_iterated::Interval>::bounds(a0) }
fn use1370<'it>(a0: &'it plog_iterated::Interval, a1: &plog_iterated::Interval) -> bool { <plog_iterated::Interval>::covers(a0, a1) }
fn use1371() where plog_iterated::Interval: std::marker::Send {}
fn use1372() where plog_iterated::Interval: std::marker::Sync {}
fn use1373() where plog_iterated::Interval: std::clone::Clone {}
fn use1374() where plog_iterated::Interval: std::fmt::Debug {}
fn use1375() where plog_iterated::Interval: std::cmp::PartialEq {}
fn use1376() where plog_iterated::Interval: std::cmp::Eq {}

// plog_iterated::Limit
fn use1378(it: plog_iterated::Limit) { match it {
    plog_iterated::Limit::Work => { let _ = plog_iterated::Limit::Work; }
    plog_iterated::Limit::Degree => { let _ = plog_iterated::Limit::Degree; }
    plog_iterated::Limit::Weight => { let _ = plog_iterated::Limit::Weight; }
    plog_iterated::Limit::Letters => { let _ = plog_iterated::Limit::Letters; }
    plog_iterated::Limit::Pieces => { let _ = plog_iterated::Limit::Pieces; }
    plog_iterated::Limit::Terms => { let _ = plog_iterated::Limit::Terms; }
    _ => {}
} }
fn use1379() where plog_iterated::Limit: std::marker::Send {}
fn use1380() where plog_iterated::Limit: std::marker::Sync {}
fn use1381() where plog_iterated::Limit: std::clone::Clone {}
fn use1382() where plog_iterated::Limit: std::marker::Copy {}
fn use1383() where plog_iterated::Limit: std::fmt::Debug {}
fn use1384() where plog_iterated::Limit: std::cmp::PartialEq {}
fn use1385() where plog_iterated::Limit: std::cmp::Eq {}
fn use1386() where plog_iterated::Refusal: std::convert::From<plog_iterated::Limit> {}
fn use1387() where plog_iterated::Limit: std::fmt::Display {}

// plog_iterated::Numbers
fn use1389<'a>(it: *const plog_iterated::Numbers<'a>) -> *const &'a dyn std::ops::Fn(&plog_syntax::Expr, usize) -> std::option::Option<plog_ball::Complex> { it }

// plog_iterated::Refusal
fn use1391(it: plog_iterated::Refusal) { match it {
    plog_iterated::Refusal::Undefined(f0) => { let _: *const plog_iterated::Undefined = &raw const f0; let _ = plog_iterated::Refusal::Undefined(f0); }
    plog_iterated::Refusal::Divergent(f0) => { let _: *const std::boxed::Box<plog_iterated::Divergence> = &raw const f0; let _ = plog_iterated::Refusal::Divergent(f0); }
    plog_iterated::Refusal::Unsupported(f0) => { let _: *const plog_iterated::Unsupported = &raw const f0; let _ = plog_iterated::Refusal::Unsupported(f0); }
    plog_iterated::Refusal::Limit(f0) => { let _: *const plog_iterated::Limit = &raw const f0; let _ = plog_iterated::Refusal::Limit(f0); }
    plog_iterated::Refusal::Cancelled => { let _ = plog_iterated::Refusal::Cancelled; }
    _ => {}
} }
fn use1392() where plog_iterated::Refusal: std::marker::Send {}
fn use1393() where plog_iterated::Refusal: std::marker::Sync {}
fn use1394() where plog_iterated::Refusal: std::clone::Clone {}
fn use1395() where plog_iterated::Refusal: std::fmt::Debug {}
fn use1396() where plog_iterated::Refusal: std::cmp::PartialEq {}
fn use1397() where plog_iterated::Refusal: std::cmp::Eq {}
fn use1398() where plog_iterated::Refusal: std::convert::From<plog_iterated::Undefined> {}
fn use1399() where plog_iterated::Refusal: std::convert::From<plog_iterated::Unsupported> {}
fn use1400() where plog_iterated::Refusal: std::convert::From<plog_polynomial::work::Stop> {}
fn use1401() where plog_iterated::Refusal: std::fmt::Display {}
fn use1402() where plog_iterated::Refusal: std::error::Error {}

// plog_iterated::Relation
fn use1404(it: plog_iterated::Relation) { match it {
    plog_iterated::Relation::Equal => { let _ = plog_iterated::Relation::Equal; }
    plog_iterated::Relation::UpToConstant => { let _ = plog_iterated::Relation::UpToConstant; }
    plog_iterated::Relation::Antiderivative => { let _ = plog_iterated::Relation::Antiderivative; }
    _ => {}
} }
fn use1405() where plog_iterated::Relation: std::marker::Send {}
fn use1406() where plog_iterated::Relation: std::marker::Sync {}
fn use1407() where plog_iterated::Relation: std::clone::Clone {}
fn use1408() where plog_iterated::Relation: std::marker::Copy {}
fn use1409() where plog_iterated::Relation: std::fmt::Debug {}
fn use1410() where plog_iterated::Relation: std::cmp::PartialEq {}
fn use1411() where plog_iterated::Relation: std::cmp::Eq {}

// plog_iterated::Series
fn use1413(it: plog_iterated::Series) { match it {
    plog_iterated::Series { terms: f0, rest: f1, .. } => { let _: *const plog_syntax::Expr = &raw const f0; let _: *const plog_syntax::Expr = &raw const f1; }
} }
fn use1414() where plog_iterated::Series: std::marker::Send {}
fn use1415() where plog_iterated::Series: std::marker::Sync {}
fn use1416() where plog_iterated::Series: std::clone::Clone {}
fn use1417() where plog_iterated::Series: std::fmt::Debug {}
fn use1418() where plog_iterated::Series: std::cmp::PartialEq {}
fn use1419() where plog_iterated::Series: std::cmp::Eq {}

// plog_iterated::Style
fn use1421(it: plog_iterated::Style) { match it {
    plog_iterated::Style::Classical => { let _ = plog_iterated::Style::Classical; }
    plog_iterated::Style::Li => { let _ = plog_iterated::Style::Li; }
    plog_iterated::Style::Le => { let _ = plog_iterated::Style::Le; }
    _ => {}
} }
fn use1422() where plog_iterated::Style: std::marker::Send {}
fn use1423() where plog_iterated::Style: std::marker::Sync {}
fn use1424() where plog_iterated::Style: std::clone::Clone {}
fn use1425() where plog_iterated::Style: std::marker::Copy {}
fn use1426() where plog_iterated::Style: std::fmt::Debug {}
fn use1427() where plog_iterated::Style: std::cmp::PartialEq {}
fn use1428() where plog_iterated::Style: std::cmp::Eq {}

// plog_iterated::Undefined
fn use1430(it: plog_iterated::Undefined) { match it {
    plog_iterated::Undefined::DivisionByZero => { let _ = plog_iterated::Undefined::DivisionByZero; }
    plog_iterated::Undefined::Singular(f0) => { let _: *const std::boxed::Box<plog_syntax::Expr> = &raw const f0; let _ = plog_iterated::Undefined::Singular(f0); }
    _ => {}
} }
fn use1431() where plog_iterated::Undefined: std::marker::Send {}
fn use1432() where plog_iterated::Undefined: std::marker::Sync {}
fn use1433() where plog_iterated::Undefined: std::clone::Clone {}
fn use1434() where plog_iterated::Undefined: std::fmt::Debug {}
fn use1435() where plog_iterated::Undefined: std::cmp::PartialEq {}
fn use1436() where plog_iterated::Undefined: std::cmp::Eq {}

// plog_iterated::Unsupported
fn use1438(it: plog_iterated::Unsupported) { match it {
    plog_iterated::Unsupported::Form(f0) => { let _: *const std::boxed::Box<plog_syntax::Expr> = &raw const f0; let _ = plog_iterated::Unsupported::Form(f0); }
    plog_iterated::Unsupported::NotRational(f0) => { let _: *const std::boxed::Box<plog_syntax::Expr> = &raw const f0; let _ = plog_iterated::Unsupported::NotRational(f0); }
    plog_iterated::Unsupported::IrrationalSingularity => { let _ = plog_iterated::Unsupported::IrrationalSingularity; }
    plog_iterated::Unsupported::UnknownConstant => { let _ = plog_iterated::Unsupported::UnknownConstant; }
    plog_iterated::Unsupported::Sum(f0) => { let _: *const std::boxed::Box<plog_syntax::Expr> = &raw const f0; let _ = plog_iterated::Unsupported::Sum(f0); }
    plog_iterated::Unsupported::Unconfirmed => { let _ = plog_iterated::Unsupported::Unconfirmed; }
    _ => {}
} }
fn use1439() where plog_iterated::Unsupported: std::marker::Send {}
fn use1440() where plog_iterated::Unsupported: std::marker::Sync {}
fn use1441() where plog_iterated::Unsupported: std::clone::Clone {}
fn use1442() where plog_iterated::Unsupported: std::fmt::Debug {}
fn use1443() where plog_iterated::Unsupported: std::cmp::PartialEq {}
fn use1444() where plog_iterated::Unsupported: std::cmp::Eq {}
fn use1445() where plog_iterated::Unsupported: std::fmt::Display {}

// plog_iterated::Verdict
fn use1447(it: plog_iterated::Verdict) { match it {
    plog_iterated::Verdict::Proved => { let _ = plog_iterated::Verdict::Proved; }
    plog_iterated::Verdict::Refuted(f0) => { let _: *const std::boxed::Box<plog_iterated::Witness> = &raw const f0; let _ = plog_iterated::Verdict::Refuted(f0); }
    plog_iterated::Verdict::Unproved { digits: f0 } => { let _: *const std::option::Option<usize> = &raw const f0; let _ = plog_iterated::Verdict::Unproved { digits: f0 }; }
    _ => {}
} }
fn use1448() where plog_iterated::Verdict: std::marker::Send {}
fn use1449() where plog_iterated::Verdict: std::marker::Sync {}
fn use1450() where plog_iterated::Verdict: std::clone::Clone {}
fn use1451() where plog_iterated::Verdict: std::fmt::Debug {}

// plog_iterated::Witness
fn use1453(it: plog_iterated::Witness) { match it {
    plog_iterated::Witness { point: f0, first: f1, difference: f2, .. } => { let _: *const std::vec::Vec<(char, plog_syntax::Expr)> = &raw const f0; let _: *const std::option::Option<plog_ball::Complex> = &raw const f1; let _: *const plog_ball::Complex = &raw const f2; }
} }
fn use1454() where plog_iterated::Witness: std::marker::Send {}
fn use1455() where plog_iterated::Witness: std::marker::Sync {}
fn use1456() where plog_iterated::Witness: std::clone::Clone {}
fn use1457() where plog_iterated::Witness: std::fmt::Debug {}

// plog_iterated::lower
fn use1459(a0: &plog_syntax::Expr) -> std::result::Result<plog_syntax::Expr, plog_iterated::Refusal> { plog_iterated::lower(a0) }

// plog_polynomial::field::Extension
fn use1461(it: plog_polynomial::field::Extension) { match it {
    plog_polynomial::field::Extension { .. } => { }
} }
fn use1462<'a>(a0: impl std::iter::IntoIterator<Item = &'a plog_polynomial::field::Frac>) -> plog_polynomial::field::Extension { <plog_polynomial::field::Extension>::of(a0) }
fn use1463(a0: plog_polynomial::field::Extension) -> plog_polynomial::field::Extension { <plog_polynomial::field::Extension>::with_i(a0) }
fn use1464<'it>(a0: &'it plog_polynomial::field::Extension, a1: &plog_polynomial::field::UPoly, a2: &plog_polynomial::poly::Var) -> std::vec::Vec<plog_polynomial::field::UPoly> { <plog_polynomial::field::Extension>::factor(a0, a1, a2) }

// plog_polynomial::field::Frac
fn use1466(it: plog_polynomial::field::Frac) { match it {
    plog_polynomial::field::Frac { .. } => { }
} }
fn use1467<'it>(a0: &'it plog_polynomial::field::Frac, a1: &plog_polynomial::poly::Var) -> plog_polynomial::field::Frac { <plog_polynomial::field::Frac>::trace(a0, a1) }
const _: plog_polynomial::field::Frac = <plog_polynomial::field::Frac>::ZERO;
const _: plog_polynomial::field::Frac = <plog_polynomial::field::Frac>::ONE;
const _: plog_polynomial::field::Frac = <plog_polynomial::field::Frac>::I;
fn use1471(a0: &plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Poly) -> plog_polynomial::field::Frac { <plog_polynomial::field::Frac>::new(a0, a1) }
fn use1472(a0: impl std::convert::Into<dashu_int::IBig>) -> plog_polynomial::field::Frac { <plog_polynomial::field::Frac>::integer(a0) }
fn use1473(a0: i64, a1: i64) -> plog_polynomial::field::Frac { <plog_polynomial::field::Frac>::ratio(a0, a1) }
fn use1474<'it>(a0: &'it plog_polynomial::field::Frac) -> &'it plog_polynomial::poly::Poly { <plog_polynomial::field::Frac>::num(a0) }
fn use1475<'it>(a0: &'it plog_polynomial::field::Frac) -> &'it plog_polynomial::poly::Poly { <plog_polynomial::field::Frac>::den(a0) }
fn use1476<'it>(a0: &'it plog_polynomial::field::Frac) -> bool { <plog_polynomial::field::Frac>::is_zero(a0) }
fn use1477<'it>(a0: &'it plog_polynomial::field::Frac) -> bool { <plog_polynomial::field::Frac>::is_one(a0) }
fn use1478<'it>(a0: &'it plog_polynomial::field::Frac) -> bool { <plog_polynomial::field::Frac>::is_constant(a0) }
fn use1479<'it>(a0: &'it plog_polynomial::field::Frac) -> std::option::Option<&'it plog_polynomial::poly::Var> { <plog_polynomial::field::Frac>::top(a0) }
fn use1480<'it>(a0: &'it plog_polynomial::field::Frac) -> std::collections::BTreeSet<plog_polynomial::poly::Var> { <plog_polynomial::field::Frac>::vars(a0) }
fn use1481<'it>(a0: &'it plog_polynomial::field::Frac, a1: &plog_polynomial::poly::Var) -> bool { <plog_polynomial::field::Frac>::contains(a0, a1) }
fn use1482<'it>(a0: &'it plog_polynomial::field::Frac) -> bool { <plog_polynomial::field::Frac>::has_i(a0) }
fn use1483<'it>(a0: &'it plog_polynomial::field::Frac) -> bool { <plog_polynomial::field::Frac>::leans_positive(a0) }
fn use1484<'it>(a0: &'it plog_polynomial::field::Frac) -> std::option::Option<dashu_ratio::RBig> { <plog_polynomial::field::Frac>::as_rational(a0) }
fn use1485<'it>(a0: &'it plog_polynomial::field::Frac) -> std::option::Option<i64> { <plog_polynomial::field::Frac>::as_degree(a0) }
fn use1486<'it>(a0: &'it plog_polynomial::field::Frac) -> plog_polynomial::field::Frac { <plog_polynomial::field::Frac>::inverse(a0) }
fn use1487<'it>(a0: &'it plog_polynomial::field::Frac, a1: i64) -> plog_polynomial::field::Frac { <plog_polynomial::field::Frac>::pow(a0, a1) }
fn use1488<'a>(a0: impl std::iter::IntoIterator<Item = &'a plog_polynomial::field::Frac>) -> plog_polynomial::poly::Poly { <plog_polynomial::field::Frac>::common_denominator(a0) }
fn use1489<'it>(a0: &'it plog_polynomial::field::Frac, a1: &plog_polynomial::poly::Poly) -> plog_polynomial::poly::Poly { <plog_polynomial::field::Frac>::cleared(a0, a1) }
fn use1490<'it>(a0: &'it plog_polynomial::field::Frac, a1: impl std::ops::Fn(&plog_polynomial::poly::Var) -> std::option::Option<plog_polynomial::field::Frac>) -> plog_polynomial::field::Frac { <plog_polynomial::field::Frac>::substituted(a0, a1) }
fn use1491<'it>(a0: &'it plog_polynomial::field::Frac, a1: &plog_polynomial::poly::Var, a2: &plog_polynomial::field::Frac) -> plog_polynomial::field::Frac { <plog_polynomial::field::Frac>::with(a0, a1, a2) }
fn use1492<'it>(a0: &'it plog_polynomial::field::Frac, a1: impl std::ops::Fn(&plog_polynomial::poly::Var) -> std::option::Option<plog_polynomial::field::Frac>) -> plog_polynomial::field::Frac { <plog_polynomial::field::Frac>::conjugated(a0, a1) }
fn use1493() where plog_polynomial::field::Frac: std::clone::Clone {}
fn use1494() where plog_polynomial::field::Frac: std::fmt::Debug {}
fn use1495() where plog_polynomial::field::Frac: std::cmp::PartialEq {}
fn use1496() where plog_polynomial::field::Frac: std::cmp::Eq {}
fn use1497() where plog_polynomial::field::Frac: std::hash::Hash {}
fn use1498() where plog_polynomial::field::Frac: std::convert::From<&'static plog_polynomial::poly::Poly> {}
fn use1499() where plog_polynomial::field::Frac: std::convert::From<&'static plog_polynomial::poly::Var> {}
fn use1500() where plog_polynomial::field::Frac: std::convert::From<&'static dashu_ratio::RBig> {}
fn use1501() where &'static plog_polynomial::field::Frac: std::ops::Add<Output = plog_polynomial::field::Frac> {}
fn use1502() where &'static plog_polynomial::field::Frac: std::ops::Neg<Output = plog_polynomial::field::Frac> {}
fn use1503() where &'static plog_polynomial::field::Frac: std::ops::Sub<Output = plog_polynomial::field::Frac> {}
fn use1504() where &'static plog_polynomial::field::Frac: std::ops::Mul<Output = plog_polynomial::field::Frac> {}
fn use1505() where &'static plog_polynomial::field::Frac: std::ops::Div<Output = plog_polynomial::field::Frac> {}
fn use1506() where plog_polynomial::field::Frac: std::iter::Sum {}
fn use1507() where plog_polynomial::field::Frac: std::ops::Add<Output = plog_polynomial::field::Frac> {}
fn use1508() where plog_polynomial::field::Frac: std::ops::Add<&'static plog_polynomial::field::Frac, Output = plog_polynomial::field::Frac> {}
fn use1509() where &'static plog_polynomial::field::Frac: std::ops::Add<plog_polynomial::field::Frac, Output = plog_polynomial::field::Frac> {}
fn use1510() where plog_polynomial::field::Frac: std::ops::Sub<Output = plog_polynomial::field::Frac> {}
fn use1511() where plog_polynomial::field::Frac: std::ops::Sub<&'static plog_polynomial::field::Frac, Output = plog_polynomial::field::Frac> {}
fn use1512() where &'static plog_polynomial::field::Frac: std::ops::Sub<plog_polynomial::field::Frac, Output = plog_polynomial::field::Frac> {}
fn use1513() where plog_polynomial::field::Frac: std::ops::Mul<Output = plog_polynomial::field::Frac> {}
fn use1514() where plog_polynomial::field::Frac: std::ops::Mul<&'static plog_polynomial::field::Frac, Output = plog_polynomial::field::Frac> {}
fn use1515() where &'static plog_polynomial::field::Frac: std::ops::Mul<plog_polynomial::field::Frac, Output = plog_polynomial::field::Frac> {}
fn use1516() where plog_polynomial::field::Frac: std::ops::Neg<Output = plog_polynomial::field::Frac> {}
fn use1517() where plog_polynomial::field::Frac: std::ops::Div<Output = plog_polynomial::field::Frac> {}
fn use1518() where plog_polynomial::field::Frac: std::ops::Div<&'static plog_polynomial::field::Frac, Output = plog_polynomial::field::Frac> {}
fn use1519() where &'static plog_polynomial::field::Frac: std::ops::Div<plog_polynomial::field::Frac, Output = plog_polynomial::field::Frac> {}

// plog_polynomial::field::Kernel
fn use1521(it: plog_polynomial::field::Kernel) { match it {
    plog_polynomial::field::Kernel { .. } => { }
} }
fn use1522(a0: usize, a1: plog_polynomial::field::Scalars) -> plog_polynomial::field::Kernel { <plog_polynomial::field::Kernel>::whole(a0, a1) }
fn use1523(a0: &[plog_polynomial::field::Frac], a1: plog_polynomial::field::Scalars) -> std::vec::Vec<std::vec::Vec<plog_polynomial::field::Frac>> { <plog_polynomial::field::Kernel>::relations(a0, a1) }
fn use1524(a0: plog_polynomial::field::Kernel) -> std::vec::Vec<std::vec::Vec<plog_polynomial::field::Frac>> { <plog_polynomial::field::Kernel>::into_basis(a0) }
fn use1525<'it>(a0: &'it mut plog_polynomial::field::Kernel, a1: &[plog_polynomial::field::Frac]) { <plog_polynomial::field::Kernel>::restrict(a0, a1) }

// plog_polynomial::field::Scalars
fn use1527(it: plog_polynomial::field::Scalars) { match it {
    plog_polynomial::field::Scalars::Constants => { let _ = plog_polynomial::field::Scalars::Constants; }
    plog_polynomial::field::Scalars::Rationals => { let _ = plog_polynomial::field::Scalars::Rationals; }
} }
fn use1528() where plog_polynomial::field::Scalars: std::marker::Send {}
fn use1529() where plog_polynomial::field::Scalars: std::marker::Sync {}
fn use1530() where plog_polynomial::field::Scalars: std::clone::Clone {}
fn use1531() where plog_polynomial::field::Scalars: std::marker::Copy {}
fn use1532() where plog_polynomial::field::Scalars: std::cmp::PartialEq {}
fn use1533() where plog_polynomial::field::Scalars: std::cmp::Eq {}

// plog_polynomial::field::UPoly
fn use1535(it: plog_polynomial::field::UPoly) { match it {
    plog_polynomial::field::UPoly { .. } => { }
} }
fn use1536(a0: std::vec::Vec<plog_polynomial::field::Frac>) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::new(a0) }
fn use1537(a0: plog_polynomial::field::Frac) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::constant(a0) }
fn use1538(a0: &plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Var) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::of(a0, a1) }
fn use1539(a0: &plog_polynomial::field::Frac, a1: &plog_polynomial::poly::Var) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::of_frac(a0, a1) }
fn use1540(a0: &plog_polynomial::field::Frac, a1: &plog_polynomial::poly::Var) -> (plog_polynomial::field::UPoly, plog_polynomial::field::UPoly) { <plog_polynomial::field::UPoly>::fraction(a0, a1) }
fn use1541<'it>(a0: &'it plog_polynomial::field::UPoly, a1: &plog_polynomial::poly::Var) -> plog_polynomial::field::Frac { <plog_polynomial::field::UPoly>::to_frac(a0, a1) }
fn use1542<'it>(a0: &'it plog_polynomial::field::UPoly, a1: &plog_polynomial::poly::Var) -> plog_polynomial::poly::Poly { <plog_polynomial::field::UPoly>::numerator(a0, a1) }
fn use1543<'it>(a0: &'it plog_polynomial::field::UPoly) -> &'it [plog_polynomial::field::Frac] { <plog_polynomial::field::UPoly>::coefficients(a0) }
fn use1544<'it>(a0: &'it plog_polynomial::field::UPoly, a1: usize) -> plog_polynomial::field::Frac { <plog_polynomial::field::UPoly>::coefficient(a0, a1) }
fn use1545<'it>(a0: &'it plog_polynomial::field::UPoly) -> plog_polynomial::field::Frac { <plog_polynomial::field::UPoly>::leading(a0) }
fn use1546<'it>(a0: &'it plog_polynomial::field::UPoly) -> bool { <plog_polynomial::field::UPoly>::is_zero(a0) }
fn use1547<'it>(a0: &'it plog_polynomial::field::UPoly) -> usize { <plog_polynomial::field::UPoly>::degree(a0) }
fn use1548<'it>(a0: &'it plog_polynomial::field::UPoly) -> std::option::Option<usize> { <plog_polynomial::field::UPoly>::order(a0) }
fn use1549<'it>(a0: &'it plog_polynomial::field::UPoly) -> bool { <plog_polynomial::field::UPoly>::has_constant_coefficients(a0) }
fn use1550<'it>(a0: &'it plog_polynomial::field::UPoly, a1: impl std::ops::FnMut(&plog_polynomial::field::Frac) -> plog_polynomial::field::Frac) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::map(a0, a1) }
fn use1551<'it>(a0: &'it plog_polynomial::field::UPoly, a1: &plog_polynomial::field::Frac) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::scaled(a0, a1) }
fn use1552<'it>(a0: &'it plog_polynomial::field::UPoly, a1: i64) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::shifted(a0, a1) }
fn use1553<'it>(a0: &'it mut plog_polynomial::field::UPoly, a1: &plog_polynomial::field::UPoly, a2: usize) { <plog_polynomial::field::UPoly>::add_shifted(a0, a1, a2) }
fn use1554<'it>(a0: &'it plog_polynomial::field::UPoly) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::monic(a0) }
fn use1555<'it>(a0: &'it plog_polynomial::field::UPoly, a1: usize) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::pow(a0, a1) }
fn use1556<'it>(a0: &'it plog_polynomial::field::UPoly) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::slope(a0) }
fn use1557<'it>(a0: &'it plog_polynomial::field::UPoly, a1: &plog_polynomial::field::Frac) -> plog_polynomial::field::Frac { <plog_polynomial::field::UPoly>::at(a0, a1) }
fn use1558<'it>(a0: &'it plog_polynomial::field::UPoly, a1: &plog_polynomial::field::Frac) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::translated(a0, a1) }
fn use1559<'it>(a0: &'it plog_polynomial::field::UPoly, a1: &plog_polynomial::field::UPoly) -> (plog_polynomial::field::UPoly, plog_polynomial::field::UPoly) { <plog_polynomial::field::UPoly>::divide(a0, a1) }
fn use1560<'it>(a0: &'it plog_polynomial::field::UPoly, a1: &plog_polynomial::field::UPoly) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::quotient(a0, a1) }
fn use1561<'it>(a0: &'it plog_polynomial::field::UPoly, a1: &plog_polynomial::field::UPoly) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::remainder(a0, a1) }
fn use1562<'it>(a0: &'it plog_polynomial::field::UPoly, a1: &plog_polynomial::field::UPoly, a2: &plog_polynomial::poly::Var) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::gcd(a0, a1, a2) }
fn use1563<'it>(a0: &'it plog_polynomial::field::UPoly, a1: &plog_polynomial::field::UPoly) -> (plog_polynomial::field::UPoly, plog_polynomial::field::UPoly) { <plog_polynomial::field::UPoly>::half_bezout(a0, a1) }
fn use1564<'it>(a0: &'it plog_polynomial::field::UPoly, a1: &plog_polynomial::field::UPoly) -> plog_polynomial::field::UPoly { <plog_polynomial::field::UPoly>::inverse_modulo(a0, a1) }
fn use1565<'it>(a0: &'it plog_polynomial::field::UPoly, a1: &plog_polynomial::poly::Var) -> std::vec::Vec<(plog_polynomial::field::UPoly, usize)> { <plog_polynomial::field::UPoly>::square_free(a0, a1) }
fn use1566<'it>(a0: &'it plog_polynomial::field::UPoly, a1: &plog_polynomial::field::UPoly) -> (std::vec::Vec<plog_polynomial::field::UPoly>, plog_polynomial::field::Frac) { <plog_polynomial::field::UPoly>::subresultants(a0, a1) }
fn use1567() where plog_polynomial::field::UPoly: std::clone::Clone {}
fn use1568() where plog_polynomial::field::UPoly: std::fmt::Debug {}
fn use1569() where plog_polynomial::field::UPoly: std::default::Default {}
fn use1570() where plog_polynomial::field::UPoly: std::cmp::PartialEq {}
fn use1571() where plog_polynomial::field::UPoly: std::cmp::Eq {}
fn use1572() where &'static plog_polynomial::field::UPoly: std::ops::Add<Output = plog_polynomial::field::UPoly> {}
fn use1573() where &'static plog_polynomial::field::UPoly: std::ops::Neg<Output = plog_polynomial::field::UPoly> {}
fn use1574() where &'static plog_polynomial::field::UPoly: std::ops::Sub<Output = plog_polynomial::field::UPoly> {}
fn use1575() where &'static plog_polynomial::field::UPoly: std::ops::Mul<Output = plog_polynomial::field::UPoly> {}
fn use1576() where plog_polynomial::field::UPoly: std::ops::Add<Output = plog_polynomial::field::UPoly> {}
fn use1577() where plog_polynomial::field::UPoly: std::ops::Add<&'static plog_polynomial::field::UPoly, Output = plog_polynomial::field::UPoly> {}
fn use1578() where &'static plog_polynomial::field::UPoly: std::ops::Add<plog_polynomial::field::UPoly, Output = plog_polynomial::field::UPoly> {}
fn use1579() where plog_polynomial::field::UPoly: std::ops::Sub<Output = plog_polynomial::field::UPoly> {}
fn use1580() where plog_polynomial::field::UPoly: std::ops::Sub<&'static plog_polynomial::field::UPoly, Output = plog_polynomial::field::UPoly> {}
fn use1581() where &'static plog_polynomial::field::UPoly: std::ops::Sub<plog_polynomial::field::UPoly, Output = plog_polynomial::field::UPoly> {}
fn use1582() where plog_polynomial::field::UPoly: std::ops::Mul<Output = plog_polynomial::field::UPoly> {}
fn use1583() where plog_polynomial::field::UPoly: std::ops::Mul<&'static plog_polynomial::field::UPoly, Output = plog_polynomial::field::UPoly> {}
fn use1584() where &'static plog_polynomial::field::UPoly: std::ops::Mul<plog_polynomial::field::UPoly, Output = plog_polynomial::field::UPoly> {}
fn use1585() where plog_polynomial::field::UPoly: std::ops::Neg<Output = plog_polynomial::field::UPoly> {}

// plog_polynomial::field::combine
fn use1587<'a>(a0: &[plog_polynomial::field::Frac], a1: impl std::iter::IntoIterator<Item = &'a plog_polynomial::field::Frac>) -> plog_polynomial::field::Frac { plog_polynomial::field::combine(a0, a1) }

// plog_polynomial::field::rational_combination
fn use1589(a0: &plog_polynomial::field::Frac, a1: &[plog_polynomial::field::Frac]) -> std::option::Option<std::vec::Vec<dashu_ratio::RBig>> { plog_polynomial::field::rational_combination(a0, a1) }

// plog_polynomial::field::root_in
fn use1591(a0: &plog_polynomial::field::Frac, a1: usize, a2: &[plog_polynomial::poly::Var]) -> std::result::Result<plog_polynomial::field::Frac, bool> { plog_polynomial::field::root_in(a0, a1, a2) }

// plog_polynomial::poly::Gauss
fn use1593(it: plog_polynomial::poly::Gauss) { match it {
    plog_polynomial::poly::Gauss { re: f0, im: f1 } => { let _: *const dashu_int::IBig = &raw const f0; let _: *const dashu_int::IBig = &raw const f1; let _ = plog_polynomial::poly::Gauss { re: f0, im: f1 }; }
} }
const _: plog_polynomial::poly::Gauss = <plog_polynomial::poly::Gauss>::ZERO;
const _: plog_polynomial::poly::Gauss = <plog_polynomial::poly::Gauss>::ONE;
const _: plog_polynomial::poly::Gauss = <plog_polynomial::poly::Gauss>::I;
const fn use1597(a0: dashu_int::IBig) -> plog_polynomial::poly::Gauss { <plog_polynomial::poly::Gauss>::real(a0) }
fn use1598<'it>(a0: &'it plog_polynomial::poly::Gauss) -> bool { <plog_polynomial::poly::Gauss>::is_zero(a0) }
fn use1599<'it>(a0: &'it plog_polynomial::poly::Gauss) -> bool { <plog_polynomial::poly::Gauss>::is_one(a0) }
fn use1600<'it>(a0: &'it plog_polynomial::poly::Gauss) -> bool { <plog_polynomial::poly::Gauss>::is_real(a0) }
fn use1601<'it>(a0: &'it plog_polynomial::poly::Gauss) -> bool { <plog_polynomial::poly::Gauss>::is_unit(a0) }
fn use1602<'it>(a0: &'it plog_polynomial::poly::Gauss) -> bool { <plog_polynomial::poly::Gauss>::leans_positive(a0) }
fn use1603<'it>(a0: &'it plog_polynomial::poly::Gauss) -> usize { <plog_polynomial::poly::Gauss>::bit_len(a0) }
fn use1604<'it>(a0: &'it plog_polynomial::poly::Gauss) -> usize { <plog_polynomial::poly::Gauss>::words(a0) }
fn use1605<'it>(a0: &'it plog_polynomial::poly::Gauss) -> plog_polynomial::poly::Gauss { <plog_polynomial::poly::Gauss>::conjugate(a0) }
fn use1606<'it>(a0: &'it plog_polynomial::poly::Gauss) -> plog_polynomial::poly::Gauss { <plog_polynomial::poly::Gauss>::normalizer(a0) }
fn use1607<'it>(a0: &'it plog_polynomial::poly::Gauss, a1: &plog_polynomial::poly::Gauss) -> std::option::Option<plog_polynomial::poly::Gauss> { <plog_polynomial::poly::Gauss>::divided(a0, a1) }
fn use1608<'it>(a0: &'it plog_polynomial::poly::Gauss, a1: &plog_polynomial::poly::Gauss) -> plog_polynomial::poly::Gauss { <plog_polynomial::poly::Gauss>::gcd(a0, a1) }
fn use1609<'it>(a0: &'it plog_polynomial::poly::Gauss, a1: usize) -> std::option::Option<plog_polynomial::poly::Gauss> { <plog_polynomial::poly::Gauss>::root(a0, a1) }
fn use1610() where plog_polynomial::poly::Gauss: std::marker::Send {}
fn use1611() where plog_polynomial::poly::Gauss: std::marker::Sync {}
fn use1612() where plog_polynomial::poly::Gauss: std::clone::Clone {}
fn use1613() where plog_polynomial::poly::Gauss: std::fmt::Debug {}
fn use1614() where plog_polynomial::poly::Gauss: std::cmp::PartialEq {}
fn use1615() where plog_polynomial::poly::Gauss: std::cmp::Eq {}
fn use1616() where plog_polynomial::poly::Gauss: std::hash::Hash {}
fn use1617() where &'static plog_polynomial::poly::Gauss: std::ops::Add<Output = plog_polynomial::poly::Gauss> {}
fn use1618() where &'static plog_polynomial::poly::Gauss: std::ops::Sub<Output = plog_polynomial::poly::Gauss> {}
fn use1619() where &'static plog_polynomial::poly::Gauss: std::ops::Neg<Output = plog_polynomial::poly::Gauss> {}
fn use1620() where &'static plog_polynomial::poly::Gauss: std::ops::Mul<Output = plog_polynomial::poly::Gauss> {}

// plog_polynomial::poly::Node
fn use1622(it: plog_polynomial::poly::Node) { match it {
    plog_polynomial::poly::Node { var: f0, coefficients: f1, .. } => { let _: *const plog_polynomial::poly::Var = &raw const f0; let _: *const std::vec::Vec<plog_polynomial::poly::Poly> = &raw const f1; }
} }
fn use1623() where plog_polynomial::poly::Node: std::fmt::Debug {}
fn use1624() where plog_polynomial::poly::Node: std::cmp::PartialEq {}
fn use1625() where plog_polynomial::poly::Node: std::cmp::Eq {}
fn use1626() where plog_polynomial::poly::Node: std::hash::Hash {}

// plog_polynomial::poly::Poly
fn use1628(it: plog_polynomial::poly::Poly) { match it {
    plog_polynomial::poly::Poly::Number(f0) => { let _: *const plog_polynomial::poly::Gauss = &raw const f0; let _ = plog_polynomial::poly::Poly::Number(f0); }
    plog_polynomial::poly::Poly::Node(f0) => { let _: *const std::rc::Rc<plog_polynomial::poly::Node> = &raw const f0; let _ = plog_polynomial::poly::Poly::Node(f0); }
} }
fn use1629<'it>(a0: &'it plog_polynomial::poly::Poly, a1: usize) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::pow(a0, a1) }
fn use1630<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Poly) -> std::option::Option<plog_polynomial::poly::Poly> { <plog_polynomial::poly::Poly>::divided(a0, a1) }
fn use1631<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Poly) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::over(a0, a1) }
fn use1632() { let _ = <plog_polynomial::poly::Poly>::factor; }
fn use1633<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Poly) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::gcd(a0, a1) }
fn use1634<'a>(a0: impl std::iter::IntoIterator<Item = &'a plog_polynomial::poly::Poly>) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::gcd_of(a0) }
fn use1635<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Poly) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::lcm(a0, a1) }
fn use1636<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Var) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::content(a0, a1) }
fn use1637<'it>(a0: &'it plog_polynomial::poly::Poly) -> plog_polynomial::poly::Gauss { <plog_polynomial::poly::Poly>::numeric_content(a0) }
fn use1638<'it>(a0: &'it plog_polynomial::poly::Poly) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::without_numeric_content(a0) }
fn use1639() { let _ = <plog_polynomial::poly::Poly>::square_free; }
fn use1640<'it>(a0: &'it plog_polynomial::poly::Poly, a1: usize) -> std::option::Option<plog_polynomial::poly::Poly> { <plog_polynomial::poly::Poly>::root(a0, a1) }
const _: plog_polynomial::poly::Poly = <plog_polynomial::poly::Poly>::ZERO;
const _: plog_polynomial::poly::Poly = <plog_polynomial::poly::Poly>::ONE;
fn use1643(a0: impl std::convert::Into<dashu_int::IBig>) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::integer(a0) }
fn use1644(a0: &plog_polynomial::poly::Var, a1: usize) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::power_of(a0, a1) }
fn use1645(a0: &plog_polynomial::poly::Var, a1: std::vec::Vec<plog_polynomial::poly::Poly>) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::from_coefficients(a0, a1) }
fn use1646<'it>(a0: &'it plog_polynomial::poly::Poly) -> bool { <plog_polynomial::poly::Poly>::is_zero(a0) }
fn use1647<'it>(a0: &'it plog_polynomial::poly::Poly) -> bool { <plog_polynomial::poly::Poly>::is_one(a0) }
fn use1648<'it>(a0: &'it plog_polynomial::poly::Poly) -> std::option::Option<&'it plog_polynomial::poly::Gauss> { <plog_polynomial::poly::Poly>::as_number(a0) }
fn use1649<'it>(a0: &'it plog_polynomial::poly::Poly) -> std::option::Option<&'it plog_polynomial::poly::Var> { <plog_polynomial::poly::Poly>::top(a0) }
fn use1650<'it>(a0: &'it plog_polynomial::poly::Poly) -> bool { <plog_polynomial::poly::Poly>::is_constant(a0) }
fn use1651<'it>(a0: &'it plog_polynomial::poly::Poly) -> bool { <plog_polynomial::poly::Poly>::has_algebraic(a0) }
fn use1652<'it>(a0: &'it plog_polynomial::poly::Poly) -> bool { <plog_polynomial::poly::Poly>::has_i(a0) }
fn use1653<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Var) -> &'it [plog_polynomial::poly::Poly] { <plog_polynomial::poly::Poly>::coefficients(a0, a1) }
fn use1654<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Var) -> std::vec::Vec<plog_polynomial::poly::Poly> { <plog_polynomial::poly::Poly>::coefficients_in(a0, a1) }
fn use1655<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Var) -> usize { <plog_polynomial::poly::Poly>::degree(a0, a1) }
fn use1656<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Var) -> usize { <plog_polynomial::poly::Poly>::order(a0, a1) }
fn use1657<'it>(a0: &'it plog_polynomial::poly::Poly) -> std::collections::BTreeSet<plog_polynomial::poly::Var> { <plog_polynomial::poly::Poly>::vars(a0) }
fn use1658<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &mut std::collections::BTreeSet<plog_polynomial::poly::Var>) { <plog_polynomial::poly::Poly>::collect_vars(a0, a1) }
fn use1659<'it>(a0: &'it plog_polynomial::poly::Poly) -> impl std::iter::Iterator<Item = &'it plog_polynomial::poly::Gauss> { <plog_polynomial::poly::Poly>::numbers(a0) }
fn use1660<'it>(a0: &'it plog_polynomial::poly::Poly) -> bool { <plog_polynomial::poly::Poly>::is_monomial(a0) }
fn use1661<'it>(a0: &'it plog_polynomial::poly::Poly) -> &'it plog_polynomial::poly::Gauss { <plog_polynomial::poly::Poly>::leading_number(a0) }
fn use1662<'it>(a0: &'it plog_polynomial::poly::Poly) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::normalized(a0) }
fn use1663<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &impl std::ops::Fn(&plog_polynomial::poly::Gauss) -> plog_polynomial::poly::Gauss) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::map_numbers(a0, a1) }
fn use1664<'it>(a0: &'it plog_polynomial::poly::Poly) -> (plog_polynomial::poly::Poly, plog_polynomial::poly::Poly) { <plog_polynomial::poly::Poly>::real_and_imaginary(a0) }
fn use1665<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Var) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::partial(a0, a1) }
fn use1666<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Var, a2: &plog_polynomial::poly::Poly) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::substituted(a0, a1, a2) }
fn use1667<'it>(a0: &'it plog_polynomial::poly::Poly, a1: &plog_polynomial::poly::Var) -> std::option::Option<plog_polynomial::poly::Poly> { <plog_polynomial::poly::Poly>::in_square_of(a0, a1) }
fn use1668<'it>(a0: &'it plog_polynomial::poly::Poly) -> plog_polynomial::poly::Poly { <plog_polynomial::poly::Poly>::reduced(a0) }
fn use1669() where &'static plog_polynomial::poly::Poly: std::ops::Add<Output = plog_polynomial::poly::Poly> {}
fn use1670() where &'static plog_polynomial::poly::Poly: std::ops::Neg<Output = plog_polynomial::poly::Poly> {}
fn use1671() where &'static plog_polynomial::poly::Poly: std::ops::Sub<Output = plog_polynomial::poly::Poly> {}
fn use1672() where &'static plog_polynomial::poly::Poly: std::ops::Mul<Output = plog_polynomial::poly::Poly> {}
fn use1673() where plog_polynomial::poly::Poly: std::ops::Add<Output = plog_polynomial::poly::Poly> {}
fn use1674() where plog_polynomial::poly::Poly: std::ops::Add<&'static plog_polynomial::poly::Poly, Output = plog_polynomial::poly::Poly> {}
fn use1675() where &'static plog_polynomial::poly::Poly: std::ops::Add<plog_polynomial::poly::Poly, Output = plog_polynomial::poly::Poly> {}
fn use1676() where plog_polynomial::poly::Poly: std::ops::Sub<Output = plog_polynomial::poly::Poly> {}
fn use1677() where plog_polynomial::poly::Poly: std::ops::Sub<&'static plog_polynomial::poly::Poly, Output = plog_polynomial::poly::Poly> {}
fn use1678() where &'static plog_polynomial::poly::Poly: std::ops::Sub<plog_polynomial::poly::Poly, Output = plog_polynomial::poly::Poly> {}
fn use1679() where plog_polynomial::poly::Poly: std::ops::Mul<Output = plog_polynomial::poly::Poly> {}
fn use1680() where plog_polynomial::poly::Poly: std::ops::Mul<&'static plog_polynomial::poly::Poly, Output = plog_polynomial::poly::Poly> {}
fn use1681() where &'static plog_polynomial::poly::Poly: std::ops::Mul<plog_polynomial::poly::Poly, Output = plog_polynomial::poly::Poly> {}
fn use1682() where plog_polynomial::poly::Poly: std::ops::Neg<Output = plog_polynomial::poly::Poly> {}
fn use1683() where plog_polynomial::poly::Poly: std::clone::Clone {}
fn use1684() where plog_polynomial::poly::Poly: std::fmt::Debug {}
fn use1685() where plog_polynomial::poly::Poly: std::cmp::PartialEq {}
fn use1686() where plog_polynomial::poly::Poly: std::cmp::Eq {}
fn use1687() where plog_polynomial::poly::Poly: std::hash::Hash {}

// plog_polynomial::poly::Var
fn use1689(it: plog_polynomial::poly::Var) { match it {
    plog_polynomial::poly::Var { .. } => { }
} }
fn use1690(a0: u32) -> plog_polynomial::poly::Var { <plog_polynomial::poly::Var>::constant(a0) }
fn use1691(a0: u32) -> plog_polynomial::poly::Var { <plog_polynomial::poly::Var>::function(a0) }
fn use1692() -> plog_polynomial::poly::Var { <plog_polynomial::poly::Var>::unknown() }
fn use1693(a0: plog_polynomial::poly::Var, a1: std::vec::Vec<plog_polynomial::poly::Poly>) -> plog_polynomial::poly::Var { <plog_polynomial::poly::Var>::with_relation(a0, a1) }
fn use1694<'it>(a0: &'it plog_polynomial::poly::Var) -> std::option::Option<&'it [plog_polynomial::poly::Poly]> { <plog_polynomial::poly::Var>::relation(a0) }
fn use1695<'it>(a0: &'it plog_polynomial::poly::Var) -> bool { <plog_polynomial::poly::Var>::is_algebraic(a0) }
fn use1696<'it>(a0: &'it plog_polynomial::poly::Var) -> u32 { <plog_polynomial::poly::Var>::serial(a0) }
fn use1697<'it>(a0: &'it plog_polynomial::poly::Var) -> bool { <plog_polynomial::poly::Var>::is_constant(a0) }
fn use1698() where plog_polynomial::poly::Var: std::clone::Clone {}
fn use1699() where plog_polynomial::poly::Var: std::fmt::Debug {}
fn use1700() where plog_polynomial::poly::Var: std::cmp::PartialEq {}
fn use1701() where plog_polynomial::poly::Var: std::cmp::Eq {}
fn use1702() where plog_polynomial::poly::Var: std::cmp::Ord {}
fn use1703() where plog_polynomial::poly::Var: std::cmp::PartialOrd {}
fn use1704() where plog_polynomial::poly::Var: std::hash::Hash {}

// plog_polynomial::work::MAX_DEGREE
const _: usize = plog_polynomial::work::MAX_DEGREE;

// plog_polynomial::work::MAX_VARIABLES
const _: usize = plog_polynomial::work::MAX_VARIABLES;

// plog_polynomial::work::Stop
fn use1710(it: plog_polynomial::work::Stop) { match it {
    plog_polynomial::work::Stop::Work => { let _ = plog_polynomial::work::Stop::Work; }
    plog_polynomial::work::Stop::Degree => { let _ = plog_polynomial::work::Stop::Degree; }
    plog_polynomial::work::Stop::Variables => { let _ = plog_polynomial::work::Stop::Variables; }
    plog_polynomial::work::Stop::DivisionByZero => { let _ = plog_polynomial::work::Stop::DivisionByZero; }
    plog_polynomial::work::Stop::Cancelled => { let _ = plog_polynomial::work::Stop::Cancelled; }
} }
fn use1711(a0: plog_polynomial::work::Stop) -> ! { <plog_polynomial::work::Stop>::raise(a0) }
fn use1712() where plog_polynomial::work::Stop: std::marker::Send {}
fn use1713() where plog_polynomial::work::Stop: std::marker::Sync {}
fn use1714() where plog_polynomial::work::Stop: std::clone::Clone {}
fn use1715() where plog_polynomial::work::Stop: std::marker::Copy {}
fn use1716() where plog_polynomial::work::Stop: std::fmt::Debug {}
fn use1717() where plog_polynomial::work::Stop: std::cmp::PartialEq {}
fn use1718() where plog_polynomial::work::Stop: std::cmp::Eq {}
fn use1719() where plog_polynomial::work::Stop: std::convert::From<plog_budget::Halt> {}

// plog_polynomial::work::attempt
fn use1721<T>(a0: i64, a1: impl std::ops::FnOnce() -> T) -> std::result::Result<T, plog_polynomial::work::Stop> { plog_polynomial::work::attempt(a0, a1) }

// plog_polynomial::work::check_degree
fn use1723(a0: usize) { plog_polynomial::work::check_degree(a0) }

// plog_polynomial::work::run
fn use1725<T>(a0: i64, a1: &std::sync::atomic::AtomicBool, a2: impl std::ops::FnOnce() -> T) -> std::result::Result<T, plog_polynomial::work::Stop> { plog_polynomial::work::run(a0, a1, a2) }

// plog_polynomial::work::spend
fn use1727(a0: usize) { plog_polynomial::work::spend(a0) }

// plog_render::Edition
fn use1729(it: plog_render::Edition) { match it {
    plog_render::Edition::Report => { let _ = plog_render::Edition::Report; }
    plog_render::Edition::Sheet => { let _ = plog_render::Edition::Sheet; }
    plog_render::Edition::Solution => { let _ = plog_render::Edition::Solution; }
    _ => {}
} }
fn use1730() where plog_render::Edition: std::marker::Send {}
fn use1731() where plog_render::Edition: std::marker::Sync {}
fn use1732() where plog_render::Edition: std::clone::Clone {}
fn use1733() where plog_render::Edition: std::marker::Copy {}
fn use1734() where plog_render::Edition: std::fmt::Debug {}
fn use1735() where plog_render::Edition: std::default::Default {}
fn use1736() where plog_render::Edition: std::cmp::PartialEq {}
fn use1737() where plog_render::Edition: std::cmp::Eq {}

// plog_render::Format
fn use1739(it: plog_render::Format) { match it {
    plog_render::Format::Latex => { let _ = plog_render::Format::Latex; }
    plog_render::Format::Html => { let _ = plog_render::Format::Html; }
} }
fn use1740() where plog_render::Format: std::marker::Send {}
fn use1741() where plog_render::Format: std::marker::Sync {}
fn use1742() where plog_render::Format: std::clone::Clone {}
fn use1743() where plog_render::Format: std::marker::Copy {}
fn use1744() where plog_render::Format: std::fmt::Debug {}
fn use1745() where plog_render::Format: std::cmp::PartialEq {}
fn use1746() where plog_render::Format: std::cmp::Eq {}

// plog_render::NoPage
fn use1748(it: plog_render::NoPage) { match it {
    plog_render::NoPage::TooLong => { let _ = plog_render::NoPage::TooLong; }
    plog_render::NoPage::TooManyProblems => { let _ = plog_render::NoPage::TooManyProblems; }
    plog_render::NoPage::Cancelled => { let _ = plog_render::NoPage::Cancelled; }
} }
fn use1749() where plog_render::NoPage: std::marker::Send {}
fn use1750() where plog_render::NoPage: std::marker::Sync {}
fn use1751() where plog_render::NoPage: std::clone::Clone {}
fn use1752() where plog_render::NoPage: std::marker::Copy {}
fn use1753() where plog_render::NoPage: std::fmt::Debug {}
fn use1754() where plog_render::NoPage: std::cmp::PartialEq {}
fn use1755() where plog_render::NoPage: std::cmp::Eq {}
fn use1756() where plog_render::NoPage: std::fmt::Display {}
fn use1757() where plog_render::NoPage: std::error::Error {}

// plog_render::Refusal
fn use1759(it: plog_render::Refusal) { let _: plog_render::NoPage = it; }

// plog_render::Typeset
fn use1761(it: plog_render::Typeset) { match it {
    plog_render::Typeset { text: f0, reservations: f1, .. } => { let _: *const std::string::String = &raw const f0; let _: *const std::vec::Vec<(std::string::String, &'static str)> = &raw const f1; }
} }
fn use1762() where plog_render::Typeset: std::marker::Send {}
fn use1763() where plog_render::Typeset: std::marker::Sync {}
fn use1764() where plog_render::Typeset: std::clone::Clone {}
fn use1765() where plog_render::Typeset: std::fmt::Debug {}

// plog_render::check_size
fn use1767(a0: &[&str]) -> std::result::Result<(), plog_render::NoPage> { plog_render::check_size(a0) }

// plog_render::render
fn use1769(a0: &str, a1: &[plog_analysis::Document], a2: plog_render::Format, a3: &std::sync::atomic::AtomicBool) -> std::result::Result<std::string::String, plog_render::NoPage> { plog_render::render(a0, a1, a2, a3) }

// plog_render::render_edition
fn use1771(a0: &str, a1: &[plog_analysis::Document], a2: plog_render::Format, a3: plog_render::Edition, a4: &std::sync::atomic::AtomicBool) -> std::result::Result<plog_render::Typeset, plog_render::NoPage> { plog_render::render_edition(a0, a1, a2, a3, a4) }

// plog_risch::Counterexample
fn use1773(it: plog_risch::Counterexample) { match it {
    plog_risch::Counterexample { point: f0, left: f1, right: f2, difference: f3 } => { let _: *const std::string::String = &raw const f0; let _: *const std::string::String = &raw const f1; let _: *const std::string::String = &raw const f2; let _: *const std::string::String = &raw const f3; let _ = plog_risch::Counterexample { point: f0, left: f1, right: f2, difference: f3 }; }
} }
fn use1774() where plog_risch::Counterexample: std::marker::Send {}
fn use1775() where plog_risch::Counterexample: std::marker::Sync {}
fn use1776() where plog_risch::Counterexample: std::clone::Clone {}
fn use1777() where plog_risch::Counterexample: std::fmt::Debug {}
fn use1778() where plog_risch::Counterexample: std::cmp::PartialEq {}
fn use1779() where plog_risch::Counterexample: std::cmp::Eq {}

// plog_risch::Derivation
fn use1781(it: plog_risch::Derivation) { match it {
    plog_risch::Derivation { answer: f0, stages: f1, .. } => { let _: *const plog_syntax::Expr = &raw const f0; let _: *const std::vec::Vec<plog_risch::Stage> = &raw const f1; }
} }
fn use1782() where plog_risch::Derivation: std::marker::Send {}
fn use1783() where plog_risch::Derivation: std::marker::Sync {}
fn use1784() where plog_risch::Derivation: std::clone::Clone {}
fn use1785() where plog_risch::Derivation: std::fmt::Debug {}
fn use1786() where plog_risch::Derivation: std::cmp::PartialEq {}
fn use1787() where plog_risch::Derivation: std::cmp::Eq {}

// plog_risch::Divergence
fn use1789(it: plog_risch::Divergence) { match it {
    plog_risch::Divergence { subject: f0, variable: f1, point: f2, leading: f3, .. } => { let _: *const plog_risch::Subject = &raw const f0; let _: *const char = &raw const f1; let _: *const plog_syntax::Bound = &raw const f2; let _: *const plog_syntax::Expr = &raw const f3; }
} }
fn use1790() where plog_risch::Divergence: std::marker::Send {}
fn use1791() where plog_risch::Divergence: std::marker::Sync {}
fn use1792() where plog_risch::Divergence: std::clone::Clone {}
fn use1793() where plog_risch::Divergence: std::fmt::Debug {}
fn use1794() where plog_risch::Divergence: std::cmp::PartialEq {}
fn use1795() where plog_risch::Divergence: std::cmp::Eq {}
fn use1796() where plog_risch::Divergence: std::fmt::Display {}

// plog_risch::Domain
fn use1798(it: plog_risch::Domain) { match it {
    plog_risch::Domain { .. } => { }
} }
fn use1799(a0: char) -> plog_risch::Domain { <plog_risch::Domain>::real_line(a0) }
fn use1800<'it>(a0: &'it plog_risch::Domain) -> char { <plog_risch::Domain>::variable(a0) }
fn use1801(a0: plog_risch::Domain, a1: plog_syntax::Expr) -> plog_risch::Domain { <plog_risch::Domain>::where_positive(a0, a1) }
fn use1802(a0: plog_risch::Domain, a1: &plog_syntax::Expr) -> plog_risch::Domain { <plog_risch::Domain>::where_real(a0, a1) }
fn use1803<'it>(a0: &'it plog_risch::Domain) -> &'it [plog_syntax::Expr] { <plog_risch::Domain>::branches(a0) }
fn use1804<'it>(a0: &'it plog_risch::Domain) -> &'it [plog_syntax::Expr] { <plog_risch::Domain>::under_abs(a0) }
fn use1805<'it>(a0: &'it plog_risch::Domain, a1: &std::sync::atomic::AtomicBool) -> plog_risch::Extent { <plog_risch::Domain>::extent(a0, a1) }
fn use1806() where plog_risch::Domain: std::marker::Send {}
fn use1807() where plog_risch::Domain: std::marker::Sync {}
fn use1808() where plog_risch::Domain: std::clone::Clone {}
fn use1809() where plog_risch::Domain: std::fmt::Debug {}
fn use1810() where plog_risch::Domain: std::cmp::PartialEq {}
fn use1811() where plog_risch::Domain: std::cmp::Eq {}

// plog_risch::ElementaryVerdict
fn use1813(it: plog_risch::ElementaryVerdict) { match it {
    plog_risch::ElementaryVerdict::Proved => { let _ = plog_risch::ElementaryVerdict::Proved; }
    plog_risch::ElementaryVerdict::Refuted(f0) => { let _: *const plog_risch::Counterexample = &raw const f0; let _ = plog_risch::ElementaryVerdict::Refuted(f0); }
    plog_risch::ElementaryVerdict::Unproved { digits: f0 } => { let _: *const usize = &raw const f0; let _ = plog_risch::ElementaryVerdict::Unproved { digits: f0 }; }
    plog_risch::ElementaryVerdict::Limit { reason: f0 } => { let _: *const std::string::String = &raw const f0; let _ = plog_risch::ElementaryVerdict::Limit { reason: f0 }; }
} }
fn use1814() where plog_risch::ElementaryVerdict: std::marker::Send {}
fn use1815() where plog_risch::ElementaryVerdict: std::marker::Sync {}
fn use1816() where plog_risch::ElementaryVerdict: std::clone::Clone {}
fn use1817() where plog_risch::ElementaryVerdict: std::fmt::Debug {}
fn use1818() where plog_risch::ElementaryVerdict: std::cmp::PartialEq {}
fn use1819() where plog_risch::ElementaryVerdict: std::cmp::Eq {}

// plog_risch::Extent
fn use1821(it: plog_risch::Extent) { match it {
    plog_risch::Extent::Inhabited => { let _ = plog_risch::Extent::Inhabited; }
    plog_risch::Extent::Empty => { let _ = plog_risch::Extent::Empty; }
    plog_risch::Extent::Unknown => { let _ = plog_risch::Extent::Unknown; }
} }
fn use1822() where plog_risch::Extent: std::marker::Send {}
fn use1823() where plog_risch::Extent: std::marker::Sync {}
fn use1824() where plog_risch::Extent: std::clone::Clone {}
fn use1825() where plog_risch::Extent: std::marker::Copy {}
fn use1826() where plog_risch::Extent: std::fmt::Debug {}
fn use1827() where plog_risch::Extent: std::cmp::PartialEq {}
fn use1828() where plog_risch::Extent: std::cmp::Eq {}

// plog_risch::FormulaPart
fn use1830(it: plog_risch::FormulaPart) { match it {
    plog_risch::FormulaPart::Expr(f0) => { let _: *const plog_syntax::Expr = &raw const f0; let _ = plog_risch::FormulaPart::Expr(f0); }
    plog_risch::FormulaPart::Primed(f0) => { let _: *const char = &raw const f0; let _ = plog_risch::FormulaPart::Primed(f0); }
    plog_risch::FormulaPart::Sign(f0) => { let _: *const plog_syntax::Sign = &raw const f0; let _ = plog_risch::FormulaPart::Sign(f0); }
    plog_risch::FormulaPart::Times => { let _ = plog_risch::FormulaPart::Times; }
    plog_risch::FormulaPart::Equals => { let _ = plog_risch::FormulaPart::Equals; }
    plog_risch::FormulaPart::Omitted => { let _ = plog_risch::FormulaPart::Omitted; }
} }
fn use1831() where plog_risch::FormulaPart: std::marker::Send {}
fn use1832() where plog_risch::FormulaPart: std::marker::Sync {}
fn use1833() where plog_risch::FormulaPart: std::clone::Clone {}
fn use1834() where plog_risch::FormulaPart: std::fmt::Debug {}
fn use1835() where plog_risch::FormulaPart: std::cmp::PartialEq {}
fn use1836() where plog_risch::FormulaPart: std::cmp::Eq {}
fn use1837() where plog_risch::FormulaPart: std::fmt::Display {}

// plog_risch::Limit
fn use1839(it: plog_risch::Limit) { match it {
    plog_risch::Limit::Work => { let _ = plog_risch::Limit::Work; }
    plog_risch::Limit::Degree => { let _ = plog_risch::Limit::Degree; }
    plog_risch::Limit::Generators => { let _ = plog_risch::Limit::Generators; }
    _ => {}
} }
fn use1840() where plog_risch::Limit: std::marker::Send {}
fn use1841() where plog_risch::Limit: std::marker::Sync {}
fn use1842() where plog_risch::Limit: std::clone::Clone {}
fn use1843() where plog_risch::Limit: std::marker::Copy {}
fn use1844() where plog_risch::Limit: std::fmt::Debug {}
fn use1845() where plog_risch::Limit: std::cmp::PartialEq {}
fn use1846() where plog_risch::Limit: std::cmp::Eq {}

// plog_risch::NoAntiderivative
fn use1848(it: plog_risch::NoAntiderivative) { match it {
    plog_risch::NoAntiderivative::NonElementary { obstruction: f0, has_parameters: f1 } => { let _: *const std::boxed::Box<plog_risch::Obstruction> = &raw const f0; let _: *const bool = &raw const f1; let _ = plog_risch::NoAntiderivative::NonElementary { obstruction: f0, has_parameters: f1 }; }
    plog_risch::NoAntiderivative::Unsupported(f0) => { let _: *const plog_risch::Unsupported = &raw const f0; let _ = plog_risch::NoAntiderivative::Unsupported(f0); }
    plog_risch::NoAntiderivative::Limit(f0) => { let _: *const plog_risch::Limit = &raw const f0; let _ = plog_risch::NoAntiderivative::Limit(f0); }
    plog_risch::NoAntiderivative::Cancelled => { let _ = plog_risch::NoAntiderivative::Cancelled; }
    _ => {}
} }
fn use1849<'it>(a0: &'it plog_risch::NoAntiderivative) -> std::vec::Vec<plog_risch::Piece> { <plog_risch::NoAntiderivative>::pieces(a0) }
fn use1850() where plog_risch::NoAntiderivative: std::marker::Send {}
fn use1851() where plog_risch::NoAntiderivative: std::marker::Sync {}
fn use1852() where plog_risch::NoValue: std::convert::From<plog_risch::NoAntiderivative> {}
fn use1853() where plog_risch::NoAntiderivative: std::fmt::Display {}
fn use1854() where plog_risch::NoAntiderivative: std::error::Error {}
fn use1855() where plog_risch::NoAntiderivative: std::clone::Clone {}
fn use1856() where plog_risch::NoAntiderivative: std::fmt::Debug {}
fn use1857() where plog_risch::NoAntiderivative: std::cmp::PartialEq {}
fn use1858() where plog_risch::NoAntiderivative: std::cmp::Eq {}
fn use1859() where plog_risch::NoAntiderivative: std::convert::From<plog_risch::Unsupported> {}

// plog_risch::NoDerivative
fn use1861(it: plog_risch::NoDerivative) { match it {
    plog_risch::NoDerivative::NoRule => { let _ = plog_risch::NoDerivative::NoRule; }
    plog_risch::NoDerivative::TooLarge => { let _ = plog_risch::NoDerivative::TooLarge; }
    plog_risch::NoDerivative::Cancelled => { let _ = plog_risch::NoDerivative::Cancelled; }
    _ => {}
} }
fn use1862() where plog_risch::NoDerivative: std::marker::Send {}
fn use1863() where plog_risch::NoDerivative: std::marker::Sync {}
fn use1864() where plog_risch::NoDerivative: std::clone::Clone {}
fn use1865() where plog_risch::NoDerivative: std::marker::Copy {}
fn use1866() where plog_risch::NoDerivative: std::fmt::Debug {}
fn use1867() where plog_risch::NoDerivative: std::cmp::PartialEq {}
fn use1868() where plog_risch::NoDerivative: std::cmp::Eq {}

// plog_risch::NoValue
fn use1870(it: plog_risch::NoValue) { match it {
    plog_risch::NoValue::Divergent(f0) => { let _: *const std::boxed::Box<plog_risch::Divergence> = &raw const f0; let _ = plog_risch::NoValue::Divergent(f0); }
    plog_risch::NoValue::NoAntiderivative(f0) => { let _: *const plog_risch::NoAntiderivative = &raw const f0; let _ = plog_risch::NoValue::NoAntiderivative(f0); }
    plog_risch::NoValue::Unsettled(f0) => { let _: *const std::boxed::Box<plog_risch::Unsettled> = &raw const f0; let _ = plog_risch::NoValue::Unsettled(f0); }
    plog_risch::NoValue::Limit(f0) => { let _: *const plog_risch::Limit = &raw const f0; let _ = plog_risch::NoValue::Limit(f0); }
    plog_risch::NoValue::Cancelled => { let _ = plog_risch::NoValue::Cancelled; }
    _ => {}
} }
fn use1871() where plog_risch::NoValue: std::marker::Send {}
fn use1872() where plog_risch::NoValue: std::marker::Sync {}
fn use1873() where plog_risch::NoValue: std::clone::Clone {}
fn use1874() where plog_risch::NoValue: std::fmt::Debug {}
fn use1875() where plog_risch::NoValue: std::cmp::PartialEq {}
fn use1876() where plog_risch::NoValue: std::cmp::Eq {}
fn use1877() where plog_risch::NoValue: std::convert::From<plog_risch::Unsettled> {}
fn use1878() where plog_risch::NoValue: std::convert::From<plog_polynomial::work::Stop> {}
fn use1879() where plog_risch::NoValue: std::fmt::Display {}
fn use1880() where plog_risch::NoValue: std::error::Error {}

// plog_risch::Obstruction
fn use1882(it: plog_risch::Obstruction) { match it {
    plog_risch::Obstruction::Residue { monomial: f0, denominator: f1 } => { let _: *const plog_risch::Quote = &raw const f0; let _: *const plog_risch::Quote = &raw const f1; let _ = plog_risch::Obstruction::Residue { monomial: f0, denominator: f1 }; }
    plog_risch::Obstruction::LimitedIntegral { monomial: f0, power: f1, coefficient: f2, unknown: f3, constant: f4, field: f5 } => { let _: *const plog_risch::Quote = &raw const f0; let _: *const plog_risch::Quote = &raw const f1; let _: *const plog_risch::Quote = &raw const f2; let _: *const char = &raw const f3; let _: *const char = &raw const f4; let _: *const std::vec::Vec<plog_risch::Quote> = &raw const f5; let _ = plog_risch::Obstruction::LimitedIntegral { monomial: f0, power: f1, coefficient: f2, unknown: f3, constant: f4, field: f5 }; }
    plog_risch::Obstruction::DifferentialEquation { power: f0, unknown: f1, multiple: f2, coefficient: f3, field: f4 } => { let _: *const plog_risch::Quote = &raw const f0; let _: *const char = &raw const f1; let _: *const std::option::Option<(plog_syntax::Sign, plog_syntax::Expr)> = &raw const f2; let _: *const plog_risch::Quote = &raw const f3; let _: *const std::vec::Vec<plog_risch::Quote> = &raw const f4; let _ = plog_risch::Obstruction::DifferentialEquation { power: f0, unknown: f1, multiple: f2, coefficient: f3, field: f4 }; }
    plog_risch::Obstruction::Substituted { letter: f0, value: f1, obstruction: f2 } => { let _: *const char = &raw const f0; let _: *const plog_risch::Quote = &raw const f1; let _: *const std::boxed::Box<plog_risch::Obstruction> = &raw const f2; let _ = plog_risch::Obstruction::Substituted { letter: f0, value: f1, obstruction: f2 }; }
    plog_risch::Obstruction::Reduced { rest: f0, obstruction: f1 } => { let _: *const plog_risch::Quote = &raw const f0; let _: *const std::boxed::Box<plog_risch::Obstruction> = &raw const f1; let _ = plog_risch::Obstruction::Reduced { rest: f0, obstruction: f1 }; }
    plog_risch::Obstruction::Chebyshev { exponents: f0 } => { let _: *const [plog_syntax::Expr; 2] = &raw const f0; let _ = plog_risch::Obstruction::Chebyshev { exponents: f0 }; }
    plog_risch::Obstruction::NoResidues { integrand: f0 } => { let _: *const plog_risch::Quote = &raw const f0; let _ = plog_risch::Obstruction::NoResidues { integrand: f0 }; }
    _ => {}
} }
fn use1883() where plog_risch::Obstruction: std::marker::Send {}
fn use1884() where plog_risch::Obstruction: std::marker::Sync {}
fn use1885() where plog_risch::Obstruction: std::clone::Clone {}
fn use1886() where plog_risch::Obstruction: std::fmt::Debug {}
fn use1887() where plog_risch::Obstruction: std::cmp::PartialEq {}
fn use1888() where plog_risch::Obstruction: std::cmp::Eq {}

// plog_risch::OtherFunctions
fn use1890<'a>(it: *const plog_risch::OtherFunctions<'a>) -> *const &'a dyn std::ops::Fn(&plog_syntax::Expr) -> std::option::Option<(plog_syntax::Expr, plog_syntax::Expr)> { it }

// plog_risch::Outcome
fn use1892(it: plog_risch::Outcome) { match it {
    plog_risch::Outcome::Solved { text: f0, steps: f1 } => { let _: *const std::string::String = &raw const f0; let _: *const std::vec::Vec<plog_risch::Step> = &raw const f1; let _ = plog_risch::Outcome::Solved { text: f0, steps: f1 }; }
    plog_risch::Outcome::NonElementary { reason: f0 } => { let _: *const std::string::String = &raw const f0; let _ = plog_risch::Outcome::NonElementary { reason: f0 }; }
    plog_risch::Outcome::Unsupported { reason: f0, is_past_limit: f1 } => { let _: *const std::string::String = &raw const f0; let _: *const bool = &raw const f1; let _ = plog_risch::Outcome::Unsupported { reason: f0, is_past_limit: f1 }; }
} }
fn use1893() where plog_risch::Outcome: std::marker::Send {}
fn use1894() where plog_risch::Outcome: std::marker::Sync {}
fn use1895() where plog_risch::Outcome: std::clone::Clone {}
fn use1896() where plog_risch::Outcome: std::fmt::Debug {}
fn use1897() where plog_risch::Outcome: std::cmp::PartialEq {}
fn use1898() where plog_risch::Outcome: std::cmp::Eq {}
fn use1899() where plog_risch::Outcome: std::convert::From<std::result::Result<plog_risch::Derivation, plog_risch::NoAntiderivative>> {}

// plog_risch::Piece
fn use1901(it: plog_risch::Piece) { match it {
    plog_risch::Piece::Words(f0) => { let _: *const std::borrow::Cow<'static, str> = &raw const f0; let _ = plog_risch::Piece::Words(f0); }
    plog_risch::Piece::Formula(f0) => { let _: *const std::vec::Vec<plog_risch::FormulaPart> = &raw const f0; let _ = plog_risch::Piece::Formula(f0); }
} }
fn use1902() where plog_risch::Piece: std::marker::Send {}
fn use1903() where plog_risch::Piece: std::marker::Sync {}
fn use1904() where plog_risch::Piece: std::clone::Clone {}
fn use1905() where plog_risch::Piece: std::fmt::Debug {}
fn use1906() where plog_risch::Piece: std::cmp::PartialEq {}
fn use1907() where plog_risch::Piece: std::cmp::Eq {}
fn use1908() where plog_risch::Piece: std::fmt::Display {}

// plog_risch::Quote
fn use1910(it: *const plog_risch::Quote) -> *const std::option::Option<plog_syntax::Expr> { it }

// plog_risch::Stage
fn use1912(it: plog_risch::Stage) { match it {
    plog_risch::Stage::Tower(f0) => { let _: *const std::vec::Vec<plog_syntax::Expr> = &raw const f0; let _ = plog_risch::Stage::Tower(f0); }
    plog_risch::Stage::HermitePart(f0) => { let _: *const plog_syntax::Expr = &raw const f0; let _ = plog_risch::Stage::HermitePart(f0); }
    plog_risch::Stage::LogarithmicPart(f0) => { let _: *const plog_syntax::Expr = &raw const f0; let _ = plog_risch::Stage::LogarithmicPart(f0); }
    plog_risch::Stage::PolynomialPart(f0) => { let _: *const plog_syntax::Expr = &raw const f0; let _ = plog_risch::Stage::PolynomialPart(f0); }
    plog_risch::Stage::Substitution { letter: f0, value: f1 } => { let _: *const char = &raw const f0; let _: *const plog_syntax::Expr = &raw const f1; let _ = plog_risch::Stage::Substitution { letter: f0, value: f1 }; }
    plog_risch::Stage::AlgebraicPart(f0) => { let _: *const plog_syntax::Expr = &raw const f0; let _ = plog_risch::Stage::AlgebraicPart(f0); }
    plog_risch::Stage::ByParts(f0) => { let _: *const plog_syntax::Expr = &raw const f0; let _ = plog_risch::Stage::ByParts(f0); }
    plog_risch::Stage::Cases(f0) => { let _: *const plog_syntax::Expr = &raw const f0; let _ = plog_risch::Stage::Cases(f0); }
    _ => {}
} }
fn use1913<'it>(a0: &'it plog_risch::Stage) -> &'static str { <plog_risch::Stage>::title(a0) }
fn use1914<'it>(a0: &'it plog_risch::Stage) -> &'it [plog_syntax::Expr] { <plog_risch::Stage>::formulas(a0) }
fn use1915() where plog_risch::Stage: std::marker::Send {}
fn use1916() where plog_risch::Stage: std::marker::Sync {}
fn use1917() where plog_risch::Stage: std::clone::Clone {}
fn use1918() where plog_risch::Stage: std::fmt::Debug {}
fn use1919() where plog_risch::Stage: std::cmp::PartialEq {}
fn use1920() where plog_risch::Stage: std::cmp::Eq {}

// plog_risch::Step
fn use1922(it: plog_risch::Step) { match it {
    plog_risch::Step { title: f0, formulas: f1 } => { let _: *const &'static str = &raw const f0; let _: *const std::vec::Vec<std::string::String> = &raw const f1; let _ = plog_risch::Step { title: f0, formulas: f1 }; }
} }
fn use1923() where plog_risch::Step: std::marker::Send {}
fn use1924() where plog_risch::Step: std::marker::Sync {}
fn use1925() where plog_risch::Step: std::clone::Clone {}
fn use1926() where plog_risch::Step: std::fmt::Debug {}
fn use1927() where plog_risch::Step: std::cmp::PartialEq {}
fn use1928() where plog_risch::Step: std::cmp::Eq {}

// plog_risch::Subject
fn use1930(it: plog_risch::Subject) { match it {
    plog_risch::Subject::Integrand => { let _ = plog_risch::Subject::Integrand; }
    plog_risch::Subject::Antiderivative => { let _ = plog_risch::Subject::Antiderivative; }
    plog_risch::Subject::Function => { let _ = plog_risch::Subject::Function; }
    _ => {}
} }
fn use1931() where plog_risch::Subject: std::marker::Send {}
fn use1932() where plog_risch::Subject: std::marker::Sync {}
fn use1933() where plog_risch::Subject: std::clone::Clone {}
fn use1934() where plog_risch::Subject: std::marker::Copy {}
fn use1935() where plog_risch::Subject: std::fmt::Debug {}
fn use1936() where plog_risch::Subject: std::cmp::PartialEq {}
fn use1937() where plog_risch::Subject: std::cmp::Eq {}

// plog_risch::Unsettled
fn use1939(it: plog_risch::Unsettled) { match it {
    plog_risch::Unsettled::Form(f0) => { let _: *const plog_syntax::Expr = &raw const f0; let _ = plog_risch::Unsettled::Form(f0); }
    plog_risch::Unsettled::NotReal(f0) => { let _: *const plog_syntax::Expr = &raw const f0; let _ = plog_risch::Unsettled::NotReal(f0); }
    plog_risch::Unsettled::Parameter(f0) => { let _: *const char = &raw const f0; let _ = plog_risch::Unsettled::Parameter(f0); }
    plog_risch::Unsettled::MovingEnd(f0) => { let _: *const char = &raw const f0; let _ = plog_risch::Unsettled::MovingEnd(f0); }
    plog_risch::Unsettled::Zeros(f0) => { let _: *const plog_syntax::Expr = &raw const f0; let _ = plog_risch::Unsettled::Zeros(f0); }
    plog_risch::Unsettled::TooManyPieces => { let _ = plog_risch::Unsettled::TooManyPieces; }
    plog_risch::Unsettled::LimitAt { variable: f0, point: f1 } => { let _: *const char = &raw const f0; let _: *const plog_syntax::Bound = &raw const f1; let _ = plog_risch::Unsettled::LimitAt { variable: f0, point: f1 }; }
    plog_risch::Unsettled::Constant => { let _ = plog_risch::Unsettled::Constant; }
    plog_risch::Unsettled::Unconfirmed => { let _ = plog_risch::Unsettled::Unconfirmed; }
    _ => {}
} }
fn use1940() where plog_risch::Unsettled: std::marker::Send {}
fn use1941() where plog_risch::Unsettled: std::marker::Sync {}
fn use1942() where plog_risch::Unsettled: std::clone::Clone {}
fn use1943() where plog_risch::Unsettled: std::fmt::Debug {}
fn use1944() where plog_risch::Unsettled: std::cmp::PartialEq {}
fn use1945() where plog_risch::Unsettled: std::cmp::Eq {}
fn use1946() where plog_risch::Unsettled: std::fmt::Display {}

// plog_risch::Unsupported
fn use1948(it: plog_risch::Unsupported) { match it {
    plog_risch::Unsupported::Radical { variable: f0 } => { let _: *const char = &raw const f0; let _ = plog_risch::Unsupported::Radical { variable: f0 }; }
    plog_risch::Unsupported::RootOfFunction => { let _ = plog_risch::Unsupported::RootOfFunction; }
    plog_risch::Unsupported::ChangingSign => { let _ = plog_risch::Unsupported::ChangingSign; }
    plog_risch::Unsupported::ComplexAbs => { let _ = plog_risch::Unsupported::ComplexAbs; }
    plog_risch::Unsupported::UnknownBranch => { let _ = plog_risch::Unsupported::UnknownBranch; }
    plog_risch::Unsupported::UnknownDependence => { let _ = plog_risch::Unsupported::UnknownDependence; }
    plog_risch::Unsupported::DivisionByZero => { let _ = plog_risch::Unsupported::DivisionByZero; }
    plog_risch::Unsupported::LogOfZero => { let _ = plog_risch::Unsupported::LogOfZero; }
    plog_risch::Unsupported::InverseAtPole => { let _ = plog_risch::Unsupported::InverseAtPole; }
    plog_risch::Unsupported::Polylog => { let _ = plog_risch::Unsupported::Polylog; }
    plog_risch::Unsupported::Derivative => { let _ = plog_risch::Unsupported::Derivative; }
    plog_risch::Unsupported::NestedRootSum => { let _ = plog_risch::Unsupported::NestedRootSum; }
    plog_risch::Unsupported::FunctionOfRoots => { let _ = plog_risch::Unsupported::FunctionOfRoots; }
    plog_risch::Unsupported::RootSumPolynomial => { let _ = plog_risch::Unsupported::RootSumPolynomial; }
    plog_risch::Unsupported::RootSumOfOneRoot => { let _ = plog_risch::Unsupported::RootSumOfOneRoot; }
    plog_risch::Unsupported::ComplexCondition => { let _ = plog_risch::Unsupported::ComplexCondition; }
    plog_risch::Unsupported::LogarithmicPart => { let _ = plog_risch::Unsupported::LogarithmicPart; }
    plog_risch::Unsupported::UnprovedAnswer => { let _ = plog_risch::Unsupported::UnprovedAnswer; }
    plog_risch::Unsupported::DoubtfulConstants => { let _ = plog_risch::Unsupported::DoubtfulConstants; }
    _ => {}
} }
fn use1949() where plog_risch::Unsupported: std::marker::Send {}
fn use1950() where plog_risch::Unsupported: std::marker::Sync {}
fn use1951() where plog_risch::Unsupported: std::clone::Clone {}
fn use1952() where plog_risch::Unsupported: std::marker::Copy {}
fn use1953() where plog_risch::Unsupported: std::fmt::Debug {}
fn use1954() where plog_risch::Unsupported: std::cmp::PartialEq {}
fn use1955() where plog_risch::Unsupported: std::cmp::Eq {}

// plog_risch::Verdict
fn use1957(it: plog_risch::Verdict) { let _: plog_risch::ElementaryVerdict = it; }

// plog_risch::antiderivative
fn use1959(a0: &plog_syntax::Expr, a1: char, a2: &std::sync::atomic::AtomicBool) -> std::result::Result<plog_syntax::Expr, plog_risch::NoAntiderivative> { plog_risch::antiderivative(a0, a1, a2) }

// plog_risch::ball
use plog_risch::ball::Complex as _;
use plog_risch::ball::Error as _;
use plog_risch::ball::Evaluator as _;
use plog_risch::ball::Real as _;
use plog_risch::ball::Roots as _;
use plog_risch::ball::Value as _;
use plog_risch::ball::bits_for_digits as _;
use plog_risch::ball::exact_number as _;
use plog_risch::ball::roots as _;

// plog_risch::carry_out_derivatives
fn use1971(a0: &plog_syntax::Expr, a1: &mut plog_risch::Domain, a2: plog_risch::OtherFunctions<'_>, a3: &std::sync::atomic::AtomicBool) -> std::result::Result<plog_syntax::Expr, plog_risch::NoDerivative> { plog_risch::carry_out_derivatives(a0, a1, a2, a3) }

// plog_risch::check_antiderivative
fn use1973(a0: &plog_syntax::Expr, a1: &plog_syntax::Expr, a2: char, a3: &std::sync::atomic::AtomicBool) -> plog_risch::ElementaryVerdict { plog_risch::check_antiderivative(a0, a1, a2, a3) }

// plog_risch::check_antiderivative_on
fn use1975(a0: &plog_syntax::Expr, a1: &plog_syntax::Expr, a2: &plog_risch::Domain, a3: &std::sync::atomic::AtomicBool) -> plog_risch::ElementaryVerdict { plog_risch::check_antiderivative_on(a0, a1, a2, a3) }

// plog_risch::check_identity
fn use1977(a0: &plog_syntax::Expr, a1: &plog_syntax::Expr, a2: char, a3: bool, a4: &std::sync::atomic::AtomicBool) -> plog_risch::ElementaryVerdict { plog_risch::check_identity(a0, a1, a2, a3, a4) }

// plog_risch::check_identity_on
fn use1979(a0: &plog_syntax::Expr, a1: &plog_syntax::Expr, a2: &plog_risch::Domain, a3: bool, a4: &std::sync::atomic::AtomicBool) -> plog_risch::ElementaryVerdict { plog_risch::check_identity_on(a0, a1, a2, a3, a4) }

// plog_risch::definite_integral
fn use1981(a0: &plog_syntax::Expr, a1: char, a2: &[plog_syntax::Bound; 2], a3: &std::sync::atomic::AtomicBool) -> std::result::Result<plog_syntax::Expr, plog_risch::NoValue> { plog_risch::definite_integral(a0, a1, a2, a3) }

// plog_risch::derivation
fn use1983(a0: &plog_syntax::Expr, a1: char, a2: &std::sync::atomic::AtomicBool) -> std::result::Result<plog_risch::Derivation, plog_risch::NoAntiderivative> { plog_risch::derivation(a0, a1, a2) }

// plog_risch::difference_of_limits
fn use1985(a0: &plog_syntax::Expr, a1: char, a2: &[plog_syntax::Bound; 2], a3: &std::sync::atomic::AtomicBool) -> std::result::Result<plog_syntax::Expr, plog_risch::NoValue> { plog_risch::difference_of_limits(a0, a1, a2, a3) }

// plog_risch::integrate
fn use1987(a0: &plog_syntax::Expr, a1: char, a2: &std::sync::atomic::AtomicBool) -> plog_risch::Outcome { plog_risch::integrate(a0, a1, a2) }

// plog_risch::is_real_antiderivative
fn use1989(a0: &plog_syntax::Expr, a1: &plog_syntax::Expr, a2: &plog_risch::Domain, a3: &std::sync::atomic::AtomicBool) -> bool { plog_risch::is_real_antiderivative(a0, a1, a2, a3) }

// plog_risch::tidy_constant
fn use1991(a0: &plog_syntax::Expr, a1: &std::sync::atomic::AtomicBool) -> std::result::Result<plog_syntax::Expr, plog_risch::NoValue> { plog_risch::tidy_constant(a0, a1) }

// plog_syntax::Argument
fn use1993(it: plog_syntax::Argument) { match it {
    plog_syntax::Argument::X => { let _ = plog_syntax::Argument::X; }
    plog_syntax::Argument::OneMinusX => { let _ = plog_syntax::Argument::OneMinusX; }
    plog_syntax::Argument::Other(f0) => { let _: *const std::boxed::Box<plog_syntax::Expr> = &raw const f0; let _ = plog_syntax::Argument::Other(f0); }
} }
fn use1994<'it>(a0: &'it plog_syntax::Argument) -> plog_syntax::Expr { <plog_syntax::Argument>::to_expr(a0) }
fn use1995() where plog_syntax::Argument: std::marker::Send {}
fn use1996() where plog_syntax::Argument: std::marker::Sync {}
fn use1997() where plog_syntax::Argument: std::convert::From<plog_syntax::Expr> {}
fn use1998() where plog_syntax::Argument: std::clone::Clone {}
fn use1999() where plog_syntax::Argument: std::fmt::Debug {}
fn use2000() where plog_syntax::Argument: std::cmp::PartialEq {}
fn use2001() where plog_syntax::Argument: std::cmp::Eq {}

// plog_syntax::Block
fn use2003(it: plog_syntax::Block) { match it {
    plog_syntax::Block { len: f0, span: f1, setting: f2, item: f3, error: f4, pasted: f5 } => { let _: *const usize = &raw const f0; let _: *const plog_syntax::Span = &raw const f1; let _: *const plog_syntax::Setting = &raw const f2; let _: *const plog_syntax::Item = &raw const f3; let _: *const std::option::Option<plog_syntax::SyntaxError> = &raw const f4; let _: *const bool = &raw const f5; let _ = plog_syntax::Block { len: f0, span: f1, setting: f2, item: f3, error: f4, pasted: f5 }; }
} }
fn use2004<'it>(a0: &'it plog_syntax::Block) -> plog_syntax::Setting { <plog_syntax::Block>::setting_after(a0) }
fn use2005() where plog_syntax::Block: std::marker::Send {}
fn use2006() where plog_syntax::Block: std::marker::Sync {}
fn use2007() where plog_syntax::Block: std::clone::Clone {}
fn use2008() where plog_syntax::Block: std::fmt::Debug {}
fn use2009() where plog_syntax::Block: std::cmp::PartialEq {}
fn use2010() where plog_syntax::Block: std::cmp::Eq {}

// plog_syntax::Blocks
fn use2012<'a>(it: plog_syntax::Blocks<'a>) { match it {
    plog_syntax::Blocks { .. } => { }
} }
fn use2013<'a>(a0: &'a str) -> plog_syntax::Blocks<'a> { <plog_syntax::Blocks<'a>>::new(a0) }
fn use2014<'a>(a0: &'a str, a1: usize, a2: plog_syntax::Setting) -> plog_syntax::Blocks<'a> { <plog_syntax::Blocks<'a>>::resume(a0, a1, a2) }
fn use2015() where plog_syntax::Blocks<'static>: std::iter::Iterator<Item = (usize, plog_syntax::Block)> {}

// plog_syntax::Bound
fn use2017(it: plog_syntax::Bound) { match it {
    plog_syntax::Bound::At(f0) => { let _: *const plog_syntax::Expr = &raw const f0; let _ = plog_syntax::Bound::At(f0); }
    plog_syntax::Bound::Infinity(f0) => { let _: *const plog_syntax::Sign = &raw const f0; let _ = plog_syntax::Bound::Infinity(f0); }
} }
fn use2018() where plog_syntax::Bound: std::marker::Send {}
fn use2019() where plog_syntax::Bound: std::marker::Sync {}
fn use2020() where plog_syntax::Bound: std::clone::Clone {}
fn use2021() where plog_syntax::Bound: std::fmt::Debug {}
fn use2022() where plog_syntax::Bound: std::cmp::PartialEq {}
fn use2023() where plog_syntax::Bound: std::cmp::Eq {}
fn use2024() where plog_syntax::Bound: std::fmt::Display {}

// plog_syntax::Chain
fn use2026(it: plog_syntax::Chain) { match it {
    plog_syntax::Chain { notation: f0, terms: f1, dots: f2, dangling: f3, .. } => { let _: *const plog_syntax::Notation = &raw const f0; let _: *const std::vec::Vec<plog_syntax::Term> = &raw const f1; let _: *const std::option::Option<plog_syntax::Span> = &raw const f2; let _: *const std::option::Option<plog_syntax::Span> = &raw const f3; }
} }
fn use2027<'it>(a0: &'it plog_syntax::Chain, a1: &plog_syntax::Term) -> (&'it [i64], &'it [i64]) { <plog_syntax::Chain>::rows(a0, a1) }
fn use2028() where plog_syntax::Chain: std::marker::Send {}
fn use2029() where plog_syntax::Chain: std::marker::Sync {}
fn use2030() where plog_syntax::Chain: std::clone::Clone {}
fn use2031() where plog_syntax::Chain: std::fmt::Debug {}
fn use2032() where plog_syntax::Chain: std::default::Default {}
fn use2033() where plog_syntax::Chain: std::cmp::PartialEq {}
fn use2034() where plog_syntax::Chain: std::cmp::Eq {}

// plog_syntax::Column
fn use2036(it: plog_syntax::Column) { match it {
    plog_syntax::Column { .. } => { }
} }
fn use2037(a0: &str, a1: &plog_syntax::Problem) -> std::option::Option<plog_syntax::Column> { <plog_syntax::Column>::of(a0, a1) }
fn use2038(a0: plog_syntax::Column, a1: usize) -> std::string::String { <plog_syntax::Column>::indent(a0, a1) }
fn use2039(a0: plog_syntax::Column, a1: usize, a2: &str) -> std::string::String { <plog_syntax::Column>::padding(a0, a1, a2) }
fn use2040() where plog_syntax::Column: std::marker::Send {}
fn use2041() where plog_syntax::Column: std::marker::Sync {}
fn use2042() where plog_syntax::Column: std::clone::Clone {}
fn use2043() where plog_syntax::Column: std::marker::Copy {}
fn use2044() where plog_syntax::Column: std::fmt::Debug {}
fn use2045() where plog_syntax::Column: std::cmp::PartialEq {}
fn use2046() where plog_syntax::Column: std::cmp::Eq {}

// plog_syntax::Condition
fn use2048(it: plog_syntax::Condition) { match it {
    plog_syntax::Condition { span: f0, variable: f1, bounds: f2, is_closed: f3, .. } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const char = &raw const f1; let _: *const [plog_syntax::Bound; 2] = &raw const f2; let _: *const [bool; 2] = &raw const f3; }
} }
fn use2049(a0: char, a1: [plog_syntax::Bound; 2]) -> plog_syntax::Condition { <plog_syntax::Condition>::open(a0, a1) }
fn use2050() where plog_syntax::Condition: std::marker::Send {}
fn use2051() where plog_syntax::Condition: std::marker::Sync {}
fn use2052() where plog_syntax::Condition: std::clone::Clone {}
fn use2053() where plog_syntax::Condition: std::fmt::Debug {}
fn use2054() where plog_syntax::Condition: std::cmp::PartialEq {}
fn use2055() where plog_syntax::Condition: std::cmp::Eq {}
fn use2056() where plog_syntax::Condition: std::fmt::Display {}

// plog_syntax::Constant
fn use2058(it: plog_syntax::Constant) { match it {
    plog_syntax::Constant::Pi => { let _ = plog_syntax::Constant::Pi; }
    plog_syntax::Constant::E => { let _ = plog_syntax::Constant::E; }
    plog_syntax::Constant::I => { let _ = plog_syntax::Constant::I; }
} }
fn use2059() where plog_syntax::Constant: std::marker::Send {}
fn use2060() where plog_syntax::Constant: std::marker::Sync {}
fn use2061() where plog_syntax::Constant: std::clone::Clone {}
fn use2062() where plog_syntax::Constant: std::marker::Copy {}
fn use2063() where plog_syntax::Constant: std::fmt::Debug {}
fn use2064() where plog_syntax::Constant: std::cmp::PartialEq {}
fn use2065() where plog_syntax::Constant: std::cmp::Eq {}
fn use2066() where plog_syntax::Constant: std::hash::Hash {}

// plog_syntax::Doubt
fn use2068(it: plog_syntax::Doubt) { match it {
    plog_syntax::Doubt { span: f0, kind: f1, standing: f2, taken: f3, other: f4, .. } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const plog_syntax::DoubtKind = &raw const f1; let _: *const plog_syntax::Standing = &raw const f2; let _: *const std::string::String = &raw const f3; let _: *const std::option::Option<std::string::String> = &raw const f4; }
} }
fn use2069<'it>(a0: &'it plog_syntax::Doubt) -> bool { <plog_syntax::Doubt>::is_open(a0) }
fn use2070(a0: &str, a1: plog_syntax::Setting) -> std::vec::Vec<plog_syntax::Doubt> { <plog_syntax::Doubt>::in_block(a0, a1) }
fn use2071(a0: &str) -> std::vec::Vec<plog_syntax::Doubt> { <plog_syntax::Doubt>::in_expression(a0) }
fn use2072(a0: &str) -> std::vec::Vec<plog_syntax::Doubt> { <plog_syntax::Doubt>::in_integrand(a0) }
fn use2073() where plog_syntax::Doubt: std::marker::Send {}
fn use2074() where plog_syntax::Doubt: std::marker::Sync {}
fn use2075() where plog_syntax::Doubt: std::clone::Clone {}
fn use2076() where plog_syntax::Doubt: std::fmt::Debug {}
fn use2077() where plog_syntax::Doubt: std::cmp::PartialEq {}
fn use2078() where plog_syntax::Doubt: std::cmp::Eq {}

// plog_syntax::DoubtKind
fn use2080(it: plog_syntax::DoubtKind) { match it {
    plog_syntax::DoubtKind::ScriptDigits => { let _ = plog_syntax::DoubtKind::ScriptDigits; }
    plog_syntax::DoubtKind::RootDigits => { let _ = plog_syntax::DoubtKind::RootDigits; }
    plog_syntax::DoubtKind::Argument => { let _ = plog_syntax::DoubtKind::Argument; }
    plog_syntax::DoubtKind::PowerOfTen => { let _ = plog_syntax::DoubtKind::PowerOfTen; }
    plog_syntax::DoubtKind::Function => { let _ = plog_syntax::DoubtKind::Function; }
    plog_syntax::DoubtKind::DecimalComma => { let _ = plog_syntax::DoubtKind::DecimalComma; }
    plog_syntax::DoubtKind::Base => { let _ = plog_syntax::DoubtKind::Base; }
    plog_syntax::DoubtKind::MixedNumber => { let _ = plog_syntax::DoubtKind::MixedNumber; }
    plog_syntax::DoubtKind::Denominator => { let _ = plog_syntax::DoubtKind::Denominator; }
    plog_syntax::DoubtKind::Exponent => { let _ = plog_syntax::DoubtKind::Exponent; }
    plog_syntax::DoubtKind::Differential => { let _ = plog_syntax::DoubtKind::Differential; }
    plog_syntax::DoubtKind::Reach => { let _ = plog_syntax::DoubtKind::Reach; }
    plog_syntax::DoubtKind::Order => { let _ = plog_syntax::DoubtKind::Order; }
    plog_syntax::DoubtKind::Style => { let _ = plog_syntax::DoubtKind::Style; }
    _ => {}
} }
fn use2081() where plog_syntax::DoubtKind: std::marker::Send {}
fn use2082() where plog_syntax::DoubtKind: std::marker::Sync {}
fn use2083() where plog_syntax::DoubtKind: std::clone::Clone {}
fn use2084() where plog_syntax::DoubtKind: std::marker::Copy {}
fn use2085() where plog_syntax::DoubtKind: std::fmt::Debug {}
fn use2086() where plog_syntax::DoubtKind: std::cmp::PartialEq {}
fn use2087() where plog_syntax::DoubtKind: std::cmp::Eq {}

// plog_syntax::Entries
fn use2089(it: *const plog_syntax::Entries) -> *const smallvec::SmallVec<[i64; 4]> { it }

// plog_syntax::EquationSide
fn use2091(it: plog_syntax::EquationSide) { match it {
    plog_syntax::EquationSide { equals: f0, expr: f1, constant: f2 } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const plog_syntax::Expr = &raw const f1; let _: *const std::option::Option<plog_syntax::Span> = &raw const f2; let _ = plog_syntax::EquationSide { equals: f0, expr: f1, constant: f2 }; }
} }
fn use2092<'it>(a0: &'it plog_syntax::EquationSide) -> plog_syntax::Span { <plog_syntax::EquationSide>::span(a0) }
fn use2093<'it>(a0: &'it plog_syntax::EquationSide) -> &'it plog_syntax::Expr { <plog_syntax::EquationSide>::body(a0) }
fn use2094<'it>(a0: &'it plog_syntax::EquationSide) -> std::option::Option<&'it plog_syntax::Condition> { <plog_syntax::EquationSide>::condition(a0) }
fn use2095() where plog_syntax::EquationSide: std::marker::Send {}
fn use2096() where plog_syntax::EquationSide: std::marker::Sync {}
fn use2097() where plog_syntax::EquationSide: std::clone::Clone {}
fn use2098() where plog_syntax::EquationSide: std::fmt::Debug {}
fn use2099() where plog_syntax::EquationSide: std::cmp::PartialEq {}
fn use2100() where plog_syntax::EquationSide: std::cmp::Eq {}

// plog_syntax::Expr
fn use2102(it: plog_syntax::Expr) { match it {
    plog_syntax::Expr { span: f0, kind: f1 } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const plog_syntax::ExprKind = &raw const f1; let _ = plog_syntax::Expr { span: f0, kind: f1 }; }
} }
fn use2103(a0: impl std::string::ToString) -> plog_syntax::Expr { <plog_syntax::Expr>::integer(a0) }
fn use2104(a0: char) -> plog_syntax::Expr { <plog_syntax::Expr>::letter(a0) }
fn use2105(a0: plog_syntax::Function, a1: plog_syntax::Expr) -> plog_syntax::Expr { <plog_syntax::Expr>::call(a0, a1) }
fn use2106(a0: plog_syntax::Expr, a1: plog_syntax::Expr) -> plog_syntax::Expr { <plog_syntax::Expr>::pow(a0, a1) }
fn use2107(a0: impl std::iter::IntoIterator<Item = (plog_syntax::Sign, plog_syntax::Expr)>) -> plog_syntax::Expr { <plog_syntax::Expr>::sum(a0) }
fn use2108(a0: impl std::iter::IntoIterator<Item = (plog_syntax::Operator, plog_syntax::Expr)>) -> plog_syntax::Expr { <plog_syntax::Expr>::product(a0) }
fn use2109<'it, E>(a0: &'it plog_syntax::Expr, a1: impl std::ops::FnMut(&plog_syntax::Expr) -> std::result::Result<plog_syntax::Expr, E>) -> std::result::Result<plog_syntax::Expr, E> { <plog_syntax::Expr>::try_map_children(a0, a1) }
fn use2110<'it>(a0: &'it plog_syntax::Expr, a1: impl std::ops::FnMut(&plog_syntax::Expr) -> plog_syntax::Expr) -> plog_syntax::Expr { <plog_syntax::Expr>::map_children(a0, a1) }
fn use2111<'it>(a0: &'it plog_syntax::Expr) -> impl std::iter::Iterator<Item = &'it plog_syntax::Expr> { <plog_syntax::Expr>::children(a0) }
fn use2112<'it>(a0: &'it plog_syntax::Expr, a1: &impl std::ops::Fn(&plog_syntax::Expr) -> bool) -> std::option::Option<&'it plog_syntax::Expr> { <plog_syntax::Expr>::find(a0, a1) }
fn use2113<'it>(a0: &'it plog_syntax::Expr) -> bool { <plog_syntax::Expr>::is_reversed(a0) }
fn use2114<'it>(a0: &'it plog_syntax::Expr) -> std::option::Option<plog_syntax::Linear> { <plog_syntax::Expr>::as_linear(a0) }
fn use2115<'it>(a0: &'it plog_syntax::Expr) -> std::option::Option<u64> { <plog_syntax::Expr>::as_integer(a0) }
fn use2116<'it>(a0: &'it plog_syntax::Expr) -> std::collections::BTreeSet<char> { <plog_syntax::Expr>::free_letters(a0) }
fn use2117<'it>(a0: &'it plog_syntax::Expr, a1: char) -> bool { <plog_syntax::Expr>::has_letter(a0, a1) }
fn use2118<'it>(a0: &'it plog_syntax::Expr, a1: char, a2: &plog_syntax::Expr) -> plog_syntax::Expr { <plog_syntax::Expr>::substitute(a0, a1, a2) }
fn use2119<'it>(a0: &'it plog_syntax::Expr) -> std::option::Option<&'it plog_syntax::Operation> { <plog_syntax::Expr>::as_operation(a0) }
fn use2120() where plog_syntax::Expr: std::marker::Send {}
fn use2121() where plog_syntax::Expr: std::marker::Sync {}
fn use2122() where plog_syntax::Expr: std::convert::From<plog_syntax::ExprKind> {}
fn use2123() where plog_syntax::Expr: std::convert::From<plog_syntax::Operation> {}
fn use2124() where plog_syntax::Expr: std::ops::Add<Output = plog_syntax::Expr> {}
fn use2125() where plog_syntax::Expr: std::ops::Sub<Output = plog_syntax::Expr> {}
fn use2126() where plog_syntax::Expr: std::ops::Neg<Output = plog_syntax::Expr> {}
fn use2127() where plog_syntax::Expr: std::ops::Mul<Output = plog_syntax::Expr> {}
fn use2128() where plog_syntax::Expr: std::ops::Div<Output = plog_syntax::Expr> {}
fn use2129() where plog_syntax::Expr: std::clone::Clone {}
fn use2130() where plog_syntax::Expr: std::fmt::Debug {}
fn use2131() where plog_syntax::Expr: std::cmp::PartialEq {}
fn use2132() where plog_syntax::Expr: std::cmp::Eq {}
fn use2133() where plog_syntax::Expr: std::fmt::Display {}

// plog_syntax::ExprKind
fn use2135(it: plog_syntax::ExprKind) { match it {
    plog_syntax::ExprKind::Number(f0) => { let _: *const plog_syntax::Number = &raw const f0; let _ = plog_syntax::ExprKind::Number(f0); }
    plog_syntax::ExprKind::Symbol(f0) => { let _: *const char = &raw const f0; let _ = plog_syntax::ExprKind::Symbol(f0); }
    plog_syntax::ExprKind::Constant(f0) => { let _: *const plog_syntax::Constant = &raw const f0; let _ = plog_syntax::ExprKind::Constant(f0); }
    plog_syntax::ExprKind::Polylog(f0) => { let _: *const plog_syntax::Polylog = &raw const f0; let _ = plog_syntax::ExprKind::Polylog(f0); }
    plog_syntax::ExprKind::Zeta(f0) => { let _: *const plog_syntax::Entries = &raw const f0; let _ = plog_syntax::ExprKind::Zeta(f0); }
    plog_syntax::ExprKind::Call(f0, f1) => { let _: *const plog_syntax::Function = &raw const f0; let _: *const std::boxed::Box<plog_syntax::Expr> = &raw const f1; let _ = plog_syntax::ExprKind::Call(f0, f1); }
    plog_syntax::ExprKind::LogBase { base: f0, argument: f1 } => { let _: *const std::boxed::Box<plog_syntax::Expr> = &raw const f0; let _: *const std::boxed::Box<plog_syntax::Expr> = &raw const f1; let _ = plog_syntax::ExprKind::LogBase { base: f0, argument: f1 }; }
    plog_syntax::ExprKind::RootSum { polynomial: f0, variable: f1, body: f2 } => { let _: *const std::boxed::Box<plog_syntax::Expr> = &raw const f0; let _: *const char = &raw const f1; let _: *const std::boxed::Box<plog_syntax::Expr> = &raw const f2; let _ = plog_syntax::ExprKind::RootSum { polynomial: f0, variable: f1, body: f2 }; }
    plog_syntax::ExprKind::Sum(f0) => { let _: *const std::vec::Vec<(plog_syntax::Sign, plog_syntax::Expr)> = &raw const f0; let _ = plog_syntax::ExprKind::Sum(f0); }
    plog_syntax::ExprKind::Product(f0) => { let _: *const std::vec::Vec<(plog_syntax::Operator, plog_syntax::Expr)> = &raw const f0; let _ = plog_syntax::ExprKind::Product(f0); }
    plog_syntax::ExprKind::Power(f0, f1) => { let _: *const std::boxed::Box<plog_syntax::Expr> = &raw const f0; let _: *const std::boxed::Box<plog_syntax::Expr> = &raw const f1; let _ = plog_syntax::ExprKind::Power(f0, f1); }
    plog_syntax::ExprKind::Operation(f0) => { let _: *const std::boxed::Box<plog_syntax::Operation> = &raw const f0; let _ = plog_syntax::ExprKind::Operation(f0); }
    _ => {}
} }
fn use2136() where plog_syntax::ExprKind: std::marker::Send {}
fn use2137() where plog_syntax::ExprKind: std::marker::Sync {}
fn use2138() where plog_syntax::ExprKind: std::clone::Clone {}
fn use2139() where plog_syntax::ExprKind: std::fmt::Debug {}
fn use2140() where plog_syntax::ExprKind: std::cmp::PartialEq {}
fn use2141() where plog_syntax::ExprKind: std::cmp::Eq {}

// plog_syntax::Family
fn use2143(it: plog_syntax::Family) { match it {
    plog_syntax::Family::Li => { let _ = plog_syntax::Family::Li; }
    plog_syntax::Family::Le => { let _ = plog_syntax::Family::Le; }
} }
fn use2144() where plog_syntax::Family: std::marker::Send {}
fn use2145() where plog_syntax::Family: std::marker::Sync {}
fn use2146() where plog_syntax::Family: std::clone::Clone {}
fn use2147() where plog_syntax::Family: std::marker::Copy {}
fn use2148() where plog_syntax::Family: std::fmt::Debug {}
fn use2149() where plog_syntax::Family: std::cmp::PartialEq {}
fn use2150() where plog_syntax::Family: std::cmp::Eq {}
fn use2151() where plog_syntax::Family: std::hash::Hash {}
fn use2152() where plog_syntax::Family: std::cmp::PartialOrd {}
fn use2153() where plog_syntax::Family: std::cmp::Ord {}
fn use2154() where plog_syntax::Family: std::fmt::Display {}

// plog_syntax::Fault
fn use2156(it: plog_syntax::Fault) { match it {
    plog_syntax::Fault::Unreadable => { let _ = plog_syntax::Fault::Unreadable; }
    plog_syntax::Fault::Limit => { let _ = plog_syntax::Fault::Limit; }
    plog_syntax::Fault::Compact => { let _ = plog_syntax::Fault::Compact; }
    plog_syntax::Fault::DanglingSign => { let _ = plog_syntax::Fault::DanglingSign; }
    plog_syntax::Fault::Replace(f0) => { let _: *const std::string::String = &raw const f0; let _ = plog_syntax::Fault::Replace(f0); }
} }
fn use2157() where plog_syntax::Fault: std::marker::Send {}
fn use2158() where plog_syntax::Fault: std::marker::Sync {}
fn use2159() where plog_syntax::Fault: std::clone::Clone {}
fn use2160() where plog_syntax::Fault: std::fmt::Debug {}
fn use2161() where plog_syntax::Fault: std::cmp::PartialEq {}
fn use2162() where plog_syntax::Fault: std::cmp::Eq {}

// plog_syntax::Function
fn use2164(it: plog_syntax::Function) { match it {
    plog_syntax::Function::Exp => { let _ = plog_syntax::Function::Exp; }
    plog_syntax::Function::Log => { let _ = plog_syntax::Function::Log; }
    plog_syntax::Function::Sqrt => { let _ = plog_syntax::Function::Sqrt; }
    plog_syntax::Function::Abs => { let _ = plog_syntax::Function::Abs; }
    plog_syntax::Function::Sin => { let _ = plog_syntax::Function::Sin; }
    plog_syntax::Function::Cos => { let _ = plog_syntax::Function::Cos; }
    plog_syntax::Function::Tan => { let _ = plog_syntax::Function::Tan; }
    plog_syntax::Function::Cot => { let _ = plog_syntax::Function::Cot; }
    plog_syntax::Function::Sec => { let _ = plog_syntax::Function::Sec; }
    plog_syntax::Function::Csc => { let _ = plog_syntax::Function::Csc; }
    plog_syntax::Function::Sinh => { let _ = plog_syntax::Function::Sinh; }
    plog_syntax::Function::Cosh => { let _ = plog_syntax::Function::Cosh; }
    plog_syntax::Function::Tanh => { let _ = plog_syntax::Function::Tanh; }
    plog_syntax::Function::Coth => { let _ = plog_syntax::Function::Coth; }
    plog_syntax::Function::Sech => { let _ = plog_syntax::Function::Sech; }
    plog_syntax::Function::Csch => { let _ = plog_syntax::Function::Csch; }
    plog_syntax::Function::Asin => { let _ = plog_syntax::Function::Asin; }
    plog_syntax::Function::Acos => { let _ = plog_syntax::Function::Acos; }
    plog_syntax::Function::Atan => { let _ = plog_syntax::Function::Atan; }
    plog_syntax::Function::Acot => { let _ = plog_syntax::Function::Acot; }
    plog_syntax::Function::Asec => { let _ = plog_syntax::Function::Asec; }
    plog_syntax::Function::Acsc => { let _ = plog_syntax::Function::Acsc; }
    plog_syntax::Function::Asinh => { let _ = plog_syntax::Function::Asinh; }
    plog_syntax::Function::Acosh => { let _ = plog_syntax::Function::Acosh; }
    plog_syntax::Function::Atanh => { let _ = plog_syntax::Function::Atanh; }
    plog_syntax::Function::Acoth => { let _ = plog_syntax::Function::Acoth; }
    plog_syntax::Function::Asech => { let _ = plog_syntax::Function::Asech; }
    plog_syntax::Function::Acsch => { let _ = plog_syntax::Function::Acsch; }
} }
const _: [(plog_syntax::Function, &str); 28] = <plog_syntax::Function>::NAMES;
fn use2166(a0: plog_syntax::Function) -> &'static str { <plog_syntax::Function>::name(a0) }
fn use2167() where plog_syntax::Function: std::marker::Send {}
fn use2168() where plog_syntax::Function: std::marker::Sync {}
fn use2169() where plog_syntax::Function: std::clone::Clone {}
fn use2170() where plog_syntax::Function: std::marker::Copy {}
fn use2171() where plog_syntax::Function: std::fmt::Debug {}
fn use2172() where plog_syntax::Function: std::cmp::PartialEq {}
fn use2173() where plog_syntax::Function: std::cmp::Eq {}
fn use2174() where plog_syntax::Function: std::hash::Hash {}
fn use2175() where plog_syntax::Function: std::cmp::PartialOrd {}
fn use2176() where plog_syntax::Function: std::cmp::Ord {}

// plog_syntax::Gap
fn use2178(it: plog_syntax::Gap) { match it {
    plog_syntax::Gap::SameLine => { let _ = plog_syntax::Gap::SameLine; }
    plog_syntax::Gap::NewLine => { let _ = plog_syntax::Gap::NewLine; }
    plog_syntax::Gap::BlankLine => { let _ = plog_syntax::Gap::BlankLine; }
} }
fn use2179() where plog_syntax::Gap: std::marker::Send {}
fn use2180() where plog_syntax::Gap: std::marker::Sync {}
fn use2181() where plog_syntax::Gap: std::clone::Clone {}
fn use2182() where plog_syntax::Gap: std::marker::Copy {}
fn use2183() where plog_syntax::Gap: std::fmt::Debug {}
fn use2184() where plog_syntax::Gap: std::cmp::PartialEq {}
fn use2185() where plog_syntax::Gap: std::cmp::Eq {}
fn use2186() where plog_syntax::Gap: std::cmp::PartialOrd {}
fn use2187() where plog_syntax::Gap: std::cmp::Ord {}

// plog_syntax::Head
fn use2189(it: plog_syntax::Head) { match it {
    plog_syntax::Head::Bare => { let _ = plog_syntax::Head::Bare; }
    plog_syntax::Head::Integral(f0) => { let _: *const plog_syntax::Integrand = &raw const f0; let _ = plog_syntax::Head::Integral(f0); }
    plog_syntax::Head::Short { rows: f0, arrow: f1 } => { let _: *const [plog_syntax::Entries; 2] = &raw const f0; let _: *const bool = &raw const f1; let _ = plog_syntax::Head::Short { rows: f0, arrow: f1 }; }
    plog_syntax::Head::Unreadable => { let _ = plog_syntax::Head::Unreadable; }
} }
fn use2190() where plog_syntax::Head: std::marker::Send {}
fn use2191() where plog_syntax::Head: std::marker::Sync {}
fn use2192() where plog_syntax::Head: std::clone::Clone {}
fn use2193() where plog_syntax::Head: std::fmt::Debug {}
fn use2194() where plog_syntax::Head: std::cmp::PartialEq {}
fn use2195() where plog_syntax::Head: std::cmp::Eq {}

// plog_syntax::Identity
fn use2197(it: plog_syntax::Identity) { match it {
    plog_syntax::Identity { keyword: f0, sides: f1 } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const std::vec::Vec<plog_syntax::EquationSide> = &raw const f1; let _ = plog_syntax::Identity { keyword: f0, sides: f1 }; }
} }
fn use2198() where plog_syntax::Identity: std::marker::Send {}
fn use2199() where plog_syntax::Identity: std::marker::Sync {}
fn use2200() where plog_syntax::Identity: std::clone::Clone {}
fn use2201() where plog_syntax::Identity: std::fmt::Debug {}
fn use2202() where plog_syntax::Identity: std::cmp::PartialEq {}
fn use2203() where plog_syntax::Identity: std::cmp::Eq {}

// plog_syntax::Integrand
fn use2205(it: plog_syntax::Integrand) { match it {
    plog_syntax::Integrand { expr: f0, variable: f1 } => { let _: *const plog_syntax::Expr = &raw const f0; let _: *const char = &raw const f1; let _ = plog_syntax::Integrand { expr: f0, variable: f1 }; }
} }
fn use2206<'it>(a0: &'it plog_syntax::Integrand) -> std::string::String { <plog_syntax::Integrand>::head_line(a0) }
fn use2207<'it>(a0: &'it plog_syntax::Integrand) -> plog_syntax::Question<'it> { <plog_syntax::Integrand>::question(a0) }
fn use2208<'it>(a0: &'it plog_syntax::Integrand) -> std::option::Option<&'it plog_syntax::Condition> { <plog_syntax::Integrand>::condition(a0) }
fn use2209<'it>(a0: &'it plog_syntax::Integrand) -> std::option::Option<(&'it plog_syntax::Expr, std::option::Option<&'it [plog_syntax::Bound; 2]>)> { <plog_syntax::Integrand>::integral(a0) }
fn use2210() where plog_syntax::Integrand: std::marker::Send {}
fn use2211() where plog_syntax::Integrand: std::marker::Sync {}
fn use2212() where plog_syntax::Integrand: std::fmt::Display {}
fn use2213() where plog_syntax::Integrand: std::clone::Clone {}
fn use2214() where plog_syntax::Integrand: std::fmt::Debug {}
fn use2215() where plog_syntax::Integrand: std::cmp::PartialEq {}
fn use2216() where plog_syntax::Integrand: std::cmp::Eq {}

// plog_syntax::Item
fn use2218(it: plog_syntax::Item) { match it {
    plog_syntax::Item::Empty => { let _ = plog_syntax::Item::Empty; }
    plog_syntax::Item::Use(f0) => { let _: *const plog_syntax::Setting = &raw const f0; let _ = plog_syntax::Item::Use(f0); }
    plog_syntax::Item::Problem(f0) => { let _: *const plog_syntax::Problem = &raw const f0; let _ = plog_syntax::Item::Problem(f0); }
    plog_syntax::Item::Identity(f0) => { let _: *const plog_syntax::Identity = &raw const f0; let _ = plog_syntax::Item::Identity(f0); }
} }
fn use2219() where plog_syntax::Item: std::marker::Send {}
fn use2220() where plog_syntax::Item: std::marker::Sync {}
fn use2221() where plog_syntax::Item: std::clone::Clone {}
fn use2222() where plog_syntax::Item: std::fmt::Debug {}
fn use2223() where plog_syntax::Item: std::cmp::PartialEq {}
fn use2224() where plog_syntax::Item: std::cmp::Eq {}

// plog_syntax::Kind
fn use2226(it: plog_syntax::Kind) { match it {
    plog_syntax::Kind::TwoRows => { let _ = plog_syntax::Kind::TwoRows; }
    plog_syntax::Kind::OneRow => { let _ = plog_syntax::Kind::OneRow; }
    plog_syntax::Kind::Polylog => { let _ = plog_syntax::Kind::Polylog; }
    plog_syntax::Kind::AppliedPolylog => { let _ = plog_syntax::Kind::AppliedPolylog; }
    plog_syntax::Kind::Number => { let _ = plog_syntax::Kind::Number; }
    plog_syntax::Kind::Symbol(f0) => { let _: *const char = &raw const f0; let _ = plog_syntax::Kind::Symbol(f0); }
    plog_syntax::Kind::Constant(f0) => { let _: *const plog_syntax::Constant = &raw const f0; let _ = plog_syntax::Kind::Constant(f0); }
    plog_syntax::Kind::Family(f0) => { let _: *const plog_syntax::Family = &raw const f0; let _ = plog_syntax::Kind::Family(f0); }
    plog_syntax::Kind::Function(f0) => { let _: *const plog_syntax::Function = &raw const f0; let _ = plog_syntax::Kind::Function(f0); }
    plog_syntax::Kind::Classical => { let _ = plog_syntax::Kind::Classical; }
    plog_syntax::Kind::Zeta => { let _ = plog_syntax::Kind::Zeta; }
    plog_syntax::Kind::RootSum => { let _ = plog_syntax::Kind::RootSum; }
    plog_syntax::Kind::Int => { let _ = plog_syntax::Kind::Int; }
    plog_syntax::Kind::Use => { let _ = plog_syntax::Kind::Use; }
    plog_syntax::Kind::Identity => { let _ = plog_syntax::Kind::Identity; }
    plog_syntax::Kind::Moves => { let _ = plog_syntax::Kind::Moves; }
    plog_syntax::Kind::Compact => { let _ = plog_syntax::Kind::Compact; }
    plog_syntax::Kind::Reversed => { let _ = plog_syntax::Kind::Reversed; }
    plog_syntax::Kind::Plus => { let _ = plog_syntax::Kind::Plus; }
    plog_syntax::Kind::Minus => { let _ = plog_syntax::Kind::Minus; }
    plog_syntax::Kind::Times => { let _ = plog_syntax::Kind::Times; }
    plog_syntax::Kind::Slash => { let _ = plog_syntax::Kind::Slash; }
    plog_syntax::Kind::Caret => { let _ = plog_syntax::Kind::Caret; }
    plog_syntax::Kind::Underscore => { let _ = plog_syntax::Kind::Underscore; }
    plog_syntax::Kind::Equals => { let _ = plog_syntax::Kind::Equals; }
    plog_syntax::Kind::Comma => { let _ = plog_syntax::Kind::Comma; }
    plog_syntax::Kind::Semicolon => { let _ = plog_syntax::Kind::Semicolon; }
    plog_syntax::Kind::Arrow => { let _ = plog_syntax::Kind::Arrow; }
    plog_syntax::Kind::Dots => { let _ = plog_syntax::Kind::Dots; }
    plog_syntax::Kind::Stop => { let _ = plog_syntax::Kind::Stop; }
    plog_syntax::Kind::Open => { let _ = plog_syntax::Kind::Open; }
    plog_syntax::Kind::Close => { let _ = plog_syntax::Kind::Close; }
    plog_syntax::Kind::OpenSquare => { let _ = plog_syntax::Kind::OpenSquare; }
    plog_syntax::Kind::CloseSquare => { let _ = plog_syntax::Kind::CloseSquare; }
    plog_syntax::Kind::LeftFloor => { let _ = plog_syntax::Kind::LeftFloor; }
    plog_syntax::Kind::RightFloor => { let _ = plog_syntax::Kind::RightFloor; }
    plog_syntax::Kind::Bar => { let _ = plog_syntax::Kind::Bar; }
    plog_syntax::Kind::OpenBar => { let _ = plog_syntax::Kind::OpenBar; }
    plog_syntax::Kind::CloseBar => { let _ = plog_syntax::Kind::CloseBar; }
    plog_syntax::Kind::UnknownWord => { let _ = plog_syntax::Kind::UnknownWord; }
    plog_syntax::Kind::UnknownCommand => { let _ = plog_syntax::Kind::UnknownCommand; }
    plog_syntax::Kind::UnknownCharacter => { let _ = plog_syntax::Kind::UnknownCharacter; }
    plog_syntax::Kind::BracedSum => { let _ = plog_syntax::Kind::BracedSum; }
} }
const _: plog_syntax::Kind = <plog_syntax::Kind>::PRIME;
const _: plog_syntax::Kind = <plog_syntax::Kind>::PARTIAL;
const _: plog_syntax::Kind = <plog_syntax::Kind>::DIFF;
const _: plog_syntax::Kind = <plog_syntax::Kind>::SUM;
const _: plog_syntax::Kind = <plog_syntax::Kind>::INFINITY;
const _: plog_syntax::Kind = <plog_syntax::Kind>::BINDS;
const _: plog_syntax::Kind = <plog_syntax::Kind>::FOR;
const _: plog_syntax::Kind = <plog_syntax::Kind>::LESS;
const _: plog_syntax::Kind = <plog_syntax::Kind>::AT_MOST;
const _: plog_syntax::Kind = <plog_syntax::Kind>::GREATER;
const _: plog_syntax::Kind = <plog_syntax::Kind>::AT_LEAST;
const _: plog_syntax::Kind = <plog_syntax::Kind>::FACTORIAL;
const _: plog_syntax::Kind = <plog_syntax::Kind>::OVERBAR;
const _: plog_syntax::Kind = <plog_syntax::Kind>::STAR;
const _: plog_syntax::Kind = <plog_syntax::Kind>::ZETA_STAR;
const _: plog_syntax::Kind = <plog_syntax::Kind>::BINOMIAL;
const _: plog_syntax::Kind = <plog_syntax::Kind>::HPL;
fn use2244(a0: plog_syntax::Kind) -> bool { <plog_syntax::Kind>::is_big_operator(a0) }
fn use2245(a0: plog_syntax::Kind) -> bool { <plog_syntax::Kind>::is_comparison(a0) }
fn use2246(a0: plog_syntax::Kind) -> bool { <plog_syntax::Kind>::is_sign(a0) }
fn use2247(a0: plog_syntax::Kind) -> bool { <plog_syntax::Kind>::is_mark(a0) }
fn use2248(a0: plog_syntax::Kind) -> std::option::Option<&'static str> { <plog_syntax::Kind>::spelling(a0) }
fn use2249() where plog_syntax::Kind: std::marker::Send {}
fn use2250() where plog_syntax::Kind: std::marker::Sync {}
fn use2251() where plog_syntax::Kind: std::clone::Clone {}
fn use2252() where plog_syntax::Kind: std::marker::Copy {}
fn use2253() where plog_syntax::Kind: std::fmt::Debug {}
fn use2254() where plog_syntax::Kind: std::cmp::PartialEq {}
fn use2255() where plog_syntax::Kind: std::cmp::Eq {}

// plog_syntax::Linear
fn use2257(it: plog_syntax::Linear) { match it {
    plog_syntax::Linear::X => { let _ = plog_syntax::Linear::X; }
    plog_syntax::Linear::OneMinusX => { let _ = plog_syntax::Linear::OneMinusX; }
} }
fn use2258() where plog_syntax::Linear: std::marker::Send {}
fn use2259() where plog_syntax::Linear: std::marker::Sync {}
fn use2260() where plog_syntax::Linear: std::clone::Clone {}
fn use2261() where plog_syntax::Linear: std::marker::Copy {}
fn use2262() where plog_syntax::Linear: std::fmt::Debug {}
fn use2263() where plog_syntax::Linear: std::cmp::PartialEq {}
fn use2264() where plog_syntax::Linear: std::cmp::Eq {}

// plog_syntax::Mark
fn use2266(it: plog_syntax::Mark) { match it {
    plog_syntax::Mark::DRow => { let _ = plog_syntax::Mark::DRow; }
    plog_syntax::Mark::IRow => { let _ = plog_syntax::Mark::IRow; }
    plog_syntax::Mark::Unsaid => { let _ = plog_syntax::Mark::Unsaid; }
} }
fn use2267() where plog_syntax::Mark: std::marker::Send {}
fn use2268() where plog_syntax::Mark: std::marker::Sync {}
fn use2269() where plog_syntax::Mark: std::clone::Clone {}
fn use2270() where plog_syntax::Mark: std::marker::Copy {}
fn use2271() where plog_syntax::Mark: std::fmt::Debug {}
fn use2272() where plog_syntax::Mark: std::cmp::PartialEq {}
fn use2273() where plog_syntax::Mark: std::cmp::Eq {}
fn use2274() where plog_syntax::Mark: std::hash::Hash {}

// plog_syntax::MoveName
fn use2276(it: plog_syntax::MoveName) { match it {
    plog_syntax::MoveName::Start => { let _ = plog_syntax::MoveName::Start; }
    plog_syntax::MoveName::Swap => { let _ = plog_syntax::MoveName::Swap; }
    plog_syntax::MoveName::Std => { let _ = plog_syntax::MoveName::Std; }
    plog_syntax::MoveName::Transfer1 => { let _ = plog_syntax::MoveName::Transfer1; }
    plog_syntax::MoveName::Transfer0 => { let _ = plog_syntax::MoveName::Transfer0; }
    plog_syntax::MoveName::Empty1 => { let _ = plog_syntax::MoveName::Empty1; }
    plog_syntax::MoveName::Empty0 => { let _ = plog_syntax::MoveName::Empty0; }
    plog_syntax::MoveName::Pile => { let _ = plog_syntax::MoveName::Pile; }
} }
fn use2277() where plog_syntax::MoveName: std::marker::Send {}
fn use2278() where plog_syntax::MoveName: std::marker::Sync {}
fn use2279() where plog_syntax::MoveName: std::clone::Clone {}
fn use2280() where plog_syntax::MoveName: std::marker::Copy {}
fn use2281() where plog_syntax::MoveName: std::fmt::Debug {}
fn use2282() where plog_syntax::MoveName: std::cmp::PartialEq {}
fn use2283() where plog_syntax::MoveName: std::cmp::Eq {}

// plog_syntax::MoveRun
fn use2285(it: plog_syntax::MoveRun) { match it {
    plog_syntax::MoveRun { span: f0, name: f1, count: f2 } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const plog_syntax::MoveName = &raw const f1; let _: *const u64 = &raw const f2; let _ = plog_syntax::MoveRun { span: f0, name: f1, count: f2 }; }
} }
fn use2286() where plog_syntax::MoveRun: std::marker::Send {}
fn use2287() where plog_syntax::MoveRun: std::marker::Sync {}
fn use2288() where plog_syntax::MoveRun: std::clone::Clone {}
fn use2289() where plog_syntax::MoveRun: std::marker::Copy {}
fn use2290() where plog_syntax::MoveRun: std::fmt::Debug {}
fn use2291() where plog_syntax::MoveRun: std::cmp::PartialEq {}
fn use2292() where plog_syntax::MoveRun: std::cmp::Eq {}

// plog_syntax::MovesLine
fn use2294(it: plog_syntax::MovesLine) { match it {
    plog_syntax::MovesLine { span: f0, runs: f1 } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const std::vec::Vec<plog_syntax::MoveRun> = &raw const f1; let _ = plog_syntax::MovesLine { span: f0, runs: f1 }; }
} }
fn use2295() where plog_syntax::MovesLine: std::marker::Send {}
fn use2296() where plog_syntax::MovesLine: std::marker::Sync {}
fn use2297() where plog_syntax::MovesLine: std::clone::Clone {}
fn use2298() where plog_syntax::MovesLine: std::fmt::Debug {}
fn use2299() where plog_syntax::MovesLine: std::cmp::PartialEq {}
fn use2300() where plog_syntax::MovesLine: std::cmp::Eq {}

// plog_syntax::Notation
fn use2302(it: plog_syntax::Notation) { match it {
    plog_syntax::Notation { compact: f0, reversed: f1 } => { let _: *const bool = &raw const f0; let _: *const bool = &raw const f1; let _ = plog_syntax::Notation { compact: f0, reversed: f1 }; }
} }
fn use2303() where plog_syntax::Notation: std::marker::Send {}
fn use2304() where plog_syntax::Notation: std::marker::Sync {}
fn use2305() where plog_syntax::Notation: std::clone::Clone {}
fn use2306() where plog_syntax::Notation: std::marker::Copy {}
fn use2307() where plog_syntax::Notation: std::fmt::Debug {}
fn use2308() where plog_syntax::Notation: std::default::Default {}
fn use2309() where plog_syntax::Notation: std::cmp::PartialEq {}
fn use2310() where plog_syntax::Notation: std::cmp::Eq {}

// plog_syntax::Number
fn use2312(it: plog_syntax::Number) { match it {
    plog_syntax::Number { digits: f0, decimals: f1 } => { let _: *const std::boxed::Box<str> = &raw const f0; let _: *const u32 = &raw const f1; let _ = plog_syntax::Number { digits: f0, decimals: f1 }; }
} }
fn use2313() where plog_syntax::Number: std::marker::Send {}
fn use2314() where plog_syntax::Number: std::marker::Sync {}
fn use2315() where plog_syntax::Number: std::clone::Clone {}
fn use2316() where plog_syntax::Number: std::fmt::Debug {}
fn use2317() where plog_syntax::Number: std::cmp::PartialEq {}
fn use2318() where plog_syntax::Number: std::cmp::Eq {}
fn use2319() where plog_syntax::Number: std::fmt::Display {}

// plog_syntax::Operation
fn use2321(it: plog_syntax::Operation) { match it {
    plog_syntax::Operation::Derivative { body: f0, variable: f1, order: f2 } => { let _: *const plog_syntax::Expr = &raw const f0; let _: *const char = &raw const f1; let _: *const u32 = &raw const f2; let _ = plog_syntax::Operation::Derivative { body: f0, variable: f1, order: f2 }; }
    plog_syntax::Operation::Integral { body: f0, variable: f1, limits: f2 } => { let _: *const plog_syntax::Expr = &raw const f0; let _: *const char = &raw const f1; let _: *const std::option::Option<[plog_syntax::Bound; 2]> = &raw const f2; let _ = plog_syntax::Operation::Integral { body: f0, variable: f1, limits: f2 }; }
    plog_syntax::Operation::Difference { body: f0, variable: f1, limits: f2 } => { let _: *const plog_syntax::Expr = &raw const f0; let _: *const char = &raw const f1; let _: *const [plog_syntax::Bound; 2] = &raw const f2; let _ = plog_syntax::Operation::Difference { body: f0, variable: f1, limits: f2 }; }
    plog_syntax::Operation::Sum { body: f0, index: f1, limits: f2 } => { let _: *const plog_syntax::Expr = &raw const f0; let _: *const char = &raw const f1; let _: *const [plog_syntax::Bound; 2] = &raw const f2; let _ = plog_syntax::Operation::Sum { body: f0, index: f1, limits: f2 }; }
    plog_syntax::Operation::HarmonicNumber { argument: f0, order: f1 } => { let _: *const plog_syntax::Expr = &raw const f0; let _: *const u32 = &raw const f1; let _ = plog_syntax::Operation::HarmonicNumber { argument: f0, order: f1 }; }
    plog_syntax::Operation::Iterated { letters: f0, argument: f1 } => { let _: *const std::vec::Vec<plog_syntax::Expr> = &raw const f0; let _: *const plog_syntax::Expr = &raw const f1; let _ = plog_syntax::Operation::Iterated { letters: f0, argument: f1 }; }
    plog_syntax::Operation::HarmonicPolylog { entries: f0, argument: f1 } => { let _: *const plog_syntax::Entries = &raw const f0; let _: *const plog_syntax::Expr = &raw const f1; let _ = plog_syntax::Operation::HarmonicPolylog { entries: f0, argument: f1 }; }
    plog_syntax::Operation::Nielsen { n: f0, p: f1, argument: f2 } => { let _: *const u32 = &raw const f0; let _: *const u32 = &raw const f1; let _: *const plog_syntax::Expr = &raw const f2; let _ = plog_syntax::Operation::Nielsen { n: f0, p: f1, argument: f2 }; }
    plog_syntax::Operation::EulerSum { entries: f0, bars: f1, is_starred: f2 } => { let _: *const plog_syntax::Entries = &raw const f0; let _: *const std::vec::Vec<bool> = &raw const f1; let _: *const bool = &raw const f2; let _ = plog_syntax::Operation::EulerSum { entries: f0, bars: f1, is_starred: f2 }; }
    plog_syntax::Operation::Factorial(f0) => { let _: *const plog_syntax::Expr = &raw const f0; let _ = plog_syntax::Operation::Factorial(f0); }
    plog_syntax::Operation::Binomial(f0, f1) => { let _: *const plog_syntax::Expr = &raw const f0; let _: *const plog_syntax::Expr = &raw const f1; let _ = plog_syntax::Operation::Binomial(f0, f1); }
    plog_syntax::Operation::Value(f0) => { let _: *const plog_syntax::Expr = &raw const f0; let _ = plog_syntax::Operation::Value(f0); }
    plog_syntax::Operation::For { body: f0, condition: f1 } => { let _: *const plog_syntax::Expr = &raw const f0; let _: *const std::boxed::Box<plog_syntax::Condition> = &raw const f1; let _ = plog_syntax::Operation::For { body: f0, condition: f1 }; }
    _ => {}
} }
fn use2322<'it>(a0: &'it plog_syntax::Operation) -> std::vec::Vec<&'it plog_syntax::Expr> { <plog_syntax::Operation>::operands(a0) }
fn use2323<'it>(a0: &'it mut plog_syntax::Operation) -> std::vec::Vec<&'it mut plog_syntax::Expr> { <plog_syntax::Operation>::operands_mut(a0) }
fn use2324<'it>(a0: &'it plog_syntax::Operation) -> std::option::Option<(char, &'it plog_syntax::Expr)> { <plog_syntax::Operation>::binding(a0) }
fn use2325() where plog_syntax::Operation: std::marker::Send {}
fn use2326() where plog_syntax::Operation: std::marker::Sync {}
fn use2327() where plog_syntax::Operation: std::clone::Clone {}
fn use2328() where plog_syntax::Operation: std::fmt::Debug {}
fn use2329() where plog_syntax::Operation: std::cmp::PartialEq {}
fn use2330() where plog_syntax::Operation: std::cmp::Eq {}
fn use2331() where plog_syntax::Operation: std::fmt::Display {}

// plog_syntax::Operator
fn use2333(it: plog_syntax::Operator) { match it {
    plog_syntax::Operator::Times => { let _ = plog_syntax::Operator::Times; }
    plog_syntax::Operator::Over => { let _ = plog_syntax::Operator::Over; }
} }
fn use2334() where plog_syntax::Operator: std::marker::Send {}
fn use2335() where plog_syntax::Operator: std::marker::Sync {}
fn use2336() where plog_syntax::Operator: std::clone::Clone {}
fn use2337() where plog_syntax::Operator: std::marker::Copy {}
fn use2338() where plog_syntax::Operator: std::fmt::Debug {}
fn use2339() where plog_syntax::Operator: std::cmp::PartialEq {}
fn use2340() where plog_syntax::Operator: std::cmp::Eq {}
fn use2341() where plog_syntax::Operator: std::hash::Hash {}

// plog_syntax::Polylog
fn use2343(it: plog_syntax::Polylog) { match it {
    plog_syntax::Polylog { family: f0, row: f1, reversed: f2, argument: f3 } => { let _: *const plog_syntax::Family = &raw const f0; let _: *const plog_syntax::Entries = &raw const f1; let _: *const bool = &raw const f2; let _: *const plog_syntax::Argument = &raw const f3; let _ = plog_syntax::Polylog { family: f0, row: f1, reversed: f2, argument: f3 }; }
} }
fn use2344<'it>(a0: &'it plog_syntax::Polylog, a1: plog_syntax::Expr) -> plog_syntax::Polylog { <plog_syntax::Polylog>::at(a0, a1) }
fn use2345() where plog_syntax::Polylog: std::marker::Send {}
fn use2346() where plog_syntax::Polylog: std::marker::Sync {}
fn use2347() where plog_syntax::Polylog: std::clone::Clone {}
fn use2348() where plog_syntax::Polylog: std::fmt::Debug {}
fn use2349() where plog_syntax::Polylog: std::cmp::PartialEq {}
fn use2350() where plog_syntax::Polylog: std::cmp::Eq {}
fn use2351() where plog_syntax::Polylog: std::fmt::Display {}

// plog_syntax::Problem
fn use2353(it: plog_syntax::Problem) { match it {
    plog_syntax::Problem { head: f0, head_span: f1, chain: f2, moves: f3, results: f4 } => { let _: *const plog_syntax::Head = &raw const f0; let _: *const plog_syntax::Span = &raw const f1; let _: *const plog_syntax::Chain = &raw const f2; let _: *const std::option::Option<plog_syntax::MovesLine> = &raw const f3; let _: *const std::vec::Vec<plog_syntax::EquationSide> = &raw const f4; let _ = plog_syntax::Problem { head: f0, head_span: f1, chain: f2, moves: f3, results: f4 }; }
} }
fn use2354() where plog_syntax::Problem: std::marker::Send {}
fn use2355() where plog_syntax::Problem: std::marker::Sync {}
fn use2356() where plog_syntax::Problem: std::clone::Clone {}
fn use2357() where plog_syntax::Problem: std::fmt::Debug {}
fn use2358() where plog_syntax::Problem: std::cmp::PartialEq {}
fn use2359() where plog_syntax::Problem: std::cmp::Eq {}

// plog_syntax::Question
fn use2361<'a>(it: plog_syntax::Question<'a>) { match it {
    plog_syntax::Question::Antiderivative(f0) => { let _: *const &'a plog_syntax::Expr = &raw const f0; let _ = plog_syntax::Question::Antiderivative(f0); }
    plog_syntax::Question::Value(f0) => { let _: *const &'a plog_syntax::Expr = &raw const f0; let _ = plog_syntax::Question::Value(f0); }
} }
fn use2362<'a>(it: plog_syntax::Question<'a>) -> impl std::marker::Send { it }
fn use2363<'a>(it: plog_syntax::Question<'a>) -> impl std::marker::Sync { it }
fn use2364<'a>(it: plog_syntax::Question<'a>) -> impl std::clone::Clone { it }
fn use2365<'a>(it: plog_syntax::Question<'a>) -> impl std::marker::Copy { it }
fn use2366<'a>(it: plog_syntax::Question<'a>) -> impl std::fmt::Debug { it }
fn use2367<'a>(it: plog_syntax::Question<'a>) -> impl std::cmp::PartialEq { it }
fn use2368<'a>(it: plog_syntax::Question<'a>) -> impl std::cmp::Eq { it }

// plog_syntax::Setting
fn use2370(it: plog_syntax::Setting) { match it {
    plog_syntax::Setting { functions: f0, denominator: f1, notation: f2, unknown: f3 } => { let _: *const [(plog_syntax::Family, plog_syntax::Linear); 2] = &raw const f0; let _: *const plog_syntax::Linear = &raw const f1; let _: *const plog_syntax::Notation = &raw const f2; let _: *const bool = &raw const f3; let _ = plog_syntax::Setting { functions: f0, denominator: f1, notation: f2, unknown: f3 }; }
} }
fn use2371() where plog_syntax::Setting: std::marker::Send {}
fn use2372() where plog_syntax::Setting: std::marker::Sync {}
fn use2373() where plog_syntax::Setting: std::clone::Clone {}
fn use2374() where plog_syntax::Setting: std::marker::Copy {}
fn use2375() where plog_syntax::Setting: std::fmt::Debug {}
fn use2376() where plog_syntax::Setting: std::cmp::PartialEq {}
fn use2377() where plog_syntax::Setting: std::cmp::Eq {}
fn use2378() where plog_syntax::Setting: std::default::Default {}

// plog_syntax::Side
fn use2380(it: plog_syntax::Side) { let _: plog_syntax::EquationSide = it; }

// plog_syntax::Sign
fn use2382(it: plog_syntax::Sign) { match it {
    plog_syntax::Sign::Plus => { let _ = plog_syntax::Sign::Plus; }
    plog_syntax::Sign::Minus => { let _ = plog_syntax::Sign::Minus; }
} }
fn use2383(a0: plog_syntax::Sign, a1: bool) -> &'static str { <plog_syntax::Sign>::before_summand(a0, a1) }
fn use2384() where plog_syntax::Sign: std::marker::Send {}
fn use2385() where plog_syntax::Sign: std::marker::Sync {}
fn use2386() where plog_syntax::Sign: std::clone::Clone {}
fn use2387() where plog_syntax::Sign: std::marker::Copy {}
fn use2388() where plog_syntax::Sign: std::fmt::Debug {}
fn use2389() where plog_syntax::Sign: std::cmp::PartialEq {}
fn use2390() where plog_syntax::Sign: std::cmp::Eq {}
fn use2391() where plog_syntax::Sign: std::hash::Hash {}
fn use2392() where plog_syntax::Sign: std::cmp::PartialOrd {}
fn use2393() where plog_syntax::Sign: std::cmp::Ord {}
fn use2394() where plog_syntax::Sign: std::ops::Neg<Output = plog_syntax::Sign> {}
fn use2395() where plog_syntax::Sign: std::ops::Mul<Output = plog_syntax::Sign> {}

// plog_syntax::Span
fn use2397(it: plog_syntax::Span) { match it {
    plog_syntax::Span { .. } => { }
} }
fn use2398(a0: usize, a1: usize) -> plog_syntax::Span { <plog_syntax::Span>::new(a0, a1) }
fn use2399(a0: usize) -> plog_syntax::Span { <plog_syntax::Span>::at(a0) }
fn use2400(a0: plog_syntax::Span) -> usize { <plog_syntax::Span>::start(a0) }
fn use2401(a0: plog_syntax::Span) -> usize { <plog_syntax::Span>::end(a0) }
fn use2402(a0: plog_syntax::Span) -> std::ops::Range<usize> { <plog_syntax::Span>::range(a0) }
fn use2403(a0: plog_syntax::Span) -> bool { <plog_syntax::Span>::is_empty(a0) }
fn use2404(a0: plog_syntax::Span, a1: plog_syntax::Span) -> plog_syntax::Span { <plog_syntax::Span>::to(a0, a1) }
fn use2405(a0: plog_syntax::Span, a1: usize) -> plog_syntax::Span { <plog_syntax::Span>::shifted(a0, a1) }
fn use2406(a0: plog_syntax::Span, a1: plog_syntax::Span) -> bool { <plog_syntax::Span>::touches(a0, a1) }
fn use2407() where plog_syntax::Span: std::marker::Send {}
fn use2408() where plog_syntax::Span: std::marker::Sync {}
fn use2409() where plog_syntax::Span: std::clone::Clone {}
fn use2410() where plog_syntax::Span: std::marker::Copy {}
fn use2411() where plog_syntax::Span: std::fmt::Debug {}
fn use2412() where plog_syntax::Span: std::default::Default {}
fn use2413() where plog_syntax::Span: std::cmp::PartialEq {}
fn use2414() where plog_syntax::Span: std::cmp::Eq {}
fn use2415() where plog_syntax::Span: std::hash::Hash {}
fn use2416() where plog_syntax::Span: std::cmp::PartialOrd {}
fn use2417() where plog_syntax::Span: std::cmp::Ord {}
fn use2418() where plog_syntax::Span: std::convert::From<std::ops::Range<usize>> {}

// plog_syntax::Standing
fn use2420(it: plog_syntax::Standing) { match it {
    plog_syntax::Standing::Shared => { let _ = plog_syntax::Standing::Shared; }
    plog_syntax::Standing::Even => { let _ = plog_syntax::Standing::Even; }
    plog_syntax::Standing::Usual => { let _ = plog_syntax::Standing::Usual; }
    plog_syntax::Standing::Rule => { let _ = plog_syntax::Standing::Rule; }
    _ => {}
} }
fn use2421() where plog_syntax::Standing: std::marker::Send {}
fn use2422() where plog_syntax::Standing: std::marker::Sync {}
fn use2423() where plog_syntax::Standing: std::clone::Clone {}
fn use2424() where plog_syntax::Standing: std::marker::Copy {}
fn use2425() where plog_syntax::Standing: std::fmt::Debug {}
fn use2426() where plog_syntax::Standing: std::cmp::PartialEq {}
fn use2427() where plog_syntax::Standing: std::cmp::Eq {}

// plog_syntax::SyntaxError
fn use2429(it: plog_syntax::SyntaxError) { match it {
    plog_syntax::SyntaxError { span: f0, message: f1, help: f2, fault: f3 } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const std::string::String = &raw const f1; let _: *const std::option::Option<std::string::String> = &raw const f2; let _: *const plog_syntax::Fault = &raw const f3; let _ = plog_syntax::SyntaxError { span: f0, message: f1, help: f2, fault: f3 }; }
} }
fn use2430() where plog_syntax::SyntaxError: std::marker::Send {}
fn use2431() where plog_syntax::SyntaxError: std::marker::Sync {}
fn use2432() where plog_syntax::SyntaxError: std::clone::Clone {}
fn use2433() where plog_syntax::SyntaxError: std::fmt::Debug {}
fn use2434() where plog_syntax::SyntaxError: std::cmp::PartialEq {}
fn use2435() where plog_syntax::SyntaxError: std::cmp::Eq {}
fn use2436() where plog_syntax::SyntaxError: std::fmt::Display {}
fn use2437() where plog_syntax::SyntaxError: std::error::Error {}

// plog_syntax::Term
fn use2439(it: plog_syntax::Term) { match it {
    plog_syntax::Term { span: f0, sign: f1, sign_span: f2, echo: f3, mark: f4, .. } => { let _: *const plog_syntax::Span = &raw const f0; let _: *const plog_syntax::Sign = &raw const f1; let _: *const std::option::Option<plog_syntax::Span> = &raw const f2; let _: *const std::option::Option<plog_syntax::Span> = &raw const f3; let _: *const std::option::Option<plog_syntax::Mark> = &raw const f4; }
} }
fn use2440<'it>(a0: &'it plog_syntax::Term) -> plog_syntax::Span { <plog_syntax::Term>::full_span(a0) }
fn use2441<'it>(a0: &'it plog_syntax::Term, a1: &str) -> std::option::Option<plog_syntax::Span> { <plog_syntax::Term>::mark_span(a0, a1) }
fn use2442() where plog_syntax::Term: std::marker::Send {}
fn use2443() where plog_syntax::Term: std::marker::Sync {}
fn use2444() where plog_syntax::Term: std::clone::Clone {}
fn use2445() where plog_syntax::Term: std::marker::Copy {}
fn use2446() where plog_syntax::Term: std::fmt::Debug {}
fn use2447() where plog_syntax::Term: std::cmp::PartialEq {}
fn use2448() where plog_syntax::Term: std::cmp::Eq {}

// plog_syntax::Token
fn use2450(it: plog_syntax::Token) { match it {
    plog_syntax::Token { kind: f0, gap: f1, span: f2 } => { let _: *const plog_syntax::Kind = &raw const f0; let _: *const plog_syntax::Gap = &raw const f1; let _: *const plog_syntax::Span = &raw const f2; let _ = plog_syntax::Token { kind: f0, gap: f1, span: f2 }; }
} }
fn use2451<'it>(a0: &'it plog_syntax::Token) -> bool { <plog_syntax::Token>::opens_line(a0) }
fn use2452<'it, 'a>(a0: &'it plog_syntax::Token, a1: &'a str) -> &'a str { <plog_syntax::Token>::text(a0, a1) }
fn use2453() where plog_syntax::Token: std::marker::Send {}
fn use2454() where plog_syntax::Token: std::marker::Sync {}
fn use2455() where plog_syntax::Token: std::clone::Clone {}
fn use2456() where plog_syntax::Token: std::marker::Copy {}
fn use2457() where plog_syntax::Token: std::fmt::Debug {}
fn use2458() where plog_syntax::Token: std::cmp::PartialEq {}
fn use2459() where plog_syntax::Token: std::cmp::Eq {}

// plog_syntax::format
fn use2461(a0: &str) -> std::string::String { plog_syntax::format(a0) }

// plog_syntax::in_column
fn use2463(a0: &str, a1: &plog_syntax::Block, a2: &[usize], a3: &str) -> std::option::Option<std::string::String> { plog_syntax::in_column(a0, a1, a2, a3) }

// plog_syntax::in_flow
fn use2465(a0: &str, a1: &plog_syntax::Block, a2: &str) -> std::option::Option<std::string::String> { plog_syntax::in_flow(a0, a1, a2) }

// plog_syntax::limits::ENTRY
const _: i64 = plog_syntax::limits::ENTRY;

// plog_syntax::limits::NESTING
const _: usize = plog_syntax::limits::NESTING;

// plog_syntax::limits::REPEATED
const _: usize = plog_syntax::limits::REPEATED;

// plog_syntax::limits::ROW_LENGTH
const _: usize = plog_syntax::limits::ROW_LENGTH;

// plog_syntax::limits::TEXT_BYTES
const _: usize = plog_syntax::limits::TEXT_BYTES;

// plog_syntax::limits::TOKENS
const _: usize = plog_syntax::limits::TOKENS;

// plog_syntax::parse_expression
fn use2479(a0: &str) -> std::result::Result<plog_syntax::Expr, plog_syntax::SyntaxError> { plog_syntax::parse_expression(a0) }

// plog_syntax::parse_integrand
fn use2481(a0: &str) -> std::result::Result<plog_syntax::Integrand, plog_syntax::SyntaxError> { plog_syntax::parse_integrand(a0) }

// plog_syntax::to_plain
fn use2483(a0: &str, a1: &plog_syntax::Block, a2: &str) -> std::option::Option<std::string::String> { plog_syntax::to_plain(a0, a1, a2) }

// plog_syntax::tokens
fn use2485(a0: &str) -> std::vec::Vec<plog_syntax::Token> { plog_syntax::tokens(a0) }

// plog_syntax::unused_letter
fn use2487(a0: &[&plog_syntax::Expr]) -> char { plog_syntax::unused_letter(a0) }

// plog_web::Session
fn use2489(it: plog_web::Session) { match it {
    plog_web::Session { .. } => { }
} }
fn use2490<'it>(a0: &'it mut plog_web::Session, a1: &[u8]) -> std::string::String { <plog_web::Session>::answer(a0, a1) }
fn use2491() where plog_web::Session: std::marker::Send {}
fn use2492() where plog_web::Session: std::marker::Sync {}
fn use2493() where plog_web::Session: std::default::Default {}

// plog_zeta::ALTERNATING_WEIGHT
const _: usize = plog_zeta::ALTERNATING_WEIGHT;

// plog_zeta::Generator
fn use2497(it: plog_zeta::Generator) { match it {
    plog_zeta::Generator::PiSquared => { let _ = plog_zeta::Generator::PiSquared; }
    plog_zeta::Generator::Log2 => { let _ = plog_zeta::Generator::Log2; }
    plog_zeta::Generator::AtHalf(f0) => { let _: *const usize = &raw const f0; let _ = plog_zeta::Generator::AtHalf(f0); }
    plog_zeta::Generator::Zeta(f0) => { let _: *const plog_zeta::rows::Row = &raw const f0; let _ = plog_zeta::Generator::Zeta(f0); }
} }
fn use2498<'it>(a0: &'it plog_zeta::Generator) -> usize { <plog_zeta::Generator>::weight(a0) }
fn use2499() where plog_zeta::Generator: std::marker::Send {}
fn use2500() where plog_zeta::Generator: std::marker::Sync {}
fn use2501() where plog_zeta::Generator: std::clone::Clone {}
fn use2502() where plog_zeta::Generator: std::fmt::Debug {}
fn use2503() where plog_zeta::Generator: std::cmp::PartialEq {}
fn use2504() where plog_zeta::Generator: std::cmp::Eq {}
fn use2505() where plog_zeta::Generator: std::hash::Hash {}

// plog_zeta::TABLE
const _: &str = plog_zeta::TABLE;

// plog_zeta::Term
fn use2509<'a>(it: *const plog_zeta::Term<'a>) -> *const (dashu_ratio::RBig, std::vec::Vec<(&'a plog_zeta::Generator, u32)>) { it }

// plog_zeta::Values
fn use2511<'a>(it: plog_zeta::Values<'a>) { match it {
    plog_zeta::Values { .. } => { }
} }
fn use2512<'it, 'a>(a0: &'it mut plog_zeta::Values<'a>, a1: &[plog_zeta::words::Letter]) -> std::option::Option<std::vec::Vec<plog_zeta::Term<'a>>> { <plog_zeta::Values<'a>>::of(a0, a1) }
fn use2513() where plog_zeta::Values<'static>: std::default::Default {}

// plog_zeta::ZETA_WEIGHT
const _: usize = plog_zeta::ZETA_WEIGHT;

// plog_zeta::derive
fn use2517() -> std::string::String { plog_zeta::derive() }

// plog_zeta::dimension
fn use2519(a0: usize, a1: bool) -> usize { plog_zeta::dimension(a0, a1) }

// plog_zeta::rows::Row
fn use2521(it: *const plog_zeta::rows::Row) -> *const std::vec::Vec<i16> { it }

// plog_zeta::rows::all
fn use2523(a0: usize, a1: bool) -> std::vec::Vec<plog_zeta::rows::Row> { plog_zeta::rows::all(a0, a1) }

// plog_zeta::rows::stuffle
fn use2525(a0: &[i16], a1: &[i16]) -> std::collections::BTreeMap<plog_zeta::rows::Row, u64> { plog_zeta::rows::stuffle(a0, a1) }

// plog_zeta::rows::weight
fn use2527(a0: &[i16]) -> usize { plog_zeta::rows::weight(a0) }

// plog_zeta::rows::word
fn use2529(a0: &[i16]) -> (plog_zeta::words::Word, i64) { plog_zeta::rows::word(a0) }

// plog_zeta::words::Letter
fn use2531(it: *const plog_zeta::words::Letter) -> *const u8 { it }

// plog_zeta::words::MINUS_ONE
const _: plog_zeta::words::Letter = plog_zeta::words::MINUS_ONE;

// plog_zeta::words::ONE
const _: plog_zeta::words::Letter = plog_zeta::words::ONE;

// plog_zeta::words::Splitting
fn use2537<'a>(it: plog_zeta::words::Splitting<'a>) { match it {
    plog_zeta::words::Splitting { head: f0, tail: f1, multiple: f2, smaller: f3 } => { let _: *const &'a [plog_zeta::words::Letter] = &raw const f0; let _: *const &'a [plog_zeta::words::Letter] = &raw const f1; let _: *const u128 = &raw const f2; let _: *const std::vec::Vec<(plog_zeta::words::Word, u128)> = &raw const f3; let _ = plog_zeta::words::Splitting { head: f0, tail: f1, multiple: f2, smaller: f3 }; }
} }
fn use2538<'a>(it: plog_zeta::words::Splitting<'a>) -> impl std::marker::Send { it }
fn use2539<'a>(it: plog_zeta::words::Splitting<'a>) -> impl std::marker::Sync { it }

// plog_zeta::words::Word
fn use2541(it: *const plog_zeta::words::Word) -> *const smallvec::SmallVec<[plog_zeta::words::Letter; 16]> { it }

// plog_zeta::words::ZERO
const _: plog_zeta::words::Letter = plog_zeta::words::ZERO;

// plog_zeta::words::prepended
fn use2545(a0: plog_zeta::words::Letter, a1: &[plog_zeta::words::Letter]) -> plog_zeta::words::Word { plog_zeta::words::prepended(a0, a1) }

// plog_zeta::words::shuffle
fn use2547(a0: &[plog_zeta::words::Letter], a1: &[plog_zeta::words::Letter]) -> std::vec::Vec<(plog_zeta::words::Word, u128)> { plog_zeta::words::shuffle(a0, a1) }

// plog_zeta::words::splitting
fn use2549(a0: &[plog_zeta::words::Letter]) -> std::option::Option<plog_zeta::words::Splitting<'_>> { plog_zeta::words::splitting(a0) }
