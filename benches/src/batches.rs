//! Batches beside single calls.

use anyhow::Result;
use fastrand::Rng;

use crate::report::{Table, tenths, whole};
use crate::rmq::Index;
use crate::timing::{Contestant, WIDTH_NAMES, WIDTHS, one_by_one, race, ranges};
use crate::{Bench, LARGE, inputs};

pub fn run(bench: &Bench) -> Result<String> {
    let tree = &bench.cartree.build(&inputs::synthetic("random", LARGE), 1);
    let (mut table, mut rng) =
        (Table::new(&["10⁸ random values"], &WIDTH_NAMES), Rng::with_seed(4));
    for (name, single) in
        [("rmq", one_by_one(|a, b| tree.rmq(a, b))), ("lca", one_by_one(tree.query("lca")))]
    {
        let batch = format!("{name}_batch");
        let contestants: [Contestant<'_>; 2] =
            [single, Box::new(|queries, out| tree.batch(&batch, queries, out))];
        let times =
            WIDTHS.map(|width| race(&contestants, || ranges(LARGE - 1, width, &mut rng), |i| i));
        table.row(&[&format!("`cartree_{name}`")], times.iter().map(|times| whole(times[0])));
        table.row(&[&format!("`cartree_{batch}`")], times.iter().map(|times| whole(times[1])));
        table.row(&["times as fast"], times.iter().map(|times| tenths(times[0] / times[1])));
    }
    Ok(table.text())
}
