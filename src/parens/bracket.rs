//! Finding where a function that never falls first reaches a target.

/// An argument of the function, and its value there.
#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub(super) at: usize,
    pub(super) value: usize,
}

/// Two samples, of which the first is below the target and the second is not.
///
/// Guesses interpolate, which ends the search in two or three steps where the function is nearly
/// straight. Every third guess halves the bracket, so no search takes more than 3 log n steps.
pub(super) struct Bracket {
    target: usize,
    pub(super) below: Sample,
    pub(super) above: Sample,
    guesses: usize,
}

impl Bracket {
    #[inline(always)]
    pub(super) fn new(target: usize, below: Sample, above: Sample) -> Self {
        Self { target, below, above, guesses: 0 }
    }

    /// An argument strictly between the two samples; `None` if they are neighbours.
    #[inline(always)]
    pub(super) fn guess(&mut self) -> Option<usize> {
        let width = self.above.at.checked_sub(self.below.at).filter(|&width| width > 1)?;
        self.guesses += 1;
        let share = if self.guesses.is_multiple_of(3) {
            0.5
        } else {
            let rise = |value: usize| value.wrapping_sub(self.below.value) as isize as f64;
            rise(self.target) / rise(self.above.value)
        };
        let offset = (share * width as isize as f64 + 0.5) as isize;
        Some(self.below.at + (offset.max(1) as usize).min(width - 1))
    }

    #[inline(always)]
    pub(super) fn narrow(&mut self, sample: Sample) {
        if sample.value < self.target {
            self.below = sample;
        } else {
            self.above = sample;
        }
    }

    /// Narrows until the samples are neighbours.
    #[inline(always)]
    pub(super) fn close(mut self, function: impl Fn(usize) -> usize) -> Self {
        while let Some(at) = self.guess() {
            self.narrow(Sample { at, value: function(at) });
        }
        self
    }
}
