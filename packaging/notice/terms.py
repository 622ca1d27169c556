"""Which licence each part is used under, and the notices and texts that it asks to be passed on."""

import html
import re
import sys
from dataclasses import dataclass
from pathlib import Path

from .crates import Crate

MIT_OPENING = "Permission is hereby granted, free of charge"
# Each licence with words that mark its text, in order of preference where a crate offers several.
# MIT is first because GPLv2 programs can link it, which Apache-2.0 does not allow.
ACCEPTED = {
    "MIT": MIT_OPENING,
    "BSD-3-Clause": "Redistribution and use in source and binary forms",
    "BSD-2-Clause": "Redistribution and use in source and binary forms",
    "ISC": "Permission to use, copy, modify, and/or distribute",
    "Zlib": "Permission is granted to anyone to use this software",
    "Unicode-3.0": "UNICODE LICENSE V3",
    "Apache-2.0": "Apache License",
    "Apache-2.0 WITH LLVM-exception": "LLVM Exceptions to the Apache 2.0 License",
}


@dataclass
class Part:
    name: str
    licences: list[str]
    notices: list[str]
    texts: list[str]


def words(text: str) -> str:
    return " ".join(text.split())


def chosen_licences(name: str, expression: str) -> list[str]:
    """One licence for each operand of AND in an SPDX expression."""
    chosen = []
    for operand in expression.split(" AND "):
        if operand.count("(") != operand.count(")"):
            sys.exit(f"notice: {name}: cannot choose among the nested licences {expression!r}")
        offered = re.split(r" OR |\s*/\s*", operand.strip("()"))
        acceptable = [licence for licence in ACCEPTED if licence in offered]
        if not acceptable:
            sys.exit(f"notice: {name}: {expression!r} is not among the accepted licences")
        chosen.append(acceptable[0])
    return list(dict.fromkeys(chosen))


def files_named(folder: Path, pattern: str) -> list[str]:
    paths = sorted(path for path in folder.iterdir() if re.match(pattern, path.name, re.I))
    return [path.read_text("utf-8").strip("\n") for path in paths if path.is_file()]


def standard_text(documents: Path, licence: str) -> str:
    text = (documents / "licenses" / f"{licence}.txt").read_text("utf-8").strip("\n")
    return text[text.index(MIT_OPENING) :] if licence == "MIT" else text


def crate_part(crate: Crate, documents: Path) -> Part:
    part = Part(crate.name, chosen_licences(crate.name, crate.licence), [], [])
    files = files_named(crate.folder, "LICEN[CS]E|COPYING")
    mit = standard_text(documents, "MIT")
    for licence in part.licences:
        matching = [text for text in files if ACCEPTED[licence] in words(text)]
        if not matching:
            sys.exit(f"notice: {crate.name} {crate.version} has no file with the {licence} licence")
        heading, opening, rest = matching[0].partition(MIT_OPENING)
        # Most MIT files differ only in their copyright lines, and so can share one text.
        if words(opening + rest) == words(mit):
            lines = map(str.strip, heading.splitlines())
            part.notices += [line for line in lines if line and "MIT Licen" not in line]
            part.texts.append(mit)
        else:
            part.texts.append(matching[0])
    part.texts += files_named(crate.folder, "NOTICE")
    if not part.notices and crate.authors:
        part.notices.append("By " + ", ".join(crate.authors))
    return part


def standard_library_parts(copyright_page: str, documents: Path) -> list[Part]:
    """The library itself, and those of its files that have other owners, such as Unicode's."""
    in_tree = copyright_page.partition('id="in-tree-files"')[2].partition("<h2")[0]
    parts = []
    for entry in html.unescape(in_tree).split("File/Directory:")[1:]:
        paths = ", ".join(re.findall(r"<code>(.*?)</code>", entry))
        name = "core, alloc, std and their support crates" if paths == "." else paths
        (expression,) = re.findall(r"<b>License:</b> (.*?)</p>", entry)
        licences = chosen_licences(name, expression)
        owners = re.findall(r"<b>Copyright:</b> (.*?)</p>", entry)
        texts = [standard_text(documents, licence) for licence in licences]
        parts.append(Part(name, licences, [f"Copyright {owner}" for owner in owners], texts))
    if not parts:
        sys.exit("notice: COPYRIGHT-library.html lists none of the standard library's files")
    return parts
