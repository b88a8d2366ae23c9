//! Opening a file, and querying what was opened.

use anyhow::Result;
use fastrand::Rng;

use crate::cartree::TRUST;
use crate::report::{Table, hundredths, whole};
use crate::rmq::Index;
use crate::timing::{WIDTH_NAMES, WIDTHS, job_times, one_by_one, race, ranges};
use crate::{Bench, LARGE, inputs};

pub fn run(bench: &Bench) -> Result<String> {
    let (library, folder) = (&bench.cartree, tempfile::tempdir()?);
    let path = &folder.path().join("index.ctr");
    let columns = ["build", "load", "map", "map, trusted", "verifying ÷ building"];
    let mut opening = Table::new(&["10⁸ values, ms"], &columns);
    for shape in ["reversed", "sorted", "random"] {
        let values = inputs::synthetic(shape, LARGE);
        library.build(&values, 1).save(path);
        let times = job_times([
            &|| library.build(&values, 1),
            &|| library.load_file(path),
            &|| library.map(path, 0),
            &|| library.map(path, TRUST),
        ]);
        opening.row(
            &[shape],
            times.map(|time| time / 1e6).into_iter().chain([times[2] / times[0]]).map(hundredths),
        );
    }

    let stored = std::fs::read(path)?;
    let mut padded = vec![0; stored.len() + 128];
    let start = padded.as_ptr().align_offset(128);
    let bytes = &mut padded[start..][..stored.len()];
    bytes.copy_from_slice(&stored);
    let trees = [library.load_file(path), library.map(path, 0), library.view(bytes)];
    let (contestants, mut rng) =
        (trees.each_ref().map(|tree| one_by_one(|a, b| tree.rmq(a, b))), Rng::with_seed(6));
    let times = WIDTHS.map(|width| race(&contestants, || ranges(LARGE, width, &mut rng), |i| i));
    let mut queries = Table::new(&["10⁸ random values, ns"], &WIDTH_NAMES);
    for (tree, name) in ["loaded", "mapped", "viewed in `malloc`'s memory"].into_iter().enumerate()
    {
        queries.row(&[name], times.iter().map(|times| whole(times[tree])));
    }
    Ok(format!("{}\n{}", opening.text(), queries.text()))
}
