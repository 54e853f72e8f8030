// Saves the picture as it now stands. The TikZ is line for line what FigureTikz.cs writes.
/* global view */
(() => {
  /**
   * @typedef {object} Exports
   * @property {string} [tikz] The whole document, for a picture without vertices.
   * @property {string} opening
   * @property {string} closing
   * @property {string} styles
   * @property {{ width: number, height: number, unit: number }} page In centimetres.
   * @property {string[]} keys The vertices, as keys of a dictionary.
   * @property {({ tex: string, width: number } | null)[]} names
   */
  const { find, set, vertices, places } = view;
  const given = /** @type {Exports} */ (JSON.parse(find("#exports").textContent ?? ""));
  const pixelsPerUnit = 96;
  const vertexStyles = ["vertex", "chips", "empty", "debt", "inner", "small", "point", "speck", "wide", "burnt", "highlight"];

  /** @param {number} value */
  const number = (value, digits = 2) => String(Number(value.toFixed(digits)));
  /** @param {{ x: number, y: number }} point */
  const pair = ({ x, y }) => `(${number(x / pixelsPerUnit)}, ${number(-y / pixelsPerUnit)})`;

  function svg() {
    const copy = /** @type {SVGSVGElement} */ (view.svg.cloneNode(true));
    const drawn = view.bounds();
    const [x, y, width, height] = [drawn.x - 12, drawn.y - 12, drawn.width + 24, drawn.height + 24].map((side) => number(side, 1));
    set(copy, { viewBox: `${x} ${y} ${width} ${height}`, width, height });
    set(find(".paper", copy), { x, y, width, height });
    return `${new XMLSerializer().serializeToString(copy)}\n`;
  }

  const labels = () => vertices.flatMap((vertex, index) => {
    const [label, name] = [vertex.querySelector(".beside"), given.names[index]];
    if (!label || !name) return [];
    const offset = { x: Number(label.getAttribute("x")), y: Number(label.getAttribute("y")) - 5 };
    return [{ index, offset, side: label.matches(".start") ? 1 : label.matches(".end") ? -1 : 0, ...name }];
  });

  /** @param {SVGGElement} vertex @param {number} index */
  function node(vertex, index) {
    const count = vertex.querySelector(".count")?.textContent?.replace("\u2212", "-");
    const inside = vertex.matches(".point, .speck") ? "" : count ? `$${count}$` : given.names[index]?.tex;
    const styles = vertexStyles.filter((style) => vertex.classList.contains(style));
    return `\\node[${styles.join(", ")}] (v${index}) at ${pair(places[index])} {${inside}};`;
  }

  /** @param {(typeof view.edges)[number]} edge */
  function way(edge) {
    if (edge.from === edge.to) {
      const [start, ...rest] = view.curve(edge);
      const [first, second] = rest.map(({ x, y }) => pair({ x: 0.72 * (x - start.x), y: 0.72 * (y - start.y) }));
      return `.. controls +${first} and +${second} ..`;
    }
    const { angle, twist } = edge;
    const looseness = 1 / (1.5 * (1 + Math.cos(((angle + twist / 2) * Math.PI) / 180)) * 0.3915);
    const bend = twist === 0 ? `bend right=${number(angle)}` : `relative, out=${number(-angle)}, in=${number(180 + angle + twist)}`;
    return Math.abs(angle) < 0.05 && twist === 0 ? "--" : `to[${bend}, looseness=${number(looseness)}]`;
  }

  /** @param {(typeof view.edges)[number]} edge */
  function draw(edge) {
    const styles = [edge.element.matches(".directed") && "->", edge.element.matches(".burnt") && "fire"].filter(Boolean);
    const times = edge.element.querySelector(".label")?.textContent?.slice(1);
    const label = times ? ` node[times] {$\\times ${times}$}` : "";
    return `\\draw${styles.length > 0 ? `[${styles.join(", ")}]` : ""} (v${edge.from}) ${way(edge)}${label} (v${edge.to});`;
  }

  /** The factor by which the figure fits a page. Labels are wider in TeX than here. */
  function shrinking() {
    const { x, width, height } = view.bounds();
    const ends = labels().flatMap((label) => [-1, 1].map((end) =>
      places[label.index].x + label.offset.x + ((label.side + end) * label.width * pixelsPerUnit) / 2));
    const across = Math.max(x + width, ...ends) - Math.min(x, ...ends);
    const { page } = given;
    return Math.min(1, (page.width * pixelsPerUnit) / page.unit / across, (page.height * pixelsPerUnit) / page.unit / height);
  }

  function tikz() {
    const scale = shrinking();
    const [unit, nodes] = [number(given.page.unit * scale, 4), Math.max(scale, 0.06)];
    const lines = [
      ...vertices.map(node),
      ...view.edges.map(draw),
      ...labels().map(({ index, offset, side, tex }) =>
        `\\path (v${index}) +${pair(offset)} node[beside, ${["left", "centered", "right"][side + 1]}] {${tex}};`),
    ];
    const size = `x=${unit}cm, y=${unit}cm, nodes={scale=${number(nodes, 3)}}`;
    const styles = given.styles.replace(/[0-9.]+(?=pt)/g, (length) => number(Number(length) * nodes, 3));
    return `${given.opening}\n\\begin{tikzpicture}[${size},\n${styles}]\n${lines.map((line) => `  ${line}\n`).join("")}${given.closing}`;
  }

  /** @param {string} extension @param {string} type @param {string} text */
  function download(extension, type, text) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type }));
    link.download = `figure.${extension}`;
    link.click();
    window.setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  async function copyPositions() {
    const button = find("#copy-positions");
    if (!(await view.copy(`positions: [${given.keys.map((key, index) => `${key}: ${pair(places[index])}`).join(", ")}]`))) return;
    button.textContent = "Copied";
    window.setTimeout(() => (button.textContent = "Copy positions"), 1500);
  }

  // Moves and steps speak of vertices by name, so one that shows none tells it on hovering.
  vertices.forEach((vertex, index) => {
    if (given.names[index]) return;
    vertex.appendChild(document.createElementNS(view.svg.namespaceURI, "title")).textContent = given.keys[index];
  });

  find("#save-svg").addEventListener("click", () => download("svg", "image/svg+xml", svg()));
  find("#save-tikz").addEventListener("click", () => download("tex", "application/x-tex", given.tikz ?? tikz()));
  find("#copy-positions").addEventListener("click", copyPositions);
  find("#copy-positions").hidden = vertices.length === 0;
  find("#close").addEventListener("click", () => /** @type {HTMLDialogElement} */ (find("dialog")).close());
})();
