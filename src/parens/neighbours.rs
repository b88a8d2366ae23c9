//! The nearest `(` or `)` before or after a point. It is nearly always in the same word; beyond a
//! longer run of the other kind, a select finds it.

use super::{Navigator, Point, outlined};
use crate::kernel::Kernel;
use crate::words;

impl<K: Kernel> Navigator<'_, K> {
    /// The first node at or after `point`.
    #[inline(always)]
    pub(crate) fn next_open(self, point: Point) -> Option<Point> {
        if point.rank >= self.len {
            return None;
        }
        Some(match words::starting_at(self.words, point.position()).trailing_zeros() {
            64 => outlined!(self, |parens| parens.open(point.rank)),
            closes => Point { excess: point.excess.wrapping_sub(closes as usize), ..point },
        })
    }

    /// The last node before `point`.
    #[inline(always)]
    pub(crate) fn previous_open(self, point: Point) -> Option<Point> {
        let rank = point.rank.checked_sub(1)?;
        Some(match words::ending_at(self.words, point.position()).leading_zeros() {
            64 => outlined!(self, |parens| parens.open(rank)),
            closes => {
                Point { rank, excess: point.excess.wrapping_add(closes as usize).wrapping_sub(1) }
            }
        })
    }

    /// The point just before the first `)` at or after `point`.
    #[inline(always)]
    pub(crate) fn next_close(self, point: Point) -> Option<Point> {
        if point.closes() >= self.len {
            return None;
        }
        Some(match words::starting_at(self.words, point.position()).trailing_ones() as usize {
            64 => outlined!(self, |parens| parens.close(point.closes())),
            opens => Point { rank: point.rank + opens, excess: point.excess.wrapping_add(opens) },
        })
    }

    /// The point just before the last `)` before `point`.
    #[inline(always)]
    pub(crate) fn previous_close(self, point: Point) -> Option<Point> {
        let closes = point.closes().checked_sub(1)?;
        Some(match words::ending_at(self.words, point.position()).leading_ones() as usize {
            64 => outlined!(self, |parens| parens.close(closes)),
            opens => Point {
                rank: point.rank.wrapping_sub(opens),
                excess: point.excess.wrapping_sub(opens).wrapping_add(1),
            },
        })
    }

    /// The first node after `point` that is a first child, if it lies within a word.
    #[inline(always)]
    pub(crate) fn first_child_after(self, point: Point) -> Option<Point> {
        let (child, offset) =
            point.first_child_in(words::starting_at(self.words, point.position()));
        (offset < 64).then_some(child)
    }

    /// The last node before `point` that is a first child, if it lies within a word.
    #[inline(always)]
    pub(super) fn first_child_before(self, point: Point) -> Option<Point> {
        let word = words::ending_at(self.words, point.position());
        let offset = (word & word << 1).checked_ilog2()?;
        let rank = point.rank.wrapping_sub((word >> offset).count_ones() as usize);
        Some(Point::opening(rank, point.position().wrapping_sub(64 - offset as usize)))
    }
}
