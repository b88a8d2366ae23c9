//! The output of a threaded build, shared out in chunks from both ends.
//!
//! One thread has all that was taken from the front, as a single slice that grows. Safe Rust can
//! split a slice but not join two, hence the pointer.

use std::marker::PhantomData;
use std::ops::Range;
use std::sync::{Mutex, PoisonError};

pub(super) struct Split<'a> {
    words: *mut u64,
    len: usize,
    chunk_len: usize,
    /// The chunks that nobody has taken.
    free: Mutex<Range<usize>>,
    borrow: PhantomData<&'a mut [u64]>,
}

// SAFETY: the pointer stands for a `&mut [u64]`, of which no two threads get the same word.
unsafe impl Sync for Split<'_> {}

/// The front of a [`Split`]. There is only one at a time.
pub(super) struct Front<'a>(&'a Split<'a>);

/// The back of a [`Split`], for any number of threads.
pub(super) struct Back<'a>(&'a Split<'a>);

impl<'a> Split<'a> {
    pub(super) fn new(words: &'a mut [u64], chunk_len: usize) -> Self {
        let (len, borrow) = (words.len(), PhantomData);
        let free = Mutex::new(0..len.div_ceil(chunk_len));
        Self { words: words.as_mut_ptr(), len, chunk_len, free, borrow }
    }

    pub(super) fn sides(&mut self) -> (Front<'_>, Back<'_>) {
        (Front(self), Back(self))
    }

    /// Takes a free chunk, and returns its number and its words.
    fn take(&self, end: fn(&mut Range<usize>) -> Option<usize>) -> Option<(usize, Range<usize>)> {
        let chunk = end(&mut self.free.lock().unwrap_or_else(PoisonError::into_inner))?;
        Some((chunk, chunk * self.chunk_len..self.len.min((chunk + 1) * self.chunk_len)))
    }
}

impl Front<'_> {
    /// Takes the first free chunk, and returns its number and all the words up to its end.
    pub(super) fn grow(&mut self) -> Option<(usize, &mut [u64])> {
        let (chunk, range) = self.0.take(Range::next)?;
        // SAFETY: these words are in bounds and have all gone to the front, and `&mut self` has
        // ended the last loan of them.
        Some((chunk, unsafe { std::slice::from_raw_parts_mut(self.0.words, range.end) }))
    }
}

impl<'a> Back<'a> {
    /// Takes the last free chunk, and returns its number and its words.
    pub(super) fn take(&self) -> Option<(usize, &'a mut [u64])> {
        let (chunk, range) = self.0.take(Range::next_back)?;
        // SAFETY: these words are in bounds, and are given out this once.
        let words =
            unsafe { std::slice::from_raw_parts_mut(self.0.words.add(range.start), range.len()) };
        Some((chunk, words))
    }
}
