//! SDSL's `int_vector` files: a header, and then unsigned values packed into 64-bit words.
//!
//! ```text
//!  byte                       0                           7       8
//!  version 2, int_vector<W>   [ the number of bits                ]
//!  version 2, int_vector<>    [ the number of bits                ][ width ]
//!  version 3, both            [ the number of bits        ][ width ]
//! ```
//!
//! There is no magic number. A vector is known by having the length that its header predicts.

use anyhow::{Context, Result, bail, ensure};
use cartree::Options;

use super::advice;
use super::array::{self, Array, Promise};
use super::element::Element;
use super::source::Source;
use crate::summary::Built;

const WORD: usize = 8;
pub const LONGEST_HEADER: usize = WORD + 1;

#[derive(Clone, Copy)]
struct Header {
    version: u8,
    len: usize,
    bits: u64,
    width: Option<u32>,
}

impl Header {
    /// The headers that `start` could be. Only version 2 can give two, the shorter one first.
    fn candidates(start: &[u8]) -> Vec<Self> {
        let Some(word) = start.first_chunk::<WORD>() else { return Vec::new() };
        let bits = u64::from_le_bytes(*word) & u64::MAX >> 8;
        let with_width = |version, len: usize| {
            let width = u32::from(*start.get(len - 1)?);
            let fits = (1..=64).contains(&width) && bits.is_multiple_of(width.into());
            fits.then_some(Self { version, len, bits, width: Some(width) })
        };
        if word[WORD - 1] != 0 {
            return Vec::from_iter(with_width(3, WORD));
        }
        let without_width = Self { version: 2, len: WORD, bits, width: None };
        [without_width].into_iter().chain(with_width(2, LONGEST_HEADER)).collect()
    }

    fn data_bytes(self) -> u64 {
        self.bits.div_ceil(64) * WORD as u64
    }

    fn predicts(self, size: u64) -> bool {
        self.len as u64 + self.data_bytes() == size
    }
}

/// Whether a file of `size` bytes that begins with `start` is a vector.
pub fn is_vector(start: &[u8], size: u64, has_type: bool) -> bool {
    Header::candidates(start).into_iter().any(|header| {
        // A short raw array can predict its length by chance. If its type is given, it stays one
        // where the vector would be empty, or of a width that no type has.
        let is_likelier_raw =
            header.bits == 0 || header.width.is_none() && !header.bits.is_multiple_of(8);
        header.predicts(size) && !(has_type && is_likelier_raw)
    })
}

/// Builds from the vector in `source`, and describes it.
pub fn build(
    source: &mut Source,
    given: Option<Element>,
    options: Options,
) -> Result<(Built, String)> {
    // The ninth byte belongs to someone else if the vector is empty and has a header of eight.
    let word = source.peek(WORD)?;
    let ends_with_word = Header::candidates(word)
        .first()
        .is_some_and(|header| header.bits == 0 && (header.version == 3 || given.is_some()));
    let len = if ends_with_word { WORD } else { LONGEST_HEADER };
    let candidates = Header::candidates(source.peek(len)?);
    let by_size = |size| candidates.iter().find(|header| header.predicts(size));
    let by_flags = || if given.is_some() { candidates.first() } else { candidates.last() };
    let header = *(source.remaining().and_then(by_size).or_else(by_flags))
        .context("this does not start as an SDSL vector does")?;

    let element = element(header, given, advice::as_raw(source))?;
    let width = element.width();
    let promise = Promise { len: header.bits / u64::from(width), bytes: header.data_bytes() };
    source.fill(&mut [0; LONGEST_HEADER][..header.len])?;
    let array = Array { element, is_big_endian: false, promise: Some(promise) };
    let is_in_doubt = candidates.len() > 1 && source.remaining().is_none();
    let built = array::build(source, array, options);

    // In a stream the flags chose between version 2's headers, which differ by one byte in length.
    if is_in_doubt && header.width.is_some() && source.has_ended() {
        let is_other = candidates[0].predicts(source.position());
        ensure!(!is_other, "{WIDTH_NOT_STORED}");
    }
    let built = built?;
    if is_in_doubt && header.width.is_none() && source.peek(2)?.len() == 1 {
        bail!("by its length this is an SDSL vector that stores its width; leave out --type");
    }
    if !source.is_shared() && !source.peek(1)?.is_empty() {
        return Err(promise.broken_by("more"));
    }
    Ok((built, format!("an SDSL version {} int_vector of {width}-bit values", header.version)))
}

const WIDTH_NOT_STORED: &str = "this is an SDSL version 2 int_vector<W>, which does not store its \
                                width; give W as the --type, such as u32 for int_vector<32>";

fn element(header: Header, given: Option<Element>, as_raw: &str) -> Result<Element> {
    let bits = header.bits;
    match (header.width, given) {
        (Some(width), None) => Ok(Element::Unsigned(width)),
        (Some(width), Some(given)) if given.width() == width => Ok(given),
        (Some(width), Some(_)) => bail!(
            "this is an SDSL vector of {width}-bit values, not of the --type given; \
             leave that out ({as_raw})"
        ),
        (None, Some(given)) if bits.is_multiple_of(given.width().into()) => Ok(given),
        (None, Some(given)) => bail!(
            "this is an SDSL vector of {bits} bits, which are no whole number of {}-bit values \
             ({as_raw})",
            given.width()
        ),
        (None, None) if bits.is_multiple_of(8) => bail!("{WIDTH_NOT_STORED}"),
        (None, None) => bail!(
            "this is an SDSL version 2 vector of {bits} bits, in a width that is not stored and \
             that no --type has; store it as an int_vector<>"
        ),
    }
}
