//! How nodes are named in questions and in answers.

use super::built;

const APES: &str = "((('Homo sapiens',Pan)95,'Gorilla, western')95,(a,b,'a b')Others);";

#[test]
fn arguments() {
    let shell = built(APES, "");
    let answers = |words| shell.script(&format!("cartree query t.ctr {words}")).success();
    assert_eq!(answers("depth 'Homo sapiens' Others '#0'"), "3\n1\n0\n");
    assert_eq!(answers("lca 'Homo sapiens' Pan"), "95\n");
    assert_eq!(answers("lca 'Homo sapiens' Pan --numbers"), "#2\n");
    assert_eq!(answers("lca a Pan b"), "#0\n");
    assert_eq!(answers("lca 7 8 --no-labels"), "6\n");
    assert_eq!(answers("first-child Pan"), "-\n");
    assert_eq!(built("-5,\n-7,-5\n", "--id 1").run("query t.ctr parent -7").success(), "-5\n");
}

#[test]
fn separators() {
    let shell = built(APES, "");
    let questions = "a  b\nb,a\n a ; b\n\"a b\" a\n\n,,\nPan\tGorilla, western\nHomo sapiens, Pan\n\
                     \"Gorilla, western\" Pan\nGorilla, western;a\nHomo sapiens\na b\t\n";
    assert_eq!(shell.ask("lca --numbers", questions), "#6\n#6\n#6\n#6\n#1\n#2\n#1\n#0\n#3\n#9\n");
    assert_eq!(shell.ask("depth", "a b\n \"a b\"\nGorilla, western"), "2\n2\n2\n");
    shell.pipe("a b", "query t.ctr lca").fails(1, "is one label, and also several");
}

#[test]
fn bad_questions_end_the_answers() {
    let shell = built(APES, "");
    for (bad, words) in [
        ("Pongo", "line 3: no node has the label \"Pongo\""),
        ("3", "line 3: no node has the label \"3\""),
        ("95", "line 3: several nodes have the label \"95\"; name one by its number, such as #1"),
        ("#10", "line 3: there is no node 10: the tree has 10"),
    ] {
        let outcome = shell.pipe(format!("a\n\n{bad}\nb\n"), "query t.ctr parent");
        outcome.fails(1, words);
        assert_eq!(outcome.out, b"Others\n");
    }
    shell.run("query t.ctr father a").fails(2, "\"father\": there is no such operation");
    shell.run("query t.ctr level-first a").fails(1, "expected a number, but found \"a\"");
    shell.run("query t.ctr left-child").fails(1, "t.ctr: this query is for binary trees");
    shell.run("query t.ctr").fails(1, "name an operation");
    shell.run("query t.ctr depth a --no-labels").fails(1, "expected a node's number");
    let binary = built("1\n2\n", "");
    binary.run("query t.ctr degree 0").fails(1, "for ordinal trees");
    binary.run("query t.ctr depth 2").fails(1, "there is no node 2");
    binary.run("query t.ctr depth 0 --labels input").fails(2, "has no --labels");
}

#[test]
fn an_answer_is_one_line_and_can_be_asked_about() {
    let shell = built("(('#0','-',' x ','\"y\"','t\tab','line\nbreak',,'#8')p);", "");
    let nodes: String = (0..10).map(|node| format!("##{node}\n")).collect();
    let names = shell.ask("lca", &nodes);
    assert_eq!(names, "##0\np\n#0\n-\n\" x \"\n\"\"\"y\"\"\"\n\"t\tab\"\n#7\n##8\n#8\n");
    assert_eq!(shell.ask("preorder", &names), nodes.replace('#', ""));
    assert_eq!(shell.ask("lca", &names), names);
    assert_eq!(shell.ask("parent", "##0\n#-\n-"), "#-\n#-\np\n");
    assert_eq!(built("(a,b);", "").ask("lca", "a -\n-"), "-\n-\n");
}

#[test]
fn the_shortest_line_is_answered_before_the_next_arrives() {
    let talk = [("a\n", "Others"), ("Others\r", "#0"), ("\n#0\n", "-")];
    built(APES, "").converses("query t.ctr parent", &talk);
}

#[test]
fn graphviz_shows_labels_as_they_are() {
    let long = "x".repeat(20_000);
    let shell = built(format!(r#"(('a"]; evil [x="','\N\','&lt;<b>',{long},)top,other);"#), "");
    let svg = shell.script("cartree draw t.ctr --root top | dot -Tsvg").success();
    let texts = svg.lines().filter_map(|line| line.strip_suffix("</text>")?.split_once('>'));
    let cut = format!("{}...", &long[..200]);
    assert_eq!(
        texts.map(|(_, text)| text).collect::<Vec<_>>(),
        ["top", "a&quot;]; evil [x=&quot;", r"\N\", "&amp;lt;&lt;b&gt;", &cut, "#6"]
    );
}
