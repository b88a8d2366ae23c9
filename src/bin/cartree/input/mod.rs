//! The input of a build, in every format.
//!
//! A [`Source`] gives the bytes, and [`detect`] tells what they are. [`numpy`] and [`sdsl`] read a
//! header and leave the values behind it to [`array`](mod@array), which also reads raw arrays.
//! Text goes to [`crate::text`].

mod advice;
mod array;
mod detect;
mod element;
mod foreign;
mod gzip;
mod name;
mod numpy;
mod progress;
mod sdsl;
mod source;
mod time;

use std::io::BufReader;

use anyhow::{Result, bail, ensure};
use cartree::Options;

use crate::arguments::{Build, Format, Misuse, Text};
use crate::summary::Built;
use crate::text;
use array::Array;
use detect::Kind;
use element::Element;
use source::Source;

/// A gzip stream can be made to unpack to itself, so the unpacking needs an end.
const MOST_GZIP_LAYERS: usize = 4;

/// An index, and a description of its input's format if users should check that too.
type Outcome = (Built, Option<String>);

pub fn read(arguments: &Build, options: Options) -> Result<Outcome> {
    unpack(Source::open(&arguments.input, arguments.quiet)?, arguments, options)
}

fn unpack(mut source: Source, arguments: &Build, options: Options) -> Result<Outcome> {
    if let Kind::Values(format) = detect::kind(&mut source, arguments)? {
        return build(source, format, arguments, options);
    }
    ensure!(
        source.gzip_layers() < MOST_GZIP_LAYERS,
        "this is compressed with gzip more than {MOST_GZIP_LAYERS} times"
    );
    // Damage shows as nonsense in the contents long before the checksum comes. A file can be read
    // again to see whether that was the cause.
    let is_file = source.gzip_layers() == 0 && !source.is_shared();
    unpack(source.gunzip(), arguments, options).map_err(|error| {
        let damage = is_file.then(|| gzip::find_damage(&arguments.input)).flatten();
        damage.map_or(error, Into::into)
    })
}

fn build(
    mut source: Source,
    format: Format,
    arguments: &Build,
    options: Options,
) -> Result<Outcome> {
    let is_archive = format == Format::Npy && numpy::is_archive(&mut source)?;
    let column = arguments.text.column.clone().filter(|_| is_archive);
    let applicable = Text { column, ..Text::default() };
    ensure!(
        format == Format::Text || arguments.text == applicable,
        Misuse("the flags for text do not apply to a NumPy file, an SDSL file or a raw array")
    );
    if is_archive {
        source = numpy::open_member(source, applicable.column.as_deref())?;
    }

    let given = arguments.value_type.map(Element::from);
    let built = match (format, given) {
        (Format::Sdsl, _) => {
            let (built, description) = sdsl::build(&mut source, given, options)?;
            return Ok((built, Some(description)));
        }
        (Format::Npy, _) => numpy::build(&mut source, given, options),
        (Format::Raw, Some(element)) => {
            build_raw(&mut source, element, arguments.format.is_none(), options)
        }
        (Format::Text, None) => {
            text::build(BufReader::with_capacity(source::BUFFER, source), &arguments.text, options)
        }
        _ => bail!(Misuse(
            "--type is for raw arrays; numbers in text are compared exactly without it"
        )),
    };
    Ok((built?, None))
}

fn build_raw(
    source: &mut Source,
    element: Element,
    is_guess: bool,
    options: Options,
) -> Result<Built> {
    if let Some(width) = name::width(source.name()).filter(|&width| width != element.width()) {
        source.warn(format_args!(
            "the file's name says {} bytes a value, but the --type has {}",
            width / 8,
            element.width() / 8
        ));
    }
    let start = source.peek(sdsl::LONGEST_HEADER)?.to_vec();
    let built = array::build(source, Array::raw(element), options);
    // A stream shows only by its end that its first bytes predicted its length.
    if is_guess && source.has_ended() && sdsl::is_vector(&start, source.position(), true) {
        bail!(
            "by its length this is an SDSL vector; give --format sdsl ({})",
            advice::as_raw(source)
        );
    }
    built
}
