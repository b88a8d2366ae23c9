//! The pieces of Newick text: labels, lengths, and the *filler* between them, which is white space
//! and comments.

use crate::error::{Error, ErrorKind, NewickFault, Result};
use crate::memory;

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// How files begin that are mistaken for Newick. Letters match in either case.
const OTHER_FORMATS: [(&[u8], &str); 13] = [
    (b"#NEXUS", "NEXUS"),
    (b"<?xml", "XML"),
    (b"<phyloxml", "XML"),
    (b"\xff\xfe\0\0", "UTF-32"),
    (b"\0\0\xfe\xff", "UTF-32"),
    (b"\xff\xfe", "UTF-16"),
    (b"\xfe\xff", "UTF-16"),
    (b"(\0", "UTF-16"),
    (b"\0(", "UTF-16"),
    (b"\x1f\x8b", "gzip"),
    (b"\xfd7zXZ\0", "xz"),
    (b"\x28\xb5\x2f\xfd", "zstd"),
    (b"PK\x03\x04", "zip"),
];

/// Whether a byte can be part of a *word*, which is a length or a label without quotes.
static IN_WORD: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], b' ' as usize);
    while byte < table.len() {
        table[byte] = !matches!(byte as u8, b'(' | b')' | b'[' | b']' | b',' | b':' | b';');
        byte += 1;
    }
    table[b'\t' as usize] = true;
    table
};

fn is_line_break(byte: u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// A place in a text.
pub(super) struct Scanner<'a> {
    text: &'a [u8],
    position: usize,
    /// Where the digits of a length are put together.
    digits: Vec<u8>,
}

impl<'a> Scanner<'a> {
    /// `position` must be within `text`, or at its end.
    pub(super) fn new(text: &'a [u8], position: usize) -> Self {
        Self { text, position, digits: Vec::new() }
    }

    pub(super) fn position(&self) -> usize {
        self.position
    }

    #[inline(always)]
    pub(super) fn peek(&self) -> Option<u8> {
        self.text.get(self.position).copied()
    }

    /// Passes the byte that [`peek`](Self::peek) has shown.
    #[inline(always)]
    pub(super) fn advance(&mut self) {
        self.position += 1;
    }

    #[inline(always)]
    fn rest(&self) -> &'a [u8] {
        &self.text[self.position..]
    }

    /// Goes to the start of the next tree, and tells whether there is one.
    pub(super) fn find_tree(&mut self) -> Result<bool> {
        // Files that were joined have a byte-order mark before any of their trees.
        while self.skip_filler()?.is_some() && self.rest().starts_with(BYTE_ORDER_MARK) {
            self.position += BYTE_ORDER_MARK.len();
        }
        let begins_with = |mark: &[u8]| {
            self.rest().get(..mark.len()).is_some_and(|start| start.eq_ignore_ascii_case(mark))
        };
        match OTHER_FORMATS.iter().find(|(mark, _)| begins_with(mark)) {
            Some((_, name)) => Err(self.fault(NewickFault::OtherFormat(name))),
            None => Ok(self.peek().is_some()),
        }
    }

    /// Passes any filler, and shows the byte after it.
    #[inline(always)]
    pub(super) fn skip_filler(&mut self) -> Result<Option<u8>> {
        loop {
            match self.peek() {
                Some(b'[') => self.skip_comment()?,
                Some(byte) if byte.is_ascii_whitespace() => self.advance(),
                next => return Ok(next),
            }
        }
    }

    /// Whether the text ends with a line break, which one that was cut short seldom does.
    pub(super) fn last_line_is_whole(&self) -> bool {
        self.text[self.text.trim_ascii_end().len()..].iter().any(|&byte| is_line_break(byte))
    }

    /// Comments nest, and only brackets mean anything in them.
    fn skip_comment(&mut self) -> Result<()> {
        let mut depth = 0_usize;
        let len = self.rest().iter().position(|&byte| {
            depth = depth + usize::from(byte == b'[') - usize::from(byte == b']');
            depth == 0
        });
        self.position += len.ok_or_else(|| self.fault(NewickFault::UnclosedComment))? + 1;
        Ok(())
    }

    /// Appends the label that comes next, if one does, to `out`.
    #[inline(always)]
    pub(super) fn label(&mut self, out: &mut Vec<u8>) -> Result<()> {
        match self.skip_filler()? {
            Some(b'\'') => self.quoted(out),
            Some(b'"') => self.double_quoted(out),
            _ => self.word(out),
        }
    }

    /// Between single quotes every byte stands for itself, but a quote is doubled.
    fn quoted(&mut self, out: &mut Vec<u8>) -> Result<()> {
        let start = self.position;
        loop {
            self.advance();
            let len = self.rest().iter().position(|&byte| byte == b'\'');
            let len = len.ok_or_else(|| self.fault_at(start, NewickFault::UnclosedQuote))?;
            memory::extend(out, &self.rest()[..len])?;
            self.position += len + 1;
            if self.peek() != Some(b'\'') {
                return Ok(());
            }
            memory::push(out, b'\'')?;
        }
    }

    /// Double quotes are plain characters. But a word that ends between two of them was meant to
    /// go on, and `"A,B"` must not pass for two leaves.
    fn double_quoted(&mut self, out: &mut Vec<u8>) -> Result<()> {
        let (start, first) = (self.position, out.len());
        self.word(out)?;
        if out[first + 1..].contains(&b'"') {
            return Ok(());
        }
        Err(self.fault_at(start, NewickFault::DoubleQuote))
    }

    /// Appends the word that starts here to `out`, with the blanks inside it. Text that was
    /// wrapped at a fixed width breaks words, so one goes on in the next line unless that is
    /// indented.
    #[inline(always)]
    fn word(&mut self, out: &mut Vec<u8>) -> Result<()> {
        let first = out.len();
        loop {
            let len = self.count(|byte| IN_WORD[usize::from(byte)]);
            memory::extend(out, &self.rest()[..len])?;
            self.position += len;
            let breaks = self.count(is_line_break);
            self.position += breaks;
            if breaks == 0 || self.peek().is_some_and(|byte| byte.is_ascii_whitespace()) {
                out.truncate(first + out[first..].trim_ascii_end().len());
                return Ok(());
            }
        }
    }

    /// How many bytes in a row pass `test`, from here on.
    #[inline(always)]
    fn count(&self, test: impl Fn(u8) -> bool) -> usize {
        self.rest().iter().take_while(|&&byte| test(byte)).count()
    }

    /// The length that comes after a `:`. It is NaN if there is none, or the text says so.
    #[inline(always)]
    pub(super) fn length(&mut self) -> Result<f64> {
        self.skip_filler()?;
        let (start, mut digits) = (self.position, std::mem::take(&mut self.digits));
        digits.clear();
        self.word(&mut digits)?;
        let length = match str::from_utf8(&digits) {
            Ok("") => Some(f64::NAN),
            Ok(number) => number.parse().ok().filter(|length: &f64| !length.is_infinite()),
            Err(_) => None,
        };
        self.digits = digits;
        length.ok_or_else(|| match self.peek() {
            None if !self.last_line_is_whole() => self.fault(NewickFault::CutShort),
            _ => self.fault_at(start, NewickFault::InvalidLength),
        })
    }

    /// The character that starts here, for a message.
    pub(super) fn character(&self) -> char {
        let first = self.rest().utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next());
        first.unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    pub(super) fn fault(&self, fault: NewickFault) -> Error {
        self.fault_at(self.position, fault)
    }

    /// Lines are counted only now, so that sound text does not pay for them.
    #[cold]
    pub(super) fn fault_at(&self, position: usize, fault: NewickFault) -> Error {
        let before = &self.text[..position];
        let lines = before.split(|&byte| is_line_break(byte));
        let line = lines.clone().count() - before.windows(2).filter(|pair| pair == b"\r\n").count();
        let last = lines.clone().next_back().unwrap_or_default();
        // A byte that is not UTF-8 is taken for a character of some older encoding.
        let characters = last.strip_prefix(BYTE_ORDER_MARK).unwrap_or(last).utf8_chunks();
        let width: usize =
            characters.map(|chunk| chunk.valid().chars().count() + chunk.invalid().len()).sum();
        ErrorKind::InvalidNewick { line, column: width + 1, fault }.into()
    }
}
