"""Many calls on all cores."""
import functools
import itertools
import os
import threading
import time
from collections import deque
from collections.abc import Iterable, Iterator
from typing import Any, Callable, Optional, Protocol, TypeVar

from . import library, requests
from .calls import Call, prepare
from .errors import ChipError, ChipTypeError

Result = TypeVar("Result")

# A result that is worked out when it is asked for, so that its error is raised at its place.
Later = Callable[[], Any]

# Batches grow until they take about so long. Then messages cost little, and a slow graph holds up few others.
SECONDS_FOR_A_BATCH = 0.1
LARGEST_BATCH = 256


def map(function: Callable[..., Result], *iterables: Iterable[Any], **options: Any) -> Iterator[Result]:
    """Like Python's `map`, but on all cores. The results come in order, and only a few items are held at a time.

    The options go to each call, as in `map(gonality, graphs, rank=2, timeout=10)`. A call that fails raises its error
    at its place, and the iterator can go on after that. Your own functions run in threads.
    """
    if not callable(function) or not iterables:
        raise ChipTypeError("map() takes a function and at least one iterable")
    bound = functools.partial(function, **options)
    name = getattr(bound.func, "__name__", "")
    is_ours = getattr(library, name, None) is bound.func and name in getattr(library, "__all__")
    if is_ours:
        return Results(functools.partial(LibraryBatch, bound), zip(*iterables))
    return Results(functools.partial(ThreadBatch, bound), zip(*iterables))


class Batch(Protocol):
    """Work that has been started on some items. After it is cancelled, asking for its results starts it again."""

    size: int

    def results(self) -> list[Later]: ...

    def cancel(self) -> None: ...


class LibraryBatch:
    """One request, which the program answers on one thread."""

    def __init__(self, function: "functools.partial[Any]", items: Iterable[tuple[Any, ...]]) -> None:
        named = dict(function.keywords)
        timeout = named.pop("timeout", None)
        self._calls: list[Any] = []
        for item in items:
            try:
                self._calls.append(prepare(function.func.__name__, function.args + item, named, timeout))
            except ChipError as error:
                self._calls.append(error)
        self.size = len(self._calls)
        self._request: Optional[requests.Request] = self._send() if self.size else None

    def results(self) -> list[Later]:
        request, self._request = self._request or self._send(), None
        outcomes = iter(request.outcomes())
        return [_value_of(call, next(outcomes)) if isinstance(call, Call) else _raising(call) for call in self._calls]

    def cancel(self) -> None:
        if self._request is not None:
            self._request.cancel()
            self._request = None

    def _send(self) -> requests.Request:
        return requests.Request("map", [call.message for call in self._calls if isinstance(call, Call)])


class ThreadBatch:
    """A thread that calls any function. While it waits for the program, others run."""

    def __init__(self, function: "functools.partial[Any]", items: Iterable[tuple[Any, ...]]) -> None:
        self._function = function
        self._items = list(items)
        self._results: list[Later] = []
        self.size = len(self._items)
        self._start()

    def results(self) -> list[Later]:
        while len(self._results) < self.size:
            if not self._thread.is_alive():
                self._start()
            self._thread.join(requests.LONGEST_WAIT)
        return self._results

    def cancel(self) -> None:
        self._is_over.set()

    def _start(self) -> None:
        self._is_over = threading.Event()
        self._thread = threading.Thread(target=self._work, daemon=True)
        self._thread.start()

    def _work(self) -> None:
        requests.scope.is_over = self._is_over
        for item in self._items[len(self._results):]:
            try:
                result = _giving(self._function(*item))
            except BaseException as error:
                result = _raising(error)
            if self._is_over.is_set():
                return
            self._results.append(result)


class Results(Iterator[Any]):
    def __init__(self, start: Callable[[Iterable[Any]], Batch], items: Iterator[tuple[Any, ...]]) -> None:
        self._start = start
        self._items = items
        self._running: deque[tuple[Batch, float]] = deque()
        self._ready: deque[Later] = deque()
        self._size = 1
        self._most_running = 2 * _cores()
        self._broke_off: Optional[Exception] = None

    def __next__(self) -> Any:
        while not self._ready:
            try:
                self._advance()
            except BaseException:
                _cancel_all(self._running)
                raise
        return self._ready.popleft()()

    def __del__(self) -> None:
        # Collection may happen while this thread holds the lock of the pipe.
        if self._running and threading.main_thread().is_alive():
            threading.Thread(target=_cancel_all, args=(self._running,), daemon=True).start()

    def _advance(self) -> None:
        while len(self._running) < self._most_running:
            batch = self._start(self._next_items())
            if batch.size == 0:
                break
            self._running.append((batch, time.monotonic()))
        if not self._running:
            ending, self._broke_off = self._broke_off, None
            raise ending or StopIteration
        oldest, started = self._running[0]
        self._ready.extend(oldest.results())
        self._running.popleft()
        is_quick = time.monotonic() - started < SECONDS_FOR_A_BATCH
        self._size = min(2 * oldest.size, LARGEST_BATCH) if is_quick else max(oldest.size // 2, 1)

    def _next_items(self) -> Iterator[tuple[Any, ...]]:
        """An error of the iterable itself waits for the results before it."""
        if self._broke_off is None:
            try:
                yield from itertools.islice(self._items, self._size)
            except Exception as error:
                self._broke_off = error


def _cancel_all(batches: Iterable[tuple[Batch, float]]) -> None:
    for batch, _ in batches:
        batch.cancel()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _value_of(call: Call, outcome: Any) -> Later:
    return lambda: call.value_of(outcome)


def _giving(value: Any) -> Later:
    return lambda: value


def _raising(error: BaseException) -> Later:
    def fail() -> None:
        raise error

    return fail
