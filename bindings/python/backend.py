"""The package's build backend (PEP 517). It needs cargo, and nothing from Python but its library.

Run as a program, it builds in place, so that `src` can go on PYTHONPATH.
"""

import base64
import hashlib
import io
import json
import os
import re
import runpy
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import time
import tomllib
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
PACKAGE = HERE / "src" / "knum"
# An sdist carries its part of the repository in a folder of its own.
CARRIED = "library"
ROOT = HERE / CARRIED if (HERE / CARRIED).is_dir() else HERE.parent.parent
CRATE = tomllib.loads((ROOT / "Cargo.toml").read_text("utf-8"))["package"]
PROJECT = tomllib.loads((HERE / "pyproject.toml").read_text("utf-8"))["project"]
STEM = f"{PROJECT['name']}-{CRATE['version']}"

GENERATOR = "bindings/declarations.py"
PLATFORMS = "packaging/platforms.mk"
MANUAL = "docs/python.md"
GENERATED = {"_abi.py": "ctypes", "_library.py": "name", "knum.cdef": "cffi"}
# Cargo reads no manifest whose declared benchmarks are missing.
CRATE_SOURCES = ["Cargo.*", "build.rs", "cbindgen.toml", "src/**/*", "benches/**/*.rs"]


def read_files(folder: Path, *patterns: str) -> dict[str, bytes]:
    paths = sorted(path for pattern in patterns for path in folder.glob(pattern) if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def within(folder: str, files: dict[str, bytes]) -> dict[str, bytes]:
    return {f"{folder}/{name}": content for name, content in files.items()}


def package_sources() -> dict[str, bytes]:
    files = read_files(PACKAGE, "*.py", "py.typed")
    return {name: content for name, content in files.items() if name not in GENERATED}


def licences() -> dict[str, bytes]:
    return read_files(ROOT, "LICENSE*")


def metadata() -> bytes:
    fields = [
        "Metadata-Version: 2.4",
        f"Name: {PROJECT['name']}",
        f"Version: {CRATE['version']}",
        f"Summary: {CRATE['description']}",
        f"License-Expression: {CRATE['license']}",
        *(f"License-File: {name}" for name in licences()),
        f"Requires-Python: {PROJECT['requires-python']}",
        "Description-Content-Type: text/markdown",
    ]
    return "\n".join([*fields, "", (ROOT / MANUAL).read_text("utf-8")]).encode()


def platform_setting(key: str) -> str:
    read = runpy.run_path(str(ROOT / GENERATOR))["platform_setting"]
    return str(read(key, CRATE["version"].split(".")[0]))


def compile_library() -> bytes:
    cargo = shutil.which(os.environ.get("CARGO", "cargo"))
    if cargo is None:
        sys.exit(f"Building knum needs cargo, from Rust {CRATE['rust-version']} or later.")
    # The Makefile's build: it has link-time optimisation, and after `make` it is already done.
    command = [cargo, "rustc", "--release", "--lib", "--locked", "--crate-type=cdylib,staticlib"]
    naming = [
        part
        for flag in platform_setting("name_flag").split()
        for part in ("-C", f"link-arg={flag}")
    ]
    report = subprocess.check_output(
        [*command, "--message-format=json-render-diagnostics", "--", *naming], cwd=ROOT
    )
    (library,) = (
        Path(name)
        for message in map(json.loads, report.splitlines())
        for name in message.get("filenames", ())
        if Path(name).name == platform_setting("library")
    )
    return library.read_bytes()


def built_files() -> dict[str, bytes]:
    return {platform_setting("library"): compile_library()} | {
        name: subprocess.check_output([sys.executable, ROOT / GENERATOR, form])
        for name, form in GENERATED.items()
    }


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    # ctypes ties the wheel to a platform, but to no version of Python.
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    description = f"Wheel-Version: 1.0\nGenerator: knum\nRoot-Is-Purelib: false\nTag: {tag}\n"
    about = {"METADATA": metadata(), "WHEEL": description.encode()} | within("licenses", licences())
    files = within("knum", package_sources() | built_files()) | within(f"{STEM}.dist-info", about)
    record = f"{STEM}.dist-info/RECORD"
    files[record] = "".join([*map(record_line, files, files.values()), f"{record},,\n"]).encode()
    wheel = Path(wheel_directory, f"{STEM}-{tag}.whl")
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    sources = [*CRATE_SOURCES, "include/knum.h", GENERATOR, PLATFORMS, MANUAL]
    carried = read_files(ROOT, *sources) | licences()
    files = (
        {"PKG-INFO": metadata()}
        | licences()
        | read_files(HERE, "pyproject.toml", "backend.py")
        | within("src/knum", package_sources())
        | within(CARRIED, carried)
    )
    sdist = Path(sdist_directory, f"{STEM}.tar.gz")
    with tarfile.open(sdist, "w:gz") as archive:
        for name, content in within(STEM, files).items():
            entry = tarfile.TarInfo(name)
            entry.size = len(content)
            entry.mtime = int(os.environ.get("SOURCE_DATE_EPOCH", time.time()))
            archive.addfile(entry, io.BytesIO(content))
    return sdist.name


def build_in_place() -> None:
    for name, content in built_files().items():
        # Writing over a library would corrupt the processes that have it loaded.
        (PACKAGE / name).unlink(missing_ok=True)
        (PACKAGE / name).write_bytes(content)


if __name__ == "__main__":
    build_in_place()
