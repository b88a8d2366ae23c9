//! Reading unsigned values of 1 to 64 bits that lie end to end, from the lowest bit on.

use crate::words;

/// The value at `index`. Bits past the end of `bytes` read as zeros.
#[inline(always)]
pub(crate) fn value(bytes: &[u8], width: usize, index: usize) -> u64 {
    let (start, skipped) = (index * width / 8, index * width % 8);
    let rest = &bytes[start..];
    let window = rest.first_chunk().copied().unwrap_or_else(|| padded(rest));
    (u128::from_le_bytes(window) >> skipped) as u64 & words::low_bits(width)
}

#[cold]
fn padded(last_bytes: &[u8]) -> [u8; 16] {
    let mut window = [0; 16];
    window[..last_bytes.len()].copy_from_slice(last_bytes);
    window
}

/// As [`value`], for one that lies within eight bytes, all of them there.
#[inline(always)]
pub(super) fn narrow_value(bytes: &[u8], width: usize, index: usize) -> u64 {
    let word: u64 = bytemuck::pod_read_unaligned(&bytes[index * width / 8..][..8]);
    word >> (index * width % 8) & words::low_bits(width)
}
