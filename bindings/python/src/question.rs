//! What a query takes and gives, and how bad arguments are told from "no such node".
//!
//! The library has no answer to bad arguments. So they are checked only where an answer is missing,
//! and good ones cost nothing.

use std::ops::Range;

use pyo3::exceptions::{PyIndexError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyTuple};

use crate::boundary;
use crate::calls::Function;
use crate::shape::Shape;

pub type Any<'py> = Bound<'py, PyAny>;

/// The package's module that makes integer arrays of other things.
pub const INDICES: &str = "cartree._indices";

/// What an argument must stay below.
#[derive(Clone, Copy)]
pub enum Limit {
    Nodes,
    /// Either end of a half-open range.
    Ends,
    /// The nodes of the binary tree that an ordinal tree is made of.
    NodesButRoot,
    Leaves,
    Unlimited,
}

impl Limit {
    fn of(self, shape: &Shape) -> usize {
        match (self, shape) {
            (Self::Leaves, Shape::Ordinal(tree)) => tree.leaf_count(0).unwrap_or(0),
            (Self::Nodes | Self::Leaves, _) => shape.len(),
            (Self::Ends, _) => shape.len() + 1,
            (Self::NodesButRoot, _) => shape.len().saturating_sub(1),
            (Self::Unlimited, _) => 1 << 63,
        }
    }
}

pub type Parameter = (&'static str, Limit);

pub const NODE: Parameter = ("node", Limit::Nodes);
pub const RANK: Parameter = ("rank", Limit::Nodes);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Answer {
    /// Good arguments always have one.
    Number,
    /// It may be "no such node".
    Optional,
    /// 0 or 1.
    Truth,
}

impl Answer {
    #[inline(always)]
    pub fn object(self, py: Python<'_>, answer: Option<usize>) -> PyResult<Any<'_>> {
        Ok(match (self, answer) {
            (Self::Truth, _) => PyBool::new(py, answer == Some(1)).to_owned().into_any(),
            _ => answer.map(|number| number as i64).into_pyobject(py)?,
        })
    }
}

/// The `N` arguments of one query, as the library's batches take them.
pub trait Operands<const N: usize>: Clone + Default + Send {
    fn new(arguments: [usize; N]) -> Self;

    fn arguments(&self) -> [usize; N];

    fn is_empty_range(&self) -> bool {
        false
    }
}

impl Operands<1> for usize {
    fn new([node]: [usize; 1]) -> Self {
        node
    }

    fn arguments(&self) -> [usize; 1] {
        [*self]
    }
}

impl Operands<2> for (usize, usize) {
    fn new(arguments: [usize; 2]) -> Self {
        arguments.into()
    }

    fn arguments(&self) -> [usize; 2] {
        (*self).into()
    }
}

impl Operands<2> for Range<usize> {
    fn new([begin, end]: [usize; 2]) -> Self {
        begin..end
    }

    fn arguments(&self) -> [usize; 2] {
        [self.start, self.end]
    }

    fn is_empty_range(&self) -> bool {
        self.is_empty()
    }
}

/// Why a query that should have an answer has none.
pub enum Fault {
    OutOfBounds { argument: usize, limit: usize },
    EmptyRange,
    Damage,
}

#[derive(Clone, Copy)]
pub struct Question<'a, const N: usize> {
    pub shape: &'a Shape,
    pub parameters: [Parameter; N],
    pub answer: Answer,
}

impl<const N: usize> Question<'_, N> {
    pub fn limits(&self) -> [usize; N] {
        self.parameters.map(|(_, limit)| limit.of(self.shape))
    }

    /// Judges a query that got no answer. A negative argument has wrapped around to a huge one.
    #[inline]
    pub fn fault(&self, limits: [usize; N], query: &impl Operands<N>) -> Option<Fault> {
        let arguments = query.arguments();
        match (0..N).find(|&argument| arguments[argument] >= limits[argument]) {
            Some(argument) => Some(Fault::OutOfBounds { argument, limit: limits[argument] }),
            None if query.is_empty_range() => Some(Fault::EmptyRange),
            None => (self.answer != Answer::Optional).then_some(Fault::Damage),
        }
    }

    /// The exception for the query at `position` of the broadcast `arguments`.
    #[cold]
    pub fn exception(&self, fault: Fault, arguments: [&Any<'_>; N], position: usize) -> PyErr {
        static DESCRIBE: Function = Function::new(INDICES, "describe");
        let py = arguments[0].py();
        let describe = |argument: usize| {
            let all = PyTuple::new(py, arguments)?;
            let name = self.parameters[argument].0;
            DESCRIBE.call(py, (name, all, argument, position))
        };
        let exception = || match fault {
            Fault::OutOfBounds { argument, limit } => Ok(PyIndexError::new_err(format!(
                "{} is out of bounds: it must be at least 0 and below {limit}",
                describe(argument)?
            ))),
            Fault::EmptyRange => Ok(PyValueError::new_err(format!(
                "the range from {} to {} is empty",
                describe(0)?,
                describe(1)?
            ))),
            Fault::Damage => Ok(boundary::damaged()),
        };
        exception().unwrap_or_else(|error| error)
    }
}
