//! What a build made, for the line that sums it up.

use std::fmt;

use cartree::{BinaryTree, Stored};

/// An index, and what lets users see that the values they meant went into it.
pub struct Built {
    pub tree: BinaryTree,
    /// The first and the last value, as users would recognise them.
    pub ends: Option<[String; 2]>,
}

impl fmt::Display for Built {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&size(self.tree.len(), "values", self.tree.serialized_size()))?;
        if let Some([first, last]) = &self.ends {
            write!(f, ", first {first}, last {last}")?;
        }
        Ok(())
    }
}

pub fn size(len: usize, items: &str, bytes: usize) -> String {
    let each = (len > 0).then(|| format!(" ({:.2} bits each)", 8.0 * bytes as f64 / len as f64));
    let items = if len == 1 { items.trim_end_matches('s') } else { items };
    format!("{len} {items} in {bytes} bytes{}", each.unwrap_or_default())
}
