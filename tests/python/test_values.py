"""Graphs, nodes and divisors on their way to the program and back."""
import collections
import itertools
import os
import pickle
import random
import tempfile
import unittest
import warnings
from fractions import Fraction
from pathlib import Path

import networkx as nx

import chipscript as cs

ODD_NODES = [1, "1", (1,), "'1'", "(1,)", 2.5, -3, "", 'a "b"\n', frozenset([1]), (0, 1), 0, "\ud800", b"x", 10**30,
             '"; print 1; "']


class Strict(unittest.TestCase):
    def setUp(self):
        catcher = warnings.catch_warnings()
        catcher.__enter__()
        self.addCleanup(catcher.__exit__, None, None, None)
        warnings.simplefilter("error", cs.ChipWarning)

    def folder(self):
        made = tempfile.TemporaryDirectory()
        self.addCleanup(made.cleanup)
        return Path(made.name)


class Graphs(Strict):
    def test_any_nodes_come_back_with_the_answers_that_networkx_has(self):
        rng = random.Random(1)
        for seed in range(60):
            nodes = rng.sample(ODD_NODES, rng.randint(2, 7))
            G = nx.MultiGraph()
            G.add_nodes_from(nodes)
            G.add_edges_from((rng.choice(nodes[:k]), nodes[k]) for k in range(1, len(nodes)))
            G.add_edges_from(rng.sample(nodes, 2) for _ in range(rng.randint(0, 6)))
            with self.subTest(seed=seed):
                self.assertTrue(all(a is b for a, b in zip(cs.vertices(G), G)))
                self.assertEqual(dict(cs.canonical(G)), {v: G.degree(v) - 2 for v in G})
                self.assertEqual(set(cs.neighbors(G, nodes[0])), set(G[nodes[0]]))
                self.assertEqual(cs.distance(G, nodes[0], nodes[-1]), nx.shortest_path_length(G, nodes[0], nodes[-1]))
                self.assertEqual(cs.without(G, nodes[1]), cs.Graph(G.subgraph(set(nodes) - {nodes[1]})))
                self.assertEqual(cs.Graph(cs.Graph(G).to_networkx()), cs.Graph(G))
                self.assertEqual(cs.rank(cs.canonical(G)), G.number_of_edges() - len(G))

    def test_every_kind_of_graph(self):
        code = nx.to_graph6_bytes(nx.complete_graph(4))
        pairs = list(itertools.combinations("abcd", 2))
        for source in [code, "C~", pairs, set(pairs), iter(pairs), nx.complete_graph(4).edges, cs.complete(4)]:
            self.assertEqual(cs.jacobian(source), [4, 4])
        self.assertEqual(cs.genus([(0, 1, 3), (1, 0)]), 3)
        self.assertEqual(cs.Graph("Bw").edges, [(0, 1, 1), (0, 2, 1), (1, 2, 1)])

    def test_a_weight_counts_only_on_request(self):
        G = nx.Graph()
        G.add_weighted_edges_from([("a", "b", 2), ("b", "c", 3.0), ("a", "c", 4)])
        self.assertEqual(cs.genus(G), 1)
        self.assertEqual(cs.genus(cs.Graph(G, multiplicity="weight")), 7)
        long = cs.Graph(G, length="weight")
        self.assertTrue(cs.is_isomorphic(long, cs.cycle(9)))
        self.assertEqual(cs.distance(long, "b", cs.along(long, "b", "c", 2)), 2)

    def test_arcs(self):
        G = nx.MultiDiGraph([("x", "y"), ("x", "y"), ("y", "x"), ("y", "sink"), ("x", "x")])
        self.assertEqual(cs.jacobian(G, "sink"), [2])
        back = cs.Graph(G).to_networkx()
        self.assertEqual((type(back), sorted(back.edges())), (nx.MultiDiGraph, sorted(G.edges())))

    def test_a_change_between_calls_is_seen(self):
        G = nx.path_graph(4)
        D = cs.Divisor(G, {0: 1})
        self.assertEqual(cs.gonality(G), 1)
        G.add_edge(0, 3)
        self.assertEqual((cs.gonality(G), cs.rank(D)), (2, 1))

    def test_a_tuple_is_a_node_if_the_graph_has_it(self):
        G = nx.path_graph([0, 1, (0, 1), 2])
        self.assertEqual(cs.without(G, (0, 1)).nodes, (0, 1, 2))
        self.assertEqual(cs.without(G, (0, 2)).nodes, (1, (0, 1)))
        self.assertEqual(cs.fired(cs.zero(G), (0, 1)), {1: 1, (0, 1): -2, 2: 1})
        self.assertEqual(cs.fired(cs.zero(G), [0, 1]), {1: -1, (0, 1): 1})

    def test_new_vertices_are_not_taken_for_old_nodes(self):
        forms = {cs.canonical_form(nx.path_graph(nodes)) for nodes in (["0", "1", "2"], [2, 0, 1], "abc")}
        self.assertEqual(len(forms), 1)
        for nodes in (["2", 2], [2.0, True], [3, "2"]):
            self.assertEqual(len(set(cs.subdivide(nx.path_graph(nodes), 4))), 5)

    def test_numbers_of_any_size(self):
        large = 7**20_000
        self.assertEqual(cs.determinant([[-large, 0], [0, 2**63]]), -large * 2**63)
        self.assertEqual(cs.spanning_tree_count(cs.complete(40)), 40**38)
        self.assertEqual(cs.run("x + y", x=0.1, y=Fraction(1, 3)), Fraction(13, 30))

    def test_values_can_be_pickled(self):
        fire = cs.dhar(cs.Divisor(nx.cycle_graph("abc"), {"b": 2}))
        for value in [cs.cube(), cs.canonical(cs.cube()), fire, cs.edges("Bw"), cs.gonality]:
            self.assertEqual(pickle.loads(pickle.dumps(value)), value)


class Divisors(Strict):
    def test_arithmetic_is_that_of_scripts(self):
        rng = random.Random(2)
        G = nx.grid_2d_graph(2, 2)
        turned = nx.Graph(reversed(list(G.edges)))
        pairs = [(cs.Divisor(G, {v: rng.randint(-1, 1) for v in G}),
                  cs.Divisor(turned, {v: rng.randint(-1, 1) for v in G})) for _ in range(60)]
        expected = cs.run("[(3*D - E, -D + E*2, D == E, D <= E, D > E, D >= 0, D ~ E) for (D, E) in ps]", ps=pairs)
        found = [(3*D - E, -D + E*2, D == E, D <= E, D > E, D >= 0, D.is_equivalent_to(E)) for D, E in pairs]
        self.assertEqual(found, expected)

    def test_it_is_a_mapping_that_cannot_be_changed(self):
        D = cs.Divisor(nx.path_graph("abc"), [2, 0, -1])
        self.assertEqual((dict(D), D["b"], "z" in D, sum([D, D])), ({"a": 2, "b": 0, "c": -1}, 0, False, 2*D))
        self.assertEqual(len({D, cs.Divisor(nx.path_graph("cba"), D)}), 1)
        with self.assertRaises(TypeError):
            D["a"] = 1

    def test_scripts_and_orientations(self):
        G = cs.cycle(3)
        D = cs.Divisor(G, [2, -1, 0])
        self.assertTrue(cs.is_effective(cs.fired(D, cs.winning_script(D))))
        self.assertEqual(cs.fired(D, cs.Script(G, {0: 1})), cs.fired(D, 0))
        self.assertEqual(list(cs.reversed(cs.Orientation(G, [(0, 1)]))), [(1, 0)])

    def test_only_the_sink_making_a_difference_warns(self):
        e = cs.sandpile_identity(cs.complete(4))
        with self.assertWarnsRegex(cs.ChipWarning, "config"):
            self.assertFalse(cs.stabilized(e + e) == e)
        self.assertTrue(cs.config(cs.stabilized(e + e)) == e)


class Scripts(Strict):
    def test_values_go_in_and_come_back(self):
        G = nx.grid_2d_graph(2, 3)
        row = collections.namedtuple("row", "n name")
        for value in [True, "a\"{b}", [[1], []], (1, "a"), {"a": [Fraction(1, 2)]}, cs.zero(G), [row(1, "x")], []]:
            self.assertEqual(cs.run("x", x=value), value)
        self.assertEqual(cs.run("neighbors(G, v)", v=(0, 0), G=G), [(0, 1), (1, 0)])
        self.assertEqual(cs.run("sum([r.n for r in rows])", rows=[row(1, "x"), row(2, "y")]), 3)
        self.assertIsNone(cs.run("let x = 1"))

    def test_a_number_and_its_digits_stay_apart(self):
        for first, second in [(1, "1"), ("1", 1)]:
            G = nx.Graph([(first, second), (1, 2), (1, 3)])
            self.assertEqual([cs.run("valence(G, v)", G=G, v=v) for v in (1, "1")], [3, 1])

    def test_nothing_but_the_text_is_run(self):
        trap = self.folder() / "trap.txt"
        code = f'save("x", r"{trap}")'
        for text in [code, f'"; {code}; "', f"{{{code}}}"]:
            self.assertEqual(cs.run("vertices(G)[0]", G=cs.Graph([(text, 1)]), x=text), text)
            with self.assertRaises(cs.ChipError):
                cs.run("1", **{f"x = 1; {text}; let y": 1})
        self.assertFalse(trap.exists())

    def test_an_error_quotes_its_line(self):
        with self.assertRaisesRegex(cs.ChipError, r"(?s)script:2:\d+: error.*rank\(G\)"):
            cs.run("let G = cube()\nrank(G)")


class Files(Strict):
    def test_a_relative_path_follows_python(self):
        self.addCleanup(os.chdir, os.getcwd())
        for folder in (self.folder(), self.folder()):
            os.chdir(folder)
            cs.save(nx.cycle_graph(4), "g.json")
            self.assertEqual(cs.load_graph(folder / "g.json"), cs.cycle(4))

    def test_a_long_list_keeps_to_its_file(self):
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.folder())
        Path("many.g6").write_text("C~\n" * 1500)
        graphs = cs.graphs("many.g6")
        os.chdir(self.folder())
        self.assertEqual([sum(1 for _ in graphs) for _ in range(2)], [1500, 1500])

    def test_tables_and_figures(self):
        folder = self.folder()
        G = nx.path_graph([(0, 1), (1, 0)])
        cs.save(cs.edges(cs.path(2)), folder / "t.csv")
        cs.save([nx.path_graph(2), cs.cycle(3)], folder / "all.g6")
        cs.save(cs.dhar(cs.zero(G)), folder / "f.svg", positions={v: v for v in G}, labels={(0, 1): "<b>"})
        cs.plot({"squares": [(1, 1), (2, 4.5)]}, file=folder / "p.svg")
        self.assertEqual((folder / "t.csv").read_text(), "from,to,multiplicity\n0,1,1\n")
        self.assertEqual((folder / "all.g6").read_text(), "A_\nBw\n")
        self.assertIn("&lt;b&gt;", (folder / "f.svg").read_text())
        self.assertIn("<svg", (folder / "p.svg").read_text())

    def test_a_warning_blames_the_caller(self):
        with self.assertWarnsRegex(cs.ChipWarning, "unweighted") as caught:
            cs.parse_graph("a b {'weight': 2}")
        self.assertEqual(caught.filename, __file__)

    def test_advice_is_in_python(self):
        with self.assertWarnsRegex(cs.ChipWarning, "add `q=0`"):
            cs.jacobian(nx.DiGraph([(0, 1), (1, 0), (1, 2), (2, 0), (0, 2)]))

    def test_graphs_draw_themselves(self):
        self.assertIn("image/svg+xml", cs.canonical(cs.cube())._repr_html_())
        self.assertIsNone(cs.cycle(500)._repr_html_())


class Errors(Strict):
    def test_each_names_its_cause(self):
        G = nx.cycle_graph(3)
        weighted = nx.Graph([(0, 1, {"weight": 1.5})])
        cases = {
            "not connected": lambda: cs.gonality(nx.empty_graph(2)),
            "loop": lambda: cs.gonality(nx.Graph([(0, 0)])),
            "undirected": lambda: cs.gonality(nx.DiGraph([(0, 1)])),
            "takes a graph for G, not 5": lambda: cs.gonality(5),
            "takes a graph for G, not None": lambda: cs.gonality(None),
            "takes int for rank, not 1.5": lambda: cs.gonality(G, 1.5),
            "takes int for rank, not True": lambda: cs.gonality(G, rank=True),
            "has no argument rnak": lambda: cs.gonality(G, rnak=2),
            "needs the argument G": lambda: cs.gonality(),
            "takes a Divisor": lambda: cs.rank({0: 1}),
            "its forms are": lambda: cs.degree(G),
            "no vertex 7": lambda: cs.valence("Bw", 7),
            "no node '1'": lambda: cs.valence(G, "1"),
            "Hashable": lambda: cs.induced(G, [False, True, True]),
            "a divisor or 0": lambda: cs.zero(G).is_equivalent_to(G),
            "a dictionary or a list": lambda: cs.Divisor(G, G),
            "NodeView": lambda: cs.genus(nx.grid_2d_graph(2, 2).nodes),
            "pairs of nodes": lambda: cs.Orientation(G, 5),
            "order of chipscript's edges": lambda: cs.subdivide([(0, 1), (1, 2), (0, 2)], [1, 2, 3]),
            "D.is_equivalent_to(E)": lambda: cs.script_between(cs.zero(G), cs.Divisor(G, {0: 1})),
            "no node 7": lambda: cs.Divisor(G, {7: 1}),
            "must be an int": lambda: cs.Divisor(G, {0: 0.5}),
            "3 nodes, but the list has 2": lambda: cs.Divisor(G, [1, 2]),
            "out of order": lambda: cs.Divisor(nx.path_graph([1, 0]), [1, 2]),
            "different graphs": lambda: cs.zero(G) + cs.zero(nx.path_graph(3)),
            "64 bits": lambda: cs.rank(cs.Divisor(G, {0: 2**70})),
            "graph6": lambda: cs.gonality("not a code"),
            "adjacency matrix": lambda: cs.gonality([[0, 1], [1, 0]]),
            "two nodes": lambda: cs.gonality([(0, 1, 2, 3)]),
            "key of a NetworkX edge": lambda: cs.gonality(nx.MultiGraph(G).edges),
            "whole number": lambda: cs.Graph(weighted, multiplicity="weight"),
            "multiply them all by 2": lambda: cs.Graph(weighted, length="weight"),
            "no edge has the attribute": lambda: cs.Graph(weighted, multiplicity="wieght"),
            "no such file": lambda: cs.load_graph("/nonexistent.g6"),
            "standard input": lambda: cs.load_graph("-"),
            "does not take a graph": lambda: cs.plot(G),
            "of one type": lambda: cs.run("x", x=[1, "a"]),
            "no value like": lambda: cs.run("x", x=object()),
            "number of seconds": lambda: cs.gonality(G, timeout="soon"),
            "no edge": lambda: cs.Orientation(nx.path_graph(3), [(0, 2)]),
            "the limit": lambda: cs.complete(10**6),
        }
        for cause, call in cases.items():
            with self.subTest(cause), self.assertRaises(cs.ChipError) as caught:
                call()
            self.assertIn(cause, str(caught.exception))
        self.assertTrue(issubclass(cs.ChipError, ValueError))
