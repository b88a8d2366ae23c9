"""Writes components out as the notices of one product, or as Debian's copyright file."""

from textwrap import indent

from components import Component, licenses_of, requirements, standard_text

RULE = "=" * 80

# Debian Policy 12.5 wants these referred to in /usr/share/common-licenses, and not quoted.
COMMON_LICENSES = {
    "Apache-2.0": "Apache-2.0",
    "LGPL-2.1-or-later": "LGPL-2.1",
    "MPL-2.0": "MPL-2.0",
}


def notices(product: str, crates: list[Component], standard_library: list[Component]) -> str:
    """The components of a product, and then each distinct licence text once.

    scripts/source-archive reads the lines that begin with "License:" and "Crate:".
    """
    texts: dict[str, str] = {}

    def number_of(text: str) -> int:
        words = " ".join(text.split())
        texts.setdefault(words, text)
        return list(texts).index(words) + 1

    def entry(kind: str, component: Component) -> str:
        numbers = sorted({number_of(text) for text in _texts_of(component)})
        title = f"{kind}: {component.name} {component.version}".rstrip()
        terms = f"Under {component.license}; see texts {', '.join(map(str, numbers))}."
        return f"{title}\n" + indent(f"{_copyright_lines(component)}\n{terms}", "  ")

    paragraphs = [
        f"Notices for {product}",
        "It contains the code that is listed below. Keep this file with every copy of it.\n"
        "`make notices` writes this file from the lock files. Where a crate names no holder of\n"
        "its copyright, its authors are given.",
        f"License: {_license_of_whole(crates + standard_library)}",
        *(entry("Crate", crate) for crate in crates),
        *(entry("In Rust's standard library", part) for part in standard_library),
    ]
    for number, text in enumerate(texts.values(), start=1):
        paragraphs += [f"{RULE}\nText {number}\n{RULE}", _trimmed(text)]
    return "\n\n".join(paragraphs) + "\n"


def debian_copyright(
    cartree: Component, crates: list[Component], standard_library: list[Component]
) -> str:
    """The terms of every file in the source archive, in Debian's machine-readable format."""
    comment = [
        "`make notices` writes this file from the lock files. Each binary package also\n"
        "has a NOTICES file, with the crates that are linked into it and their own texts.",
        "The binaries contain Rust's standard library too, which comes with the compiler:",
        *(
            f"{part.name} ({_debian_license(part.license)})\n"
            + indent(_copyright_lines(part), "  ")
            for part in standard_library
        ),
    ]
    paragraphs = [
        _field("Format", "https://www.debian.org/doc/packaging-manuals/copyright-format/1.0/")
        + _field("Upstream-Name", cartree.name)
        + _field("Comment", "\n\n".join(comment)),
        _files_paragraph("*", cartree),
        *(_files_paragraph(f"vendor/{crate.name}-{crate.version}/*", crate) for crate in crates),
        *map(_license_paragraph, licenses_of([cartree, *crates, *standard_library])),
    ]
    return "\n".join(paragraphs)


def _texts_of(component: Component) -> list[str]:
    names = [name for each in licenses_of([component]) for name in each.split(" WITH ")]
    return list(component.legal_files.values() or map(standard_text, names))


def _copyright_lines(component: Component) -> str:
    return "\n".join(f"Copyright {line}" for line in component.copyrights)


def _license_of_whole(components: list[Component]) -> str:
    choices = {" OR ".join(choice) for each in components for choice in requirements(each.license)}
    return " AND ".join(f"({choice})" if " OR " in choice else choice for choice in sorted(choices))


def _trimmed(text: str) -> str:
    return "\n".join(line.rstrip() for line in text.splitlines()).strip("\n")


def _field(name: str, value: str) -> str:
    first, *rest = _trimmed(value).splitlines()
    return f"{name}: {first}\n" + "".join(f" {line or '.'}\n" for line in rest)


def _debian_license(expression: str) -> str:
    """In Debian's syntax a comma does the work of parentheses."""
    text = ", and ".join(" or ".join(choice) for choice in requirements(expression))
    return text.replace(" WITH ", " with ").replace("-exception", " exception")


def _files_paragraph(pattern: str, component: Component) -> str:
    paragraph = (
        _field("Files", pattern)
        + _field("Copyright", "\n".join(component.copyrights))
        + _field("License", _debian_license(component.license))
    )
    if nested := [path for path in component.legal_files if "/" in path]:
        paragraph += _field("Comment", "\n".join(["Some parts have terms of their own:", *nested]))
    return paragraph


def _license_paragraph(expression: str) -> str:
    texts = [
        f"On Debian systems the text is in /usr/share/common-licenses/{COMMON_LICENSES[name]}.\n"
        if name in COMMON_LICENSES
        else standard_text(name)
        for name in expression.split(" WITH ")
    ]
    return _field("License", "\n".join([_debian_license(expression), *texts]))
