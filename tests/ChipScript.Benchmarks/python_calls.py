"""Times the Python package, and beside it chipfiring and SageMath if they can be imported. Prints two tables."""
import importlib.util
import statistics
import subprocess
import sys
import time

import chipscript as cs

FIRST_ANSWER = "import chipscript as cs; assert cs.gonality([(0, 1), (1, 2), (2, 0)]) == 2"
SAMPLE_STEP = 1000
FOUR_CHIPS = {0: 1, 1: 1, 2: 1, 3: 1}


def timed(work):
    start = time.perf_counter()
    result = work()
    return result, time.perf_counter() - start


def row(*cells):
    print(f"| {' | '.join(cells)} |", flush=True)


def shown(seconds):
    return f"{seconds:.2g} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


def alone(graphs):
    print("\n| Work | Time |\n|---|---|")
    starts = [timed(lambda: subprocess.run([sys.executable, "-c", FIRST_ANSWER], check=True))[1] for _ in range(9)]
    row("A whole Python process that imports the package and gets one answer", shown(statistics.median(starts)))
    looped, seconds = timed(lambda: [cs.gonality(G) for G in graphs])
    row(f"A loop of `cs.gonality` over the {len(graphs):,} connected graphs on 8 vertices", shown(seconds))
    mapped, seconds = timed(lambda: list(cs.map(cs.gonality, graphs)))
    assert mapped == looped
    row("The same with `cs.map`", shown(seconds))


def chipfiring_calls(graphs):
    import chipfiring as cf

    theirs = [cf.CFGraph({str(v) for v in G}, [(str(u), str(v), 1) for u, v in G.edges]) for G in graphs]
    divisors = [cf.CFDivisor(G, [(str(v), chips) for v, chips in FOUR_CHIPS.items()]) for G in theirs]
    yield "gonality", "`chipfiring`", theirs, cs.gonality, lambda G: cf.gonality(G, find_strategies=False).gonality
    yield "rank", "`chipfiring`", divisors, cs.rank, lambda D: cf.rank(D).rank


def sage_calls(graphs):
    from sage.all import Graph, Sandpile, SandpileDivisor

    piles = [Sandpile(Graph(list(G.edges)), 0) for G in graphs]
    divisors = [SandpileDivisor(pile, {v: FOUR_CHIPS.get(v, 0) for v in pile}) for pile in piles]
    yield "rank", "SageMath", divisors, cs.rank, lambda D: D.rank()
    yield "jacobian", "SageMath", piles, cs.jacobian, lambda pile: [n for n in pile.invariant_factors() if n > 1]


def against_peers(graphs):
    print("\n| Call | Peer | Ours, a call | Theirs | Ratio |\n|---|---|---|---|---|")
    for module, calls in [("chipfiring", chipfiring_calls), ("sage", sage_calls)]:
        for name, peer, inputs, ours, theirs in calls(graphs) if importlib.util.find_spec(module) else []:
            # First calls load code. We keep no answers, but Sage does, so the input that it starts on is not timed.
            assert list(map(ours, inputs))[0] == theirs(inputs[0])
            mine, our_time = timed(lambda: list(map(ours, inputs[1:])))
            other, their_time = timed(lambda: list(map(theirs, inputs[1:])))
            assert mine == other, (name, peer, mine, other)
            count = len(inputs) - 1
            ratio = float(f"{their_time / our_time:.2g}")
            row(f"`{name}`", peer, shown(our_time / count), shown(their_time / count), f"{ratio:,g}")


if __name__ == "__main__":
    all_graphs = [G.to_networkx() for G in cs.connected_graphs(8)]
    alone(all_graphs)
    against_peers(all_graphs[::SAMPLE_STEP])
