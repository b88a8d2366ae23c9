//! Many range queries at once, so that their memory accesses overlap.

use super::layout::BLOCK_BITS;
use super::lowest::{SUPERBLOCK_SPAN, WINDOW_SPAN, WORD_SPAN, within};
use super::{Navigator, Point};
use crate::kernel::{Kernel, outlined, prefetch};

/// How many queries each stage runs ahead of the next: enough to cover a miss to memory.
const LEAD: usize = 12;

impl<K: Kernel> Navigator<'_, K> {
    /// [`lowest`](super::Parens::lowest) of each query's `bounds`, or `usize::MAX` where it has
    /// none.
    ///
    /// A narrow query passes through three stages, of which each asks for the memory that the
    /// next one reads. Its slot of `out` holds its superblock, then its block, then its answer.
    #[inline(always)]
    pub(crate) fn lowest_of_each<Q>(
        self,
        queries: &[Q],
        out: &mut [usize],
        bounds: impl Fn(&Q) -> Option<(usize, usize)>,
    ) {
        let out = &mut out[..queries.len()];
        let narrow = |index: usize| {
            bounds(queries.get(index)?).filter(|(first, last)| last - first < SUPERBLOCK_SPAN)
        };
        for index in 0..queries.len() + 2 * LEAD {
            if let Some((first, last)) = narrow(index) {
                let superblock = self.superblock_of(first);
                prefetch(self.ranks.as_ptr().wrapping_add(superblock));
                if last - first >= WINDOW_SPAN {
                    self.prefetch_lows(superblock);
                }
                out[index] = superblock;
            }

            let index = index.wrapping_sub(LEAD);
            if let Some((first, last)) = narrow(index) {
                out[index] = self.block_of(out[index], first);
                self.prefetch_block(out[index]);
                if last - first >= WORD_SPAN {
                    self.prefetch_block(out[index] + 1 + 2 * (last - first) / BLOCK_BITS);
                }
            }

            let index = index.wrapping_sub(LEAD);
            let Some(query) = queries.get(index) else { continue };
            out[index] = match bounds(query) {
                None => usize::MAX,
                Some((first, last)) if last - first < WINDOW_SPAN => {
                    let excess = (2 * first).wrapping_sub(self.open_in_block(out[index], first));
                    within(first, last, self.lowest_nearby(Point { rank: first, excess }, last))
                }
                Some((first, last)) => match self.lowest_from_afar(first, last) {
                    Some(node) => node,
                    None => within(
                        first,
                        last,
                        outlined!(self.kernel, self.lowest_by_blocks(first, last)),
                    ),
                },
            };
        }
    }
}
