//! The input of a build: opening it, telling its format, and showing progress through it.

pub mod array;
pub mod npy;

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, IsTerminal, Read};
use std::os::fd::AsFd;
use std::path::Path;
use std::time::Duration;

use anyhow::{Result, bail};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use memmap2::Mmap;

use crate::arguments::Format;
use crate::text::lines::utf16_without_mark;

const HEAD_BYTES: u64 = 4096;
/// A smaller file is done before anyone could read a progress bar.
const LONG_WORK_BYTES: u64 = 16 << 20;

const NOT_ARRAYS: [(&[u8], &str); 6] = [
    (b"\x89CARTREE", "this is an index already"),
    (b"\x1f\x8b\x08", "this looks compressed with gzip; unpack it into a pipe"),
    (b"\x28\xb5\x2f\xfd", "this looks compressed with zstd; unpack it into a pipe"),
    (b"\xfd7zXZ\0", "this looks compressed with xz; unpack it into a pipe"),
    (b"BZh91AY&SY", "this looks compressed with bzip2; unpack it into a pipe"),
    (b"PK\x03\x04", "this looks like a zip archive, such as .xlsx or .npz; export CSV or .npy"),
];

pub struct Source {
    file: File,
    /// What has been read from `file`, to tell its format.
    head: Vec<u8>,
    is_mappable: bool,
    progress: ProgressBar,
}

impl Source {
    pub fn open(path: &Path, quiet: bool) -> Result<Self> {
        let is_standard_input = path == Path::new("-");
        let file = if is_standard_input {
            io::stdin().as_fd().try_clone_to_owned()?.into()
        } else {
            File::open(path)?
        };
        let mut head = Vec::new();
        (&file).take(HEAD_BYTES).read_to_end(&mut head)?;

        let metadata = file.metadata()?;
        let len = metadata.is_file().then_some(metadata.len());
        let is_long = len.map_or(!file.is_terminal(), |len| len >= LONG_WORK_BYTES);
        let progress = match len {
            _ if quiet || !is_long => ProgressBar::hidden(),
            Some(len) => {
                styled(ProgressBar::new(len), "{wide_bar} {bytes} of {total_bytes}, {eta} left")?
            }
            None => styled(ProgressBar::no_length(), "{spinner} {bytes} read, {elapsed}")?,
        };
        // Standard input may stand anywhere in its file.
        let is_mappable = !is_standard_input && len.is_some_and(|len| len > 0);
        Ok(Self { file, head, is_mappable, progress })
    }

    /// What the first bytes look like. Where they contradict the flags, that is an error.
    pub fn format(&self, has_type: bool) -> Result<Format> {
        if self.head.starts_with(npy::MAGIC) {
            return Ok(Format::Npy);
        }
        if let Some((_, cause)) = NOT_ARRAYS.iter().find(|(magic, _)| self.head.starts_with(magic))
        {
            bail!("{cause} (--format raw reads it as it is)");
        }
        let is_control = |byte: &u8| *byte < b' ' && !b"\t\n\r\x0c\x1a".contains(byte);
        let is_plain = !self.head.iter().any(is_control);
        let has_lines_of_numbers =
            self.head.windows(2).any(|pair| pair[0].is_ascii_digit() && b"\r\n".contains(&pair[1]));
        let has_wide_mark = [&b"\xff\xfe"[..], b"\xfe\xff", b"\0\0\xfe\xff"]
            .iter()
            .any(|mark| self.head.starts_with(mark));
        let is_wide_text = utf16_without_mark(&self.head).is_some();
        match has_type {
            true if is_plain && has_lines_of_numbers || has_wide_mark && is_wide_text => {
                bail!(
                    "this looks like text, which needs no --type (--format raw reads it as it is)"
                )
            }
            true => Ok(Format::Raw),
            false if is_plain || has_wide_mark || is_wide_text => Ok(Format::Text),
            false => {
                bail!("this is neither text nor a NumPy file; for a raw array, give its --type")
            }
        }
    }

    /// All the bytes, if they can be mapped.
    fn map(&self) -> Option<Mmap> {
        // SAFETY: as in any tool that maps its input, nobody may change the file meanwhile.
        let bytes = self.is_mappable.then(|| unsafe { Mmap::map(&self.file) })?.ok()?;
        // A mapped array is built in one call, which reports no steps.
        self.progress.set_style(
            ProgressStyle::with_template("{spinner} indexing {total_bytes}, {elapsed}").ok()?,
        );
        self.progress.enable_steady_tick(Duration::from_millis(100));
        Some(bytes)
    }

    /// All the bytes, in order. The first `fill_buf` gives the head.
    pub fn into_reader(self) -> impl BufRead {
        Cursor::new(self.head)
            .chain(BufReader::with_capacity(1 << 16, self.progress.wrap_read(self.file)))
    }
}

fn styled(bar: ProgressBar, template: &str) -> Result<ProgressBar> {
    Ok(bar
        .with_style(ProgressStyle::with_template(template)?)
        .with_finish(ProgressFinish::AndClear))
}
