//! Range minima by input and width, beside the peers.

use anyhow::Result;
use fastrand::Rng;
use stats_alloc::{INSTRUMENTED_SYSTEM, Region};

use crate::report::{Table, bits_per_element, hundredths, tenths, whole};
use crate::timing::{WIDTH_NAMES, WIDTHS, geometric_mean, one_by_one, race, ranges, timed};
use crate::{Bench, chart, inputs, sdsl};

pub trait Index {
    fn rmq(&self, begin: usize, end: usize) -> usize;

    /// The size in bytes, where Rust's allocator does not see it.
    fn own_size(&self) -> Option<usize> {
        None
    }
}

impl Index for range_minimum_query::Rmq {
    fn rmq(&self, begin: usize, end: usize) -> usize {
        self.range_minimum(begin..end).expect("a range in bounds")
    }
}

impl Index for vers_vecs::FastRmq {
    fn rmq(&self, begin: usize, end: usize) -> usize {
        self.range_min(begin, end - 1)
    }
}

pub const NAMES: [&str; 5] =
    ["cartree", "cartree, portable kernel", "SDSL", "range_minimum_query", "vers-vecs"];
const PEERS: std::ops::Range<usize> = 2..5;

/// One index on one input. Times are in nanoseconds.
#[derive(Default)]
pub struct Figures {
    pub bits: f64,
    build: f64,
    pub queries: Vec<f64>,
}

fn build<'a>(bench: &'a Bench, contestant: usize, values: &[u32]) -> Box<dyn Index + 'a> {
    match contestant {
        0 => Box::new(bench.cartree.build(values, 1)),
        1 => Box::new(bench.portable.build(values, 1)),
        2 => Box::new(sdsl::Rmq::new(values)),
        3 => Box::new(values.iter().collect::<range_minimum_query::Rmq>()),
        _ => Box::new(vers_vecs::FastRmq::from_vec(
            values.iter().map(|&value| value.into()).collect(),
        )),
    }
}

fn measure(bench: &Bench, values: &[u32]) -> Vec<Figures> {
    let (mut indexes, mut figures) = (Vec::new(), Vec::new());
    for contestant in 0..NAMES.len() {
        let first_time = timed(|| build(bench, contestant, values)).0;
        let region = Region::new(&INSTRUMENTED_SYSTEM);
        let (time, index) = timed(|| build(bench, contestant, values));
        let change = region.change();
        let bytes = index.own_size().unwrap_or(change.bytes_allocated - change.bytes_deallocated);
        let build = time.min(first_time) / values.len() as f64;
        figures.push(Figures {
            bits: bits_per_element(bytes, values.len()),
            build,
            queries: Vec::new(),
        });
        indexes.push(index);
    }
    let contestants: Vec<_> =
        indexes.iter().map(|index| one_by_one(|a, b| index.rmq(a, b))).collect();
    let mut rng = Rng::with_seed(2);
    for width in WIDTHS {
        let times = race(
            &contestants,
            || ranges(values.len(), width, &mut rng),
            |index| values[index] as usize,
        );
        figures.iter_mut().zip(times).for_each(|(figures, time)| figures.queries.push(time));
    }
    figures
}

pub fn run(bench: &Bench) -> Result<String> {
    let synthetic = |shape, len| measure(bench, &inputs::synthetic(shape, len));
    let results = [
        ("random, 2·10⁶", synthetic("random", 2_000_000)),
        ("random, 10⁸", synthetic("random", 100_000_000)),
        ("English LCP, 4·10⁷", measure(bench, &inputs::english()?)),
        ("genome LCP, 4.8·10⁷", measure(bench, &inputs::genomes()?)),
        ("nearly rising, 3·10⁷", synthetic("nearly rising", 30_000_000)),
        ("nearly falling, 3·10⁷", synthetic("nearly falling", 30_000_000)),
        ("random walk, 3·10⁷", synthetic("random walk", 30_000_000)),
    ];
    let overall = |contestant: usize| Figures {
        bits: geometric_mean(results.iter().map(|(_, figures)| figures[contestant].bits)),
        build: geometric_mean(results.iter().map(|(_, figures)| figures[contestant].build)),
        queries: results
            .iter()
            .flat_map(|(_, figures)| figures[contestant].queries.clone())
            .collect(),
    };
    let overall: Vec<_> = (0..NAMES.len()).map(overall).collect();
    chart::draw(&overall, &bench.chart)?;

    let columns = ["bits per element", "query, ns", "× cartree", "build, ns", "× cartree"];
    let mut summary = Table::new(&["all 42 cells"], &columns);
    let query = |figures: &Figures| geometric_mean(figures.queries.iter().copied());
    for (name, figures) in NAMES.into_iter().zip(&overall) {
        let (slower, slower_build) =
            (query(figures) / query(&overall[0]), figures.build / overall[0].build);
        let numbers = [tenths(slower), tenths(figures.build), tenths(slower_build)];
        summary.row(
            &[name],
            [hundredths(figures.bits), whole(query(figures))].into_iter().chain(numbers),
        );
    }

    let mut cells =
        Table::new(&["input", "index"], &[&["bits", "build"][..], &WIDTH_NAMES].concat());
    let mut losses = Vec::new();
    for (input, all) in &results {
        for (contestant, figures) in all.iter().enumerate() {
            let numbers = [format!("{:.3}", figures.bits), tenths(figures.build)];
            let labels = [if contestant == 0 { input } else { "" }, NAMES[contestant]];
            cells.row(
                &labels,
                numbers.into_iter().chain(figures.queries.iter().copied().map(whole)),
            );
        }
        for peer in PEERS {
            let lost =
                (0..WIDTHS.len()).filter(|&width| all[peer].queries[width] < all[0].queries[width]);
            let widths: Vec<_> = lost.map(|width| WIDTH_NAMES[width]).collect();
            if !widths.is_empty() {
                losses.push(format!("- to {} on {input}: {}\n", NAMES[peer], widths.join(", ")));
            }
        }
    }
    let losses = if losses.is_empty() { "- none\n".to_owned() } else { losses.concat() };
    Ok(format!("{}\nCells that cartree loses:\n\n{losses}\n{}", summary.text(), cells.text()))
}
