"""Time limits, Ctrl+C, kills, threads and forks."""
import concurrent.futures
import itertools
import multiprocessing
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from pathlib import Path

import chipscript as cs
from chipscript import process

HARD = cs.random_graph(120, 300, 1)
PATIENCE = 120


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)


def program_id():
    return process.current()._child.pid


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return state[:1] not in ("", "Z")


def when_busy(action):
    """Acts from another thread, once a request has been under way for a while."""
    def act():
        wait_until(lambda: process.current()._waiting)
        time.sleep(0.6)
        action()

    threading.Thread(target=act, daemon=True).start()


def python(code, **environment):
    return subprocess.Popen([sys.executable, "-B", "-c", f"import chipscript as cs\n{code}"], text=True,
                            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, env={**os.environ, **environment})


class Stopping(unittest.TestCase):
    def tearDown(self):
        wait_until(lambda: not process.current()._waiting)
        self.assertEqual(cs.gonality("C~"), 3)

    def test_a_time_limit_gives_the_interval(self):
        calls = [lambda: cs.gonality(HARD, timeout=1), lambda: next(cs.map(cs.gonality, [HARD], timeout=1)),
                 lambda: cs.treewidth(HARD, timeout=1)]
        for call in calls:
            with self.assertRaises(cs.Stopped) as caught:
                call()
            self.assertTrue(2 <= caught.exception.lower < caught.exception.upper <= 120, caught.exception)

    def test_a_script_stops_too(self):
        self.assertRaises(cs.Stopped, cs.run, "while true { }", timeout=1)

    def test_ctrl_c_stops_the_search_and_keeps_the_program(self):
        before = program_id()
        calls = [lambda: cs.gonality(HARD), lambda: list(cs.map(cs.gonality, [HARD] * 9)),
                 lambda: list(cs.map(lambda G: cs.gonality(G), [HARD] * 9))]
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        for call in calls:
            when_busy(lambda: os.kill(os.getpid(), signal.SIGINT))
            self.assertRaises(KeyboardInterrupt, call)
            wait_until(lambda: not process.current()._waiting)
        self.assertEqual(program_id(), before)

    def test_a_map_loses_no_item_to_ctrl_c(self):
        class Interrupting(list):
            """Edges, while reading which Ctrl+C is pressed once."""

            def __iter__(self):
                if not hasattr(self, "was_read"):
                    self.was_read = True
                    raise KeyboardInterrupt
                return super().__iter__()

        results = cs.map(cs.edge_count, [(Interrupting if n % 7 == 0 else list)([(0, 1, n)]) for n in range(1, 60)])
        found = []
        while len(found) < 59:
            try:
                found.append(next(results))
            except KeyboardInterrupt:
                pass
        self.assertEqual(found + list(results), list(range(1, 60)))

    def test_a_map_outlives_its_program(self):
        results = cs.map(cs.gonality, ["Bw", HARD, "C~"], timeout=3)
        self.assertEqual(next(results), 2)
        os.kill(program_id(), signal.SIGKILL)
        self.assertRaises(cs.Stopped, next, results)
        self.assertEqual(list(results), [3])

    def test_a_map_that_is_dropped_stops_its_work(self):
        results = cs.map(cs.gonality, ["Bw", HARD, HARD])
        self.assertEqual(next(results), 2)
        del results

    def test_a_killed_program_starts_again(self):
        D = cs.canonical(cs.cube())
        graphs = iter(cs.trees(13))
        first = next(graphs)
        os.kill(program_id(), signal.SIGKILL)
        wait_until(lambda: not process._process.is_alive)
        self.assertEqual((cs.rank(D), len({first, *graphs})), (4, 1301))
        when_busy(lambda: os.kill(program_id(), signal.SIGKILL))
        self.assertRaisesRegex(cs.ChipError, "ended", cs.gonality, HARD)

    def test_a_message_that_is_cut_short_harms_no_other(self):
        process.current()._input.write(b'\n{"jsonrpc":"2.0","id":99,"meth')
        self.assertEqual(cs.genus("C~"), 3)


class Sharing(unittest.TestCase):
    def test_threads_get_their_own_answers_beside_a_long_search(self):
        with concurrent.futures.ThreadPoolExecutor(8) as pool:
            long = pool.submit(cs.gonality, HARD, timeout=2)
            self.assertEqual(list(pool.map(lambda n: cs.genus(cs.banana(n)), range(1, 200))), list(range(199)))
            self.assertIsInstance(long.exception(), cs.Stopped)

    def test_forks_and_spawns_have_their_own_program(self):
        before = program_id()
        for method in ("fork", "spawn"):
            with multiprocessing.get_context(method).Pool(2) as pool:
                self.assertEqual(pool.map(cs.gonality, [cs.complete(n) for n in range(2, 8)]), list(range(1, 7)))
                theirs = pool.apply(program_id)
            self.assertNotEqual(theirs, before)
            wait_until(lambda: not is_running(theirs))
        self.assertEqual((cs.genus("C~"), program_id()), (3, before))

    def test_the_program_ends_with_python(self):
        start = "G = cs.random_graph(120, 300, 1); print(cs.process.current()._child.pid, flush=True)\n"
        for rest, kill in [("", False), ("cs.gonality(G)", True)]:
            with python(start + rest) as parent:
                child = int(parent.stdout.readline())
                if kill:
                    parent.kill()
                self.assertEqual(parent.stdout.read(), "")
            wait_until(lambda: not is_running(child))


class Finding(unittest.TestCase):
    def test_a_wrong_program_is_named(self):
        greeting = '{"jsonrpc":"2.0","method":"ready","params":{"protocol":0,"version":"9.9"}}'
        scripts = {"no such program": None, "may be older": "echo no option; exit 2",
                   "version 9.9": f"echo '{greeting}'; exec cat"}
        with tempfile.TemporaryDirectory() as folder:
            for (cause, script), name in zip(scripts.items(), itertools.count()):
                program = Path(folder, str(name))
                if script is not None:
                    program.write_text(f"#!/bin/sh\n{script}\n")
                    program.chmod(0o755)
                with python("cs.cube()", CHIPSCRIPT_PROGRAM=str(program)) as run:
                    self.assertRegex(run.stdout.read(), f"ChipError: .*{cause}")
