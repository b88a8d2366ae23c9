//! Ordinal trees from text.
//!
//! [`newick`] reads a phylogeny. In a table of ids and parent ids, [`columns`] finds the two
//! columns, and [`parents`] makes the tree of them.

mod columns;
mod newick;
mod parents;

use std::fmt;

use anyhow::{Result, ensure};
use cartree::{OrdinalTree, Stored};

use crate::arguments::{Build, Misuse, Text};
use crate::labels::{Label, Labels};
use crate::text::lines::first_line;
use crate::text::window::Window;
use crate::text::{legacy, quoted};
use crate::{note, summary};

/// What stands between the cells of NCBI's `nodes.dmp`.
const DUMP_DELIMITER: &str = "\t|\t";

#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    Newick,
    Parents,
}

/// A tree, and by node all that its index does not hold.
pub struct Labelled {
    pub tree: OrdinalTree,
    pub labels: Labels,
    pub lengths: Option<Vec<f64>>,
}

/// For the summary, where the root shows whether the right columns went into the tree.
impl fmt::Display for Labelled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&summary::size(self.tree.len(), "nodes", self.tree.serialized_size()))?;
        match self.labels.get(0) {
            Label::EMPTY => Ok(()),
            root => write!(f, ", root {}", quoted(&root.text())),
        }
    }
}

/// The notation that `text` starts in, if it is one that speaks for itself.
pub fn recognise(text: &str) -> Option<Notation> {
    if newick::is_start(text) {
        return Some(Notation::Newick);
    }
    is_dump(text).then_some(Notation::Parents)
}

fn is_dump(text: &str) -> bool {
    first_line(text.trim_start()).is_some_and(|line| line.contains(DUMP_DELIMITER))
}

/// Reads the text that is in `window`, which holds a sample's worth, or comes into it.
pub fn read(mut window: Window, notation: Notation, arguments: &Build) -> Result<Labelled> {
    let (text, tree) = (&arguments.text, &arguments.tree);
    let mut notes = Vec::new();
    let labelled = match notation {
        Notation::Newick => {
            ensure!(
                *text == Text { encoding: text.encoding, ..Text::default() }
                    && !tree.chooses_columns(),
                Misuse("the flags for tables do not apply to Newick")
            );
            newick::read(&mut window, tree.number)
        }
        Notation::Parents => {
            ensure!(tree.number.is_none(), Misuse("--tree is for Newick"));
            parents::read(&mut window, arguments, &mut notes)
        }
    };
    // Unlike numbers, labels change with the guess.
    notes.extend(window.is_guessed().then(|| legacy::HINT.to_owned()));
    // The progress bar goes before the notes come. They come with an error too, and may explain it.
    drop(window);
    notes.iter().for_each(note);
    labelled
}
