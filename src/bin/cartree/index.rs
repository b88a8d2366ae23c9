//! Opening an index of either kind; `cartree info` and `cartree verify`.

use std::fs::File;
use std::io::Write;
use std::os::unix::fs::FileExt;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use cartree::{BinaryTree, ErrorKind, Extremum, OrdinalTree, Stored, Ties};
use serde_json::{Value, json};

use crate::note;

pub enum Index {
    Binary(BinaryTree),
    Ordinal(OrdinalTree),
}

impl Index {
    pub fn open(path: &Path) -> cartree::Result<Self> {
        // SAFETY: saving replaces an index, and never changes one in place.
        match unsafe { BinaryTree::map(path) } {
            Err(error) if matches!(error.kind(), ErrorKind::WrongKind { .. }) => {
                // SAFETY: likewise.
                unsafe { OrdinalTree::map(path) }.map(Self::Ordinal)
            }
            result => result.map(Self::Binary),
        }
    }
}

pub fn info(path: &Path, as_json: bool, out: &mut impl Write) -> Result<()> {
    let index = Index::open(path)?;
    let (kind, len, bytes, binary) = match &index {
        Index::Binary(tree) => ("binary", tree.len(), tree.serialized_size(), Some(tree)),
        Index::Ordinal(tree) => ("ordinal", tree.len(), tree.serialized_size(), None),
    };
    let extremum = binary.and_then(BinaryTree::extremum);
    let ties = binary.and_then(BinaryTree::ties);
    let facts = json!({
        "path": path.to_string_lossy(),
        "kind": kind,
        "nodes": len,
        "bytes": bytes,
        "bits_per_node": (len > 0).then(|| (8000.0 * bytes as f64 / len as f64).round() / 1000.0),
        "extremum": extremum.map(|extremum| if extremum == Extremum::Minimum { "minimum" } else { "maximum" }),
        "ties": ties.map(|ties| if ties == Ties::Leftmost { "leftmost" } else { "rightmost" }),
        "transformation": binary.map(|tree| tree.transformation() as u32),
        "format_version": format_version(path)?,
    });
    if as_json {
        return Ok(writeln!(out, "{facts:#}")?);
    }
    for (name, value) in facts.as_object().into_iter().flatten() {
        let name = name.replace('_', " ") + ":";
        match value {
            Value::Null => {}
            Value::String(text) => writeln!(out, "{name:16}{text}")?,
            number => writeln!(out, "{name:16}{number}")?,
        }
    }
    Ok(())
}

/// The four bytes after the magic, where every version of the format keeps its number.
fn format_version(path: &Path) -> Result<u32> {
    let mut version = [0; 4];
    File::open(path)?.read_exact_at(&mut version, 8)?;
    Ok(u32::from_le_bytes(version))
}

pub fn verify(paths: &[PathBuf], out: &mut impl Write) -> Result<()> {
    let mut failures = 0;
    for path in paths {
        match Index::open(path) {
            // The verdict is the exit status, so a closed pipe must not end the checking.
            Ok(_) => drop(writeln!(out, "{}: ok", path.display()).and_then(|()| out.flush())),
            Err(error) if paths.len() == 1 => return Err(error.into()),
            Err(error) => {
                note(error);
                failures += 1;
            }
        }
    }
    ensure!(failures == 0, "{failures} of {} indexes failed", paths.len());
    Ok(())
}
