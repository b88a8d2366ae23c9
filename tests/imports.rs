//! Imports follow the layers of docs/architecture.md, and no files import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use syn::{Item, UseTree};

/// The names of a module and of those around it, or of an item in it, from the crate's root down.
type Names = Vec<String>;

/// What each file of one crate imports from that crate, by the file's module.
struct Imports(BTreeMap<Names, Vec<Names>>);

impl Imports {
    fn of_crate(folder: &str) -> Self {
        let mut imports = Self(BTreeMap::new());
        imports.read(Path::new(folder), &[]);
        imports
    }

    fn read(&mut self, folder: &Path, around: &[String]) {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
            let is_parent = ["mod", "lib", "main"].contains(&name.as_str());
            let module = [around, &[name][usize::from(is_parent)..]].concat();
            if path.is_dir() && !path.ends_with("bin") {
                self.read(&path, &module);
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                let mut used = Vec::new();
                for item in syn::parse_file(&fs::read_to_string(&path).unwrap()).unwrap().items {
                    if let Item::Use(item) = item {
                        flatten(&item.tree, module.clone(), &mut used);
                    }
                }
                self.0.insert(module, used);
            }
        }
    }

    /// The module that defines `item`, which may have been imported by way of others.
    fn home_of(&self, item: &[String]) -> Names {
        let depth = (0..=item.len()).rfind(|&depth| self.0.contains_key(&item[..depth])).unwrap();
        let (module, name) = (&item[..depth], item.get(depth));
        let is_its_source = |source: &&Names| source.last() == name && source[..] != *item;
        let mut sources = self.0[module].iter().filter(is_its_source);
        sources.next().map_or(module.to_vec(), |source| self.home_of(source))
    }

    /// The modules that `module` needs. Those around it do not count: a parent names its children,
    /// and holds the types that they add methods to.
    fn needs(&self, module: &Names) -> BTreeSet<Names> {
        let homes = self.0[module].iter().map(|item| self.home_of(item));
        homes.filter(|home| !module.starts_with(home)).collect()
    }

    /// What is left once all that needs nothing else has been taken away, over and over.
    fn in_or_before_circles(&self) -> Vec<String> {
        let mut left: BTreeSet<_> = self.0.keys().cloned().collect();
        while let Some(free) = left.iter().find(|module| self.needs(module).is_disjoint(&left)) {
            left.remove(&free.clone());
        }
        left.iter().map(|module| module.join("::")).collect()
    }
}

/// Each path is taken to start in `prefix`. One into another crate thus names nothing in this one.
fn flatten(tree: &UseTree, mut prefix: Names, paths: &mut Vec<Names>) {
    match tree {
        UseTree::Path(path) => {
            match path.ident.to_string().as_str() {
                "crate" => prefix.clear(),
                "super" => drop(prefix.pop()),
                name => prefix.push(name.to_owned()),
            }
            flatten(&path.tree, prefix, paths);
        }
        UseTree::Group(group) => {
            group.items.iter().for_each(|tree| flatten(tree, prefix.clone(), paths));
        }
        UseTree::Name(syn::UseName { ident }) | UseTree::Rename(syn::UseRename { ident, .. }) => {
            paths.push([prefix, vec![ident.to_string()]].concat());
        }
        UseTree::Glob(_) => paths.push(prefix),
    }
}

#[test]
fn there_are_no_circles() {
    for folder in ["src", "src/bin/cartree", "benches/src", "bindings/python/src"] {
        assert_eq!(Imports::of_crate(folder).in_or_before_circles(), [""; 0], "in {folder}");
    }
}

#[test]
fn a_layer_uses_only_those_above_it() {
    let page = fs::read_to_string("docs/architecture.md").unwrap();
    let table = page.lines().skip_while(|line| !line.starts_with("| Under `src/`"));
    let rows: Vec<_> = table.map_while(|row| row.split('|').nth(1)).collect();
    let layer = |name: &str| {
        let is_named = |cell: &&str| cell.split('`').any(|part| part.trim_end_matches('/') == name);
        rows.iter().position(is_named).unwrap_or_else(|| panic!("the table lacks {name}"))
    };
    let imports = Imports::of_crate("src");
    for module in imports.0.keys().filter(|module| !module.is_empty()) {
        for needed in imports.needs(module) {
            assert!(layer(&needed[0]) <= layer(&module[0]), "{module:?} uses {needed:?}");
        }
    }
}
