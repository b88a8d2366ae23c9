//! Queries to ask, and clocks that compare fairly.

use std::hint::black_box;
use std::time::Instant;

use fastrand::Rng;

/// Two indices, laid out as `cartree_range` and `cartree_pair`.
pub type Range = [usize; 2];

pub const QUERIES: usize = 200_000;
const ROUNDS: usize = 5;
const JOB_ROUNDS: usize = 7;

/// The greatest width of each column. The last means two uniform ends.
pub const WIDTHS: [usize; 6] = [10, 100, 1000, 10_000, 1_000_000, usize::MAX];
pub const WIDTH_NAMES: [&str; 6] = ["≤ 10", "≤ 100", "≤ 10³", "≤ 10⁴", "≤ 10⁶", "uniform"];

pub fn ranges(len: usize, widest: usize, rng: &mut Rng) -> Vec<Range> {
    let mut range = || {
        if widest >= len {
            let (a, b) = (rng.usize(..len), rng.usize(..len));
            return [a.min(b), a.max(b) + 1];
        }
        let width = rng.usize(1..=widest);
        let begin = rng.usize(..=len - width);
        [begin, begin + width]
    };
    (0..QUERIES).map(|_| range()).collect()
}

/// Something that answers a list of queries.
pub type Contestant<'a> = Box<dyn Fn(&[Range], &mut [usize]) + 'a>;

pub fn one_by_one<'a>(query: impl Fn(usize, usize) -> usize + 'a) -> Contestant<'a> {
    Box::new(move |queries, out| {
        for (&[a, b], slot) in queries.iter().zip(out) {
            *slot = query(a, b);
        }
    })
}

/// As [`one_by_one`], but each query waits for the answer before it, which times latency.
pub fn in_a_chain<'a>(query: impl Fn(usize, usize) -> usize + 'a) -> Contestant<'a> {
    Box::new(move |queries, out| {
        let mut last = 0;
        for (&[a, b], slot) in queries.iter().zip(out) {
            // No answer has its top bit set, which the processor cannot know.
            last = query(a + (last >> 63), b + (last >> 63));
            *slot = last;
        }
    })
}

/// Nanoseconds per query for each contestant: the median of interleaved rounds on fresh queries.
/// Every answer must mean, by `meaning`, the same as the first contestant's.
pub fn race(
    contestants: &[Contestant<'_>],
    mut queries: impl FnMut() -> Vec<Range>,
    meaning: impl Fn(usize) -> usize,
) -> Vec<f64> {
    let mut times = vec![Vec::new(); contestants.len()];
    let mut answers = vec![vec![1; QUERIES]; contestants.len()];
    for _ in 0..ROUNDS {
        let queries = queries();
        for ((contestant, times), out) in contestants.iter().zip(&mut times).zip(&mut answers) {
            times.push(timed(|| contestant(&queries, out)).0 / queries.len() as f64);
        }
        for (index, other) in answers.iter().enumerate().skip(1) {
            let agree =
                answers[0].iter().zip(other).all(|(&a, &b)| a == b || meaning(a) == meaning(b));
            assert!(agree, "contestant {index} disagrees with the first");
        }
    }
    times.into_iter().map(median).collect()
}

/// The nanoseconds that `work` takes, and its result.
pub fn timed<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = Instant::now();
    let result = black_box(work());
    (start.elapsed().as_nanos() as f64, result)
}

/// Nanoseconds for each job: the median of interleaved rounds. Results are dropped off the clock.
pub fn job_times<T, const N: usize>(jobs: [&dyn Fn() -> T; N]) -> [f64; N] {
    let times = times_of_jobs(N, |job| jobs[job]());
    std::array::from_fn(|job| times[job])
}

/// As [`job_times`], for `count` jobs that go by their number.
pub fn times_of_jobs<T>(count: usize, run: impl Fn(usize) -> T) -> Vec<f64> {
    let round = |_| (0..count).map(|job| timed(|| run(job)).0).collect();
    let rounds: Vec<Vec<_>> = (0..JOB_ROUNDS).map(round).collect();
    (0..count).map(|job| median(rounds.iter().map(|times| times[job]).collect())).collect()
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

pub fn geometric_mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let logs: Vec<_> = values.into_iter().map(f64::ln).collect();
    (logs.iter().sum::<f64>() / logs.len() as f64).exp()
}
