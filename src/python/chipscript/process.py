"""The one `chip` process, and the JSON-RPC that goes over its pipes."""
import atexit
import itertools
import json
import os
import shutil
import subprocess
import sys
import threading
import time
from queue import SimpleQueue
from typing import Any, Optional

from .catalog import PROTOCOL, VERSION
from .errors import ChipError

Message = dict[str, Any]

_compact = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


def find_program() -> str:
    """The program that CHIPSCRIPT_PROGRAM names, or else the one in this package, or else the one on the path."""
    named = os.environ.get("CHIPSCRIPT_PROGRAM")
    if named:
        found = shutil.which(os.path.expanduser(named))
        if found is None:
            raise ChipError(f"CHIPSCRIPT_PROGRAM is {named!r}, but there is no such program")
        return found
    found = shutil.which("chip", path=os.path.join(os.path.dirname(__file__), "program")) or shutil.which("chip")
    if found is None:
        raise ChipError("the program chip was not found; install the wheel for your system, which holds it, "
                        "or put chip on your path, or set CHIPSCRIPT_PROGRAM")
    return found


class Process:
    """Any thread may send. One thread reads, and hands each message to the queue of the request that it is about."""

    def __init__(self) -> None:
        self.program = find_program()
        self._waiting: dict[int, "SimpleQueue[Message]"] = {}
        self._numbers = itertools.count()
        self._writing = threading.Lock()
        self.has_answered = False
        self._is_ready = False
        self._last_words = ""
        self._ending: Optional[str] = None

        # In a group of its own, the program does not get the terminal's Ctrl+C.
        try:
            self._child = subprocess.Popen(
                [self.program, "--rpc"], bufsize=0, start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        except OSError as problem:
            raise ChipError(f"{self.program} could not be started: {problem.strerror}") from None
        assert self._child.stdin is not None and self._child.stdout is not None
        self._input, self._output = self._child.stdin, self._child.stdout
        threading.Thread(target=self._listen, name="chipscript", daemon=True).start()

    @property
    def is_alive(self) -> bool:
        return self._ending is None and self._child.poll() is None

    def ask(self, method: str, parameters: Message, replies: "SimpleQueue[Message]") -> int:
        number = next(self._numbers)
        self._waiting[number] = replies
        try:
            self._send({"jsonrpc": "2.0", "id": number, "method": method, "params": parameters})
        except BaseException:
            self.cancel(number)
            self._waiting.pop(number, None)
            raise
        if self._ending is not None:
            self._tell_of_end(replies)
        return number

    def cancel(self, number: int) -> None:
        if number in self._waiting:
            self._send({"jsonrpc": "2.0", "method": "cancel", "params": {"id": number}})

    def abandon(self, number: int) -> None:
        """Gives up on work that does not stop. It can only be ended with the process, which others may need."""
        if self._waiting.pop(number, None) is not None and not self._waiting:
            self._ending = "the program chip was restarted"
            self._child.kill()

    def close(self) -> None:
        self._input.close()
        try:
            self._child.wait(2)
        except subprocess.TimeoutExpired:
            self._child.kill()

    def disown(self) -> None:
        """After a fork, the pipes are the parent's. A copy left open would keep the program from ending with it."""
        self._ending = "this process was forked while the call was under way"
        self._child.returncode = 0
        self._input.close()
        self._output.close()
        for replies in self._waiting.values():
            self._tell_of_end(replies)

    def _tell_of_end(self, replies: "SimpleQueue[Message]") -> None:
        replies.put({"ended": self._ending, "at": time.monotonic()})

    def _send(self, message: Message) -> None:
        # The first line break ends any message that Ctrl+C has cut short.
        rest = memoryview(f"\n{_compact(message)}\n".encode())
        if self._ending is not None:
            return
        with self._writing:
            try:
                while rest and not self._input.closed:
                    rest = rest[self._input.write(rest):]
            except OSError:
                # The program has ended, which the listener reports.
                pass

    def _listen(self) -> None:
        # A buffered reader has a lock, which a fork would leave held.
        pieces: list[bytes] = []
        while piece := self._output.read(1 << 16):
            *lines, rest = piece.split(b"\n")
            for line in lines:
                self._receive(b"".join([*pieces, line]))
                pieces.clear()
            pieces.append(rest)
        self._output.close()
        self._ending = self._ending or self._why_it_ended(self._child.wait())
        for replies in list(self._waiting.values()):
            self._tell_of_end(replies)
        self.close()

    def _receive(self, line: bytes) -> None:
        try:
            message = json.loads(line) if line.startswith(b'{"jsonrpc"') else None
        except ValueError:
            message = None
        if message is None:
            self._last_words = (self._last_words + " " + line.decode(errors="replace").strip())[:400]
        elif message.get("method") == "ready":
            self._check_version(message["params"])
        elif self._is_ready:
            self.has_answered = True
            replies = self._waiting.pop(message["id"], None) if "id" in message \
                else self._waiting.get(message["params"]["id"])
            if replies is not None:
                replies.put(message)

    def _check_version(self, greeting: Message) -> None:
        self._is_ready = greeting["protocol"] == PROTOCOL
        if not self._is_ready:
            self._ending = f"{self.program} has version {greeting['version']}, " \
                f"which does not fit version {VERSION} of this package; install the same version of both"
            self._child.kill()

    def _why_it_ended(self, code: int) -> str:
        said = f", saying:{self._last_words}" if self._last_words.strip() else ""
        if self._is_ready or code < 0:
            return f"the program chip ended with the code {code}{said}; it starts again with the next call"
        return f"{self.program} ended at once{said}; it may be older than version {VERSION} of this package"


_process: Optional[Process] = None
_starting = threading.Lock()


def current() -> Process:
    """The running process, which is started if there is none."""
    global _process
    with _starting:
        if _process is None or not _process.is_alive:
            _process = Process()
        return _process


def _close() -> None:
    if _process is not None:
        _process.close()


def _start_afresh() -> None:
    global _process, _starting
    if _process is not None:
        _process.disown()
    _process, _starting = None, threading.Lock()


atexit.register(_close)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_start_afresh)
