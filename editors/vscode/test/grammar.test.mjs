import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));

const grammars = {
  "source.chip": JSON.parse(read("../syntaxes/chip.tmLanguage.json")),
  "markdown.chip.codeblock": JSON.parse(read("../syntaxes/markdown.tmLanguage.json")),
  "text.html.markdown": { scopeName: "text.html.markdown", patterns: [] },
};
const registry = new textmate.Registry({
  onigLib: Promise.resolve({ createOnigScanner: (patterns) => new oniguruma.OnigScanner(patterns), createOnigString: (text) => new oniguruma.OnigString(text) }),
  loadGrammar: async (scope) => grammars[scope],
  getInjections: (scope) => (scope === "text.html.markdown" ? ["markdown.chip.codeblock"] : []),
});
const [chip, markdown] = [await registry.loadGrammar("source.chip"), await registry.loadGrammar("text.html.markdown")];

/** Each token that is not blank, with its innermost scope. */
function tokenize(source, grammar = chip) {
  let state = textmate.INITIAL;
  const tokens = source.split("\n").flatMap((line) => {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens.map((token) => ({ text: line.slice(token.startIndex, token.endIndex).trim(), scope: token.scopes.at(-1) }));
  });
  assert.equal(state.depth, 1, "something was left open");
  return tokens.filter((token) => token.text !== "");
}

const scopeOf = (text, source, grammar) => tokenize(source, grammar).find((token) => token.text === text)?.scope;

test("every word of every example is recognised", () => {
  const files = readdirSync(new URL("../../../examples", import.meta.url)).filter((name) => name.endsWith(".chip"));
  assert.ok(files.length >= 10);
  for (const path of [...files.map((name) => `examples/${name}`), "tests/cases/tour.chip"]) {
    const odd = tokenize(read(`../../../${path}`)).filter(({ text, scope }) => scope.startsWith("invalid") || (scope === "source.chip" && /[^\s()[\]{},;:.]/.test(text)));
    assert.deepEqual(odd, [], path);
  }
});

test("the keywords are those of the ANTLR grammar", () => {
  const ours = grammars["source.chip"].repository.keywords.patterns.flatMap(({ match }) => /\(([a-z|]+)\)/.exec(match)[1].split("|"));
  const theirs = [...read("../../../grammar/ChipLexer.g4").matchAll(/^[A-Z]+: '([a-z]+)';/gm)].map((match) => match[1]);
  assert.deepEqual(ours.sort(), theirs.sort());
});

test("the built-ins are those of the library's reference", () => {
  const ours = /\(([a-z0-9_|]+)\)/.exec(grammars["source.chip"].repository.builtins.match)[1].split("|");
  const theirs = new Set([...read("../../../docs/library.md").matchAll(/^\| \*\*`([a-z0-9_]+)`/gm)].map((match) => match[1]));
  assert.deepEqual(ours.sort(), [...theirs].sort());
});

for (const [source, text, scope] of [
  ["a -- b : 2", "--", "keyword.other.edge"],
  ["{a -> b}", "->", "keyword.other.arrow"],
  ["fire {a} in D", "fire", "keyword.control.move"],
  ["rank D - a", "rank", "support.function"],
  ["let rank = 3", "rank", "variable.other"],
  ["fire path in D", "path", "variable.other"],
  ["1..len(xs)", "len", "support.function"],
  ["greedy(D).script", "script", "variable.other"],
  ["let σ₁'' = fire'", "σ₁''", "variable.other"],
  ["let x = fire'", "fire'", "variable.other"],
  ["fn twice(n: int) {}", "twice", "entity.name.function"],
  ["fn twice(n: int) {}", "int", "support.type"],
  ["fn f(m: [string: fraction]) {}", "fraction", "support.type"],
  ["fraction(1, 2)", "fraction", "support.function"],
  ["0.25 * 6", "0.25", "constant.numeric"],
  ["xs[1..3]", "..", "keyword.operator"],
  ["7 // 2", "//", "keyword.operator"],
  ["max(xs, key: x => -x)", "=>", "keyword.other.arrow"],
  ["(graph: G, n: 1)", "graph", "variable.parameter"],
  ['"z_{i + 1} # no comment"', "1", "constant.numeric"],
  ['"{rank({a: 1} on G)} x"', "on", "keyword.control"],
  ['"a\\qb"', "\\q", "invalid.illegal"],
  ['r"H|c\\H{" # note', "# note", "comment.line"],
]) {
  test(`${text} in ${source} is ${scope}`, () => assert.ok(scopeOf(text, source)?.startsWith(scope), scopeOf(text, source)));
}

test("chip blocks in Markdown are highlighted, and nothing after them", () => {
  const page = "```chip\nfire a in D\n```\nborrow";
  assert.equal(scopeOf("fire", page, markdown), "keyword.control.move.chip");
  assert.equal(scopeOf("borrow", page, markdown), "text.html.markdown");
});
