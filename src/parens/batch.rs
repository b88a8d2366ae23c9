//! Many range queries at once, so that their memory accesses overlap.

use super::lowest::{SUPERBLOCK_SPAN, WINDOW_SPAN};
use super::{Navigator, Point};
use crate::kernel::{Kernel, outlined};

/// Queries advance in groups: enough to keep the memory system full, few enough for the first
/// level of cache.
const GROUP: usize = 32;

impl<K: Kernel> Navigator<'_, K> {
    /// [`lowest`](super::Parens::lowest) of each query's `bounds`, or `usize::MAX` where it has none.
    #[inline(always)]
    pub(crate) fn lowest_of_each<Q>(
        self,
        queries: &[Q],
        out: &mut [usize],
        bounds: impl Fn(&Q) -> Option<(usize, usize)>,
    ) {
        for (queries, out) in queries.chunks(GROUP).zip(out.chunks_mut(GROUP)) {
            // Each pass asks for what the next one reads. `out` carries what it has found.
            for (query, slot) in queries.iter().zip(&mut *out) {
                let Some((first, last)) = bounds(query) else { continue };
                if last - first < SUPERBLOCK_SPAN {
                    *slot = self.superblock_of(first);
                    self.kernel.prefetch(self.ranks.as_ptr().wrapping_add(*slot));
                    if last - first >= WINDOW_SPAN {
                        self.prefetch_lows(*slot);
                    }
                }
            }
            for (query, slot) in queries.iter().zip(&mut *out) {
                let Some((first, last)) = bounds(query) else { continue };
                if last - first < SUPERBLOCK_SPAN {
                    *slot = self.block_of(*slot, first);
                    self.prefetch_block(*slot);
                    self.prefetch_block(*slot + 1);
                }
            }
            for (query, slot) in queries.iter().zip(out) {
                *slot = match bounds(query) {
                    None => usize::MAX,
                    Some((first, last)) if last - first < WINDOW_SPAN => {
                        let excess = (2 * first).wrapping_sub(self.open_in_block(*slot, first));
                        self.lowest_nearby(Point { rank: first, excess }, last)
                    }
                    Some((first, last)) => match self.lowest_from_afar(first, last) {
                        Some(node) => node,
                        None => outlined!(self.kernel, self.lowest_by_blocks(first, last)),
                    },
                };
            }
        }
    }
}
