//! `cartree build`.

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::time::Instant;

use anyhow::{Context, Result, bail, ensure};
use cartree::{Extremum, Options, Stored, Ties};

use crate::arguments::{Build, Format, Misuse, Text};
use crate::input::{Source, array, npy};
use crate::summary::Built;
use crate::{note, output, text};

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
    let Built { tree, ends } = read(arguments).with_context(|| name.display().to_string())?;
    if to_standard_output {
        tree.write_to(out)?;
    } else {
        tree.save(&arguments.output)?;
    }

    if !arguments.quiet {
        let (len, bytes) = (tree.len(), tree.serialized_size());
        let density = if len == 0 {
            String::new()
        } else {
            format!(" ({:.2} bits each)", 8.0 * bytes as f64 / len as f64)
        };
        let ends = ends.map(|[first, last]| format!(", first {first}, last {last}"));
        let ends = ends.unwrap_or_default();
        let (output, seconds) = (arguments.output.display(), start.elapsed().as_secs_f64());
        note(format_args!(
            "{output}: {len} values in {bytes} bytes{density}{ends}, {seconds:.2} s"
        ));
    }
    Ok(())
}

fn read(arguments: &Build) -> Result<Built> {
    let options = Options::new()
        .with_extremum(if arguments.maximum { Extremum::Maximum } else { Extremum::Minimum })
        .with_ties(if arguments.rightmost { Ties::Rightmost } else { Ties::Leftmost })
        .with_transformation(arguments.transformation)
        .with_threads(arguments.threads as usize);
    let source = Source::open(&arguments.input, arguments.quiet)?;
    let format = match arguments.format {
        Some(format) => format,
        None => source.format(arguments.value_type.is_some())?,
    };
    if format != Format::Text && arguments.text != Text::default() {
        bail!(Misuse("the flags for text do not apply to a NumPy file or a raw array"));
    }
    let without_ends = |tree| Built { tree, ends: None };
    match (format, arguments.value_type) {
        (Format::Npy, expected) => npy::build(source, expected, options).map(without_ends),
        (Format::Raw, Some(value_type)) => {
            array::build(source, array::Shape::raw(value_type), options).map(without_ends)
        }
        (Format::Text, None) => text::build(source.into_reader(), &arguments.text, options),
        _ => bail!(Misuse(
            "--type is for raw arrays; numbers in text are compared exactly without it"
        )),
    }
}
