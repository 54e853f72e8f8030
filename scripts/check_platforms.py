#!/usr/bin/python3 -B
"""Tries the downloads as a user would. docs/contributing.md says what it needs."""
import argparse
import hashlib
import json
import os
import struct
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import Any, Callable

from targets import PATIENCE, Failure, Target, prepare, require

REPOSITORY = Path(__file__).resolve().parents[1]
CASES = REPOSITORY / "tests" / "cases"
HOLD = 3
Json = dict[str, Any]


def require_equal(expected: str, found: str) -> None:
    pairs = zip([*expected.split("\n"), "the end"], [*found.split("\n"), "the end"])
    for number, (wanted, got) in enumerate(pairs, start=1):
        require(wanted == got, f"line {number} should be {wanted!r}, and is {got!r}")


def wait_until(condition: Callable[[], object], process: "subprocess.Popen[bytes]") -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        require(process.poll() is None and time.monotonic() < deadline, "the program ended or hung too early")
        time.sleep(0.05)


def rows_of(name: str) -> list[Json]:
    return [json.loads(line) for line in (CASES / name).read_text().splitlines()]


def tour(chip: Target) -> None:
    script = chip.write("tour.chip", (CASES / "tour.chip").read_text(encoding="utf-8"))
    require_equal((CASES / "tour.out").read_text(encoding="utf-8"), chip.output(script))


def cases(chip: Target) -> None:
    divisors, invariants = rows_of("divisors.jsonl"), rows_of("invariants.jsonl")
    ranks = [row for row in rows_of("ranks.jsonl") if row["rank"] is not None]
    script = """
        fn built(n: int, edges: [[int]]) -> graph {
          return graph {
            for i in 0..n-1 { vertex (i) }
            for e in edges { (e[0]) -- (e[1]) : e[2] }
          }
        }
        fn on_divisor(n: int, edges: [[int]], counts: [int], q: int) {
          let G = built(n, edges)
          let D = counts on G
          let rest = [reduced(D, q)[v] for v in vertices(G)]
          print rest, rank(D), len(linear_system(D)), gonality_sequence(G, 2), jacobian(G)
        }
        fn on_graph(n: int, edges: [[int]]) {
          let G = built(n, edges)
          print gonality(G), multiplicity_free_gonality(G), scramble_number(G), screewidth(G)
        }\n"""
    expected = ""
    for row in divisors:
        script += "on_divisor({n}, {edges}, {chips}, {q})\n".format(**row)
        expected += "{reduced} {rank} {linear_system_size} {gonality} {jacobian}\n".format(**row)
    for row in invariants:
        script += "on_graph({n}, {edges})\n".format(**row)
        expected += "{gonality} {multiplicity_free} {scramble_number} {screewidth}\n".format(**row)
    for row in ranks:
        script += 'rank({chips} on graph6(r"{graph6}"))\n'.format(**row)
        expected += "{rank}\n".format(**row)
    require_equal(expected, chip.output(chip.write("cases.chip", script)))

    table = [line.split("\t") for line in (CASES / "gonality.tsv").read_text().splitlines()[1:]]
    known = [(gonality, code) for _, _, gonality, _, code in table if gonality != "?"]
    rows = chip.output("gonality", given="".join(f"{code}\n" for _, code in known))
    require_equal("\n".join(gonality for gonality, _ in known), "\n".join(row.split()[3] for row in rows.splitlines()))


def seven_vertices(chip: Target) -> str:
    if not (chip.folder / "seven.g6").exists():
        chip.output("-e", 'save(connected_graphs(7), "seven.g6")')
        require(len(chip.read("seven.g6").split()) == 853, "there are 853 connected graphs on 7 vertices")
    return chip.read("seven.g6")


def begin_sweep(chip: Target, name: str, codes: str) -> "subprocess.Popen[bytes]":
    """A sweep that has written rows, and waits for the rest of its input."""
    process = chip.start("gonality", "--output", name)
    assert process.stdin
    process.stdin.write(codes.encode())
    process.stdin.flush()
    wait_until(lambda: (chip.folder / name).exists() and chip.read(name), process)
    return process


def sweep(chip: Target) -> None:
    """It is killed and resumed. Then its shards are merged by a pattern that no shell has expanded."""
    codes = seven_vertices(chip)
    whole = chip.output("gonality", "seven.g6")
    with begin_sweep(chip, "killed.tsv", "".join(codes.splitlines(keepends=True)[:400])) as process:
        process.kill()
    require(0 < len(chip.read("killed.tsv")) < len(whole), "the sweep was not killed midway")
    chip.output("gonality", "--output", "killed.tsv", "--resume", given=codes)
    require_equal(whole, chip.read("killed.tsv"))
    for shard in [1, 2]:
        chip.output("gonality", "seven.g6", "--shard", f"{shard}/2", "--output", f"part-{shard}.tsv")
    require_equal(whole, chip.output("merge", "part-*.tsv"))


def scanner(chip: Target) -> None:
    """Another program holds a sweep's state open for a while, as a virus scanner does."""
    lines = seven_vertices(chip).splitlines(keepends=True)
    with begin_sweep(chip, "held.tsv", "".join(lines[:400])) as process:
        with chip.start("/c", "set /p answer=held 2>>held.tsv.state", through=("cmd",)) as holder:
            assert holder.stdout and holder.stdin
            require(holder.stdout.read(4) == b"held", "the state could not be held")
            threading.Timer(HOLD, holder.stdin.close).start()
            _, errors = process.communicate("".join(lines[400:]).encode(), PATIENCE)
    require(process.returncode == 0, errors.decode())
    require_equal(chip.output("gonality", "seven.g6"), chip.read("held.tsv"))


def pipe(chip: Target) -> None:
    with chip.start("-e", "while true { print 1 }", "--timeout", "120") as process:
        assert process.stdout
        require(process.stdout.readline() == b"1\n", "nothing was printed")
        process.stdout.close()
        require(process.wait(PATIENCE) == 0, "a closed pipe went unnoticed")


def repl(chip: Target) -> None:
    typed = 'let σ = 2\nσ / 0\nprint "Zoë", σ\n:save kept.chip\n'
    require_equal("Zoë 2\nsaved kept.chip\n", chip.output("-i", given=typed))
    require_equal("Zoë 2\n", chip.output("kept.chip"))


def verifier(chip: Target) -> None:
    chip.output("gonality", chip.write("petersen.g6", "IheA@GUAo\r\n"), "--certificate", "proof.txt")
    verdict = chip.output("verify", "proof.txt", "--graph", "petersen.g6")
    require(verdict.startswith("verified") and "4" in verdict.splitlines()[0], verdict)
    chip.output("verify", chip.write("cut.txt", chip.read("proof.txt")[:-20]), code=1)


def server(chip: Target) -> None:
    """A document that uses another, under the name that VS Code gives it."""
    chip.write("lib.chip", "let base = 1\r\n")
    folder = chip.folder.as_uri().replace("file://", "file:///z%3A") if chip.is_windows else chip.folder.as_uri()
    document = {"uri": f"{folder}/main.chip", "text": 'use "lib.chip"\r\nbase\r\nmissing'}
    with chip.start("lsp") as process:
        def ask(method: str, params: Json, **fields: int) -> Json:
            assert process.stdin and process.stdout
            body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **fields}).encode()
            process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
            process.stdin.flush()
            length = int(process.stdout.readline().split()[1])
            while process.stdout.readline().strip():
                pass
            answer: Json = json.loads(process.stdout.read(length))
            return answer

        ask("initialize", {}, id=1)
        problems = ask("textDocument/didOpen", {"textDocument": document})["params"]["diagnostics"]
        require([problem["range"]["start"]["line"] for problem in problems] == [2], str(problems))
        place = {"textDocument": document, "position": {"line": 1, "character": 0}}
        found = ask("textDocument/definition", place, id=2)["result"]["uri"]
        require_equal(f"{folder}/lib.chip".replace("%3A", ":"), found)
        if not chip.emulator:
            loaded = [line for line in Path(f"/proc/{process.pid}/maps").read_text().splitlines() if "coreclr" in line]
            require(loaded and all(str(chip.program.parent) in line for line in loaded), "it used another runtime")


def kernel(chip: Target) -> None:
    """The tutorial's notebook, through Jupyter's own client."""
    chip.environment["JUPYTER_DATA_DIR"] = "jupyter"
    chip.output("kernel", "install")
    path = "jupyter/kernels/chipscript/kernel.json"
    spec = json.loads(chip.read(path))
    chip.write(path, json.dumps({**spec, "argv": chip.emulator + spec["argv"]}))
    test = [sys.executable, "-B", str(REPOSITORY / "tests/jupyter/test_kernel.py"), "Tutorial"]
    environment = chip.environment | {"JUPYTER_DATA_DIR": str(chip.folder / "jupyter")}
    finished = subprocess.run(test, cwd=chip.folder, env=environment, capture_output=True, text=True, check=False)
    require(finished.returncode == 0, finished.stderr)


def signature(chip: Target) -> None:
    """A Mac with Apple's processor starts a program only if its signature holds the hash of each of its pages."""
    require(os.access(chip.program, os.X_OK), "the program is not executable")
    image = chip.program.read_bytes()
    directory = image.rfind(bytes.fromhex("fade0c02"))
    require(directory >= 0, "the program is not signed")
    hashes, _, _, pages, end, size, _, _, page_bits = struct.unpack_from(">5I4B", image, directory + 16)
    require(pages << page_bits >= end > 0, "the signature does not cover the program")
    for page in range(pages):
        content = image[page << page_bits:min((page + 1) << page_bits, end)]
        start = directory + hashes + page * size
        require(image[start:start + size] == hashlib.sha256(content).digest(), f"page {page} is not as it was signed")


def checks_for(chip: Target) -> list[Callable[[Target], None]]:
    if chip.platform.startswith("osx"):
        return [signature]
    return [tour, cases, sweep, *([scanner] if chip.is_windows else []), pipe, repl, verifier, server, kernel]


def passes(source: Path, only: list[str]) -> bool:
    with tempfile.TemporaryDirectory(prefix="chip-platform-") as scratch:
        chip = prepare(source.resolve(), Path(scratch))
        try:
            checks = [check for check in checks_for(chip) if not only or check.__name__ in only]
            require(len(checks) >= len(only), f"the checks are {[check.__name__ for check in checks_for(chip)]}")
            return all([passes_check(chip, check) for check in checks])
        finally:
            chip.close()


def passes_check(chip: Target, check: Callable[[Target], None]) -> bool:
    started = time.monotonic()
    try:
        check(chip)
    except (Failure, subprocess.SubprocessError) as problem:
        print(f"{chip.platform} {check.__name__}: FAILED: {problem}", flush=True)
        return False
    print(f"{chip.platform} {check.__name__}: ok, {time.monotonic() - started:.0f} s", flush=True)
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", nargs="*", type=Path, metavar="ARCHIVE",
                        help="or a published folder with its platform in its name (default: all in artifacts/archives)")
    parser.add_argument("--only", action="append", default=[], metavar="CHECK", help="such as tour; may be repeated")
    arguments = parser.parse_args()
    built = (REPOSITORY / "artifacts" / "archives").glob("chipscript-*")
    sources = arguments.sources or sorted(path for path in built if path.suffix not in (".vsix", ".whl"))
    if not sources:
        parser.error("there are no archives; run scripts/archives first")
    failed = False
    for source in sources:
        try:
            failed |= not passes(source, arguments.only)
        except (Failure, OSError, subprocess.SubprocessError) as problem:
            print(f"{source}: FAILED: {problem}")
            failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
