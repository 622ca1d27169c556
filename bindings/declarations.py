"""Prints the declarations of include/knum.h in the form that ctypes, cffi or LuaJIT takes.

The bindings run this whenever they are built. Whatever it does not understand is an error.
"""

import argparse
import ast
import operator
import re
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HEADER = ROOT / "include" / "knum.h"
PLATFORMS = ROOT / "packaging" / "platforms.mk"
NOTICE = "Generated from knum.h by declarations.py; do not edit."

INTEGERS = {
    "int": "c_int",
    "size_t": "c_size_t",
    **{f"{u}int{bits}_t": f"c_{u}int{bits}" for u in ("", "u") for bits in (8, 16, 32, 64)},
}


@dataclass(frozen=True)
class Header:
    constants: dict[str, int]
    typedefs: list[str]
    functions: list[str]


def platform_setting(key: str, major: int | str) -> str:
    """This platform's value in platforms.mk, or nothing."""
    family = {"darwin": "macos", "win32": "windows"}.get(sys.platform, "linux")
    line = re.search(rf"^{family}\.{key} = (.*)", PLATFORMS.read_text("utf-8"), flags=re.MULTILINE)
    return line[1].replace("$(MAJOR)", str(major)) if line else ""


def evaluate(node: ast.expr, constants: dict[str, int]) -> int:
    operators = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul}
    match node:
        case ast.Constant(int(value)):
            return value
        case ast.Name(name):
            return constants[name]
        case ast.UnaryOp(ast.USub(), operand):
            return -evaluate(operand, constants)
        case ast.BinOp(left, op, right) if type(op) in operators:
            return int(operators[type(op)](evaluate(left, constants), evaluate(right, constants)))
    raise ValueError(f"unsupported constant: {ast.unparse(node)}")


def parse(text: str) -> Header:
    header = Header({}, [], [])

    def define(name: str, expression: str) -> None:
        # In C, an integer may end in U or L.
        expression = re.sub(r"\b(\d\w*?)[uUlL]+\b", r"\1", expression.strip())
        header.constants[name] = evaluate(ast.parse(expression, mode="eval").body, header.constants)

    text = re.sub(r"/\*.*?\*/|//[^\n]*", "", text, flags=re.DOTALL)
    text = re.sub(r"#ifdef __cplusplus.*?#endif", "", text, flags=re.DOTALL)
    # The bindings hold a handle as a pointer, which is the first of its two declarations.
    text = re.sub(r"#else.*?#endif", "", text, flags=re.DOTALL)
    text = re.sub(r"#define KNUM_API.*|\bKNUM_API\b", "", text)
    for name, expression in re.findall(r"^#define (\w+) +(\S.*)", text, flags=re.MULTILINE):
        define(name, expression)
    # A semicolon before a closing brace ends a struct's member.
    for piece in re.split(r";(?! \})", re.sub(r"^#.*", "", text, flags=re.MULTILINE)):
        statement = " ".join(piece.split())
        if enum := re.fullmatch(r"enum \{(.*)\}", statement):
            for member in filter(str.strip, enum[1].split(",")):
                name, expression = member.split("=")
                define(name.strip(), expression)
        elif statement.startswith("typedef "):
            header.typedefs.append(statement)
        elif re.fullmatch(r"[\w *]+\bknum_\w+\([\w *,]+\)", statement):
            header.functions.append(statement)
        elif statement:
            raise ValueError(f"unsupported declaration: {statement}")
    return header


def plain_c(header: Header) -> str:
    return "".join(f"{statement};\n" for statement in header.typedefs + header.functions)


def for_cffi(header: Header) -> str:
    constants = "".join(f"#define {name} {value}\n" for name, value in header.constants.items())
    return f"/* {NOTICE} */\n{constants}{plain_c(header)}"


def for_luajit(header: Header) -> str:
    """A module that returns the C text. LuaJIT has no constants wider than 32 bits."""
    constants = "".join(
        f"static const int {name} = {value};\n"
        for name, value in header.constants.items()
        if -(2**31) <= value < 2**31
    )
    soname = platform_setting("soname", header.constants["KNUM_VERSION_MAJOR"])
    return f"-- {NOTICE}\nreturn [[\n/* soname {soname} */\n{constants}{plain_c(header)}]]\n"


def library_name(header: Header) -> str:
    """A Python module that names the shared library."""
    name = platform_setting("library", header.constants["KNUM_VERSION_MAJOR"])
    return f'"""{NOTICE}"""\n\nNAME = "{name}"\n'


def split_name(declaration: str) -> tuple[str, str]:
    """The type and the name in a declaration such as `const char *text`."""
    start = max(declaration.rfind(" "), declaration.rfind("*")) + 1
    return declaration[:start].strip(), declaration[start:]


CTYPES_OPENING = '''import ctypes
from collections.abc import Callable
from typing import Any

from . import library_path

library = ctypes.CDLL(library_path())


class knum_t(ctypes.c_void_p):
    """A handle. As a subclass, it does not turn into an int when it is returned."""


def _declare(name: str, restype: Any, argtypes: list[Any]) -> Any:
    function = library[name]
    function.restype, function.argtypes = restype, argtypes
    return function

'''


def for_ctypes(header: Header) -> str:
    """`knum.capi`: a module in which a type checker sees every constant and every signature."""
    # A C type's ctypes class, and its annotation.
    known = {name: (f"ctypes.{ctype}", "int") for name, ctype in INTEGERS.items()} | {
        "void": ("None", "None"),
        "float": ("ctypes.c_float", "float"),
        "double": ("ctypes.c_double", "float"),
        "knum_t": ("knum_t", "knum_t"),
        "char *": ("ctypes.c_char_p", "Any"),
        # Bytes in any form: a bytes object, a buffer or an address.
        "uint8_t *": ("ctypes.c_void_p", "Any"),
        "void *": ("ctypes.c_void_p", "Any"),
    }

    def translate(c_type: str) -> tuple[str, str]:
        c_type = c_type.removeprefix("const ").strip()
        if c_type not in known and c_type.endswith("*"):
            return f"ctypes.POINTER({translate(c_type[:-1])[0]})", "Any"
        return known[c_type]

    def signature(result: str, parameters: str) -> list[tuple[str, str]]:
        named = [split_name(each.strip())[0] for each in parameters.split(",") if each != "void"]
        return [translate(c_type) for c_type in (result, *named)]

    lines = [f'"""The C API for ctypes. {NOTICE}"""\n', CTYPES_OPENING]
    for typedef in (each.removeprefix("typedef ") for each in header.typedefs):
        base, name = split_name(typedef)
        if callback := re.fullmatch(r"(.*)\(\*(\w+)\)\((.*)\)", typedef):
            classes = ", ".join(each for each, _ in signature(callback[1], callback[3]))
            lines.append(f"{callback[2]} = ctypes.CFUNCTYPE({classes})")
            # A parameter of the function's own class would refuse None.
            known[callback[2]] = known["void *"]
        elif base.startswith("struct ") and name != "knum_t":
            body = "pass"
            if "{" in base:
                ((c_type, members),) = re.findall(r"\{ (\w+) ([^;]+); \}", base)
                fields = {
                    field: known[c_type][0] + (f" * {count}" if count else "")
                    for field, count in re.findall(r"(\w+)(?:\[(\d+)\])?", members)
                }
                body = "".join(f"{field}: Any\n    " for field in fields)
                pairs = ", ".join(f'("{field}", {ctype})' for field, ctype in fields.items())
                body += f"_fields_ = [{pairs}]"
            lines.append(f"class {name}(ctypes.Structure):\n    {body}\n")
            known[name] = (name, name)
        elif name != "knum_t":
            lines.append(f"{name} = {known[base][0]}")
            known[name] = known[base]
    lines += (f"{name} = {value}" for name, value in header.constants.items())
    for function in header.functions:
        head, parameters = function.removesuffix(")").split("(")
        c_type, name = split_name(head)
        (restype, returned), *rest = signature(c_type, parameters)
        argtypes, annotations = (", ".join(each[part] for each in rest) for part in (0, 1))
        lines.append(
            f"{name}: Callable[[{annotations}], {returned}]"
            f' = _declare("{name}", {restype}, [{argtypes}])'
        )
    return "\n".join(lines) + "\n"


def main() -> None:
    writers = {"ctypes": for_ctypes, "cffi": for_cffi, "luajit": for_luajit, "name": library_name}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("form", choices=writers)
    parser.add_argument("header", nargs="?", type=Path, default=HEADER)
    arguments = parser.parse_args()
    print(writers[arguments.form](parse(arguments.header.read_text("utf-8"))), end="")


if __name__ == "__main__":
    main()
