//! Trees with a pointer for everything, computed straight from the definitions.

use cartree::{BinaryTree, Encoding, NONE, OrdinalTree, Transformation};
use fastrand::Rng;

pub type Link = Option<usize>;

/// A binary tree whose nodes are their inorder ranks.
#[derive(Clone, Debug)]
pub struct Binary {
    pub root: Link,
    pub left: Vec<Link>,
    pub right: Vec<Link>,
}

pub const BINARY_SHAPES: [&str; 7] =
    ["random", "left path", "right path", "zigzag", "complete", "near the ends", "mostly left"];

impl Binary {
    /// The tree in which `split` picks the root of each range of nodes, given its depth.
    pub fn by_splitting(len: usize, mut split: impl FnMut(usize, usize, usize) -> usize) -> Self {
        let mut tree = Self { root: None, left: vec![None; len], right: vec![None; len] };
        let mut pending = vec![(0, len, None, 0)];
        while let Some((begin, end, parent, depth)) = pending.pop() {
            if begin == end {
                continue;
            }
            let node = split(begin, end, depth);
            match parent {
                None => tree.root = Some(node),
                Some(parent) if node < parent => tree.left[parent] = Some(node),
                Some(parent) => tree.right[parent] = Some(node),
            }
            pending.extend([
                (begin, node, Some(node), depth + 1),
                (node + 1, end, Some(node), depth + 1),
            ]);
        }
        tree
    }

    pub fn of_shape(shape: &str, len: usize, rng: &mut Rng) -> Self {
        Self::by_splitting(len, |begin, end, depth| {
            let nearby = rng.usize(..(end - begin).min(4));
            match shape {
                "random" => rng.usize(begin..end),
                "left path" => end - 1,
                "right path" => begin,
                "zigzag" => [begin, end - 1][depth % 2],
                "complete" => (begin + end) / 2,
                "near the ends" => [begin + nearby, end - 1 - nearby][rng.usize(..2)],
                "mostly left" if rng.u32(..5000) == 0 => rng.usize(begin..end),
                "mostly left" => end - 1 - nearby,
                _ => unreachable!(),
            }
        })
    }

    /// Every tree of up to `most` nodes.
    pub fn all(most: usize) -> Vec<Self> {
        let mut by_len = vec![vec![Self { root: None, left: vec![], right: vec![] }]];
        for len in 1..=most {
            let mut trees = Vec::new();
            for root in 0..len {
                for left in &by_len[root] {
                    trees
                        .extend(by_len[len - 1 - root].iter().map(|right| Self::join(left, right)));
                }
            }
            by_len.push(trees);
        }
        by_len.concat()
    }

    fn join(left: &Self, right: &Self) -> Self {
        let root = left.len();
        let shift = |link: &Link| link.map(|node| node + root + 1);
        let links = |before: &[Link], own: Link, after: &[Link]| {
            before.iter().copied().chain([own]).chain(after.iter().map(shift)).collect()
        };
        Self {
            root: Some(root),
            left: links(&left.left, left.root, &right.left),
            right: links(&left.right, shift(&right.root), &right.right),
        }
    }

    pub fn len(&self) -> usize {
        self.left.len()
    }

    pub fn build(&self, transformation: Transformation) -> BinaryTree {
        BinaryTree::from_children(&plain(&self.left), &plain(&self.right), transformation)
            .unwrap()
            .0
    }

    /// The same nodes and edges, forgetting which side a child is on.
    pub fn unsided(&self) -> Ordinal {
        let children = (0..self.len())
            .map(|node| self.left[node].into_iter().chain(self.right[node]).collect());
        Ordinal { root: self.root, children: children.collect() }
    }

    /// The paper's table of transformations. Nodes keep their ids, and the dummy root is `len`.
    pub fn transform(&self, transformation: Transformation) -> Ordinal {
        let (down, along, reversed) = match transformation {
            Transformation::T1 => (&self.left, &self.right, false),
            Transformation::T2 => (&self.left, &self.right, true),
            Transformation::T3 => (&self.right, &self.left, false),
            Transformation::T4 => (&self.right, &self.left, true),
        };
        let chain = |first: &Link| {
            let mut chain: Vec<_> = std::iter::successors(*first, |&node| along[node]).collect();
            if reversed {
                chain.reverse();
            }
            chain
        };
        Ordinal {
            root: Some(self.len()),
            children: down.iter().chain([&self.root]).map(chain).collect(),
        }
    }

    pub fn zaks(&self) -> String {
        let (mut text, mut pending) = (String::new(), vec![self.root]);
        while let Some(link) = pending.pop() {
            text.push(if link.is_some() { '(' } else { ')' });
            pending.extend(link.into_iter().flat_map(|node| [self.right[node], self.left[node]]));
        }
        text
    }
}

/// An ordinal tree with any ids.
#[derive(Clone, Debug)]
pub struct Ordinal {
    pub root: Link,
    pub children: Vec<Vec<usize>>,
}

impl Ordinal {
    pub fn len(&self) -> usize {
        self.children.len()
    }

    pub fn mirror(&self) -> Self {
        let mut mirror = self.clone();
        mirror.children.iter_mut().for_each(|children| children.reverse());
        mirror
    }

    /// Each node twice: `true` on entering it and `false` on leaving.
    pub fn events(&self) -> Vec<(usize, bool)> {
        let mut pending: Vec<_> = self.root.map(|root| (root, true)).into_iter().collect();
        let mut events = Vec::new();
        while let Some((node, entering)) = pending.pop() {
            events.push((node, entering));
            if entering {
                pending.push((node, false));
                pending.extend(self.children[node].iter().rev().map(|&child| (child, true)));
            }
        }
        events
    }

    pub fn preorder(&self) -> Vec<usize> {
        self.events().into_iter().filter(|event| event.1).map(|event| event.0).collect()
    }

    pub fn postorder(&self) -> Vec<usize> {
        self.events().into_iter().filter(|event| !event.1).map(|event| event.0).collect()
    }

    /// The same tree with preorder ranks for ids.
    pub fn renumbered(&self) -> Self {
        let (order, rank) = (self.preorder(), inverse(&self.preorder()));
        let children = order
            .iter()
            .map(|&node| self.children[node].iter().map(|&child| rank[child]).collect());
        Self { root: self.root.map(|_| 0), children: children.collect() }
    }

    pub fn parents(&self) -> Vec<Link> {
        let mut parents = vec![None; self.len()];
        for (node, children) in self.children.iter().enumerate() {
            children.iter().for_each(|&child| parents[child] = Some(node));
        }
        parents
    }

    pub fn depths(&self) -> Vec<usize> {
        let (parents, mut depths) = (self.parents(), vec![0; self.len()]);
        for node in self.preorder() {
            depths[node] = parents[node].map_or(0, |parent| depths[parent] + 1);
        }
        depths
    }

    /// For each node, `join` of it and the results of its children.
    pub fn fold<T: Copy + Default>(&self, join: impl Fn(usize, &[T]) -> T) -> Vec<T> {
        let mut results = vec![T::default(); self.len()];
        for node in self.postorder() {
            let below: Vec<_> = self.children[node].iter().map(|&child| results[child]).collect();
            results[node] = join(node, &below);
        }
        results
    }

    pub fn sizes(&self) -> Vec<usize> {
        self.fold(|_, below| 1 + below.iter().sum::<usize>())
    }

    pub fn encode(&self, encoding: Encoding) -> String {
        let unary = |node: usize, parenthesis: &str| parenthesis.repeat(self.children[node].len());
        match encoding {
            Encoding::Bp => {
                self.events().iter().map(|event| if event.1 { '(' } else { ')' }).collect()
            }
            Encoding::Dfuds => self
                .preorder()
                .iter()
                .fold("(".into(), |text, &node| text + &unary(node, "(") + ")"),
            Encoding::DfudsRightToLeft => self.mirror().encode(Encoding::Dfuds),
            Encoding::Pods => {
                self.postorder()
                    .iter()
                    .fold(String::new(), |text, &node| text + "(" + &unary(node, ")"))
                    + ")"
            }
            _ => unreachable!(),
        }
    }

    pub fn build(&self) -> OrdinalTree {
        OrdinalTree::from_parents(&plain(&self.renumbered().parents())).unwrap().0
    }
}

pub const ORDINAL_ENCODINGS: [Encoding; 4] =
    [Encoding::Bp, Encoding::Dfuds, Encoding::DfudsRightToLeft, Encoding::Pods];

pub fn plain(links: &[Link]) -> Vec<usize> {
    links.iter().map(|link| link.unwrap_or(NONE)).collect()
}

pub fn inverse(order: &[usize]) -> Vec<usize> {
    let mut ranks = vec![0; order.len()];
    order.iter().enumerate().for_each(|(rank, &node)| ranks[node] = rank);
    ranks
}

pub fn lca(parents: &[Link], depths: &[usize], mut a: usize, mut b: usize) -> usize {
    while a != b {
        let deeper = if depths[a] > depths[b] { &mut a } else { &mut b };
        *deeper = parents[*deeper].unwrap();
    }
    a
}

/// Every pair of nodes of a small tree, or some near and far pairs of a large one.
pub fn pairs(len: usize) -> Vec<(usize, usize)> {
    if len <= 16 {
        return (0..len).flat_map(|a| (0..len).map(move |b| (a, b))).collect();
    }
    let mut rng = Rng::with_seed(len as u64);
    let ranges = (0..300).map(|_| crate::arrays::range(len, &mut rng));
    ranges.flat_map(|range| [(range.start, range.end - 1), (range.end - 1, range.start)]).collect()
}

/// Every tree of up to 9 nodes, then one of each shape that crosses several superblocks.
pub fn subjects() -> impl Iterator<Item = Binary> {
    let mut rng = Rng::with_seed(9);
    let large =
        BINARY_SHAPES.into_iter().zip([70_001, 49_152, 49_151, 50_000, 65_535, 66_000, 53_248]);
    Binary::all(9)
        .into_iter()
        .chain(large.map(move |(shape, len)| Binary::of_shape(shape, len, &mut rng)))
}
