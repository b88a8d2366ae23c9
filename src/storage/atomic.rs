//! Replacing a file so that a crash at any moment leaves the old one or the new one.

use std::fs::{File, Metadata};
use std::io;
use std::os::unix::fs::{MetadataExt, fchown};
use std::path::{Path, PathBuf};

use super::temporary::Temporary;
use crate::error::{ErrorKind, Result};

/// What a new file gets before the umask.
const ORDINARY_MODE: u32 = 0o666;
/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// Replaces `path` with the `len` bytes that `write` produces.
pub(super) fn replace(
    path: &Path,
    len: usize,
    write: impl FnOnce(&File) -> Result<()>,
) -> Result<()> {
    // The system follows the links first, so that its rules on who may follow them hold.
    let old = existing(path.metadata())?;
    old.as_ref().map_or(Ok(()), require_regular)?;
    let path = follow_links(path)?;
    if old.as_ref().is_some_and(|old| old.nlink() == 0) && !path.exists() {
        return Err(ErrorKind::InvalidArgument(
            "the file has been deleted, and has no name to replace",
        )
        .into());
    }
    check_size_limit(len)?;
    let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
    // Opened first, so that a folder that cannot be synced fails the save before it has effect.
    let folder_handle = File::open(folder)?;

    let mode = old.as_ref().map_or(ORDINARY_MODE, |old| old.mode() & 0o777);
    let temporary = Temporary::create(folder, mode)?;
    if let Some(old) = old {
        // Only root may give a file away, and only a member may choose its group.
        let _ = fchown(&temporary.file, Some(old.uid()), Some(old.gid()))
            .or_else(|_| fchown(&temporary.file, None, Some(old.gid())));
        temporary.file.set_permissions(old.permissions())?;
    }
    write(&temporary.file)?;
    temporary.file.sync_all()?;
    temporary.rename(folder, &path)?;
    Ok(folder_handle.sync_all()?)
}

pub(super) fn require_regular(metadata: &Metadata) -> Result<()> {
    if metadata.is_dir() {
        return Err(io::Error::from_raw_os_error(libc::EISDIR).into());
    }
    if !metadata.is_file() {
        return Err(ErrorKind::InvalidArgument("not a regular file").into());
    }
    Ok(())
}

fn existing(metadata: io::Result<Metadata>) -> io::Result<Option<Metadata>> {
    match metadata {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        other => other.map(Some),
    }
}

/// Where `path` leads, even if nothing is there yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..=MOST_LINKS {
        if !existing(path.symlink_metadata())?.is_some_and(|metadata| metadata.is_symlink()) {
            return Ok(path);
        }
        path.set_file_name(path.read_link()?);
    }
    Err(io::Error::from_raw_os_error(libc::ELOOP))
}

/// Writing past the process's limit would raise `SIGXFSZ`, which ends the host.
fn check_size_limit(len: usize) -> io::Result<()> {
    let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: `limit` is a valid place for the result.
    let known = unsafe { libc::getrlimit(libc::RLIMIT_FSIZE, &mut limit) } == 0;
    if known && len as libc::rlim_t > limit.rlim_cur {
        return Err(io::Error::from_raw_os_error(libc::EFBIG));
    }
    Ok(())
}
