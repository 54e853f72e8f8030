"""Every function gives in Python what it gives in a script."""
import contextlib
import inspect
import io
import itertools
import os
import tempfile
import unittest
import warnings

import networkx as nx

import chipscript as cs
from chipscript.calls import prepare
from chipscript.catalog import FORMS

G = cs.wheel(5)
D = cs.Divisor(G, [1, 2, 0, 0, 1])

# An argument for each type, or for a parameter that must have a particular one.
SAMPLES = {
    "graph": G, "divisor": D, "script": cs.Script(G, {1: 2}), "orientation": cs.Orientation(G, [(0, 1)]),
    "dhar": cs.dhar(D), "int": 2, "fraction": 0.5, "vertex": 1, "any": [1, 2], "['list', 'int']": [2, 3],
    "['list', 'vertex']": [1, 2], "['list', ['list', 'int']]": [[0, 2], [2, 0]],
    "['list', ['list', 'vertex']]": [[0], [1]], "['list', ['tuple', 'int', 'int']]": [(1, 2)],
    "n": 5, "m": 4, "u": 0, "i": 1, "text": "Bw", "E": cs.fired(D, 1), "path": "values.json",
}
SPECIAL = {
    "subdivide(G: graph, lengths: [int]) -> graph": [G, [2] * 8],
    "along": [cs.subdivide(G, 3), 0, 1, 1], "ferrers_rook": [[3, 2]], "circulant": [7, [2, 3]],
    "abel_jacobi": [D - cs.fired(D, 0) + cs.Divisor(G, [1, -1, 0, 0, 0])], "connected_multigraphs": [3, 4],
    "order(D: divisor) -> int": [cs.Divisor(G, [1, -1, 0, 0, 0])],
    "load_graph": ["D.json"], "graphs": ["D.json"], "load_divisor": ["D.json"], "load_script": ["s.json"],
    "load_orientation": ["O.json"], "load_rows": ["edges.csv"], "load_lines": ["D.json"],
}


def arguments_for(form):
    if "method:" in form["signature"]:
        return [D, 0, "greedy"]
    required = [parameter for parameter in form["parameters"] if parameter["default"] is None]
    return SPECIAL.get(form["signature"]) or SPECIAL.get(form["name"]) or [
        SAMPLES[parameter["name"] if parameter["name"] in SAMPLES else str(parameter["type"])]
        for parameter in required]


class Library(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)

    def test_each_form_agrees_with_a_script(self):
        for name, value in {"D": D, "s": SAMPLES["script"], "O": SAMPLES["orientation"]}.items():
            cs.save(value, f"{name}.json")
        cs.save(G, "edges.csv")
        variables, calls, found = {}, [], []
        for form in itertools.chain(*FORMS.values()):
            arguments = arguments_for(form)
            with self.subTest(form["signature"]):
                self.assertEqual(prepare(form["name"], arguments, {}).message["function"], form["signature"])
                if form["result"] == "None":
                    continue
                found.append(getattr(cs, form["name"])(*arguments))
                names = [f"x{len(variables) + i}" for i in range(len(arguments))]
                variables.update(zip(names, arguments))
                if form["name"] == "scramble_order":
                    # A script takes a variable's ints for vertices in a list, but not in a list of lists.
                    names[1] = "[{0}, {1}]"
                calls.append(f"{form['name']}({', '.join(names)})")
        self.assertGreater(len(calls), 150)

        # Each run takes a moment to compile, so one holds many calls.
        for start in range(0, len(calls), 30):
            expected = cs.run(f"({', '.join(calls[start:start + 30])}, 0)", **variables)
            for call, mine, theirs in zip(calls[start:start + 30], found[start:], expected):
                if "witness" not in call:
                    self.assertEqual(mine, theirs, call)

    def test_witnesses_have_their_rank(self):
        self.assertEqual(cs.rank(cs.gonality_witness(G, 2)), 2)
        self.assertFalse(cs.is_winnable(D - cs.rank_witness(D)))

    def test_what_is_printed_or_shown_reaches_python(self):
        for call, expected in [(lambda: cs.explain(G), "at least"), (lambda: cs.save(G, "-", "g6"), cs.to_graph6(G)),
                               (lambda: cs.run("print 6*7"), "42\n")]:
            with contextlib.redirect_stdout(io.StringIO()) as printed:
                self.assertIsNone(call())
            self.assertIn(expected, printed.getvalue())
        cs.play(D, "game.html")
        cs.animate(D, method="greedy", file="steps.svg")
        self.assertEqual(sorted(os.listdir()), ["game.html", "steps.svg"])

    def test_help(self):
        self.assertEqual(str(inspect.signature(cs.gonality)), "(G, rank=1, *, timeout=None)")
        self.assertIn(FORMS["gonality"][0]["summary"].split()[2], cs.gonality.__doc__)
        self.assertTrue(set(FORMS) - {"reversed"} < set(cs.__all__) and "map" not in cs.__all__)

    def test_long_lists_come_in_parts(self):
        self.assertEqual(next(itertools.islice(cs.connected_graphs(11), 2500, None)).nodes, tuple(range(11)))
        self.assertEqual(len(cs.connected_graphs(11)[1200:1203]), 3)
        graphs = cs.trees(13)
        self.assertEqual((len(set(graphs)), len(graphs), graphs[-1] in graphs), (1301, 1301, True))


class Map(unittest.TestCase):
    def test_results_are_those_of_a_loop(self):
        graphs = cs.connected_graphs(6)
        self.assertEqual(list(cs.map(cs.gonality, graphs, rank=2)), [cs.gonality(H, 2) for H in graphs])
        self.assertEqual(list(cs.map(lambda H: cs.genus(H) + 1, graphs)), [cs.genus(H) + 1 for H in graphs])
        self.assertEqual(list(cs.map(cs.grid, [2, 3], [4, 5])), [cs.grid(2, 4), cs.grid(3, 5)])
        self.assertEqual(list(cs.map(cs.genus, [])), [])

    def test_only_a_few_items_are_read_ahead(self):
        for function in (cs.genus, lambda H: cs.genus(H)):
            counter = itertools.count()
            results = cs.map(function, ("Bw" for _ in counter))
            self.assertEqual(sum(itertools.islice(results, 300)), 300)
            self.assertLess(next(counter), 300 + 256 * (2 * os.cpu_count() + 2))

    def test_a_graph_that_is_changed_in_place_is_seen_as_it_was(self):
        def growing():
            H = nx.path_graph(6)
            for edge in list(nx.non_edges(H)):
                H.add_edge(*edge)
                yield H

        for function in (cs.genus, lambda H: cs.genus(H)):
            self.assertEqual(list(cs.map(function, growing())), list(range(1, 11)))

    def test_a_warning_stands_at_its_place(self):
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            results = cs.map(cs.fired, [D] * 3, [[0], [0, 0], [1]])
            self.assertEqual(next(results), cs.fired(D, 0))
            self.assertRaises(cs.ChipWarning, next, results)
            self.assertEqual(list(results), [cs.fired(D, 1)])

    def test_a_failure_stands_at_its_place(self):
        def items():
            yield from ["Bw", "B?", 5, "C~"]
            raise KeyError("broken")

        for function in (cs.gonality, lambda H: cs.gonality(H)):
            results = cs.map(function, items())
            self.assertEqual(next(results), 2)
            self.assertRaisesRegex(cs.ChipError, "connected", next, results)
            self.assertRaisesRegex(cs.ChipError, "takes a graph", next, results)
            self.assertEqual(next(results), 3)
            self.assertRaises(KeyError, next, results)
