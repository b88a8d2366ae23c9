//! Formats that the command does not read. It refuses them by name, and tells what would work.

use anyhow::{Result, bail};

use super::source::Source;
use super::{advice, name};

/// Fails if `head`, the start of `source`, is that of a known format.
pub fn refuse(source: &Source, head: &[u8]) -> Result<()> {
    let Some((cause, filter)) = recognise(head, source.name()) else { return Ok(()) };
    let as_raw = advice::as_raw(source);
    match filter {
        Some(filter) => {
            bail!("{cause} ({as_raw}); try: {}", advice::pipe(source, &filter))
        }
        None => bail!("{cause} ({as_raw})"),
    }
}

/// What the input looks like, and a command that turns it into something readable.
fn recognise(head: &[u8], name: Option<&str>) -> Option<(String, Option<String>)> {
    let compressed = |compressor: &str, command: &str| {
        (format!("this looks compressed with {compressor}"), Some(format!("{command} -dc")))
    };
    let table = |format: &str, function: &str| {
        let program = format!(
            "import io, sys, pandas; \
             pandas.{function}(io.BytesIO(sys.stdin.buffer.read()))\
             .to_csv(sys.stdout, index=False, na_rep=\"NaN\")"
        );
        (format!("this looks like {format}"), Some(format!("python3 -c '{program}'")))
    };
    let other = |description: &str| (format!("this looks like {description}"), None);
    // A magic number of under four bytes is met by chance, so it counts only with the name.
    let is_named = |extension| name::without(name, extension).is_some();
    let has_at = |offset: usize, magic| head.get(offset..).is_some_and(|it| it.starts_with(magic));
    let has = |magic| has_at(0, magic);

    Some(match head {
        // After the level comes the mark of a block, or that of the end.
        [b'B', b'Z', b'h', b'1'..=b'9', ..] if has_at(4, b"1AY&SY") || has_at(4, b"\x17rE8P") => {
            compressed("bzip2", "bzip2")
        }
        // The second of these is a frame to skip, with which `pzstd` starts.
        [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => {
            compressed("zstd", "zstd")
        }
        _ if has(b"\x04\x22\x4d\x18") || has(b"\x02\x21\x4c\x18") => compressed("lz4", "lz4"),
        _ if has(b"\xfd7zXZ\0") => compressed("xz", "xz"),
        _ if has(b"\x5d\0\0") && is_named("lzma") => compressed("lzma", "xz"),
        _ if has(b"LZIP\x01") => compressed("lzip", "lzip"),
        _ if has(b"\x89LZO\0") => compressed("lzop", "lzop"),
        _ if has(b"\x1f\x9d") && is_named("Z") => compressed("compress", "gzip"),
        _ if has(b"\x78") && is_named("zz") => compressed("zlib", "pigz"),
        _ if is_named("br") => compressed("brotli", "brotli"),
        _ if has_at(257, b"ustar") => (
            "this looks like a tar archive, whose files the pipe joins".into(),
            Some("tar -xOf -".into()),
        ),
        _ if has(b"PAR1") => table("Parquet", "read_parquet"),
        _ if has(b"ARROW1\0\0") => table("Arrow or Feather", "read_feather"),
        _ if has(b"7z\xbc\xaf\x27\x1c") => other("a 7-Zip archive; unpack it first"),
        _ if has(b"Rar!\x1a\x07") => other("a RAR archive; unpack it first"),
        _ if has(b"\x89HDF\r\n\x1a\n") => other("HDF5; export the array as .npy"),
        _ if has(b"\x89CARTREE") => ("this is an index already".into(), None),
        _ => return None,
    })
}
