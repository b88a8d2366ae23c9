//! A short cut for the branch lengths that most files have, such as `0.04172`.

/// Up to so many digits, the number that they spell is exact as an `f64`.
const MOST_DIGITS: usize = 15;

static POWERS_OF_TEN: [f64; MOST_DIGITS + 1] =
    [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/// The number that `text` begins with, and how many bytes it has. `None` unless it is a few digits,
/// with or without a point, and a `,` or `)` follows at once.
///
/// The digits and the power of ten are both exact, so their quotient is rounded only once, and is
/// what the standard library would read.
#[inline(always)]
pub(super) fn plain(text: &[u8]) -> Option<(f64, usize)> {
    let text = text.first_chunk::<{ MOST_DIGITS + 2 }>()?;
    let (mut mantissa, mut len) = (0_i64, 0);
    let mut take_digits = |len: &mut usize| {
        let start = *len;
        while let Some(digit @ b'0'..=b'9') = text.get(*len) {
            mantissa = 10 * mantissa + i64::from(digit - b'0');
            *len += 1;
        }
        *len - start
    };
    let whole = take_digits(&mut len);
    len += usize::from(text.get(len) == Some(&b'.'));
    let places = take_digits(&mut len);
    let is_plain =
        matches!(whole + places, 1..=MOST_DIGITS) && matches!(text.get(len), Some(b',' | b')'));
    is_plain.then(|| (mantissa as f64 / POWERS_OF_TEN[places], len))
}
