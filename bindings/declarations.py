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


def for_ctypes(header: Header) -> str:
    """A module in which a type checker sees every constant and every signature."""
    # A C type's ctypes class, and its annotation.
    scalars = {name: (f"ctypes.{ctype}", "int") for name, ctype in INTEGERS.items()}
    scalars["double"] = ("ctypes.c_double", "float")
    pointer = ("ctypes.c_void_p", "Pointer")
    for typedef in header.typedefs:
        if callback := re.search(r"\(\*(\w+)\)", typedef):
            scalars[callback[1]] = pointer
        else:
            base, name = split_name(typedef.removeprefix("typedef "))
            if not base.startswith("struct "):
                scalars[name] = scalars[base]
    parameter_types = scalars | {
        "knum_t": ("ctypes.c_void_p", "ctypes.c_void_p"),
        "const char *": ("ctypes.c_char_p", "bytes"),
    }
    result_types = scalars | {
        "void": ("None", "None"),
        "knum_t": ("Handle", "Handle"),
        "knum_ctx *": ("ContextHandle", "ContextHandle"),
        "const knum_procedure *": ("Address", "Address"),
        "const char *": ("ctypes.c_char_p", "bytes"),
    }

    def parameter(declaration: str) -> tuple[str, str]:
        c_type, _ = split_name(declaration)
        is_other_pointer = c_type.endswith("*") and c_type not in parameter_types
        return pointer if is_other_pointer else parameter_types[c_type]

    lines = [
        f'"""{NOTICE}"""\n',
        "import ctypes",
        "from collections.abc import Callable\n",
        "from ._native import Address, ContextHandle, Handle, Pointer, declare\n",
        *(f"{name} = {value}" for name, value in header.constants.items()),
    ]
    for function in header.functions:
        head, tail = function.removesuffix(")").split("(")
        c_type, name = split_name(head)
        restype, returned = result_types[c_type]
        parameters = [parameter(each.strip()) for each in tail.split(",") if each != "void"]
        argtypes, annotations = (", ".join(each[part] for each in parameters) for part in (0, 1))
        lines.append(
            f"{name}: Callable[[{annotations}], {returned}]"
            f' = declare("{name}", {restype}, [{argtypes}])'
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
