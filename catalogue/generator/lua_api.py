"""The Lua modules' methods, each of which calls an entry of the table."""

from .declarations import Catalogue, Mistake, Operation
from .entries import Entry
from .regions import with_region


def entry_name(entries: list[Entry], operation: Operation) -> str:
    """A name under which R7RS finds the operation."""
    found = {entry.name: entry for entry in reversed(entries)}
    for name in operation.names:
        if name.text in found and found[name.text].operation is operation:
            return name.text
    raise Mistake(f"{operation.key}: a Lua method needs a name that R7RS finds in the table")


def is_on_integers(operation: Operation) -> bool:
    return all(each.type == "integer" for each in operation.parameters)


def files(catalogue: Catalogue, entries: list[Entry]) -> dict[str, str]:
    rows = "".join(
        f'  {name} = {{ "{entry_name(entries, each)}", {str(is_on_integers(each)).lower()} }},\n'
        for name, each in catalogue.named_in("lua").items()
    )
    return with_region(
        "bindings/lua/shared/methods.lua", "-- {}", f"local ENTRIES = {{\n{rows}}}\n"
    )
