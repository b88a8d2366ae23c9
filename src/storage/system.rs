//! The system calls that saving needs and the standard library lacks, as safe functions.
//!
//! Those that only Linux has are in `linux`. On other systems, each gives the answer of a file
//! system that lacks the feature.

use std::io;

#[cfg(not(target_os = "linux"))]
pub(super) use elsewhere::*;
#[cfg(target_os = "linux")]
pub(super) use linux::*;

/// Repeats `call` for as long as a signal interrupts it. On a network or FUSE file system, that
/// can happen to any call.
pub(super) fn retry<T>(mut call: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    loop {
        match call() {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}

/// Makes a raw call that returns -1 and sets `errno` when it fails.
fn checked<T: From<i8> + PartialEq>(mut call: impl FnMut() -> T) -> io::Result<T> {
    retry(|| {
        Some(call()).filter(|result| *result != T::from(-1)).ok_or_else(io::Error::last_os_error)
    })
}

pub(super) fn is_among(error: &io::Error, codes: &[i32]) -> bool {
    error.raw_os_error().is_some_and(|code| codes.contains(&code))
}

/// Whether the file system does not do such a thing at all, in any of the ways of saying so.
pub(super) fn is_unsupported(error: &io::Error) -> bool {
    is_among(error, &[libc::EINVAL, libc::ENOSYS, libc::ENOTSUP, libc::EOPNOTSUPP])
}

/// The process's limit on the size of a file, in bytes.
pub(super) fn file_size_limit() -> u64 {
    let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: `limit` is a valid place for the result.
    checked(|| unsafe { libc::getrlimit(libc::RLIMIT_FSIZE, &mut limit) })
        .map_or(u64::MAX, |_| limit.rlim_cur as _)
}

/// The flags that `descriptor` was opened with.
pub(super) fn open_flags(descriptor: i32) -> io::Result<i32> {
    // SAFETY: the call takes no pointer and changes nothing.
    checked(|| unsafe { libc::fcntl(descriptor, libc::F_GETFL) })
}

pub(super) fn effective_user() -> u32 {
    // SAFETY: the call takes nothing and cannot fail.
    unsafe { libc::geteuid() }
}

#[cfg(target_os = "linux")]
mod linux {
    use std::ffi::{CStr, CString};
    use std::fs::File;
    use std::os::fd::AsRawFd;
    use std::os::unix::{ffi::OsStrExt, fs::OpenOptionsExt};
    use std::path::Path;
    use std::{io, mem};

    use super::{checked, is_among, is_unsupported, retry};

    /// The extended attribute that holds a file's access control list.
    const ACL: &CStr = c"system.posix_acl_access";

    fn c_path(path: &Path) -> io::Result<CString> {
        Ok(CString::new(path.as_os_str().as_bytes())?)
    }

    fn alias(file: &File) -> String {
        format!("/proc/self/fd/{}", file.as_raw_fd())
    }

    /// A file without a name. `None` if the file system has no such files, or `/proc` is not there
    /// to name them by.
    pub fn create_unnamed(folder: &Path, mode: u32) -> Option<File> {
        let file = File::options()
            .write(true)
            .custom_flags(libc::O_TMPFILE)
            .mode(mode)
            .open(folder)
            .ok()?;
        retry(|| std::fs::metadata(alias(&file))).is_ok().then_some(file)
    }

    pub fn name_unnamed(file: &File, name: &Path) -> io::Result<()> {
        let (from, to, here) = (CString::new(alias(file))?, c_path(name)?, libc::AT_FDCWD);
        // SAFETY: both paths are NUL-terminated and outlive the call.
        checked(|| unsafe {
            libc::linkat(here, from.as_ptr(), here, to.as_ptr(), libc::AT_SYMLINK_FOLLOW)
        })
        .map(drop)
    }

    /// Syncs everything on the file system that holds `file`.
    pub fn sync_file_system(file: &File) -> io::Result<()> {
        // SAFETY: the call takes no pointer.
        checked(|| unsafe { libc::syncfs(file.as_raw_fd()) }).map(drop)
    }

    /// Whether `folder` is on the `proc` file system, wherever that is mounted.
    pub fn is_proc(folder: &Path) -> io::Result<bool> {
        let folder = c_path(folder)?;
        // SAFETY: the struct holds only numbers.
        let mut facts: libc::statfs = unsafe { mem::zeroed() };
        // SAFETY: the path is NUL-terminated, and `facts` is a valid place for the result.
        checked(|| unsafe { libc::statfs(folder.as_ptr(), &mut facts) })?;
        Ok(facts.f_type as i128 == libc::PROC_SUPER_MAGIC as i128)
    }

    /// The error that renaming over `path` is sure to give, whoever asks, and the reason.
    #[cfg(target_env = "gnu")]
    pub fn why_irreplaceable(path: &Path) -> Option<(i32, &'static str)> {
        let path = c_path(path).ok()?;
        // SAFETY: the struct holds only numbers.
        let mut facts: libc::statx = unsafe { mem::zeroed() };
        // SAFETY: the path is NUL-terminated, and `facts` is a valid place for the result. The
        // call goes by its number because glibc has no function for it before version 2.28.
        checked(|| unsafe {
            libc::syscall(libc::SYS_statx, libc::AT_FDCWD, path.as_ptr(), 0, 0, &raw mut facts)
        })
        .ok()?;
        [
            (libc::STATX_ATTR_IMMUTABLE, libc::EPERM, "the file is immutable"),
            (libc::STATX_ATTR_APPEND, libc::EPERM, "the file is append-only"),
            (libc::STATX_ATTR_MOUNT_ROOT, libc::EBUSY, "the file is a mount point"),
        ]
        .into_iter()
        .find(|&(attribute, ..)| facts.stx_attributes & attribute as u64 != 0)
        .map(|(_, code, reason)| (code, reason))
    }

    #[cfg(not(target_env = "gnu"))]
    pub fn why_irreplaceable(_path: &Path) -> Option<(i32, &'static str)> {
        None
    }

    fn means_no_acl(error: &io::Error) -> bool {
        is_among(error, &[libc::ENODATA]) || is_unsupported(error)
    }

    /// The access control list of the file at `path`, as Linux stores it; empty if it has none.
    pub fn acl(path: &Path) -> io::Result<Vec<u8>> {
        let path = c_path(path)?;
        let mut list = vec![0; 256];
        loop {
            // SAFETY: both strings are NUL-terminated, and the list has the length given.
            let len = checked(|| unsafe {
                libc::getxattr(path.as_ptr(), ACL.as_ptr(), list.as_mut_ptr().cast(), list.len())
            });
            match len {
                Ok(len) => return Ok(list[..len as usize].to_vec()),
                Err(error) if means_no_acl(&error) => return Ok(Vec::new()),
                // No attribute is longer than 64 KiB.
                Err(error) if is_among(&error, &[libc::ERANGE]) && list.len() < 1 << 16 => {
                    list.resize(2 * list.len(), 0);
                }
                Err(error) => return Err(error),
            }
        }
    }

    /// Sets the file's access control list, and with it the permission bits of its mode.
    pub fn set_acl(file: &File, list: &[u8]) -> io::Result<()> {
        // SAFETY: the name is NUL-terminated, and the list has the length given.
        checked(|| unsafe {
            libc::fsetxattr(file.as_raw_fd(), ACL.as_ptr(), list.as_ptr().cast(), list.len(), 0)
        })
        .map(drop)
    }

    pub fn remove_acl(file: &File) -> io::Result<()> {
        // SAFETY: the name is NUL-terminated.
        match checked(|| unsafe { libc::fremovexattr(file.as_raw_fd(), ACL.as_ptr()) }) {
            Err(error) if !means_no_acl(&error) => Err(error),
            _ => Ok(()),
        }
    }
}

#[cfg(not(target_os = "linux"))]
mod elsewhere {
    use std::{fs::File, io, path::Path};

    pub fn create_unnamed(_folder: &Path, _mode: u32) -> Option<File> {
        None
    }

    pub fn name_unnamed(_file: &File, _name: &Path) -> io::Result<()> {
        Err(io::Error::from_raw_os_error(libc::ENOTSUP))
    }

    pub fn sync_file_system(_file: &File) -> io::Result<()> {
        // SAFETY: the call takes nothing and cannot fail.
        unsafe { libc::sync() };
        Ok(())
    }

    pub fn is_proc(_folder: &Path) -> io::Result<bool> {
        Ok(false)
    }

    pub fn why_irreplaceable(_path: &Path) -> Option<(i32, &'static str)> {
        None
    }

    pub fn acl(_path: &Path) -> io::Result<Vec<u8>> {
        Ok(Vec::new())
    }

    pub fn set_acl(_file: &File, _list: &[u8]) -> io::Result<()> {
        Err(io::Error::from_raw_os_error(libc::ENOTSUP))
    }

    pub fn remove_acl(_file: &File) -> io::Result<()> {
        Ok(())
    }
}
