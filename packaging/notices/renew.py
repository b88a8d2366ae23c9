"""Renews every file of notices from the lock files. Run it from the project's root."""

import argparse
import sys
from pathlib import Path

import components
import formats

ROOT_MANIFEST = Path("Cargo.toml")

# Where the notices go, what they are for, and how cargo builds that.
PRODUCTS: list[tuple[str, str, Path, list[str]]] = [
    ("packaging/NOTICES.library", "libcartree", ROOT_MANIFEST, []),
    ("packaging/NOTICES.command", "the cartree command", ROOT_MANIFEST, ["--features=cli"]),
    ("bindings/python/NOTICES", "cartree's Python module", Path("bindings/python/Cargo.toml"), []),
]


def current_notices(manifests: list[Path]) -> dict[Path, str]:
    """What each file should hold."""
    cartree = components.cartree()
    standard_library = components.standard_library()
    crates = components.locked_crates(manifests)
    files = {Path("debian/copyright"): formats.debian_copyright(cartree, crates, standard_library)}
    for path, product, manifest, flags in PRODUCTS:
        linked = components.linked_crates(crates, manifest, flags)
        files[Path(path)] = formats.notices(product, [cartree, *linked], standard_library)
    return files


def main() -> None:
    """Writes the files that are out of date, or with --check fails and names them."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="fail instead of writing")
    parser.add_argument("manifests", nargs="+", type=Path, help="those of the source archive")
    arguments = parser.parse_args()
    try:
        files = current_notices(arguments.manifests)
    except components.NoticeError as error:
        sys.exit(f"error: {error}")

    stale = [path for path in files if not path.exists() or path.read_text("utf-8") != files[path]]
    if stale and arguments.check:
        sys.exit(f"error: out of date: {', '.join(map(str, stale))}. Run `make notices`.")
    for path in stale:
        path.write_text(files[path], "utf-8")
        print(f"renewed {path}")


if __name__ == "__main__":
    main()
