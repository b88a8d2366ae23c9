//! Building an index from text with the command, against only reading it with `numpy.loadtxt`.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;

use crate::Bench;
use crate::report::{Table, hundredths, whole};
use crate::timing::{median, timed};

const LINES: usize = 10_000_000;
const ROUNDS: usize = 5;

/// Prints the nanoseconds that `loadtxt` took, the number of values and the minimum's position.
const LOADTXT: &str = r#"
import sys, time, numpy
path, dtype, layout = sys.argv[1:]
options = dict(delimiter=",", skiprows=1, usecols=2) if layout == "CSV" else {}
start = time.perf_counter_ns()
values = numpy.loadtxt(path, dtype=dtype, **options)
print(time.perf_counter_ns() - start, len(values), values.argmin())
"#;

/// A name, NumPy's type for such numbers, and how to make one.
type Kind = (&'static str, &'static str, fn(&mut Rng) -> String);

const KINDS: [Kind; 3] = [
    ("integers", "int64", |rng| rng.u32(..).to_string()),
    ("decimals, 3 places", "float64", |rng| format!("{:.3}", 1e4 * rng.f64())),
    ("decimals, 17 digits", "float64", |rng| rng.f64().to_string()),
];

pub fn run(bench: &Bench) -> Result<String> {
    let folder = tempfile::tempdir()?;
    let (input, index) = (&folder.path().join("values"), &folder.path().join("index.ctr"));
    let columns = ["`cartree build`", "`numpy.loadtxt`", "`loadtxt` ÷ `cartree`"];
    let mut table = Table::new(&["10⁷ lines, ns each", "values"], &columns);
    for layout in ["one column", "CSV"] {
        for (name, dtype, value) in KINDS {
            write(input, layout == "CSV", value)?;
            let mut build = Command::new(&bench.command);
            build.arg("build").arg(input).arg("-o").arg(index).arg("--quiet");
            build.args((layout == "CSV").then_some("--column=value"));
            let mut query = Command::new(&bench.command);
            query.arg("query").arg(index).args(["0", &LINES.to_string()]);
            let mut loadtxt = Command::new("/usr/bin/python3");
            loadtxt.args(["-c", LOADTXT]).arg(input).args([dtype, layout]);

            let (mut ours, mut theirs) = (Vec::new(), Vec::new());
            for _ in 0..ROUNDS {
                let (time, built) = timed(|| output(&mut build));
                built?;
                ours.push(time);
                let report = output(&mut loadtxt)?;
                let (time, found) = report.split_once(' ').context("Python printed no time")?;
                theirs.push(time.parse()?);
                ensure!(found == format!("{LINES} {}", output(&mut query)?), "the two disagree");
                fs::remove_file(index)?;
            }
            let [ours, theirs] = [ours, theirs].map(|times| median(times) / LINES as f64);
            table.row(&[layout, name], [whole(ours), whole(theirs), hundredths(theirs / ours)]);
        }
    }
    Ok(table.text())
}

/// Writes the values one to a line, or as the last of three columns.
fn write(path: &Path, is_table: bool, value: fn(&mut Rng) -> String) -> Result<()> {
    let (mut file, mut rng) = (BufWriter::new(File::create(path)?), Rng::with_seed(7));
    if is_table {
        writeln!(file, "id,name,value")?;
    }
    for line in 0..LINES {
        if is_table {
            write!(file, "{line},item{},", rng.u8(..))?;
        }
        writeln!(file, "{}", value(&mut rng))?;
    }
    // Else the command's save might wait for this file to reach the disk.
    Ok(file.into_inner()?.sync_all()?)
}

pub fn output(command: &mut Command) -> Result<String> {
    let output = command.output().with_context(|| command.get_program().display().to_string())?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8(output.stdout)?)
}
