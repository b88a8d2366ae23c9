//! Many queries at once, so that their memory accesses overlap.

use super::lowest::{Plan, is_short};
use super::survey::{SUPERBLOCK_SPAN, Survey};
use super::{Navigator, Point};
use crate::kernel::{Kernel, WORD_SPAN};

/// How many queries each stage runs ahead of the next: enough to cover a miss to memory.
const LEAD: usize = 12;
/// Room for the plans that wait between two stages; a power of two is quickest to go round.
const WAITING: usize = 16;

impl<K: Kernel> Navigator<'_, K> {
    /// [`lowest`](super::Parens::lowest) of each query's `bounds`, or `usize::MAX` where it has
    /// none.
    ///
    /// A query passes through three stages, of which each asks for the memory that the next one
    /// reads: the directory's rows, and then the parentheses.
    #[inline(always)]
    pub(crate) fn lowest_of_each<Q>(
        self,
        queries: &[Q],
        out: &mut [usize],
        bounds: impl Fn(&Q) -> Option<(usize, usize)>,
    ) {
        let out = &mut out[..queries.len()];
        let mut plans = [Plan::Surveyed(Survey::settled(Point::NONE)); WAITING];
        for index in 0..queries.len() + 2 * LEAD {
            if let Some((first, last)) = queries.get(index).and_then(&bounds) {
                self.prefetch_rows_of_range(first, last);
            }

            let index = index.wrapping_sub(LEAD);
            if let Some((first, last)) = queries.get(index).and_then(&bounds) {
                plans[index % WAITING] = self.plan_and_prefetch(first, last);
            }

            let index = index.wrapping_sub(LEAD);
            let Some(query) = queries.get(index) else { continue };
            out[index] = match bounds(query) {
                Some((first, last)) => self.carry_out(plans[index % WAITING], first, last),
                None => usize::MAX,
            };
        }
    }

    #[inline(always)]
    fn prefetch_rows_of_range(self, first: usize, last: usize) {
        if is_short(first, last) {
            self.prefetch_ranks(self.superblock_of(first));
        } else if last - first < SUPERBLOCK_SPAN {
            for superblock in [self.superblock_of(first), self.superblock_of(last)] {
                self.prefetch_ranks(superblock);
                self.prefetch_lows(superblock);
            }
        }
    }

    #[inline(always)]
    fn plan_and_prefetch(self, first: usize, last: usize) -> Plan {
        if is_short(first, last) {
            let place = self.place(self.superblock_of(first), first);
            self.prefetch_block(place.block);
            if last - first >= WORD_SPAN {
                self.prefetch_window_end(place.guess());
            }
            return Plan::Nearby(place);
        }
        let survey = self.survey::<false>(first, last);
        for edge in [survey.left, survey.right].into_iter().flatten() {
            self.prefetch_block(edge.block);
        }
        Plan::Surveyed(survey)
    }
}
