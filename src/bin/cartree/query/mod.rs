//! `cartree query`. Questions come from the arguments or a [`line`](mod@line) at a time, and are
//! answered in a [`batch`].

mod batch;
mod line;

use std::io::{self, Write};

use anyhow::{Context, Result};

use crate::arguments::{Misuse, Query};
use crate::index::{Index, IndexFile};
use crate::labels::names::Names;
use crate::labels::place;
use crate::note;
use crate::operation::Operation;
use crate::text::lines::Lines;
use crate::text::quoted;
use crate::text::rows::unquoted;
use batch::{Asking, Batch};

pub fn run(arguments: &Query, out: &mut impl Write) -> Result<()> {
    let (operation, words) = operation(&arguments.words)?;
    let range = match (operation, words) {
        (Operation::Rmq, [_, ..]) => {
            let misuse = Misuse("a range is two positions, <BEGIN> <END>");
            Some(line::range(&words.join(" ")).ok().context(misuse)?)
        }
        _ => None,
    };

    let path = &arguments.index;
    let file = IndexFile::open(path)?;
    // SAFETY: with `--trust` the user vouches for the index.
    let index = &if arguments.trust { unsafe { file.trusted_index() } } else { file.index() }?;
    let table = file.table(index, &arguments.naming)?;
    let names = &Names::new(index.len(), table.as_ref().map(|(_, labels)| labels));
    let asking = Asking { path, index, operation, names, gives_numbers: arguments.numbers };
    let mut batch = Batch::new(&asking)?;
    // Ids are often numbers too, and would be taken for nodes without a word.
    if matches!(index, Index::Ordinal(_)) && table.is_none() && !arguments.naming.no_labels {
        let table = place::beside(path);
        note(format_args!(
            "there is no table {}, so nodes go by number; give --labels or --no-labels",
            table.display()
        ));
    }

    let asked = match (range, operation) {
        (Some(range), _) => batch.push_range(range),
        _ if words.is_empty() => ask_lines(&asking, &mut batch, out),
        (_, Operation::Lca) => batch.push_words(words),
        _ => words.chunks(1).try_for_each(|word| batch.push_words(word)),
    };
    // The questions before a bad one are answered all the same.
    batch.answer(out).and(asked)
}

/// The operation that `words` start with, and the rest. Without one, it is `rmq`.
fn operation(words: &[String]) -> Result<(Operation, &[String])> {
    let Some((name, rest)) = words.split_first().filter(|(word, _)| word.parse::<i128>().is_err())
    else {
        return Ok((Operation::Rmq, words));
    };
    match Operation::named(name) {
        Some(operation) => Ok((operation, rest)),
        None => Err(Misuse("there is no such operation; --help lists them")).context(quoted(name)),
    }
}

fn ask_lines(asking: &Asking, batch: &mut Batch, out: &mut impl Write) -> Result<()> {
    let mut lines = Lines::new(io::stdin().lock(), None)?;
    for number in 1.. {
        // Whoever asks one question at a time gets each answer before the next is awaited.
        if batch.is_full() || lines.is_drained() {
            batch.answer(out)?;
        }
        let Some(line) = lines.next()? else { break };
        match asking.operation {
            _ if line.trim().is_empty() => continue,
            Operation::Rmq => line::range(&line).and_then(|range| batch.push_range(range)),
            Operation::Lca => {
                line::nodes(&line, asking.names).and_then(|nodes| batch.push_words(&nodes))
            }
            _ => batch.push_words(&[unquoted(&line)]),
        }
        .with_context(|| format!("standard input: line {number}"))?;
    }
    Ok(())
}
