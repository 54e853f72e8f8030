"""Sends calls, and waits for their outcomes in a way that Ctrl+C and time limits can end."""
import os
import sys
import threading
import time
from queue import Empty, SimpleQueue
from typing import Any, Callable, Optional

from . import errors, process
from .errors import ChipError, Stopped, in_python
from .process import Message

# Work that has not stopped by then is inside one huge step, such as a multiplication.
GRACE = 3.0

# A program that ends so soon after a request was killed before it, and a new one is asked.
TIME_TO_DIE = 0.25

# Windows notices Ctrl+C only between waits.
LONGEST_WAIT = 0.1

# In a thread of `map`, `scope.is_over` is the event that says that nobody wants its results any more.
scope = threading.local()

# It gets the number of the call within its request, and the text.
Warn = Callable[[int, str], None]


class Request:
    def __init__(self, method: str, calls: list[Message]) -> None:
        self._method = method
        self._parameters = {"calls": calls, "folder": _folder(), "notebook": _in_notebook()}
        self._send()
        self._may_resend = self._process.has_answered

    def outcomes(self, timeout: Optional[float] = None, warn: Optional[Warn] = None) -> list[Message]:
        """What the calls print or show is passed on meanwhile. So are warnings, unless `warn` takes them."""
        deadline = None if timeout is None else time.monotonic() + timeout + GRACE
        try:
            while True:
                message = self._next(deadline)
                if message is None:
                    self._process.abandon(self._number)
                    raise Stopped("timed out")
                if "result" in message:
                    outcomes: list[Message] = message["result"]
                    return outcomes
                if "ended" not in message:
                    _pass_on(message["method"], message["params"], warn or (lambda _, text: errors.warn(text)))
                elif self._may_resend and message["at"] < self._sent_at + TIME_TO_DIE:
                    self._send()
                else:
                    raise ChipError(message["ended"])
                self._may_resend = False
        except BaseException:
            self.cancel()
            raise

    def cancel(self) -> None:
        self._process.cancel(self._number)

    def _send(self) -> None:
        self._replies: "SimpleQueue[Message]" = SimpleQueue()
        self._process = process.current()
        self._number = self._process.ask(self._method, self._parameters, self._replies)
        self._sent_at = time.monotonic()

    def _next(self, deadline: Optional[float]) -> Optional[Message]:
        while True:
            try:
                return self._replies.get(timeout=LONGEST_WAIT)
            except Empty:
                if hasattr(scope, "is_over") and scope.is_over.is_set():
                    raise Stopped("the results of this map are no longer wanted") from None
                if deadline is not None and time.monotonic() > deadline:
                    return None


def _pass_on(kind: str, content: Message, warn: Warn) -> None:
    if kind == "print":
        print(content["text"], end="")
    elif kind == "warning":
        warn(content["call"], in_python(content["text"], content["help"]))
    else:
        sys.modules["IPython.display"].display(content["bundle"], raw=True)


def _in_notebook() -> bool:
    ipython: Any = sys.modules.get("IPython")
    return "IPython.display" in sys.modules and hasattr(ipython.get_ipython(), "kernel")


def _folder() -> Optional[str]:
    try:
        return os.getcwd().encode(errors="replace").decode()
    except OSError:
        return None
