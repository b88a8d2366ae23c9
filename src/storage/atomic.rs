//! Replacing a file so that a crash at any moment leaves the old one or the new one.

use std::fs::{File, Metadata, Permissions};
use std::io;
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
use std::path::{Path, PathBuf};

use tempfile::{Builder, TempPath};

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
    let (path, old) = follow_links(path)?;
    old.as_ref().map_or(Ok(()), require_regular)?;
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
    temporary.into_path(folder)?.persist(&path).map_err(|failure| failure.error)?;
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

/// Where `path` leads, and what is there if anything.
fn follow_links(path: &Path) -> io::Result<(PathBuf, Option<Metadata>)> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        match path.symlink_metadata() {
            Ok(metadata) if metadata.is_symlink() => path.set_file_name(path.read_link()?),
            Ok(metadata) => return Ok((path, Some(metadata))),
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok((path, None)),
            Err(error) => return Err(error),
        }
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

/// A file that disappears unless it is kept.
struct Temporary {
    file: File,
    /// A file without a name disappears even if the process is killed.
    name: Option<TempPath>,
}

impl Temporary {
    fn create(folder: &Path, mode: u32) -> io::Result<Self> {
        if let Some(file) = unnamed::create(folder, mode) {
            return Ok(Self { file, name: None });
        }
        let (file, name) =
            names().permissions(Permissions::from_mode(mode)).tempfile_in(folder)?.into_parts();
        Ok(Self { file, name: Some(name) })
    }

    fn into_path(self, folder: &Path) -> io::Result<TempPath> {
        match self.name {
            Some(name) => Ok(name),
            None => Ok(names()
                .make_in(folder, |name| unnamed::link(&self.file, name))?
                .into_temp_path()),
        }
    }
}

fn names() -> Builder<'static, 'static> {
    let mut names = Builder::new();
    names.prefix(".cartree-").suffix(".tmp");
    names
}

#[cfg(target_os = "linux")]
mod unnamed {
    use std::ffi::CString;
    use std::fs::File;
    use std::io;
    use std::os::fd::AsRawFd;
    use std::os::unix::{ffi::OsStrExt, fs::OpenOptionsExt};
    use std::path::Path;

    fn alias(file: &File) -> String {
        format!("/proc/self/fd/{}", file.as_raw_fd())
    }

    /// `None` if the file system has no such files, or `/proc` is not there to name them by.
    pub(super) fn create(folder: &Path, mode: u32) -> Option<File> {
        let file = File::options()
            .write(true)
            .custom_flags(libc::O_TMPFILE)
            .mode(mode)
            .open(folder)
            .ok()?;
        Path::new(&alias(&file)).exists().then_some(file)
    }

    pub(super) fn link(file: &File, name: &Path) -> io::Result<()> {
        let (from, to) = (CString::new(alias(file))?, CString::new(name.as_os_str().as_bytes())?);
        let here = libc::AT_FDCWD;
        // SAFETY: both paths are NUL-terminated and outlive the call.
        match unsafe {
            libc::linkat(here, from.as_ptr(), here, to.as_ptr(), libc::AT_SYMLINK_FOLLOW)
        } {
            0 => Ok(()),
            _ => Err(io::Error::last_os_error()),
        }
    }
}

#[cfg(not(target_os = "linux"))]
mod unnamed {
    use std::{fs::File, io, path::Path};

    pub(super) fn create(_folder: &Path, _mode: u32) -> Option<File> {
        None
    }

    pub(super) fn link(_file: &File, _name: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
