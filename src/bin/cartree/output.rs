//! Where a build's index goes.

use std::io;
use std::os::unix::fs::MetadataExt;
use std::path::Path;

use anyhow::{Result, ensure};
use cartree::{BinaryTree, ErrorKind, Stored};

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
    rehearse_saving(output)
}

/// Saves to `output` while the process may not write a single byte to any file.
///
/// Such a save makes all of the library's checks and creates its temporary file. Only then does it
/// meet the limit, and give up without a trace. So the verdict and its words are the real save's.
fn rehearse_saving(output: &Path) -> Result<()> {
    let tree = BinaryTree::cartesian::<u8>(&[])?;
    let Ok(_ban) = WritingBan::new() else { return Ok(()) };
    let Err(error) = tree.save(output) else { return Ok(()) };
    match error.kind() {
        ErrorKind::Io(cause) if cause.kind() == io::ErrorKind::FileTooLarge => Ok(()),
        _ => Err(error.into()),
    }
}

/// While this lives, the process's limit on the size of a file is 0. It holds the limit before.
struct WritingBan(libc::rlimit);

impl WritingBan {
    fn new() -> io::Result<Self> {
        let ban = Self(size_limit()?);
        set_size_limit(libc::rlimit { rlim_cur: 0, ..ban.0 });
        // The old output depends on the ban, so it is read back rather than taken for granted.
        if size_limit()?.rlim_cur == 0 { Ok(ban) } else { Err(io::ErrorKind::Unsupported.into()) }
    }
}

impl Drop for WritingBan {
    fn drop(&mut self) {
        set_size_limit(self.0);
    }
}

fn size_limit() -> io::Result<libc::rlimit> {
    let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: `limit` is a valid place for the result.
    match unsafe { libc::getrlimit(libc::RLIMIT_FSIZE, &mut limit) } {
        0 => Ok(limit),
        _ => Err(io::Error::last_os_error()),
    }
}

fn set_size_limit(limit: libc::rlimit) {
    // SAFETY: the call only reads `limit`.
    unsafe { libc::setrlimit(libc::RLIMIT_FSIZE, &limit) };
}
