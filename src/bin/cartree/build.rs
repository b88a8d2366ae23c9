//! `cartree build`.

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::time::Instant;

use anyhow::{Context, Result, anyhow, ensure};
use cartree::{Extremum, Options, Stored, Ties};

use crate::arguments::{Build, Misuse};
use crate::input::Input;
use crate::labels::place;
use crate::labels::table::{self, Stamp};
use crate::staged::Staged;
use crate::tree::Labelled;
use crate::{input, note, output, tree};

pub fn run(arguments: &Build, out: &mut impl Write) -> Result<()> {
    let start = Instant::now();
    if arguments.output == Path::new("-") {
        ensure!(
            !io::stdout().is_terminal(),
            Misuse("an index is not for a terminal; name a file after -o")
        );
    } else {
        output::check(&arguments.input, &arguments.output)?;
    }

    let name = if arguments.input == Path::new("-") {
        Path::new("standard input")
    } else {
        &arguments.input
    };
    let name = || name.display().to_string();
    let (made, remark) = match input::read(arguments, options(arguments)).with_context(name)? {
        Input::Array(built, format) => {
            save(&built.tree, &arguments.output, out)?;
            (built.to_string(), format.map(|format| format!("; read as {format}")))
        }
        Input::Tree(window, notation) => {
            let table = place::choose(arguments)?;
            let labelled = tree::read(window, notation, arguments).with_context(name)?;
            save_with_table(&labelled, &arguments.output, &table, out)?;
            (labelled.to_string(), Some(format!("; labels in {}", table.display())))
        }
    };

    if !arguments.quiet {
        let (output, seconds) = (arguments.output.display(), start.elapsed().as_secs_f64());
        note(format_args!("{output}: {made}, {seconds:.2} s{}", remark.unwrap_or_default()));
    }
    Ok(())
}

fn save(tree: &impl Stored, output: &Path, out: &mut impl Write) -> Result<()> {
    if output != Path::new("-") {
        return Ok(tree.save(output)?);
    }
    tree.write_to(&mut *out)?;
    Ok(out.flush()?)
}

/// Neither file is replaced until both are written. Only a crash between the two renames can part
/// them, and then the table's stamp shows it.
fn save_with_table(
    Labelled { tree, labels, lengths }: &Labelled,
    output: &Path,
    table: &Path,
    out: &mut impl Write,
) -> Result<()> {
    // The error is made text, or a table's closed pipe would end the build as a success.
    let in_table = |error| anyhow!("{}: {error}", table.display());
    let stamp = Stamp::of(&tree.to_bytes()?);
    let staged = Staged::write(table, |file| table::write(stamp, labels, lengths.as_deref(), file))
        .map_err(in_table)?;
    save(tree, output, out)?;
    staged.commit().map_err(in_table)
}

fn options(arguments: &Build) -> Options {
    Options::new()
        .with_extremum(if arguments.maximum { Extremum::Maximum } else { Extremum::Minimum })
        .with_ties(if arguments.rightmost { Ties::Rightmost } else { Ties::Leftmost })
        .with_transformation(arguments.transformation)
        .with_threads(arguments.threads as usize)
}
