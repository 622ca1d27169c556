"""The package's build backend (PEP 517 and 660). It needs cargo, a C compiler, and nothing from
Python but its library and headers.
"""

import base64
import hashlib
import io
import json
import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import time
import tomllib
import zipfile
from pathlib import Path
from platform import libc_ver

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
CARGO_FLAGS = "packaging/cargo-flags"
MANUAL = "docs/python.md"
GENERATED = {"capi.py": "ctypes", "_library.py": "name", "knum.cdef": "cffi"}
# auditwheel knows these minor versions of glibc, and each one after them.
MANYLINUX_POLICIES = [17, 24, 26, 27, 28, 31, 34]
# Versions that name a feature of glibc's loader, with the first minor version that has it.
LOADER_FEATURES = {b"ABI_DT_RELR": 36}
# Cargo reads no manifest whose declared benchmarks are missing.
CRATE_SOURCES = ["Cargo.*", "build.rs", "packaging/chapters.mk", "src/**/*", "benches/**/*.rs"]


def read_files(folder: Path, *patterns: str) -> dict[str, bytes]:
    paths = sorted(path for pattern in patterns for path in folder.glob(pattern) if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def within(folder: str, files: dict[str, bytes]) -> dict[str, bytes]:
    return {f"{folder}/{name}": content for name, content in files.items()}


def package_sources() -> dict[str, bytes]:
    files = read_files(PACKAGE, "*.py", "*.pyi", "py.typed")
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


def compile_libraries() -> tuple[Path, Path]:
    """The shared library and the static one."""
    cargo = shutil.which(os.environ.get("CARGO", "cargo"))
    if cargo is None:
        sys.exit(f"Building knum needs cargo, from Rust {CRATE['rust-version']} or later.")
    # The Makefile's build: it has link-time optimisation, and after `make` it is already done.
    command = ["env", "KNUM_CHAPTERS=", "KNUM_SMALL=", "sh", CARGO_FLAGS, "", cargo, "rustc"]
    command += ["--release", "--lib", "--locked", "--no-default-features"]
    command += ["--crate-type=cdylib,staticlib", "--message-format=json-render-diagnostics"]
    naming = [
        part
        for flag in platform_setting("name_flag").split()
        for part in ("-C", f"link-arg={flag}")
    ]
    report = subprocess.check_output([*command, "--", "--cfg", "c_library", *naming], cwd=ROOT)
    built = {
        Path(name).name: Path(name)
        for message in map(json.loads, report.splitlines())
        for name in message.get("filenames", ())
    }
    return built[platform_setting("library")], built["libknum.a"]


def compile_extension(archive: Path) -> bytes:
    """It holds its own copy of knum, so calls are direct and no other version can stand in."""
    headers = Path(sysconfig.get_path("include"))
    if not (headers / "Python.h").is_file():
        sys.exit(f"Building knum needs Python's headers, such as python3-dev's, in {headers}.")
    compiler = shlex.split(os.environ.get("CC", "cc"))
    if not shutil.which(compiler[0]):
        sys.exit(f"Building knum needs a C compiler, and there is no {compiler[0]}.")
    compiling = ["-std=c11", "-O2", "-DNDEBUG", "-Wall", "-Wextra", "-fPIC", "-fvisibility=hidden"]
    compiling += ["-isystem", str(headers), f"-I{ROOT / 'include'}"]
    if sys.platform == "darwin":
        linking = ["-bundle", "-undefined", "dynamic_lookup", "-Wl,-dead_strip"]
    else:
        linking = ["-shared", "-fno-plt", "-Wl,--gc-sections,--exclude-libs,ALL,--strip-debug"]
    given = shlex.split(f"{os.environ.get('CFLAGS', '')} {os.environ.get('LDFLAGS', '')}")
    inputs = [*map(str, sorted(HERE.glob("native/*.c"))), str(archive)]
    inputs += platform_setting("static_libs").split()
    with tempfile.TemporaryDirectory() as folder:
        extension = Path(folder, "extension")
        subprocess.check_call([*compiler, *compiling, *linking, *given, *inputs, "-o", extension])
        return extension.read_bytes()


def built_files() -> dict[str, bytes]:
    shared, static = compile_libraries()
    return {
        # Beside the modules, tools would take it for one.
        f"lib/{shared.name}": shared.read_bytes(),
        f"_native{sysconfig.get_config_var('EXT_SUFFIX')}": compile_extension(static),
    } | {
        name: subprocess.check_output([sys.executable, ROOT / GENERATOR, form])
        for name, form in GENERATED.items()
    }


def glibc_minor(version: bytes) -> int:
    if version.startswith(b"2."):
        return int(version.split(b".")[1])
    # Of any other feature, it is known only that this machine's glibc has it.
    return LOADER_FEATURES.get(version) or int(libc_ver()[1].split(".")[1])


def wheel_tag(built: dict[str, bytes]) -> str:
    """On glibc, the manylinux of the newest version that the binaries ask for."""
    platform = re.sub(r"[-.]", "_", sysconfig.get_platform())
    if versions := re.findall(rb"\0GLIBC_(2\.\d+|ABI_\w+)", b"".join(built.values())):
        needed = max(map(glibc_minor, versions))
        minor = min((each for each in MANYLINUX_POLICIES if each >= needed), default=needed)
        platform = platform.replace("linux", f"manylinux_2_{minor}")
    python = "cp{}{}".format(*sys.version_info)
    return f"{python}-{python}{sys.abiflags}-{platform}"


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def write_wheel(wheel_directory: str, tag: str, files: dict[str, bytes]) -> str:
    description = f"Wheel-Version: 1.0\nGenerator: knum\nRoot-Is-Purelib: false\nTag: {tag}\n"
    about = {"METADATA": metadata(), "WHEEL": description.encode()} | within("licenses", licences())
    files = files | within(f"{STEM}.dist-info", about)
    record = f"{STEM}.dist-info/RECORD"
    files[record] = "".join([*map(record_line, files, files.values()), f"{record},,\n"]).encode()
    wheel = Path(wheel_directory, f"{STEM}-{tag}.whl")
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel.name


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    built = built_files()
    return write_wheel(wheel_directory, wheel_tag(built), within("knum", package_sources() | built))


def build_editable(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    built = built_files()
    (PACKAGE / "lib").mkdir(exist_ok=True)
    for name, content in built.items():
        # Writing over a library would corrupt the processes that have it loaded.
        (PACKAGE / name).unlink(missing_ok=True)
        (PACKAGE / name).write_bytes(content)
    path_file = {"knum.pth": os.fsencode(PACKAGE.parent) + b"\n"}
    return write_wheel(wheel_directory, wheel_tag(built), path_file)


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    sources = [*CRATE_SOURCES, "include/*.h", GENERATOR, PLATFORMS, CARGO_FLAGS, MANUAL]
    carried = read_files(ROOT, *sources) | licences()
    files = (
        {"PKG-INFO": metadata()}
        | licences()
        | read_files(HERE, "pyproject.toml", "backend.py", "native/*.[ch]")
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
