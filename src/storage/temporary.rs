//! A new file that disappears unless it is renamed.
//!
//! The `tempfile` crate can name no `O_TMPFILE` file, and its random names leave a thread handle
//! behind that valgrind reports in a C host.

use std::fs::{self, File};
use std::io;
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;

const ATTEMPTS: usize = 1000;

pub(super) struct Temporary {
    pub(super) file: File,
    /// A file without a name disappears even if the process is killed.
    name: Option<PathBuf>,
}

impl Temporary {
    pub(super) fn create(folder: &Path, mode: u32) -> io::Result<Self> {
        if let Some(file) = unnamed::create(folder, mode) {
            return Ok(Self { file, name: None });
        }
        let create =
            |name: &Path| File::options().write(true).create_new(true).mode(mode).open(name);
        let (name, file) = with_new_name(folder, create)?;
        Ok(Self { file, name: Some(name) })
    }

    /// Puts the file at `path`, in the `folder` that it was created in.
    pub(super) fn rename(mut self, folder: &Path, path: &Path) -> io::Result<()> {
        // A link cannot replace a file, so there must be a name to rename.
        let name = match self.name.take() {
            Some(name) => name,
            None => with_new_name(folder, |name| unnamed::link(&self.file, name))?.0,
        };
        fs::rename(self.name.insert(name), path)?;
        self.name = None;
        Ok(())
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        if let Some(name) = &self.name {
            let _ = fs::remove_file(name);
        }
    }
}

/// Tries names until `create`, which must never replace a file, finds one free.
fn with_new_name<T>(
    folder: &Path,
    create: impl Fn(&Path) -> io::Result<T>,
) -> io::Result<(PathBuf, T)> {
    for attempt in 0..ATTEMPTS {
        let time = UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos();
        let name = folder.join(format!(".cartree-{}-{time:x}-{attempt}.tmp", std::process::id()));
        match create(&name) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
            result => return Ok((name, result?)),
        }
    }
    Err(io::Error::from_raw_os_error(libc::EEXIST))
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
