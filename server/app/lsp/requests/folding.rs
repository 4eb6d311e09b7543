//! `textDocument/foldingRange`

use lsp_types::{FoldingRange, FoldingRangeKind, FoldingRangeParams};
use plog_analysis::ide::{self, FoldKind};

use super::{Context, Snapshot};

pub fn handle(
    snapshot: &Snapshot,
    _: FoldingRangeParams,
    _: &Context,
) -> Option<Vec<FoldingRange>> {
    let folds = ide::folds(&snapshot.document).into_iter().map(|fold| FoldingRange {
        start_line: snapshot.lines.line_of(fold.span.start()) as u32,
        end_line: snapshot.lines.line_of(fold.span.end()) as u32,
        kind: (fold.kind == FoldKind::Comment).then_some(FoldingRangeKind::Comment),
        ..Default::default()
    });
    Some(folds.collect())
}
