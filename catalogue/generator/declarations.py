"""Reads and checks the catalogue's files."""

import re
import tomllib
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
NOTICE = "Generated from catalogue/ by `make generated`. Do not edit."

# In the order in which a dialect borrows the others' names, each with its variant in Rust.
DIALECTS = {
    "r7rs": "R7rs",
    "r6rs": "R6rs",
    "kawa": "Kawa",
    "lispkit": "Lispkit",
    "kernel": "Kernel",
    "t": "T",
    "r7rs-large": "R7rsLarge",
}
# What a build can keep, each with those that it needs. Every build has the integers.
BUILD_CHAPTERS = {
    "integers": "",
    "ratios": "",
    "flonums": "ratios",
    "complex": "flonums",
    "bounds": "flonums",
    "elementary": "flonums",
    "singles": "flonums",
    "long-floats": "flonums",
    "n-ary": "",
    "bit-fields": "",
    "number-theory": "",
    "fx": "",
    "fl": "flonums",
    "special": "fl",
    "random": "",
    "formats": "flonums",
    "binary": "",
    "blocks": "",
    "table": "n-ary",
}
LANGUAGES = ("rust", "python", "lua")
# The types that cross as machine values, and not as handles.
BARE = {"fixnum": "i64", "flonum": "f64", "boolean": "bool"}
PARAMETER_TYPES = {"number", "integer", "object", *BARE}
RESULT_TYPES = {"number", "number or false", "order", "text", "condition", "binding", *BARE}
OPTIONAL_KEYS = {
    "names",
    "examples",
    "details",
    "function",
    "forms",
    "identity",
    "chain",
    "exported_code",
}
# No limit on the count of arguments.
ANY = 2**31 - 1
# A word of Rust that is not a field, a function or part of a path.
VARIABLE = r"(?<![\w.:])\w+\b(?![:(])"


class Mistake(Exception):
    """Something wrong in the catalogue."""


@dataclass(frozen=True)
class Variable:
    """A parameter or a result."""

    name: str
    type: str
    # "?" for an optional parameter, and "..." for any number of them.
    mark: str = ""


@dataclass(frozen=True)
class Name:
    text: str
    owner: str
    qualifiers: tuple[str, ...]


@dataclass(frozen=True)
class Example:
    arguments: str
    results: str

    @property
    def is_expression(self) -> bool:
        return self.arguments.startswith("(")

    @property
    def count(self) -> int:
        return len(re.findall(r'"[^"]*"|\S+', self.arguments))


@dataclass(frozen=True, eq=False)
class Operation:
    key: str
    chapter: str
    parameters: list[Variable]
    results: list[Variable]
    may_fail: bool
    names: list[Name]
    examples: list[Example]
    description: str
    code: str
    kept_by: str
    details: str = ""
    function: str = ""
    exported_code: str = ""
    forms: tuple[str, ...] = ()
    identity: str = ""
    chain: str = ""

    @property
    def is_exported(self) -> bool:
        return self.key.startswith("knum_")

    @property
    def short_key(self) -> str:
        return self.key.removeprefix("knum_")

    @property
    def result(self) -> str:
        return self.results[0].type if len(self.results) == 1 else "several"

    @property
    def takes_list(self) -> bool:
        """Whether the code gets `args` or `list`, in place of each parameter."""
        return any(each.mark for each in self.parameters)

    @property
    def is_bare(self) -> bool:
        variables = self.parameters or self.results
        return not self.takes_list and all(each.type in BARE for each in variables)

    @property
    def is_dispatch(self) -> bool:
        return not self.is_bare and bool(re.fullmatch(r"[\w:]+::[A-Z][A-Z0-9_]*", self.code))

    @property
    def bare_result(self) -> str:
        """The code of a bare operation, as a `Result`."""
        return self.code if self.may_fail else f"Ok({self.code})"

    @cached_property
    def counts(self) -> range:
        """How many arguments it takes, without its forms."""
        marks = [each.mark for each in self.parameters]
        is_open = "..." in marks or self.identity or self.chain
        return range(0 if self.identity else marks.count(""), (ANY if is_open else len(marks)) + 1)

    def uses(self, variable: str) -> bool:
        return variable in re.findall(VARIABLE, self.code)

    def name_in(self, language: str) -> str | None:
        return next((name.text for name in self.names if name.owner == language), None)


@dataclass(frozen=True)
class Chapter:
    key: str
    operations: list[Operation]
    title: str
    imports: list[str]
    rules: str = ""

    def named_in(self, language: str) -> dict[str, Operation]:
        return {name: each for each in self.operations if (name := each.name_in(language))}


@dataclass(frozen=True)
class Catalogue:
    chapters: list[Chapter]
    operations: dict[str, Operation]

    def with_forms(self, operation: Operation, language: str = "") -> list[Operation]:
        """Leaves out a form that has a name of its own in the language."""
        forms = (self.operations[key] for key in operation.forms)
        return [operation, *(form for form in forms if not form.name_in(language))]

    def named_in(self, language: str) -> dict[str, Operation]:
        return dict(item for each in self.chapters for item in each.named_in(language).items())


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise Mistake(complaint)


def parts(pattern: str, text: str, expected: str) -> tuple[str, ...]:
    match = re.fullmatch(pattern, text)
    if not match:
        raise Mistake(f"{text!r} is not {expected}")
    return match.groups("")


def read_variables(text: str, types: set[str]) -> list[Variable]:
    found = []
    for each in filter(None, text.split(", ")):
        name, mark, kind = parts(r"(\w+)(\?|\.\.\.)?(?:: (.+))?", each, "like `n: integer`")
        require(not kind or kind in types, f"{kind} is none of {sorted(types)}")
        found.append(Variable(name, kind or "number", mark))
    return found


def read_names(table: dict[str, str]) -> list[Name]:
    found = []
    for text, owners in table.items():
        require(isinstance(owners, str), f"the owners of {text} go in one string")
        for each in owners.split():
            owner, qualifiers = parts(r"([\w-]+)(?:\((.+)\))?", each, "like `kernel(2..)`")
            require(owner in {*DIALECTS, *LANGUAGES, "unowned"}, f"nothing is called {owner}")
            require(owner in LANGUAGES or text == text.lower(), f"{text} is not in lower case")
            found.append(Name(text, owner, tuple(filter(None, qualifiers.split(",")))))
    return found


def on_one_line(fields: dict[str, Any]) -> dict[str, Any]:
    return {
        key: " ".join(value.split()) if isinstance(value, str) else value
        for key, value in fields.items()
    }


def check_keys(fields: dict[str, Any], needed: set[str], optional: set[str]) -> None:
    require(not (unknown := fields.keys() - needed - optional), f"unknown key {sorted(unknown)}")
    require(not (missing := needed - fields.keys()), f"missing key {sorted(missing)}")


def read_operation(key: str, chapter: str, fields: dict[str, Any]) -> Operation:
    parameters, results, result, may_fail = parts(
        r"\((.*?)\) -> (?:\((.+)\)|(.+?))( or error)?",
        fields.pop("signature", ""),
        "a signature like `(a, b) -> number`",
    )
    check_keys(fields, {"description", "code", "kept_by"}, OPTIONAL_KEYS)
    examples = [
        Example(*parts(r"(.*?) ?=> (.+)", each, "an example like `1 2 => 3`"))
        for each in fields.pop("examples", [])
    ]
    operation = Operation(
        key,
        chapter,
        read_variables(parameters, PARAMETER_TYPES),
        read_variables(results or f"out: {result}", RESULT_TYPES),
        bool(may_fail),
        read_names(fields.pop("names", {})),
        examples,
        **fields,
    )
    check(operation)
    return operation


def check(operation: Operation) -> None:
    """Refuses what no template can express."""
    kinds = {each.type for each in [*operation.parameters, *operation.results]}
    is_on_handles = operation.parameters and not kinds & {"fixnum", "flonum"}
    is_numeric = kinds <= {"number", "integer", "boolean"} and not operation.is_bare
    marks = {each.mark for each in operation.parameters}
    require(operation.kept_by in BUILD_CHAPTERS, f"no build chapter is called {operation.kept_by}")
    require(not re.search("knum_|KNUM_", operation.description), "C's names belong in `details`")
    require(operation.examples or not operation.names, "it has a name, and so needs an example")
    require(not operation.is_dispatch or len(operation.parameters) in (1, 2), "no dispatch fits")
    if operation.is_exported:
        is_plain = not kinds & {"number or false", "text", "condition", "binding"}
        require(is_plain and "?" not in marks, "an export with this signature is written by hand")
    is_possible = {
        "rust": is_on_handles and not operation.takes_list and "object" not in kinds,
        "python": operation.is_exported and (is_numeric or kinds == {"flonum"}) and marks,
        "lua": is_on_handles,
    }
    for language in LANGUAGES:
        if name := operation.name_in(language):
            require(re.fullmatch(r"[a-z]\w*", name), f"{name} is no name in {language}")
            require(is_possible[language], f"its signature or key allows no {language} name")


def read_chapter(path: Path) -> Chapter:
    where = path.name
    try:
        fields = on_one_line(tomllib.loads(path.read_text("utf-8")))
        operations, shared = [], {"kept_by": fields.pop("kept_by", "")}
        for key in [key for key, value in fields.items() if isinstance(value, dict)]:
            where = f"{path.name}: {key}"
            operations.append(read_operation(key, path.stem, shared | on_one_line(fields.pop(key))))
        where = path.name
        check_keys(fields, {"title", "imports"}, {"rules"})
        return Chapter(path.stem, operations, **fields)
    except (Mistake, tomllib.TOMLDecodeError) as error:
        raise Mistake(f"{where}: {error}") from None


def read(folder: Path) -> Catalogue:
    chapters = [read_chapter(path) for path in sorted(folder.glob("*.toml"))]
    operations: dict[str, Operation] = {}
    taken = set()
    for operation in (each for chapter in chapters for each in chapter.operations):
        operations[operation.key] = operation
        claims = [(name.owner, name.text) for name in operation.names]
        for owner, text in [("the catalogue", operation.short_key), *claims]:
            require((owner, text) not in taken, f"{operation.key}: {owner} already has {text}")
            taken.add((owner, text))
    for operation in operations.values():
        for form in operation.forms:
            require(form in operations, f"{operation.key}: its form {form} is not declared")
        spans = [each.counts for each in [operation, *map(operations.__getitem__, operation.forms)]]
        for example in operation.examples:
            fits = example.is_expression or any(example.count in span for span in spans)
            require(fits, f"{operation.key}: {example.arguments!r} is a wrong count of arguments")
    return Catalogue(chapters, operations)
