//! Reading parentheses from text, and checking that they make one tree.
//!
//! Parentheses enter a conversion through one of the three functions here, and are checked once.
//! Each returns a balanced sequence, so Zaks' comes with the `(` that it leaves out.

use super::{Bits, Encoding};
use crate::error::{EncodingFault, Error, ErrorKind, Result};
use crate::interrupt;
use crate::parens::Parens;

pub(super) fn fault(position: usize, fault: EncodingFault) -> Error {
    ErrorKind::InvalidEncoding { position, fault }.into()
}

/// How many `(` the encoding leaves out at its start.
fn implied_opens(encoding: Encoding) -> usize {
    usize::from(encoding == Encoding::Zaks)
}

/// Follows a sequence that must be empty or the parentheses of one tree.
struct Checker {
    excess: usize,
    complete: bool,
}

impl Checker {
    fn new(encoding: Encoding) -> Self {
        Self { excess: implied_opens(encoding), complete: false }
    }

    fn step(&mut self, position: usize, open: bool) -> Result<()> {
        match (open, self.excess) {
            (true, _) if self.complete => return Err(fault(position, EncodingFault::SecondRoot)),
            (false, 0) => return Err(fault(position, EncodingFault::UnmatchedClose)),
            _ => self.excess = self.excess + 2 * usize::from(open) - 1,
        }
        self.complete = self.excess == 0;
        Ok(())
    }

    fn end(self, position: usize) -> Result<()> {
        match self.excess {
            0 => Ok(()),
            open => Err(fault(position, EncodingFault::Unclosed(open))),
        }
    }
}

fn check(bits: &Bits, encoding: Encoding) -> Result<()> {
    let mut checker = Checker::new(encoding);
    bits.iter().enumerate().try_for_each(|(position, open)| checker.step(position, open))?;
    checker.end(bits.len())
}

/// Checks and copies a caller's `bits`.
pub(super) fn read(bits: &Bits, encoding: Encoding) -> Result<Bits> {
    check(bits, encoding)?;
    Bits::framed(implied_opens(encoding), bits.words(), 0, bits.len(), 0)
}

/// A copy of a tree's parentheses, within `roots` more pairs. The conversions count on balance,
/// which a trusted or mapped index may have lost.
pub(super) fn copy_of(parens: &Parens, roots: usize) -> Result<Bits> {
    let bits = Bits::framed(roots, parens.words(), 0, 2 * parens.len(), roots)?;
    check(&bits, Encoding::Bp).map_err(|_| ErrorKind::Damaged("the parentheses do not balance"))?;
    Ok(bits)
}

/// Reads and checks `text`. Faults are placed by their byte in it, white space included.
pub(super) fn parse(text: &[u8], encoding: Encoding) -> Result<Bits> {
    let count = text.iter().filter(|byte| matches!(byte, b'(' | b')')).count();
    let mut written = implied_opens(encoding);
    let mut bits = Bits::framed(written, &[], 0, 0, count)?;
    let (mut checker, mut position) = (Checker::new(encoding), 0);
    for chunk in text.utf8_chunks() {
        let invalid = chunk.invalid().first().map(|_| char::REPLACEMENT_CHARACTER);
        for character in chunk.valid().chars().chain(invalid) {
            interrupt::poll_at(position);
            let is_byte_order_mark = character == '\u{feff}' && position == 0;
            if character == '(' || character == ')' {
                checker.step(position, character == '(')?;
                if character == '(' {
                    bits.set_open(written);
                }
                written += 1;
            } else if !character.is_whitespace() && !is_byte_order_mark {
                return Err(fault(position, EncodingFault::StrayCharacter(character)));
            }
            position += character.len_utf8();
        }
    }
    checker.end(position)?;
    Ok(bits)
}
