"""The manual's snippets print what their `# prints` comments say, and the example is right."""

import gzip
import re
import subprocess
import sys
from collections import Counter


def test_snippets(project, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    pages = set()
    for page in [project / "README.md", *project.glob("docs/*.md")]:
        for snippet in re.findall(r"^```python\n(.*?)^```", page.read_text(), re.M | re.S):
            exec(compile(snippet, page, "exec"), {})
            assert capsys.readouterr().out.splitlines() == re.findall("# prints (.*)", snippet)
            pages.add(page.name)
    assert "python.md" in pages


def test_the_example(project, tmp_path, rng):
    genome = "".join(rng.choice(list("ACGT"), 300))
    genome += "N" + genome[100:140]
    path = tmp_path / "genome.fasta.gz"
    path.write_bytes(gzip.compress(f">one\n{genome[:70]}\n{genome[70:]}\n>two\nAAAA\n".encode()))
    example = project / "examples" / "python" / "repeats.py"
    output = subprocess.check_output([sys.executable, example, path], text=True)

    found = re.findall(r"(\d+) copies or more: (\d+) bases, first at (\d+)", output)
    assert len(found) == 6
    for copies, length, start in (map(int, row) for row in found):
        words, longer = (
            Counter(genome[at : at + size] for at in range(len(genome) - size + 1))
            for size in (length, length + 1)
        )
        assert words[genome[start - 1 :][:length]] >= copies > max(longer.values())
