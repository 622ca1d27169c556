"""The crates that are linked in, and their licence files, as cargo and rustc report them."""

import json
import os
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

# The systems whose dependencies the notice covers. None needs to be installed.
TARGETS = [
    "x86_64-unknown-linux-gnu",
    "x86_64-unknown-linux-musl",
    "i686-unknown-linux-gnu",
    "aarch64-unknown-linux-gnu",
    "x86_64-pc-windows-gnu",
    "x86_64-apple-darwin",
    "aarch64-apple-darwin",
    "wasm32-wasip1",
    "wasm32-unknown-unknown",
]

# Both are built inside Rust's own tree, and the toolchain ships the licence of neither. These are
# published releases of the same code; compiler_builtins includes libm's sources.
BUILTINS = {"compiler_builtins": "0.1.160", "libm": "0.2.16"}
# The standard library's bindings to other systems, which this machine's archive cannot show.
OTHER_SYSTEMS = re.compile(r"windows-link-.*|wasi-.*preview1")
RELEASE = r"([\w-]+?)-(\d+\.\d+\.\d+)"

CARGO, RUSTC = os.environ.get("CARGO", "cargo"), os.environ.get("RUSTC", "rustc")


@dataclass
class Crate:
    name: str
    version: str
    licence: str
    authors: list[str]
    folder: Path


def output_of(*command: str | Path) -> str:
    try:
        return subprocess.check_output(command, encoding="utf-8")
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"notice: {error}")


def packages(manifest: Path, *options: str) -> list[Crate]:
    """Cargo fetches each package's files, if it has not yet."""
    command = [CARGO, "metadata", "--quiet", "--format-version=1", "--manifest-path"]
    found: list[dict[str, Any]] = json.loads(output_of(*command, manifest, *options))["packages"]
    return [
        Crate(
            package["name"],
            package["version"],
            package["license"] or "",
            [author.split(" <")[0] for author in package["authors"]],
            Path(package["manifest_path"]).parent,
        )
        for package in found
    ]


def dependencies(manifest: Path) -> list[Crate]:
    """Build scripts, procedural macros and tests leave no code in the library."""
    command = [CARGO, "tree", "--quiet", "--locked", "--edges=normal,no-proc-macro"]
    options = ["--all-features", "--prefix=none", *(f"--target={name}" for name in TARGETS)]
    tree = output_of(*command, *options, "--manifest-path", manifest)
    linked = set(re.findall(r"(?m)^(\S+) v(\S+)", tree))
    return [
        crate
        for crate in packages(manifest, "--locked", "--all-features")
        if (crate.name, crate.version) in linked and crate.folder != manifest.parent
    ]


def sysroot() -> Path:
    return Path(output_of(RUSTC, "--print=sysroot").strip())


def archived_releases(scratch: Path) -> dict[str, str]:
    """The published crates among the members of an empty static library, with their versions.

    knum's own archive cannot show them, since link-time optimisation merges its members.
    """
    archive = scratch / "libempty.a"
    output_of(RUSTC, "--crate-type=staticlib", scratch / "empty.rs", "-o", archive)
    members = set(re.findall(r"(?m)^(\w+-[0-9a-f]{16})\.", output_of("ar", "t", archive)))
    libraries = Path(output_of(RUSTC, "--print=target-libdir").strip())
    releases = {}
    for member in members:
        # A crate's metadata holds the paths of its sources, which name the release.
        content = b"".join(path.read_bytes() for path in libraries.glob(f"lib{member}.r*"))
        name = member.rpartition("-")[0]
        spelling = name.replace("_", "[-_]")
        if found := re.search(rf"/({spelling})-(\d+\.\d+\.\d+)[^/]*/src/".encode(), content):
            releases[found[1].decode()] = found[2].decode()
        elif content and not re.search(rf"library/{spelling}/".encode(), content):
            sys.exit(f"notice: cannot tell where the standard library's {name} comes from")
    if not releases:
        sys.exit("notice: found none of the standard library's crates in a static library")
    return releases


def standard_library_crates(copyright_page: str) -> list[Crate]:
    """The toolchain's copyright page omits several, so their files come from their releases."""
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        (scratch / "empty.rs").touch()
        releases = BUILTINS | archived_releases(scratch)
        for heading in re.findall(r"<h3>\S+ (\S+)</h3>", copyright_page):
            if OTHER_SYSTEMS.fullmatch(heading) and (release := re.match(RELEASE, heading)):
                releases[release[1]] = release[2]
        lines = ['package = { name = "empty", edition = "2021" }', 'lib.path = "empty.rs"']
        lines += [
            f'dependencies.{name} = {{ version = "={version}", default-features = false }}'
            for name, version in releases.items()
        ]
        (scratch / "Cargo.toml").write_text("\n".join(lines), "utf-8")
        return [crate for crate in packages(scratch / "Cargo.toml") if crate.name in releases]
