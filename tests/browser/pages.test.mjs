// Drives the pages in headless Chromium. CHIP and CHROMIUM name the two programs; the defaults suit a Debug build on Debian.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const folder = mkdtempSync(join(tmpdir(), "chip-pages-"));
const program = process.env.CHIP ?? fileURLToPath(new URL("../../artifacts/bin/ChipScript.Cli/debug/chip", import.meta.url));
const chip = (code) => execFileSync(program, ["-e", code], { cwd: folder, encoding: "utf8", env: { ...process.env, XDG_CACHE_HOME: folder } });
const paper = `graph G { Alice -- Bob -- Charlie -- Elise; Alice -- Charlie; Alice -- Elise : 2 }
divisor D on G = 2*Alice - 3*Bob + 4*Charlie - Elise\n`;

chip(`${paper}
  play(D, file: "play.html"); play(D - 5*Alice, file: "lost.html"); play(D + 2^60*Alice, file: "huge.html")
  animate(D, Bob, file: "dhar.html"); animate(D - 5*Alice, method: "greedy", file: "greedy.html")
  animate(random_divisor(grid(15, 15), 150, 1), file: "long.html")
  save(D, "show.html"); save(D, "show.tex"); save(random_graph(500, 700, 1), "large.html"); save(sandpile_identity(sandpile_grid(30, 30)), "heat.html")
  graph R { vertex q, a, b; a -> b : 2; b -> a; b -> q; a -> a; a -- q }
  play(4*a on R, file: "arcs.html"); animate(9*a on R, file: "topple.html")
  graph Theta { a -- b length 3; a -- b length 5; b -- b length 2 }
  play(3*a on Theta, file: "theta.html")
  graph Mixed { a -- b length 3; b -- b length 3; a -> b : 7; a -> a }
  for file in ["mixed.html", "mixed.tex"] { save(Mixed, file, labels: [a: "$v_1$"], highlight: {b}) }
  for file in ["tight.html", "tight.tex"] { save(random_divisor(cycle(40), 9, 1), file) }
  for file in ["plot.html", "plot.tex"] { plot(["<b>": [1, 4, 9]], file: file) }
  let names = {"</script>": -1, "<b>": 2} on graph { "</script>" -- "<b>" -- "<!--&amp;" }
  save(names, "names.html"); play(names, file: "names-play.html"); animate(names, file: "names-steps.html")`);

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim() });
const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
const problems = [];
page.on("console", (message) => problems.push(message.text()));
page.on("pageerror", (error) => problems.push(error.message));
page.on("request", (request) => request.isNavigationRequest() || problems.push(request.url()));
afterEach(() => assert.deepEqual(problems.splice(0), []));
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

const open = (name) => page.goto(pathToFileURL(join(folder, name)).href);
const vertex = (index) => page.locator(`.vertex[data-index="${index}"] rect`);
const click = (index, options) => page.locator(`.vertex[data-index="${index}"] .count`).click(options);
const counts = async () => (await page.locator(".count").allTextContents()).join(" ").replaceAll("\u2212", "-");
const text = (selector) => page.locator(selector).textContent();
const read = (path) => readFileSync(path, "utf8");

async function drag({ x, y, width = 0, height = 0 }) {
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 60, y + height / 2 + 40, { steps: 3 });
  await page.mouse.up();
}

async function saved(button) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  return read(await download.path());
}

test("a click fires, a shift-click borrows, and undo and reset take them back", async () => {
  await open("play.html");
  await click(2);
  assert.equal(await counts(), "3 -2 1 0");
  assert.equal(await page.locator(".debt").count(), 1);
  await click(1, { modifiers: ["Shift"] });
  assert.equal(await counts(), "2 0 0 0");
  assert.match(await text("#status"), /You win/);
  assert.equal(await text("#moves"), "fire Charlie in D\nborrow Bob in D\n");
  await page.click("#undo");
  assert.equal(await counts(), "3 -2 1 0");
  await page.click("#reset");
  assert.equal(await counts(), "2 -3 4 -1");
});

test("a set fires together, and the listed moves give the same result in ChipScript", async () => {
  await open("play.html");
  await page.click("#select");
  for (const index of [0, 2, 3]) await click(index);
  await page.click("#fire-set");
  assert.equal(await counts(), "1 -1 3 -1");
  assert.equal(chip(`${paper}${await text("#moves")}chips D`), "[1, -1, 3, -1]\n");
});

test("following the hints wins, even after bad moves", async () => {
  await open("play.html");
  for (const index of [1, 1, 3]) await click(index);
  for (let moves = 0; moves < 20 && !(await text("#status")).includes("win"); moves++) {
    await page.click("#hint");
    await page.click((await text("#advice")).startsWith("Try: fire") ? "#fire-set" : "#borrow-set");
  }
  assert.match(await text("#status"), /You win/);
  await open("lost.html");
  await page.click("#hint");
  assert.match(await text("#advice"), /cannot be won/);
});

test("counts beyond 53 bits stay exact", async () => {
  await open("huge.html");
  await click(0);
  assert.equal(await counts(), `${2n ** 60n - 2n} -2 5 1`);
});

test("the fire spreads edge by edge, and ends in an orientation and a verdict", async () => {
  await open("dhar.html");
  const seen = [];
  while (await page.isEnabled("#forward")) {
    await page.keyboard.press("ArrowRight");
    seen.push(await page.locator(".edge.burnt").count());
  }
  assert.ok([1, 2, 3, 4].every((edges) => seen.includes(edges)));
  assert.equal(await page.locator(".edge.directed").count(), 6);
  assert.equal(await counts(), "2 0 0 0");
  assert.match(await text("#sentence"), /is winnable/);
  await page.click("#back");
  assert.match(await text("#sentence"), /acyclic orientation/);
  await page.keyboard.press("Home");
  assert.equal(await counts(), "2 -3 4 -1");
  await page.click("#play");
  await page.getByText("Step 2 of").waitFor();
});

test("greedy reaches its verdict, and a long run is cut with a notice", async () => {
  await open("greedy.html");
  await page.keyboard.press("End");
  assert.match(await text("#sentence"), /unwinnable/);
  await open("long.html");
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  assert.match(await text("#sentence"), /cut here/);
});

test("vertices can be dragged with their edges, and the view pans and zooms", async () => {
  await open("show.html");
  const [start, other, line] = [await vertex(0).boundingBox(), await vertex(1).boundingBox(), await page.locator(".line").first().getAttribute("d")];
  await drag(start);
  assert.ok(Math.abs((await vertex(0).boundingBox()).x - start.x - 60) < 4);
  assert.notEqual(await page.locator(".line").first().getAttribute("d"), line);
  await drag({ x: 20, y: 100 });
  assert.ok(Math.abs((await vertex(1).boundingBox()).y - other.y - 40) < 4);
  await page.mouse.wheel(0, -300);
  await page.waitForFunction((width) => globalThis.document.querySelectorAll(".vertex rect")[1].getBoundingClientRect().width > width * 1.2, other.width);
});

test("a page saves the same TikZ as the program", async () => {
  // The page knows places only to a tenth of a pixel.
  const split = (tikz) => [tikz.replace(/-?[\d.]+/g, "#"), tikz.match(/-?\d[\d.]*/g).map(Number)];
  for (const name of ["show", "mixed", "tight", "plot"]) {
    await open(`${name}.html`);
    const [[words, numbers], [ownWords, ownNumbers]] = [await saved("#save-tikz"), read(join(folder, `${name}.tex`))].map(split);
    assert.equal(words, ownWords);
    numbers.forEach((number, i) => assert.ok(Math.abs(number - ownNumbers[i]) < 0.011));
  }
  assert.match(await saved("#save-svg"), />&lt;b&gt;</);
});

test("a dragged arrangement is saved as SVG and TikZ, and its positions draw it again", async () => {
  await open("show.html");
  const before = await saved("#save-tikz");
  await drag(await vertex(1).boundingBox());
  await drag(await page.locator(".beside").first().boundingBox());
  const [svg, tikz] = [await saved("#save-svg"), await saved("#save-tikz")];
  for (const line of [/\(v1\) at .*/, /path \(v0\).*/]) assert.notEqual(tikz.match(line)[0], before.match(line)[0]);

  await page.click("#copy-positions");
  await page.getByText("Copied").waitFor();
  const positions = await page.evaluate(() => globalThis.navigator.clipboard.readText());
  const nodes = (source) => source.match(/\\node.*/g);
  assert.deepEqual(nodes(chip(`${paper}save(D, "-", "tex", ${positions})`)), nodes(tikz));

  const moved = await page.locator(".vertex").nth(1).getAttribute("transform");
  await page.setContent(svg);
  assert.equal(await page.locator(".vertex").nth(1).getAttribute("transform"), moved);
  const frame = await page.locator("svg").boundingBox();
  for (const part of await page.locator(".vertex").all()) {
    const { x, y, width, height } = await part.boundingBox();
    assert.ok(x > frame.x && y > frame.y && x + width < frame.x + frame.width && y + height < frame.y + frame.height);
  }
});

test("without a clipboard, positions are shown to be copied by hand", async () => {
  await open("show.html");
  await page.evaluate(() => Object.defineProperty(globalThis.navigator, "clipboard", { value: undefined }));
  await page.click("#copy-positions");
  assert.match(await page.locator("dialog[open] textarea").inputValue(), /^positions: \["Alice": \(/);
});

test("on a directed graph chips follow the arrows, and the animation topples", async () => {
  await open("arcs.html");
  assert.match(await text("#status"), /1 can topple/);
  await click(1);
  assert.equal(await counts(), "1 1 2");
  await click(2);
  assert.equal(await counts(), "2 2 0");
  await open("topple.html");
  await page.keyboard.press("End");
  assert.match(await text("#sentence"), /stable/);
  assert.equal(await counts(), "6 3 0");
  assert.equal(await page.locator(".edge.directed").count(), 7);
});

test("the points of an edge with a length grow to show chips, and follow its end", async () => {
  await open("theta.html");
  await click(0);
  assert.deepEqual([await page.locator(".inner").count(), await page.locator(".speck").count()], [2, 5]);
  assert.equal(await page.locator(".inner title").first().textContent(), '"2"');
  const start = await vertex(2).boundingBox();
  await drag(await vertex(0).boundingBox());
  assert.ok((await vertex(2).boundingBox()).x > start.x + 20);
});

test("large pictures load whole", async () => {
  await open("large.html");
  assert.equal(await page.locator(".vertex").count(), 500);
  await open("heat.html");
  assert.deepEqual(await page.locator(".key").allTextContents(), ["0", "1", "2", "3"]);
});

test("names that look like HTML stay text", async () => {
  for (const name of ["names.html", "names-play.html", "names-steps.html"]) {
    await open(name);
    await click(1);
    await page.keyboard.press("ArrowRight");
    assert.deepEqual(await page.locator(".name").allTextContents(), ["</script>", "<b>", "<!--&amp;"]);
    assert.equal(await page.locator("b").count(), 0);
  }
  assert.match(await text("#sentence"), /<\/script>/);
});
