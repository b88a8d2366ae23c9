//! Python's literals, as far as NumPy's headers use them.
//!
//! The next character always decides what is read, so that nothing is read twice.

use anyhow::{Context, Result, bail, ensure};

use crate::text::quoted;

const DEEPEST_NESTING: usize = 16;

pub enum Literal<'a> {
    /// A number, or a name such as `False`.
    Word(&'a str),
    /// What stands between the quotes, with any escapes as they are.
    String(&'a str),
    /// A tuple or a list.
    Sequence(Vec<Self>),
    /// Keys and values in turn.
    Dictionary(Vec<Self>),
}

impl<'a> Literal<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        let mut parser = Parser { rest: text };
        let literal = parser.literal(0)?;
        parser.skip_blanks();
        ensure!(parser.rest.is_empty(), parser.unexpected());
        Ok(literal)
    }

    /// A dictionary's value for `key`.
    pub fn get(&self, key: &str) -> Option<&Self> {
        let Self::Dictionary(items) = self else { return None };
        items.as_chunks().0.iter().rev().find_map(|[name, value]| {
            matches!(name, Self::String(name) if *name == key).then_some(value)
        })
    }

    /// An integer that is not negative. Python 2 puts an `L` after a long one.
    pub fn count(&self) -> Option<u64> {
        let Self::Word(word) = self else { return None };
        let word = word.to_ascii_lowercase().replace('_', "");
        let number = word.strip_suffix('l').unwrap_or(&word);
        let (radix, digits) = match number.split_at_checked(2) {
            Some(("0x", digits)) => (16, digits),
            Some(("0o", digits)) => (8, digits),
            Some(("0b", digits)) => (2, digits),
            _ => (10, number),
        };
        u64::from_str_radix(digits, radix).ok()
    }
}

struct Parser<'a> {
    rest: &'a str,
}

impl<'a> Parser<'a> {
    /// Reads a literal that stands within `depth` brackets.
    fn literal(&mut self, depth: usize) -> Result<Literal<'a>> {
        ensure!(depth <= DEEPEST_NESTING, "its brackets nest more than {DEEPEST_NESTING} deep");
        if self.accept('{') {
            return self.items('}', depth + 1).map(Literal::Dictionary);
        }
        for (open, close) in [('(', ')'), ('[', ']')] {
            if self.accept(open) {
                return self.items(close, depth + 1).map(Literal::Sequence);
            }
        }
        let is_in_word =
            |character: char| character.is_alphanumeric() || "_+-.".contains(character);
        let word = self.take(self.rest.len() - self.rest.trim_start_matches(is_in_word).len());
        // A word before a quote is a prefix, as in Python 2's `u'shape'`.
        if let Some(quote) = ['\'', '"'].into_iter().find(|&quote| self.accept(quote)) {
            return self.string(quote);
        }
        ensure!(!word.is_empty(), self.unexpected());
        Ok(Literal::Word(word))
    }

    fn items(&mut self, close: char, depth: usize) -> Result<Vec<Literal<'a>>> {
        let mut items = Vec::new();
        while !self.accept(close) {
            items.push(self.literal(depth)?);
            if close == '}' {
                ensure!(self.accept(':'), self.unexpected());
                items.push(self.literal(depth)?);
            }
            if !self.accept(',') && !self.rest.starts_with(close) {
                bail!(self.unexpected());
            }
        }
        Ok(items)
    }

    fn string(&mut self, quote: char) -> Result<Literal<'a>> {
        let mut is_escaped = false;
        let is_end = |character| {
            let is_end = character == quote && !is_escaped;
            is_escaped = character == '\\' && !is_escaped;
            is_end
        };
        let string = self.take(self.rest.find(is_end).context("a quote is never closed")?);
        self.take(1);
        Ok(Literal::String(string))
    }

    /// Passes blanks, and then `wanted` if that is next.
    fn accept(&mut self, wanted: char) -> bool {
        self.skip_blanks();
        self.rest.strip_prefix(wanted).map(|rest| self.rest = rest).is_some()
    }

    fn skip_blanks(&mut self) {
        self.rest = self.rest.trim_start();
        while let Some(comment) = self.rest.strip_prefix('#') {
            self.rest = comment.trim_start_matches(|character| character != '\n').trim_start();
        }
    }

    fn take(&mut self, len: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(len);
        taken
    }

    fn unexpected(&self) -> String {
        match self.rest.trim_end() {
            "" => "it ends too early".to_owned(),
            rest => format!("it goes wrong at {}", quoted(rest)),
        }
    }
}
