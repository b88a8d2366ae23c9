//! Replacing a file so that a crash at any moment leaves the old one or the new one.

use std::fs::{File, Metadata};
use std::io;
use std::path::Path;

use super::access::Access;
pub(super) use super::destination::require_regular;
use super::destination::{Destination, blame_folder, folder_of};
use super::system;
use super::temporary::Temporary;
use crate::error::{Error, Result};

/// What a new file gets before the umask.
const ORDINARY_MODE: u32 = 0o666;

/// Replaces `path` with the `len` bytes that `write` produces. If `path` stands for an open file,
/// adds them to that instead.
pub(super) fn replace(
    path: &Path,
    len: usize,
    write: impl FnOnce(&File) -> Result<()>,
) -> Result<()> {
    // The size is checked last of all. The command's early check of its output counts on that.
    let write_from = |position: u64, file: &File| {
        check_size_limit(position.saturating_add(len as u64))?;
        write(file)
    };
    let synced = match Destination::of(path)? {
        Destination::Name { path, old } => {
            let file = put_in_place(&path, old.as_ref(), |file| write_from(0, file))?;
            sync_folder(folder_of(&path), &file)
        }
        Destination::Open { file, position } => {
            write_from(position, &file)?;
            sync(&file, &file)
        }
    };
    synced.map_err(|error| {
        Error::from(error).remarking("the index is saved, but may not survive a crash")
    })
}

/// Makes a complete and synced file, and only then gives it the name `path`.
fn put_in_place(
    path: &Path,
    old: Option<&Metadata>,
    write: impl FnOnce(&File) -> Result<()>,
) -> Result<File> {
    let access = old.map(|old| Access::of(path, old)).transpose()?;
    let (folder, mode) =
        (folder_of(path), access.as_ref().map_or(ORDINARY_MODE, Access::safe_mode));
    let temporary = Temporary::create(folder, mode).map_err(|error| blame_folder(error, folder))?;
    write(&temporary.file)?;
    // Granted after writing, which would clear the set-id bits.
    access.map_or(Ok(()), |access| access.grant(&temporary.file))?;
    sync(&temporary.file, &temporary.file)?;
    Ok(temporary.rename(path)?)
}

/// Makes the name of `file` durable.
fn sync_folder(folder: &Path, file: &File) -> io::Result<()> {
    match File::open(folder) {
        Ok(folder) => sync(&folder, file),
        // A folder that may be written need not be readable.
        Err(_) => system::sync_file_system(file),
    }
}

/// Syncs `item`, or if that cannot be synced alone, the file system that it shares with `file`.
fn sync(item: &File, file: &File) -> io::Result<()> {
    match item.sync_all() {
        Err(error)
            if system::is_unsupported(&error) || system::is_among(&error, &[libc::EROFS]) =>
        {
            system::sync_file_system(file)
        }
        result => result,
    }
}

/// Writing past the process's limit would raise `SIGXFSZ`, which ends the host.
fn check_size_limit(size: u64) -> io::Result<()> {
    if size > system::file_size_limit() {
        return Err(io::Error::from_raw_os_error(libc::EFBIG));
    }
    Ok(())
}
