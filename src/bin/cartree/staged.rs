//! A file that is written in full before it takes its name.

use std::fs::{File, Permissions};
use std::io::{self, BufWriter};
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::output;

const BUFFER: usize = 1 << 18;
/// What a new file gets before the umask.
const ORDINARY_MODE: u32 = 0o666;
const OWNER_BITS: u32 = 0o700;

/// Until it is committed, the old file stays. If it is dropped, it leaves no trace.
///
/// A pipe or a device cannot be replaced, and is written at once.
pub struct Staged(Option<(NamedTempFile, PathBuf)>);

impl Staged {
    pub fn write(
        path: &Path,
        contents: impl FnOnce(&mut BufWriter<&File>) -> io::Result<()>,
    ) -> io::Result<Self> {
        let fill = |file: &File| {
            let mut out = BufWriter::with_capacity(BUFFER, file);
            contents(&mut out)?;
            out.into_inner().map(drop).map_err(io::Error::from)
        };
        if output::is_stream(path) {
            return fill(&File::options().write(true).open(path)?).map(|()| Self(None));
        }
        let (path, old) = (output::resolved(path), path.metadata().ok());
        let mode = old.as_ref().map_or(ORDINARY_MODE, |old| old.mode() & OWNER_BITS);
        let temporary = tempfile::Builder::new()
            .prefix(".cartree-")
            .suffix(".tmp")
            .permissions(Permissions::from_mode(mode))
            .tempfile_in(folder_of(&path))?;
        let file = temporary.as_file();
        fill(file)?;
        // Only privilege can give a file away. And what the old group was allowed is not for another.
        if let Some(old) = old {
            let _ = fchown(file, Some(old.uid()), None);
            if fchown(file, None, Some(old.gid())).is_ok() {
                file.set_permissions(old.permissions())?;
            }
        }
        file.sync_all()?;
        Ok(Self(Some((temporary, path))))
    }

    pub fn commit(self) -> io::Result<()> {
        let Some((temporary, path)) = self.0 else { return Ok(()) };
        temporary.persist(&path)?;
        // Not every folder can be read or synced. The file is whole either way.
        let _ = File::open(folder_of(&path)).and_then(|folder| folder.sync_all());
        Ok(())
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}
