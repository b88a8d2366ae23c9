//! Reading decimal digits eight at a time, without a branch on how many there are.

/// A word with `byte` in each of its eight places.
pub const fn repeated(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

/// So many digits always fit a `u64`.
pub const MOST_DIGITS: usize = 19;

pub const POWERS_OF_TEN: [u64; MOST_DIGITS + 1] = {
    let (mut powers, mut exponent) = ([1; MOST_DIGITS + 1], 1);
    while exponent <= MOST_DIGITS {
        powers[exponent] = 10 * powers[exponent - 1];
        exponent += 1;
    }
    powers
};

/// The first eight bytes, the first one lowest, and zeros for any that are not there.
#[inline(always)]
pub fn first_word(bytes: &[u8]) -> u64 {
    match bytes.first_chunk() {
        Some(&word) => u64::from_le_bytes(word),
        None => bytes.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)),
    }
}

/// `number` with the digits that `bytes` start with written after it, and the bytes that are left.
/// The number wraps around if it gets more than [`MOST_DIGITS`].
#[inline(always)]
pub fn append(mut number: u64, mut bytes: &[u8]) -> (u64, &[u8]) {
    loop {
        // A digit becomes its value. Any other byte is then 10 or more, so that its top bit is set
        // or adding 118 sets it. A carry can spoil only the bytes after such a one.
        let values = first_word(bytes) ^ repeated(b'0');
        let others = (values | values.wrapping_add(repeated(128 - 10))) & repeated(128);
        if others == 0 {
            number = number.wrapping_mul(POWERS_OF_TEN[8]).wrapping_add(joined(values));
            bytes = &bytes[8..];
        } else {
            // Shifting the other bytes out leaves zeros before the digits.
            let count = others.trailing_zeros() as usize / 8;
            let last = joined(values << 8 << (56 - 8 * count));
            return (number.wrapping_mul(POWERS_OF_TEN[count]).wrapping_add(last), &bytes[count..]);
        }
    }
}

/// The number that eight digits spell. Each step joins neighbours into a field twice as wide.
#[inline(always)]
fn joined(digits: u64) -> u64 {
    let twos = digits.wrapping_mul(10 << 8 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
    let fours = twos.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}
