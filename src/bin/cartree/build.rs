//! `cartree build`.

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use cartree::{Extremum, Options, Stored, Ties};

use crate::arguments::{Build, Misuse};
use crate::{input, note, output};

pub fn run(arguments: &Build, out: &mut impl Write) -> Result<()> {
    let start = Instant::now();
    let to_standard_output = arguments.output == Path::new("-");
    if to_standard_output {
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
    let (built, format) =
        input::read(arguments, options(arguments)).with_context(|| name.display().to_string())?;
    if to_standard_output {
        built.tree.write_to(out)?;
    } else {
        built.tree.save(&arguments.output)?;
    }

    if !arguments.quiet {
        let (output, seconds) = (arguments.output.display(), start.elapsed().as_secs_f64());
        let format = format.map(|format| format!("; read as {format}")).unwrap_or_default();
        note(format_args!("{output}: {built}, {seconds:.2} s{format}"));
    }
    Ok(())
}

fn options(arguments: &Build) -> Options {
    Options::new()
        .with_extremum(if arguments.maximum { Extremum::Maximum } else { Extremum::Minimum })
        .with_ties(if arguments.rightmost { Ties::Rightmost } else { Ties::Leftmost })
        .with_transformation(arguments.transformation)
        .with_threads(arguments.threads as usize)
}
