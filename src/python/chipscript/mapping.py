"""Many calls on all cores."""
import functools
import itertools
import os
import threading
import time
from collections import deque
from collections.abc import Iterable, Iterator, Sized
from typing import Any, Callable, Optional, Protocol, TypeVar, Union

from . import foreign, library, requests
from .calls import Call, prepare
from .errors import ChipError, ChipTypeError, warn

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
    if getattr(library, name, None) is bound.func and name in getattr(library, "__all__"):
        return Results(zip(*iterables), functools.partial(_library_call, bound), LibraryBatch)

    # Items are read ahead, and a generator may change the graph that it has just given.
    may_change = not all(isinstance(iterable, Sized) for iterable in iterables)
    return Results(zip(*iterables), functools.partial(_own_call, bound, may_change), ThreadBatch)


def _library_call(function: "functools.partial[Any]", item: tuple[Any, ...]) -> Union[Call, Exception]:
    named = dict(function.keywords)
    timeout = named.pop("timeout", None)
    try:
        return prepare(function.func.__name__, function.args + item, named, timeout)
    except Exception as error:
        return error


def _own_call(function: Callable[..., Any], may_change: bool, item: tuple[Any, ...]) -> Later:
    return functools.partial(function, *(foreign.copy_if_graph(part) if may_change else part for part in item))


class Batch(Protocol):
    """Work on some items. After it is cancelled, asking for its results starts it again."""

    def start(self) -> None: ...

    def results(self) -> list[Later]: ...

    def cancel(self) -> None: ...


class LibraryBatch:
    """One request, which the program answers on one thread."""

    def __init__(self, calls: list[Union[Call, Exception]]) -> None:
        self._calls = calls
        self._request: Optional[requests.Request] = None

    def start(self) -> None:
        self._request = requests.Request("map", [call.message for call in self._calls if isinstance(call, Call)])

    def results(self) -> list[Later]:
        """If the program ends, a new one is asked. If that ends too, each item still gets one outcome."""
        try:
            return self._wait()
        except ChipError:
            pass
        try:
            return self._wait()
        except ChipError as error:
            return [_raising(error)] * len(self._calls)

    def cancel(self) -> None:
        if self._request is not None:
            self._request.cancel()
            self._request = None

    def _wait(self) -> list[Later]:
        if self._request is None:
            self.start()
        request, self._request = self._request, None
        assert request is not None
        warnings: dict[int, list[str]] = {}
        outcomes = request.outcomes(warn=lambda index, text: warnings.setdefault(index, []).append(text))
        answers = iter([(outcome, warnings.get(index, [])) for index, outcome in enumerate(outcomes)])
        return [_value_of(call, *next(answers)) if isinstance(call, Call) else _raising(call) for call in self._calls]


class ThreadBatch:
    """A thread that calls any function. While it waits for the program, others run."""

    def __init__(self, calls: list[Later]) -> None:
        self._calls = calls
        self._results: list[Later] = []
        self._is_over = threading.Event()
        self._thread: Optional[threading.Thread] = None

    def start(self) -> None:
        self._is_over = threading.Event()
        self._thread = threading.Thread(target=self._work, args=(self._is_over,), daemon=True)
        self._thread.start()

    def results(self) -> list[Later]:
        while len(self._results) < len(self._calls):
            if self._thread is None or not self._thread.is_alive():
                self.start()
            else:
                self._thread.join(requests.LONGEST_WAIT)
        return self._results

    def cancel(self) -> None:
        self._is_over.set()

    def _work(self, is_over: threading.Event) -> None:
        requests.scope.is_over = is_over
        for call in self._calls[len(self._results):]:
            try:
                result = _giving(call())
            except Exception as error:
                result = _raising(error)
            except BaseException as error:
                result = _raising(ChipError(f"the function given to map raised {error!r}"))
            if is_over.is_set():
                return
            self._results.append(result)


class Results(Iterator[Any]):
    """An item is always in one of the lists here, so Ctrl+C loses none. Each moves on in a single statement."""

    def __init__(
        self, items: Iterator[tuple[Any, ...]], call_for: Callable[[Any], Any], batch_of: Callable[[list[Any]], Batch]
    ) -> None:
        self._items = items
        self._call_for = call_for
        self._batch_of = batch_of
        self._in_hand: list[tuple[Any, ...]] = []
        self._calls: list[Any] = []
        self._running: list[tuple[Batch, float]] = []
        self._ready: deque[Later] = deque()
        self._size = 1
        self._most_running = 2 * _cores()
        self._broke_off: Optional[Exception] = None

    def __next__(self) -> Any:
        while not self._ready:
            try:
                self._start_batches()
                self._finish_oldest()
            except BaseException:
                _cancel_all(self._running)
                raise
        try:
            value = self._ready[0]()
        except Exception:
            del self._ready[0]
            raise
        del self._ready[0]
        return value

    def __del__(self) -> None:
        # Collection may happen while this thread holds the lock of the pipe.
        if self._running and threading.main_thread().is_alive():
            threading.Thread(target=_cancel_all, args=(self._running,), daemon=True).start()

    def _start_batches(self) -> None:
        while len(self._running) < self._most_running:
            while len(self._calls) < self._size and self._take_item():
                self._calls, self._in_hand = self._calls + [self._call_for(self._in_hand[0])], []
            if not self._calls:
                return
            batch = self._batch_of(self._calls)
            self._running, self._calls = self._running + [(batch, time.monotonic())], []
            batch.start()

    def _take_item(self) -> bool:
        """An error of the iterable itself waits for the results before it."""
        if not self._in_hand and self._broke_off is None:
            try:
                self._in_hand.extend(itertools.islice(self._items, 1))
            except Exception as error:
                self._broke_off = error
        return bool(self._in_hand)

    def _finish_oldest(self) -> None:
        if not self._running:
            ending, self._broke_off = self._broke_off, None
            raise ending or StopIteration
        oldest, started = self._running[0]
        self._ready, self._running = deque(oldest.results()), self._running[1:]
        is_quick = time.monotonic() - started < SECONDS_FOR_A_BATCH
        self._size = min(2 * len(self._ready), LARGEST_BATCH) if is_quick else max(len(self._ready) // 2, 1)


def _cancel_all(batches: Iterable[tuple[Batch, float]]) -> None:
    for batch, _ in batches:
        batch.cancel()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _value_of(call: Call, outcome: Any, warnings: list[str]) -> Later:
    def value() -> Any:
        for text in warnings:
            warn(text)
        return call.value_of(outcome)

    return value


def _giving(value: Any) -> Later:
    return lambda: value


def _raising(error: BaseException) -> Later:
    def fail() -> None:
        raise error

    return fail
