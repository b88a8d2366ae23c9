//! The first 128 bytes of a stored index.

use bytemuck::{Pod, Zeroable, bytes_of, pod_read_unaligned};

use crate::error::{ErrorKind, Result};
use crate::options::{Extremum, Ties, Transformation};
use crate::parens::{Layout, Parens, SECTIONS};

/// The version of the file format that this release writes, and the latest that it reads.
pub const FORMAT_VERSION: u32 = 1;

pub(super) const HEADER_LEN: usize = size_of::<Fields>();
pub(super) const TRAILING_BYTES: ErrorKind =
    ErrorKind::Damaged("more bytes follow the end of the index");
const MAGIC: [u8; 8] = *b"\x89CARTREE";

/// The type of tree, and how it was built.
#[derive(Clone, Copy)]
pub(crate) enum Kind {
    Binary { transformation: Transformation, cartesian: Option<(Extremum, Ties)> },
    Ordinal,
}

impl Kind {
    fn to_bytes(self) -> [u8; 4] {
        match self {
            Self::Binary { transformation, cartesian: None } => [1, transformation as u8, 0, 0],
            Self::Binary { transformation, cartesian: Some((extremum, ties)) } => {
                let extremum = if extremum == Extremum::Minimum { 1 } else { 2 };
                [1, transformation as u8, extremum, if ties == Ties::Leftmost { 1 } else { 2 }]
            }
            Self::Ordinal => [2, 0, 0, 0],
        }
    }

    fn from_bytes(bytes: [u8; 4]) -> Option<Self> {
        let (transformation, cartesian) = match bytes {
            [1, transformation, 0, 0] => (transformation, None),
            [1, transformation, extremum @ 1..=2, ties @ 1..=2] => {
                let extremum = if extremum == 1 { Extremum::Minimum } else { Extremum::Maximum };
                (
                    transformation,
                    Some((extremum, if ties == 1 { Ties::Leftmost } else { Ties::Rightmost })),
                )
            }
            [2, 0, 0, 0] => return Some(Self::Ordinal),
            _ => return None,
        };
        Some(Self::Binary {
            transformation: Transformation::from_number(transformation.into())?,
            cartesian,
        })
    }
}

/// The header as it is stored. The first three fields stay as they are in every version.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Fields {
    magic: [u8; 8],
    version: u32,
    /// Of the header, with this field zero.
    header_checksum: u32,
    /// Of all that follows the header.
    body_checksum: u32,
    kind: [u8; 4],
    len: u64,
    section_lens: [u64; SECTIONS],
    reserved: [u8; 32],
}

impl Fields {
    fn checksum(self) -> u32 {
        crc32fast::hash(bytes_of(&Self { header_checksum: 0, ..self }))
    }
}

/// A header whose fields agree with each other.
pub(super) struct Header {
    pub(super) kind: Kind,
    pub(super) layout: Layout,
    body_checksum: u32,
}

impl Header {
    pub(super) fn describing(kind: Kind, parens: &Parens) -> Self {
        Self { kind, layout: parens.layout(), body_checksum: crc32fast::hash(parens.bytes()) }
    }

    pub(super) fn to_bytes(&self) -> [u8; HEADER_LEN] {
        let fields = Fields {
            magic: MAGIC,
            version: FORMAT_VERSION,
            body_checksum: self.body_checksum,
            kind: self.kind.to_bytes(),
            len: self.layout.len() as u64,
            section_lens: self.layout.section_lens().map(|len| len as u64),
            ..Fields::zeroed()
        };
        bytemuck::cast(Fields { header_checksum: fields.checksum(), ..fields })
    }

    /// Reads the header that `bytes` start with.
    pub(super) fn parse(bytes: &[u8]) -> Result<Self> {
        if bytes.is_empty() {
            return Err(ErrorKind::Empty.into());
        }
        if bytes.iter().zip(MAGIC).any(|(&found, expected)| found != expected) {
            return Err(ErrorKind::NotAnIndex.into());
        }
        let cut_short = ErrorKind::Truncated { found: bytes.len(), expected: HEADER_LEN };
        let stored = bytes.get(..HEADER_LEN).ok_or(cut_short)?;
        let fields: Fields = pod_read_unaligned(stored);
        // The checksum comes first, so that a damaged version is not taken for a newer one.
        if fields.header_checksum != fields.checksum() {
            return Err(ErrorKind::Damaged("the header's checksum does not match").into());
        }
        if fields.version > FORMAT_VERSION {
            return Err(ErrorKind::NewerVersion {
                found: fields.version,
                supported: FORMAT_VERSION,
            }
            .into());
        }
        let header = Self {
            kind: Kind::from_bytes(fields.kind)
                .ok_or(ErrorKind::Damaged("unknown kind of tree or options"))?,
            layout: Layout::new(fields.len as usize).map_err(|_| {
                ErrorKind::Damaged("the header claims more nodes than an index can hold")
            })?,
            body_checksum: fields.body_checksum,
        };
        if header.to_bytes() != stored {
            return Err(ErrorKind::Damaged("the header's fields contradict each other").into());
        }
        Ok(header)
    }

    /// The length of the whole index, this header included.
    pub(super) fn total_len(&self) -> usize {
        HEADER_LEN + self.layout.size()
    }

    /// Fails unless the index is exactly `found` bytes long.
    pub(super) fn check_total_len(&self, found: usize) -> Result<()> {
        let expected = self.total_len();
        match found.cmp(&expected) {
            std::cmp::Ordering::Less => Err(ErrorKind::Truncated { found, expected }.into()),
            std::cmp::Ordering::Equal => Ok(()),
            std::cmp::Ordering::Greater => Err(TRAILING_BYTES.into()),
        }
    }

    pub(super) fn check_body(&self, body: &[u8]) -> Result<()> {
        if crc32fast::hash(body) != self.body_checksum {
            return Err(ErrorKind::Damaged("the checksum does not match").into());
        }
        Ok(())
    }
}
