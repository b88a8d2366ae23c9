//! An index in the making: first the parentheses are written, then the directory is added.

use super::directory::{self, Summary, Totals};
use super::layout::{GROUP_BITS, SUPERBLOCK_BITS};
use super::{Layout, Memory, Navigator, Parens, Sections, sparse_table};
use crate::error::{Result, sound};
use crate::kernel::{Choice, with_kernel};
use crate::memory::Buffer;
use crate::{threads, words};

/// How many superblocks a thread takes at a time.
const SHARE: usize = 64;

/// Room for parentheses, all `)` at first, in the memory that the index will have.
#[derive(Debug)]
pub(crate) struct Draft {
    buffer: Buffer,
    capacity: usize,
}

impl Draft {
    /// Room for exactly `len` nodes.
    pub(crate) fn new(len: usize) -> Result<Self> {
        Ok(Self { buffer: Buffer::zeroed(Layout::new(len)?.size())?, capacity: len })
    }

    /// The index of the `2 * len` balanced parentheses at `start` in `source`.
    pub(crate) fn copy_of(source: &[u64], start: usize, len: usize) -> Result<Parens> {
        let mut draft = Self::new(len)?;
        words::copy(source, start, draft.words(), 0, 2 * len);
        Ok(draft.finish(len, 1))
    }

    /// Grows, geometrically, to hold at least `len` nodes. On failure nothing changes.
    pub(crate) fn reserve(&mut self, len: usize) -> Result<()> {
        if len > self.capacity {
            let capacity = len.max(self.capacity + self.capacity / 4);
            self.buffer.resize(Layout::new(capacity)?.size())?;
            self.capacity = capacity;
        }
        Ok(())
    }

    #[inline]
    pub(crate) fn words(&mut self) -> &mut [u64] {
        &mut self.buffer.words_mut()[..(2 * self.capacity).div_ceil(64)]
    }

    /// Adds the directory to the `2 * len` balanced parentheses that were written.
    pub(crate) fn finish(mut self, len: usize, threads: usize) -> Parens {
        let layout = Layout::unchecked(len);
        if len < self.capacity {
            // Should this fail, the index merely keeps its spare room.
            let _ = self.buffer.resize(layout.size());
        }
        let threads = threads.min(layout.count(SHARE * SUPERBLOCK_BITS));
        let bytes = self.buffer.bytes_mut();
        fill_blocks(&layout, bytes, threads);
        fill_records(&layout, bytes, threads);
        Parens::new(Memory::Owned(self.buffer), &layout)
    }
}

fn fill_blocks(layout: &Layout, bytes: &mut [u8], threads: usize) {
    let (sections, end) = (layout.sections_mut(bytes), 2 * layout.len());
    sections.words[end / 64] |= u64::MAX << (end % 64);
    sections.words[end / 64 + 1..].fill(u64::MAX);

    let (words, count) = (&*sections.words, sections.ranks.len());
    let rows = sections.ranks.chunks_mut(SHARE).zip(sections.lows.chunks_mut(SHARE));
    let rest = sections.places.chunks_mut(SHARE).zip(sections.superblocks.chunks_mut(SHARE));
    threads::for_each(
        threads,
        rows.zip(rest).enumerate(),
        |(share, ((ranks, lows), (places, entries)))| {
            with_kernel!(Choice::get(), |kernel| {
                for index in 0..ranks.len() {
                    let summary = Summary::of(kernel, words, share * SHARE + index);
                    (ranks[index], lows[index], places[index]) =
                        (summary.ranks, summary.lows, summary.places);
                    entries[index] = summary.totals.park();
                }
            });
        },
    );

    let mut rank = 0;
    for (superblock, entry) in sections.superblocks[..count].iter_mut().enumerate() {
        let totals = Totals::unpark(*entry);
        *entry = sound(totals.entry(superblock, rank));
        rank += totals.opens;
    }
    sections.superblocks[count] = [rank as u64, 0];

    for (slot, sample) in
        sections.samples.iter_mut().zip(directory::samples(sections.superblocks, layout.len()))
    {
        *slot = sample;
    }
    sparse_table::fill(sections.table, &sections.superblocks[..count]);
}

fn fill_records(layout: &Layout, bytes: &mut [u8], threads: usize) {
    let (sections, records) = layout.sections_mut(bytes).freeze(layout.len());
    let sections: &Sections<'_> = &sections;
    let share = SHARE * SUPERBLOCK_BITS / GROUP_BITS;
    threads::for_each(threads, records.chunks_mut(share).enumerate(), |(index, counts)| {
        with_kernel!(Choice::get(), |kernel| {
            for (group, count) in (index * share..).zip(counts) {
                *count = Navigator::new(sections, kernel).records_after_group(group).0 as u64;
            }
        });
    });
    with_kernel!(Choice::get(), |kernel| {
        for group in (0..records.len()).rev() {
            if let Some(next) = Navigator::new(sections, kernel).group_after(group) {
                records[group] += records[next];
            }
        }
    });
}
