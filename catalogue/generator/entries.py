"""Works out the procedure table's entries from the operations' names."""

from dataclasses import dataclass, field

from .declarations import (
    ANY,
    DIALECTS,
    LANGUAGES,
    Catalogue,
    Example,
    Name,
    Operation,
    parts,
    require,
)

# These have each of R7RS's names that they do not declare themselves.
HEIRS_OF_R7RS = ("kawa", "lispkit", "r7rs-large")
# These list no name that came later.
FIRST_SIX = tuple(DIALECTS)[:6]
RESULT_KINDS = {
    "number or false": "NumberOrFalse",
    "boolean": "Boolean",
    "text": "String",
    "condition": "Condition",
    "binding": "Binding",
    "several": "TwoValues",
}
QUALIFIED_KINDS = {"list": "ListOfTwo", "constant": "Constant", "update": "Update"}


@dataclass
class Entry:
    name: str
    # The operation, and then its forms.
    operations: list[Operation]
    counts: range
    result_kind: str
    owners: list[str] = field(default_factory=list, compare=False)
    # Dialects that find it first, without owning it.
    adopters: list[str] = field(default_factory=list, compare=False)
    is_unowned: bool = field(default=False, compare=False)
    is_listed: bool = field(default=False, compare=False)

    @property
    def operation(self) -> Operation:
        return self.operations[0]

    @property
    def function(self) -> str:
        own = self.operation.key if self.operation.is_exported else "knum_apply"
        return self.operation.function or own

    @property
    def dialects(self) -> list[str]:
        """Those in which its examples hold."""
        return self.owners + self.adopters or ["r7rs"]

    @property
    def precedence(self) -> int:
        """A dialect that lacks the name gets the entry for which this is least."""
        ranks = [list(DIALECTS).index(owner) for owner in self.owners]
        return -1 if self.is_unowned else min(ranks, default=len(DIALECTS))

    @property
    def examples(self) -> list[Example]:
        """Each as an expression, and what knum-calc prints for it."""
        given = [each for operation in self.operations for each in operation.examples]
        return [self.spell(e) for e in given if e.is_expression or e.count in self.counts]

    def spell(self, example: Example) -> Example:
        if example.is_expression:
            return example
        call = f"({self.name} {example.arguments})".replace(" )", ")")
        source = {
            "Constant": self.name,
            "Update": f"(define x {example.arguments}) ({self.name} x)",
        }.get(self.result_kind, call)
        is_list = self.result_kind == "ListOfTwo"
        return Example(source, f"({example.results})" if is_list else example.results)

    @property
    def description(self) -> str:
        """Each way to call it, with what that gives."""
        first, *forms = self.operations
        others = [f"{self.usage(each)}: {each.description}" for each in forms if self.adds(each)]
        return " ".join([f"{self.usage(first)}: {first.description}{self.extension}", *others])

    def adds(self, form: Operation) -> bool:
        """Whether the form gives more than a quicker way to the same answer."""
        count = form.counts.start
        return count in self.counts and (count == 1 or count not in self.operation.counts)

    @property
    def extension(self) -> str:
        """How the operation's description extends to more arguments."""
        if self.counts[-1] != ANY or self.operation.takes_list:
            return ""
        if self.operation.identity:
            return " More are combined from the left."
        return (
            f" Of more, each {'pair of neighbours' if self.operation.chain else 'one'} must pass."
        )

    def usage(self, operation: Operation) -> str:
        if self.result_kind == "Constant":
            return self.name
        has_more = operation is self.operation and self.counts[-1] == ANY
        # Where the description has other forms, they show the shorter calls.
        least = ANY if any(map(self.adds, self.operations[1:])) else self.counts.start
        words = [
            f"[{each.name}]"
            if each.mark == "?" or (not each.mark and index >= least)
            else each.name
            for index, each in enumerate(operation.parameters)
            if has_more or each.mark != "..."
        ]
        words += ["..."] * has_more + ["body"] * (self.result_kind == "Binding")
        return f"({' '.join([self.name, *words])})"


def entry_for(catalogue: Catalogue, operation: Operation, name: Name) -> Entry:
    operations = catalogue.with_forms(operation)
    spans = [each.counts for each in operations]
    counts = range(min(each.start for each in spans), max(each.stop for each in spans))
    result_kind = RESULT_KINDS.get(operation.result, "Number")
    for qualifier in name.qualifiers:
        if qualifier in QUALIFIED_KINDS:
            result_kind = QUALIFIED_KINDS[qualifier]
        elif qualifier not in ("unowned", "listed"):
            least, is_open = parts(r"(\d)(\.\.)?", qualifier, f"a qualifier, in {operation.key}")
            counts = range(int(least), (ANY if is_open else int(least)) + 1)
    # Code that takes a list or a chain checks its length, so that may be under the signature's.
    fits = any(counts[-1] in each for each in spans) and (
        operation.takes_list or operation.chain or any(counts.start in each for each in spans)
    )
    require(fits or tests_each(operation), f"{operation.key}: {name.text} has too wide an arity")
    require(len(operation.results) <= 2, f"{operation.key}: no entry has over two results")
    return Entry(name.text, operations, counts, result_kind)


def tests_each(operation: Operation) -> bool:
    """Whether more arguments can mean that each must pass."""
    return operation.result == "boolean" and operation.counts == range(1, 2)


def table(catalogue: Catalogue) -> list[Entry]:
    """In order of name, and then of precedence."""
    claims = [
        (operation, name)
        for operation in catalogue.operations.values()
        for name in operation.names
        if name.owner not in LANGUAGES
    ]
    declared = {(name.owner, name.text) for _, name in claims}
    entries: list[Entry] = []
    for operation, name in claims:
        entry = entry_for(catalogue, operation, name)
        if entry in entries:
            entry = entries[entries.index(entry)]
        else:
            entries.append(entry)
        require(entry.examples, f"{operation.key}: no example suits {name.text} in {name.owner}")
        entry.is_listed |= "listed" in name.qualifiers or name.owner in FIRST_SIX
        if name.owner == "unowned":
            entry.is_unowned = True
        elif "unowned" in name.qualifiers:
            entry.adopters.append(name.owner)
        else:
            heirs = HEIRS_OF_R7RS if name.owner == "r7rs" else ()
            entry.owners += [name.owner, *(d for d in heirs if (d, name.text) not in declared)]
            entry.owners.sort(key=list(DIALECTS).index)
    listed = {entry.name for entry in entries if entry.is_listed}
    for entry in entries:
        require(
            entry.is_listed or not (entry.is_unowned and entry.name in listed),
            f"{entry.operation.key}: {entry.name} already has a meaning in the released dialects",
        )
        entry.is_listed = entry.name in listed
    return sorted(entries, key=lambda entry: (entry.name.encode(), entry.precedence))
