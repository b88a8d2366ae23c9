//! Where a build's index goes.

use std::os::unix::fs::MetadataExt;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::arguments::Misuse;

/// Catches, before the long work, an output that cannot be or must not be written.
pub fn check(input: &Path, output: &Path) -> Result<()> {
    let identity =
        |path: &Path| path.metadata().ok().map(|metadata| (metadata.dev(), metadata.ino()));
    let input = identity(if input == Path::new("-") { Path::new("/dev/stdin") } else { input });
    ensure!(
        input.is_none() || input != identity(output),
        Misuse("the index would replace its own input")
    );
    ensure!(!output.is_dir(), "{}: is a directory", output.display());
    let folder = Path::new(".").join(output.parent().unwrap_or(output));
    folder.metadata().map(drop).with_context(|| output.display().to_string())
}
