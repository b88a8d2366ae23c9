//! The two passes that all conversions are made of, and the sequence of passes for each conversion.

use super::{Bits, Encoding};
use crate::error::Result;
use crate::options::Transformation;
use crate::{memory, words};
use Step::{Pods, Reflect};

enum Step {
    /// From the BP of a tree to the BP of its mirror image.
    Reflect,
    /// From the BP of a tree to its PODS.
    Pods,
}

/// A sequence of steps.
#[derive(Clone, Copy)]
pub(super) struct Conversion(&'static [Step]);

impl Conversion {
    /// From BP(T4) to the BP of the ordinal tree that `transformation` gives.
    pub(super) fn transforming(transformation: Transformation) -> Self {
        Self(match transformation {
            Transformation::T1 => &[Reflect, Pods, Reflect],
            Transformation::T2 => &[Reflect, Pods],
            Transformation::T3 => &[Reflect],
            Transformation::T4 => &[],
        })
    }

    /// From BP to `encoding`. Zaks' sequence is a BP, but for its first `(`.
    pub(super) fn encoding(encoding: Encoding) -> Self {
        Self(match encoding {
            Encoding::Bp | Encoding::Zaks => &[],
            Encoding::Dfuds => &[Reflect, Pods, Reflect],
            Encoding::DfudsRightToLeft => &[Pods, Reflect],
            Encoding::Pods => &[Pods],
        })
    }

    /// `bits` must be the parentheses of one tree, or empty.
    pub(super) fn apply(self, bits: Bits) -> Result<Bits> {
        self.0.iter().try_fold(bits, |bits, step| match step {
            Reflect => Ok(reflect(bits)),
            Pods => pods(&bits),
        })
    }

    pub(super) fn undo(self, bits: Bits) -> Result<Bits> {
        self.0.iter().rev().try_fold(bits, |bits, step| match step {
            Reflect => Ok(reflect(bits)),
            Pods => pods(&reflect(bits)).map(reflect),
        })
    }
}

fn reflect(mut bits: Bits) -> Bits {
    bits.reflect();
    bits
}

fn pods(bp: &Bits) -> Result<Bits> {
    // The degrees so far of the open nodes, in unary: a one for the node, a zero for each child.
    let mut stack = memory::filled(0, (bp.len() / 2).div_ceil(64))?;
    let mut pods = Bits::closes(bp.len())?;
    let (mut height, mut written) = (0, 0);
    for open in bp.iter() {
        if open {
            words::set_open(&mut stack, height);
            height += 1;
            continue;
        }
        let degree = (0..height).rev().take_while(|&below| !words::is_open(&stack, below)).count();
        height -= degree;
        // The node's 1 on the stack becomes a 0, which counts it as a child of its parent.
        words::toggle(&mut stack, height - 1, 1);
        pods.set_open(written);
        written += 1 + degree;
    }
    Ok(pods)
}
