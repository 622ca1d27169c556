"""The wheel's tag names the oldest glibc that loads its binaries."""

import platform
import runpy

import pytest

from support import ROOT

wheel_tag = runpy.run_path(str(ROOT / "bindings/python/backend.py"))["wheel_tag"]
library, version = platform.libc_ver()


@pytest.mark.skipif(library != "glibc", reason="needs glibc")
@pytest.mark.parametrize(
    ("versions", "oldest"),
    [
        ("2.2.5 2.14", "2.17"),
        ("2.33 2.3", "2.34"),
        ("2.33 ABI_DT_RELR", "2.36"),
        ("ABI_DT_RELR 2.38", "2.38"),
        ("2.14 ABI_GNU2_TLS", version),
    ],
)
def test_the_tag_follows_the_newest_need(versions, oldest):
    strings = "".join(f"\0GLIBC_{each}" for each in versions.split()) + "\0"
    assert f"-manylinux_{oldest.replace('.', '_')}_" in wheel_tag({"library": strings.encode()})
