"""The reference page, and the lists in the bindings' pages. They need the current header."""

import re

from .declarations import LANGUAGES, NOTICE, ROOT, Catalogue, Chapter, Operation, require
from .entries import Entry
from .lua_api import is_on_integers
from .regions import with_region

INTRODUCTION = f"""# Reference

<!-- {NOTICE} -->

Every function in `knum.h`, by chapter. The rules for ownership, errors and contexts, and the
constants, stand at the top of [the header](../include/knum.h).

Under a function are its names in the procedure table, by dialect, and in Rust, Python and Lua.
Every dialect finds an unowned name. A name that takes any number of arguments belongs to the `_n`
form, if there is one. An entry that differs from its C function follows it, with a description.
One that has no C function ends its chapter.

Every build has a function unless a comment follows its prototype. That names the word of
[`CHAPTERS`](install.md#chapters) that brings it.
"""


def anchor(title: str) -> str:
    return re.sub(r"[^\w-]", "", title.lower().replace(" ", "-"))


def prototypes() -> dict[str, tuple[str, str]]:
    """Each function of the header, with its prototype and its comment."""
    header = (ROOT / "include/knum.h").read_text("utf-8")
    pattern = r"/\*\*((?:(?!\*/).)*)\*/\s*KNUM_API\s([^;(]*?(knum_\w+)\([^;]*);"
    return {
        name: (" ".join(text.split()), " ".join(comment.replace("\n *", " ").split()))
        for comment, text, name in re.findall(pattern, header, flags=re.DOTALL)
    }


def sections(catalogue: Catalogue) -> dict[str, list[str]]:
    """The functions under each title. A hand-written one's is the first line of its file."""
    found = {
        chapter.title: [each.key for each in chapter.operations if each.is_exported]
        for chapter in catalogue.chapters
    }
    for path in sorted(ROOT.glob("src/ffi/*.rs")):
        source = path.read_text("utf-8")
        title = source.splitlines()[0].removeprefix("//! ").removesuffix(".")
        found.setdefault(title, []).extend(re.findall(r'extern "C" fn (knum_\w+)', source))
    titles = {chapter.title for chapter in catalogue.chapters}
    return {title: names for title, names in sorted(found.items()) if names or title in titles}


def build_chapters() -> dict[str, str]:
    """The chapter that a build needs for each export, where the source asks for one."""
    condition = r'#\[cfg\(chapter = "([\w-]+)"\)\]\n'
    modules = re.findall(rf"{condition}mod (\w+);", (ROOT / "src/ffi/mod.rs").read_text("utf-8"))
    of_file = {module: chapter for chapter, module in modules}
    export = rf'(?:{condition})?#\[unsafe\(no_mangle\)\]\n.*"C" fn (knum_\w+)'
    return {
        name: chapter or of_file.get(str(path.relative_to(ROOT / "src/ffi").with_suffix("")), "")
        for path in ROOT.glob("src/ffi/**/*.rs")
        for chapter, name in re.findall(export, path.read_text("utf-8"))
    }


def names_of(operation: Operation, entries: list[Entry]) -> str:
    """Such as "r7rs, kawa: `+`; t: `+` `add`". Those with the same names share a group."""
    by_owner: dict[str, list[str]] = {}
    for entry in (each for each in entries if each.operation is operation):
        for owner in entry.owners + entry.adopters + ["unowned"] * entry.is_unowned:
            by_owner.setdefault(owner, []).append(f"`{entry.name}`")
    for language in LANGUAGES:
        if name := operation.name_in(language):
            by_owner[language.title()] = [f"`{name}`"]
    groups: dict[str, list[str]] = {}
    for owner, names in by_owner.items():
        groups.setdefault(" ".join(names), []).append(owner)
    return "; ".join(f"{', '.join(owners)}: {names}" for names, owners in groups.items())


def example_of(operation: Operation) -> str:
    if not operation.examples or not operation.examples[0].arguments:
        return ""
    example = operation.examples[0]
    return f" For example, `{example.arguments}` gives `{example.results}`."


def entry_item(operation: Operation, entries: list[Entry], indent: str) -> str:
    usage = next(each for each in entries if each.operation is operation).usage(operation)
    text = f"`{usage}`: {operation.description} {operation.details}".strip()
    return f"{indent}- {names_of(operation, entries)}\\\n{indent}  {text}\n"


def item(catalogue: Catalogue, entries: list[Entry], name: str, declared: tuple[str, str]) -> str:
    prototype, comment = declared
    own = catalogue.operations.get(name)
    lines = [f"- `{prototype}`", comment + (example_of(own) if own else "")]
    lines += [names_of(own, entries)] if own else []
    text = "\\\n  ".join(filter(None, lines)) + "\n"
    for other in catalogue.operations.values():
        if other.function == name:
            text += entry_item(other, entries, "  ")
    return text


def reference(catalogue: Catalogue, entries: list[Entry]) -> str:
    declared, contents, body = prototypes(), "", ""
    for name, kept_by in build_chapters().items():
        if kept_by and name in declared:
            declared[name] = (f"{declared[name][0]} /* {kept_by} */", declared[name][1])
    for entry in entries:
        require(entry.function in declared, f"{entry.function} is not in the header")
    for title, functions in sections(catalogue).items():
        contents += f"- [{title}](#{anchor(title)})\n"
        body += f"\n## {title}\n\n"
        for name in functions:
            require(name in declared, f"{name} is not in the header, or has no comment")
            body += item(catalogue, entries, name, declared.pop(name))
        for chapter in (each for each in catalogue.chapters if each.title == title):
            alone = (o for o in chapter.operations if o.names and not (o.is_exported or o.function))
            body += "".join(entry_item(operation, entries, "") for operation in alone)
    require(not declared, f"{[*declared]} are in no file of src/ffi")
    return f"{INTRODUCTION}\n{contents}{body}"


def link(chapter: Chapter) -> str:
    return f"[{chapter.title}](reference.md#{anchor(chapter.title)})"


def python_functions(catalogue: Catalogue) -> str:
    rows = (
        f"| {link(chapter)} | `{' '.join(named)}` |\n"
        for chapter in catalogue.chapters
        if (named := chapter.named_in("python"))
    )
    return f"| Chapter | Functions |\n| --- | --- |\n{''.join(rows)}"


def lua_methods(catalogue: Catalogue) -> str:
    tables = {False: "| Self | Method | Result |", True: "| Self | Method on integers | Result |"}
    tables = {key: f"{heading}\n| --- | --- | --- |\n" for key, heading in tables.items()}
    for name, operation in catalogue.named_in("lua").items():
        for form in [operation] if operation.takes_list else catalogue.with_forms(operation):
            first, *rest = [each.name for each in form.parameters]
            arguments = "y, ..." if form.takes_list else ", ".join(rest)
            result = form.description.replace("|", "\\|")
            tables[is_on_integers(form)] += f"| `{first}` | `:{name}({arguments})` | {result} |\n"
    return "\n".join(tables.values())


def files(catalogue: Catalogue, entries: list[Entry]) -> dict[str, str]:
    return {
        "docs/reference.md": reference(catalogue, entries),
        **with_region("docs/python.md", "<!-- {} -->", f"\n{python_functions(catalogue)}\n"),
        **with_region("docs/lua.md", "<!-- {} -->", f"\n{lua_methods(catalogue)}\n"),
    }
