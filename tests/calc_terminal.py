"""knum-calc on a pseudo-terminal. .ci/calc builds the two programs and names them."""

import fcntl
import os
import pty
import select
import struct
import termios
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import pytest

EDITING, PLAIN = os.environ["KNUM_CALC_EDITING"], os.environ["KNUM_CALC_PLAIN"]
UP, DOWN, LEFT, DELETE = "\x1b[A", "\x1b[B", "\x1b[D", "\x1b[3~"
CTRL_A, CTRL_C, CTRL_D, BACKSPACE = "\x01", "\x03", "\x04", "\x7f"
# Only turns a hang into a failure.
PATIENCE_SECONDS = 30


class Terminal:
    def __init__(self, command: list[str], home: Path) -> None:
        self.unread = b""
        self.status: int | None = None
        self.pid, self.keyboard = pty.fork()
        if self.pid == 0:
            try:
                fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
                os.execve(command[0], command, {"TERM": "xterm", "HOME": str(home)})
            finally:
                os._exit(127)

    def expect(self, text: str) -> str:
        """Waits for the text, and returns what came before it."""
        wanted = text.replace("\n", "\r\n").encode()
        while wanted not in self.unread:
            assert select.select([self.keyboard], [], [], PATIENCE_SECONDS)[0], self.unread
            try:
                self.unread += os.read(self.keyboard, 4096)
            except OSError:
                pytest.fail(f"ended before {text!r}, after {self.unread!r}")
        before, _, self.unread = self.unread.partition(wanted)
        return before.decode().replace("\r\n", "\n")

    def process_status(self) -> list[str]:
        return Path(f"/proc/{self.pid}/stat").read_text().rpartition(")")[2].split()

    def wait_until(self, holds: Callable[[], bool]) -> None:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not holds():
            assert time.monotonic() < deadline, self.unread
            time.sleep(0.005)

    def send(self, keys: str) -> None:
        os.write(self.keyboard, keys.encode())

    def press(self, keys: str) -> None:
        """Types as a person does: once the program is waiting."""
        self.wait_until(lambda: self.process_status()[0] == "S")
        self.send(keys)

    def enter(self, keys: str, answer: str) -> None:
        self.press(keys + "\r")
        self.expect(f"\n{answer}\n> ")

    def cpu_ticks(self) -> int:
        return int(self.process_status()[11])

    def exit_status(self) -> int:
        self.wait_until(lambda: self.process_status()[0] == "Z")
        self.status = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        return self.status

    def close(self) -> None:
        if self.status is None:
            os.kill(self.pid, 9)
            os.waitpid(self.pid, 0)
        os.close(self.keyboard)


def at_prompt(program: str, home: Path) -> Iterator[Terminal]:
    terminal = Terminal([program], home)
    try:
        assert "Type help" in terminal.expect("> ")
        yield terminal
    finally:
        terminal.close()


@pytest.fixture
def editing(tmp_path: Path) -> Iterator[Terminal]:
    yield from at_prompt(EDITING, tmp_path)


@pytest.fixture(params=[EDITING, PLAIN], ids=["editing", "plain"])
def either(request: pytest.FixtureRequest, tmp_path: Path) -> Iterator[Terminal]:
    yield from at_prompt(request.param, tmp_path)


def test_a_line_can_be_edited(editing: Terminal) -> None:
    editing.enter(f"(* 6 8){LEFT}{BACKSPACE}7", "42")
    editing.enter(f"+ 20 3){CTRL_A}(", "23")
    editing.enter(f"1234{LEFT}{LEFT}{DELETE}", "124")


def test_earlier_lines_come_back(editing: Terminal) -> None:
    editing.enter("(* 6 7)", "42")
    editing.enter("(+ 1 1)", "2")
    editing.press("\r")
    editing.expect("\n> ")
    editing.enter(UP + UP, "42")
    editing.enter(f"{UP}{UP}{UP}{DOWN}{LEFT}0", "11")


def test_a_paste_keeps_its_lines_tabs_and_letters(either: Terminal) -> None:
    either.press('(+ 1\t2\r 4) "é"\r')
    either.expect('7\n"é"\n> ')


def test_an_expression_goes_on_over_lines(either: Terminal) -> None:
    either.press("(+ 1\r")
    either.expect("\n. ")
    either.enter("2)", "3")


@pytest.mark.parametrize("earlier_line", ["", "(* 100\r"])
def test_ctrl_c_cancels_what_was_typed(either: Terminal, earlier_line: str) -> None:
    if earlier_line:
        either.press(earlier_line)
        either.expect("\n. ")
    either.press("(frob 12")
    either.expect("12")
    either.press(CTRL_C)
    either.expect("\n> ")
    either.enter("(+ 2 3)", "5")
    either.press(CTRL_D)
    assert either.exit_status() == 0


def test_ctrl_c_cancels_a_calculation_and_the_rest_of_its_line(either: Terminal) -> None:
    idle = either.cpu_ticks()
    # Printing this power takes far longer than any test, so the signal cannot come too late.
    either.press("(expt 3 600000000) (* 111 3)\r")
    either.wait_until(lambda: either.cpu_ticks() > idle + 5)
    either.send(CTRL_C)
    either.expect(": interrupted\n> ")
    either.press("(+ 2 3)\r")
    assert "333" not in either.expect("\n5\n> ")
    either.press(CTRL_D)
    assert either.exit_status() == 1


def test_quit_leaves_the_terminal_as_it_was(either: Terminal) -> None:
    either.press("quit\r")
    assert either.exit_status() == 0
    modes = termios.tcgetattr(either.keyboard)[3]
    assert modes & termios.ECHO
    assert modes & termios.ICANON


def test_names_fit_the_screen(either: Terminal) -> None:
    either.press("names\r")
    either.expect("names\n")
    assert 70 < max(map(len, either.expect("zero?").splitlines())) < 80


def test_nothing_is_edited_when_the_output_is_a_file(tmp_path: Path) -> None:
    terminal = Terminal(["/bin/sh", "-c", 'exec "$0" >"$HOME/output"', EDITING], tmp_path)
    try:
        terminal.send(f"(+ 1 2)\r{CTRL_D}")
        assert terminal.exit_status() == 0
    finally:
        terminal.close()
    assert (tmp_path / "output").read_text() == "> 3\n> \n"
