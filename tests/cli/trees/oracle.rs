//! Every operation on random trees, against plain lists of parents and children.

use std::iter::successors;

use fastrand::Rng;

use super::built;
use crate::Shell;

/// A tree whose nodes are numbered in any order. Children stand in the order of their numbers.
struct Plain {
    parents: Vec<Option<usize>>,
    children: Vec<Vec<usize>>,
}

impl Plain {
    fn new(parents: Vec<Option<usize>>) -> Self {
        let mut children = vec![Vec::new(); parents.len()];
        for (node, parent) in parents.iter().enumerate() {
            parent.iter().for_each(|&parent| children[parent].push(node));
        }
        Self { parents, children }
    }

    /// Each node hangs from one of the `reach` before it, in a shuffled order.
    fn random(len: usize, reach: usize, rng: &mut Rng) -> Self {
        let (mut order, mut parents): (Vec<_>, _) = ((0..len).collect(), vec![None; len]);
        rng.shuffle(&mut order);
        for at in 1..len {
            parents[order[at]] = Some(order[rng.usize(at.saturating_sub(reach)..at)]);
        }
        Self::new(parents)
    }

    fn lineage(&self, node: usize) -> Vec<usize> {
        successors(Some(node), |&node| self.parents[node]).collect()
    }

    fn depth(&self, node: usize) -> usize {
        self.lineage(node).len() - 1
    }

    fn root(&self) -> usize {
        self.lineage(0).pop().unwrap()
    }

    fn lca(&self, nodes: &[usize]) -> usize {
        let mut common = self.lineage(nodes[0]);
        for lineage in nodes.iter().map(|&node| self.lineage(node)) {
            common.retain(|node| lineage.contains(node));
        }
        common[0]
    }

    /// A walk of the subtree: each node, with whether it is entered or left.
    fn walk(&self, node: usize) -> Vec<(usize, bool)> {
        let below = self.children[node].iter().flat_map(|&child| self.walk(child));
        [(node, true)].into_iter().chain(below).chain([(node, false)]).collect()
    }

    fn order(&self, node: usize, entering: bool) -> Vec<usize> {
        self.walk(node).into_iter().filter(|step| step.1 == entering).map(|step| step.0).collect()
    }

    fn leaves(&self, node: usize) -> Vec<usize> {
        self.order(node, true).into_iter().filter(|&node| self.children[node].is_empty()).collect()
    }

    fn newick(&self, node: usize, name: Name) -> String {
        let children: Vec<_> =
            self.children[node].iter().map(|&it| self.newick(it, name)).collect();
        let below = (!children.is_empty()).then(|| format!("({})", children.join(",\n")));
        format!("{}'{}':0.5", below.unwrap_or_default(), name(node))
    }

    fn table(&self, name: Name, delimiter: &str, end: &str) -> String {
        let row = |(node, parent): (usize, &Option<usize>)| {
            format!("{}{delimiter}{}{end}\n", name(node), name(parent.unwrap_or(node)))
        };
        self.parents.iter().enumerate().map(row).collect()
    }
}

type Name = fn(usize) -> String;

fn rank(list: &[usize], node: usize) -> usize {
    list.iter().position(|&other| other == node).unwrap()
}

/// The node that is `step` places from `node` in `list`.
fn beside(list: &[usize], node: usize, step: isize) -> Option<usize> {
    list.get(rank(list, node).checked_add_signed(step)?).copied()
}

fn lines(lines: impl IntoIterator<Item = String>) -> String {
    lines.into_iter().map(|line| line + "\n").collect()
}

/// Checks the answers to `operation` for each node of `t.ctr`.
fn check(shell: &Shell, len: usize, name: Name, operation: &str, answer: impl Fn(usize) -> String) {
    let found = shell.ask(operation, &lines((0..len).map(name)));
    assert_eq!(found, lines((0..len).map(answer)), "{operation}");
}

fn check_lca(shell: &Shell, tree: &Plain, name: Name, count: usize, rng: &mut Rng) {
    let mut set = |len| (0..len).map(|_| rng.usize(..tree.parents.len())).collect::<Vec<_>>();
    let sets: Vec<_> = (0..count).map(|number| set(1 + number % 4)).collect();
    let line = |set: &Vec<usize>| set.iter().map(|&it| name(it)).collect::<Vec<_>>().join("\t");
    let expected = lines(sets.iter().map(|set| name(tree.lca(set))));
    assert!(shell.ask("lca", &lines(sets.iter().map(line))) == expected);
}

fn check_ordinal(shell: &Shell, tree: &Plain, name: Name) {
    let (len, root) = (tree.parents.len(), tree.root());
    let shown = |node: Option<usize>| node.map_or("-".to_owned(), name);
    let nodes = |operation, answer: &dyn Fn(usize) -> Option<usize>| {
        check(shell, len, name, operation, |node| shown(answer(node)));
    };
    let numbers = |operation, answer: &dyn Fn(usize) -> usize| {
        check(shell, len, name, operation, |node| answer(node).to_string());
    };
    let (walk, preorder, postorder) =
        (tree.walk(root), tree.order(root, true), tree.order(root, false));
    let siblings =
        |node: usize| tree.parents[node].map_or(vec![node], |it| tree.children[it].clone());
    let size = |node| tree.order(node, true).len();

    nodes("parent", &|node| tree.parents[node]);
    nodes("first-child", &|node| tree.children[node].first().copied());
    nodes("last_child", &|node| tree.children[node].last().copied());
    nodes("NextSibling", &|node| beside(&siblings(node), node, 1));
    nodes("previous-sibling", &|node| beside(&siblings(node), node, -1));
    nodes("leftmost-leaf", &|node| tree.leaves(node).first().copied());
    nodes("rightmost-leaf", &|node| tree.leaves(node).last().copied());
    numbers("depth", &|node| tree.depth(node));
    numbers("degree", &|node| tree.children[node].len());
    numbers("child-rank", &|node| rank(&siblings(node), node));
    numbers("subtree-size", &size);
    numbers("subtree-begin", &|node| rank(&preorder, node));
    numbers("subtree-end", &|node| rank(&preorder, node) + size(node));
    numbers("preorder", &|node| rank(&preorder, node));
    numbers("postorder", &|node| rank(&postorder, node));
    numbers("position", &|node| walk.iter().position(|step| step.0 == node).unwrap());

    let (leaves, mut levels) = (tree.leaves(root), vec![Vec::new(); len + 1]);
    preorder.iter().for_each(|&node| levels[tree.depth(node)].push(node));
    let deepest = |node| tree.leaves(node).into_iter().map(|leaf| tree.depth(leaf)).max().unwrap();
    nodes("level-next", &|node| beside(&levels[tree.depth(node)], node, 1));
    nodes("level-previous", &|node| beside(&levels[tree.depth(node)], node, -1));
    numbers("height", &|node| deepest(node) - tree.depth(node));
    numbers("leaf-rank", &|node| rank(&leaves, tree.leaves(node)[0]));
    numbers("leaf-count", &|node| tree.leaves(node).len());
    let by_number = |operation, answer: &dyn Fn(usize) -> Option<usize>| {
        check(shell, len + 1, |number| number.to_string(), operation, |it| shown(answer(it)));
    };
    by_number("leaf-select", &|rank| leaves.get(rank).copied());
    by_number("level-first", &|depth| levels[depth].first().copied());
    by_number("level-last", &|depth| levels[depth].last().copied());
}

#[test]
fn every_operation_on_trees_from_every_notation() {
    let mut rng = Rng::with_seed(3);
    // Some of the numbers are small enough to need no hashing.
    let (number, words): (Name, Name) =
        (|node| (node * 7 + 1).to_string(), |node| format!("Genus sp. {node}"));
    for (len, reach) in [(1, 1), (40, 1), (300, 8), (300, 300)] {
        let tree = Plain::random(len, reach, &mut rng);
        for (input, flags, name) in [
            (tree.table(number, "\t|\t", "\t|\tno rank\t|\t\t|"), "--format parents", number),
            (tree.table(words, ",", ""), "--format parents", words),
            (tree.newick(tree.root(), words) + ";", "--format newick", words),
        ] {
            let shell = built(input, flags);
            check_ordinal(&shell, &tree, name);
            check_lca(&shell, &tree, name, 200, &mut rng);
        }
    }
}

#[test]
fn a_dump_that_is_longer_than_the_sample() {
    let (mut rng, len) = (Rng::with_seed(4), 90_000);
    let (tree, name): (_, Name) =
        (Plain::random(len, len, &mut rng), |node| (node + 1).to_string());
    let dump = tree.table(name, "\t|\t", "\t|\tspecies\t|\t\t|\t0\t|\t1\t|\ta \"comment\t|\r");
    assert!(dump.len() > 4 << 20);
    let shell = built(&dump, "");
    check(&shell, len, name, "parent", |node| tree.parents[node].map_or("-".to_owned(), name));
    check_lca(&shell, &tree, name, 9000, &mut rng);
    let late = shell.pipe(dump + "\n7\t|\t1\t|\n", "build - -o t.ctr");
    late.fails(1, "line 90002: the id \"7\" is already on line 7");
}

#[test]
fn every_operation_on_a_binary_tree() {
    let (mut rng, len) = (Rng::with_seed(5), 300);
    let values: Vec<_> = (0..len).map(|_| rng.u8(..)).collect();
    let (mut parents, mut ranges, mut open) =
        (vec![None; len], vec![0..0; len], vec![(0..len, None)]);
    while let Some((range, parent)) = open.pop() {
        let Some(node) = range.clone().min_by_key(|&at| values[at]) else { continue };
        open.extend([(range.start..node, Some(node)), (node + 1..range.end, Some(node))]);
        (parents[node], ranges[node]) = (parent, range);
    }
    let (tree, name): (_, Name) = (Plain::new(parents), |node| node.to_string());
    let shell = built(lines(values.iter().map(u8::to_string)), "");
    let [preorder, postorder] = [true, false].map(|entering| tree.order(tree.root(), entering));
    let answers = |operation, answer: &dyn Fn(usize) -> Option<usize>| {
        check(&shell, len, name, operation, |node| answer(node).map_or("-".to_owned(), name));
    };
    answers("parent", &|node| tree.parents[node]);
    answers("left-child", &|node| tree.children[node].iter().copied().find(|&it| it < node));
    answers("right-child", &|node| tree.children[node].iter().copied().find(|&it| it > node));
    answers("depth", &|node| Some(tree.depth(node)));
    answers("subtree-begin", &|node| Some(ranges[node].start));
    answers("subtree-end", &|node| Some(ranges[node].end));
    answers("subtree-size", &|node| Some(ranges[node].len()));
    answers("preorder", &|node| Some(rank(&preorder, node)));
    answers("postorder", &|node| Some(rank(&postorder, node)));
    check_lca(&shell, &tree, name, 500, &mut rng);
    assert_eq!(shell.ask("rmq", "0 300"), format!("{}\n", tree.root()));
}
