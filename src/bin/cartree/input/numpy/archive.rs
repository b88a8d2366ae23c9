//! `.npz` files: zip archives with an `.npy` file for each array.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};

use anyhow::{Context, Result, bail, ensure};
use flate2::read::DeflateDecoder;
use rawzip::{CompressionMethod, FileReader, ZipArchive, ZipArchiveEntryWayfinder};

use crate::input::advice;
use crate::input::source::Source;
use crate::text::quoted;

const MOST_LISTED: usize = 20;
const DAMAGED: &str = "the zip archive is cut short or damaged";

struct Member {
    /// Without its `.npy`.
    name: String,
    method: CompressionMethod,
    is_encrypted: bool,
    place: ZipArchiveEntryWayfinder,
}

pub fn is_archive(source: &mut Source) -> io::Result<bool> {
    // An archive starts with its first member or, if it has none, with its closing record.
    Ok(matches!(source.peek(4)?, b"PK\x03\x04" | b"PK\x05\x06"))
}

/// The `.npy` file of the array that is `wanted`, by name or number, or of the only array.
pub fn open_member(mut source: Source, wanted: Option<&str>) -> Result<Source> {
    // An archive's directory is at its end.
    let mut file = source.seekable()?;
    let (archive, members) = read_directory(file.try_clone()?)
        .with_context(|| format!("{DAMAGED} ({})", advice::as_raw(&source)))?;
    ensure!(
        !members.is_empty(),
        "this is a zip archive without NumPy arrays; export a spreadsheet as CSV, or for one \
         zipped file try: {}",
        advice::pipe(&source, "gzip -dc")
    );
    let member = choose(&members, wanted)?;
    let name = quoted(&member.name);
    ensure!(!member.is_encrypted, "the array {name} is encrypted");

    let entry = archive.get_entry(member.place).context(DAMAGED)?;
    let (start, end) = entry.compressed_data_range();
    file.seek(SeekFrom::Start(start))?;
    let stored = source.progress().counting(file.take(end - start));
    let contents: Box<dyn Read> = match member.method {
        CompressionMethod::STORE => Box::new(stored),
        CompressionMethod::DEFLATE => Box::new(DeflateDecoder::new(stored)),
        method => bail!("the array {name} is compressed by method {method}; unpack it first"),
    };
    let verified = Blamed(entry.verifying_reader(contents));
    Ok(source.unpacked(|_| verified))
}

fn read_directory(file: File) -> Result<(ZipArchive<FileReader>, Vec<Member>)> {
    let mut buffer = vec![0; rawzip::MAX_CENTRAL_DIRECTORY_RECORD_SIZE];
    let archive = ZipArchive::from_file(file, &mut buffer)?;
    let (mut members, mut count) = (Vec::new(), 0);
    let mut entries = archive.entries(&mut buffer);
    while let Some(entry) = entries.next_entry()? {
        count += 1;
        if let Some(name) = entry.file_path().as_bytes().strip_suffix(b".npy") {
            members.push(Member {
                name: String::from_utf8_lossy(name).into_owned(),
                method: entry.compression_method(),
                is_encrypted: entry.flags().is_encrypted(),
                place: entry.wayfinder(),
            });
        }
    }
    ensure!(count >= archive.entries_hint(), "its directory lacks entries");
    Ok((archive, members))
}

fn choose<'a>(members: &'a [Member], wanted: Option<&str>) -> Result<&'a Member> {
    let mut names: Vec<_> = members.iter().take(MOST_LISTED).map(|it| quoted(&it.name)).collect();
    if members.len() > MOST_LISTED {
        names.push(format!("and {} more", members.len() - MOST_LISTED));
    }
    let names = names.join(", ");
    match (wanted, members) {
        (None, [only]) => Ok(only),
        (None, _) => bail!("this holds several arrays; choose one with --column: {names}"),
        (Some(wanted), _) => {
            // Of two members with one name, NumPy too takes the later.
            let by_name = |name| members.iter().rfind(|member| member.name == name);
            by_name(wanted)
                .or_else(|| by_name(wanted.strip_suffix(".npy")?))
                .or_else(|| members.get(wanted.parse::<usize>().ok()?.checked_sub(1)?))
                .with_context(|| format!("there is no array {}, only {names}", quoted(wanted)))
        }
    }
}

/// A member's contents, with errors that name the archive.
struct Blamed<R>(R);

impl<R: Read> Read for Blamed<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(|error| match error.raw_os_error() {
            Some(_) => error,
            None => io::Error::new(io::ErrorKind::InvalidData, format!("{DAMAGED}: {error}")),
        })
    }
}
