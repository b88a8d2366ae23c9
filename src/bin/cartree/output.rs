//! Where a build's files go.

use std::iter::successors;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::{fs, io};

use anyhow::{Result, ensure};
use cartree::{BinaryTree, ErrorKind, Stored};

use crate::arguments::Misuse;

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// Catches, before the long work, an output that cannot be or must not be written.
pub fn check(input: &Path, output: &Path) -> Result<()> {
    let input = file_behind(input, "/dev/stdin");
    ensure!(
        !input.exists() || !is_same_file(input, output),
        Misuse("the index would replace its own input")
    );
    rehearse_saving(output)
}

/// `path`, or the `standard` stream's name if it is `-`.
pub fn file_behind<'a>(path: &'a Path, standard: &'a str) -> &'a Path {
    if path == Path::new("-") { Path::new(standard) } else { path }
}

/// Whether two paths lead to one file, or would once it is made.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    match (a.metadata(), b.metadata()) {
        (Ok(a), Ok(b)) => (a.dev(), a.ino()) == (b.dev(), b.ino()),
        _ => resolved(a) == resolved(b),
    }
}

/// Whether `path` is a pipe, a device or a socket.
pub fn is_stream(path: &Path) -> bool {
    path.metadata().is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
}

/// Where `path` leads, without links, even if nothing is there yet.
pub fn resolved(path: &Path) -> PathBuf {
    let follow = |link: &PathBuf| Some(link.with_file_name(link.read_link().ok()?));
    let end = successors(std::path::absolute(path).ok(), follow).take(MOST_LINKS).last();
    let in_real_folder =
        |end: PathBuf| Some(fs::canonicalize(end.parent()?).ok()?.join(end.file_name()?));
    end.and_then(in_real_folder).unwrap_or_else(|| path.to_owned())
}

/// Saves to `output` while the process may not write a single byte to any file.
///
/// Such a save makes all of the library's checks and creates its temporary file. Only then does it
/// meet the limit, and give up without a trace. So the verdict and its words are the real save's.
pub fn rehearse_saving(output: &Path) -> Result<()> {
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
