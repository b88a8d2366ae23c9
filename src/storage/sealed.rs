//! What storage needs to know of each tree type.

use super::header::Kind;
use crate::binary::BinaryTree;
use crate::error::{ErrorKind, Result};
use crate::ordinal::OrdinalTree;
use crate::parens::Parens;

const BINARY: &str = "a binary tree";
const ORDINAL: &str = "an ordinal tree";

pub(crate) trait Tree: Sized {
    fn kind(&self) -> Kind;

    fn parens(&self) -> &Parens;

    /// The function that makes a tree of this type from an index of `kind`. Fails if `kind` belongs
    /// to the other type of tree.
    fn constructor(kind: Kind) -> Result<impl FnOnce(Parens) -> Self>;

    /// What must hold beyond sound parentheses.
    fn verify_shape(&self) -> Result<()> {
        Ok(())
    }
}

impl Tree for BinaryTree {
    fn kind(&self) -> Kind {
        Kind::Binary { transformation: self.transformation, cartesian: self.cartesian }
    }

    fn parens(&self) -> &Parens {
        &self.parens
    }

    fn constructor(kind: Kind) -> Result<impl FnOnce(Parens) -> Self> {
        match kind {
            Kind::Binary { transformation, cartesian } => {
                Ok(move |parens| Self { parens, transformation, cartesian })
            }
            Kind::Ordinal => Err(ErrorKind::WrongKind { found: ORDINAL, expected: BINARY }.into()),
        }
    }
}

impl Tree for OrdinalTree {
    fn kind(&self) -> Kind {
        Kind::Ordinal
    }

    fn parens(&self) -> &Parens {
        &self.parens
    }

    fn constructor(kind: Kind) -> Result<impl FnOnce(Parens) -> Self> {
        match kind {
            Kind::Ordinal => Ok(Self::of),
            Kind::Binary { .. } => {
                Err(ErrorKind::WrongKind { found: BINARY, expected: ORDINAL }.into())
            }
        }
    }

    fn verify_shape(&self) -> Result<()> {
        if self.subtree_size(0).unwrap_or(0) != self.len() {
            return Err(ErrorKind::Damaged("the tree has more than one root").into());
        }
        Ok(())
    }
}
