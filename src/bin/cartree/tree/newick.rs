//! One tree from a Newick file, which may hold several.

use std::num::NonZeroUsize;

use anyhow::{Context, Result, ensure};
use cartree::Newick;

use super::Labelled;
use crate::text::lines::LINE_ENDS;
use crate::text::window::Window;

/// Whether `text` starts as Newick does, and not merely with a title such as `(in metres)`.
pub fn is_start(text: &str) -> bool {
    let mut text = text.trim_start();
    while let Some((_, rest)) = text.strip_prefix('[').and_then(|comment| comment.split_once(']')) {
        text = rest.trim_start();
    }
    let line = text.split(LINE_ENDS).next().unwrap_or(text).trim_end();
    let is_closed = line.ends_with(')') && line.matches('(').count() == 1;
    let is_title = is_closed && !text.trim_end().ends_with(';');
    line.starts_with('(') && !is_title || is_nexus(text)
}

fn is_nexus(text: &str) -> bool {
    text.trim_start().get(.."#NEXUS".len()).is_some_and(|word| word.eq_ignore_ascii_case("#NEXUS"))
}

/// The tree with that `number`, from 1, or else the only one. All the others are checked.
pub fn read(window: &mut Window, number: Option<NonZeroUsize>) -> Result<Labelled> {
    window.fill(usize::MAX)?;
    ensure!(!is_nexus(window.text()), "this is NEXUS; export its tree as Newick");
    let (wanted, mut count, mut chosen) = (number.map_or(1, NonZeroUsize::get), 0, None);
    for read in Newick::parse_all(window.text()) {
        let read = read?;
        count += 1;
        if count == wanted {
            chosen = Some(read);
        }
    }
    ensure!(count > 0, "there is no tree");
    ensure!(
        count == 1 || number.is_some(),
        "there are {count} trees, and an index holds one; choose with --tree 1 to {count}"
    );
    let Newick { tree, labels, lengths, .. } =
        chosen.with_context(|| format!("there is no tree {wanted}: the last is tree {count}"))?;
    // The text is UTF-8 and is cut only at ASCII, so nothing is replaced.
    let labels = (0..tree.len()).map(|node| String::from_utf8_lossy(&labels[node])).collect();
    Ok(Labelled { tree, labels, lengths: Some(lengths) })
}
