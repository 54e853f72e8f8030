"""igraph, SageMath and chipfiring, where they are installed. For Sage, run `sage -python -m unittest`."""
import importlib.util
import random
import unittest

import chipscript as cs


def needs(module):
    return unittest.skipUnless(importlib.util.find_spec(module), f"{module} is not installed")


@needs("igraph")
class Igraph(unittest.TestCase):
    def test_graphs(self):
        import igraph

        self.assertTrue(cs.is_isomorphic(igraph.Graph.Famous("Petersen"), cs.petersen()))
        named = igraph.Graph.TupleList([("a", "b", 2), ("b", "c", 1), ("a", "b", 1)], weights=True)
        self.assertEqual(cs.canonical(named), {"b": 1, "c": -1})
        self.assertEqual(cs.genus(cs.Graph(named, multiplicity="weight")), 2)
        self.assertEqual(cs.arcs(igraph.Graph([(1, 0)], directed=True)), [(1, 0, 1)])


@needs("sage")
class Sage(unittest.TestCase):
    def test_graphs_and_numbers(self):
        from sage.all import GF, QQ, RR, ZZ, Graph, graphs, matrix, pi, vector

        G = graphs.Grid2dGraph(3, 4)
        self.assertEqual(cs.spanning_tree_count(G), G.spanning_trees_count())
        self.assertEqual(cs.gonality(G, ZZ(2)), 6)
        self.assertEqual(cs.Graph(G).to_sage(), G)
        self.assertEqual(cs.determinant(G.kirchhoff_matrix()[1:, 1:]), G.spanning_trees_count())
        self.assertEqual(cs.erdos_renyi(9, QQ(1) / 4, 1), cs.erdos_renyi(9, 0.25, 1))
        self.assertEqual(cs.genus(cs.Graph(Graph([(0, 1, ZZ(3))]), multiplicity="weight")), 2)
        self.assertEqual(cs.banana(3).to_sage().size(), 3)
        self.assertEqual(cs.run("x", x=RR(0.25)) * 4, 1)
        self.assertEqual(cs.degree(cs.Divisor(G, vector([1] * 12))), 12)
        self.assertRaises(cs.ChipError, cs.smith_form, matrix(GF(2), [[1, 1], [0, 1]]))
        self.assertRaises(cs.ChipError, cs.run, "x", x=pi)
        self.assertEqual(list(cs.map(lambda H: cs.genus(H), graphs.trees(ZZ(4)))), [0, 0])
        self.assertEqual(ZZ(2) * cs.canonical(G), cs.canonical(G) * ZZ(2))

    def test_sandpiles(self):
        from sage.all import Sandpile, SandpileDivisor

        pile = Sandpile({0: {1: 2, 2: 1}, 1: {0: 2, 2: 1}, 2: {0: 1, 1: 1, 3: 3}, 3: {2: 3}}, 2)
        self.assertEqual(cs.jacobian(pile), [factor for factor in pile.invariant_factors() if factor > 1])
        self.assertEqual(cs.sandpile_identity(pile), cs.Divisor(pile.identity()))
        self.assertEqual(cs.spanning_tree_count(pile), pile.group_order())
        self.assertEqual(set(cs.recurrents(pile)), set(map(cs.Divisor, pile.recurrents())))
        self.assertEqual(set(cs.superstables(pile)), set(map(cs.Divisor, pile.superstables())))
        heap = pile.max_stable() + pile.identity()
        self.assertEqual(cs.config(cs.stabilized(heap)), cs.Divisor(heap.stabilize()))
        rng = random.Random(1)
        for _ in range(10):
            D = SandpileDivisor(pile, [rng.randint(-1, 3) for _ in range(4)])
            self.assertEqual((cs.rank(D), cs.reduced(D)), (D.rank(), cs.Divisor(D.q_reduced())))
            self.assertEqual(set(cs.linear_system(D)), set(map(cs.Divisor, D.effective_div())))
        self.assertEqual(cs.Divisor(D) + D, 2 * cs.Divisor(D))
        self.assertRaisesRegex(cs.ChipError, "sink comes first", cs.Divisor, pile, [1, 0, 2, 0])
        directed = Sandpile({0: {}, 1: {0: 1, 2: 2}, 2: {1: 3}}, 0)
        self.assertEqual(cs.sandpile_identity(directed), dict(directed.identity()))


@needs("chipfiring")
class Chipfiring(unittest.TestCase):
    def test_graphs_and_divisors(self):
        import chipfiring as cf

        edges = [("A", "B", 1), ("B", "C", 1), ("C", "E", 1), ("A", "C", 1), ("A", "E", 2)]
        G = cf.CFGraph({"A", "B", "C", "E"}, edges)
        self.assertEqual((cs.genus(G), cs.vertices(G)), (G.get_genus(), ["A", "B", "C", "E"]))
        rng = random.Random(1)
        for _ in range(20):
            D = cf.CFDivisor(G, [(name, rng.randint(-2, 3)) for name in "ABCE"])
            self.assertEqual((cs.is_winnable(D), cs.rank(D)), (cf.is_winnable(D), cf.rank(D).rank))
            self.assertTrue(cs.Divisor(G, D) == D)
