// Dragging, panning and zooming of the figure, and the handles that the game and the animation use to change it.
/* exported view */
const view = (() => {
  /** @typedef {{ x: number, y: number }} Point */

  /**
   * @param {string} selector
   * @param {ParentNode} [within]
   */
  function find(selector, within = document) {
    return /** @type {HTMLElement} */ (within.querySelector(selector));
  }

  const svg = /** @type {SVGSVGElement} */ (document.querySelector("svg"));
  const vertices = [.../** @type {NodeListOf<SVGGElement>} */ (svg.querySelectorAll(".vertex"))];
  const places = vertices.map((vertex) => {
    const { e, f } = vertex.transform.baseVal[0].matrix;
    return { x: e, y: f };
  });
  const edges = [.../** @type {NodeListOf<SVGGElement>} */ (svg.querySelectorAll(".edge"))].map((element) => ({
    element,
    from: Number(element.dataset.from),
    to: Number(element.dataset.to),
    angle: Number(element.dataset.angle),
    twist: Number(element.dataset.twist ?? 0),
    detour: Number(element.dataset.detour ?? 0),
  }));
  /** @typedef {(typeof edges)[number]} Edge */

  /** @type {(vertex: number, event: MouseEvent | KeyboardEvent) => void} */
  let onPick = () => undefined;

  const incident = vertices.map(() => /** @type {Edge[]} */ ([]));
  for (const edge of edges) new Set([edge.from, edge.to]).forEach((vertex) => incident[vertex].push(edge));

  /** @param {Edge} edge @param {number} vertex */
  const otherEnd = (edge, vertex) => edge.from + edge.to - vertex;
  /** @param {number} vertex */
  const isInner = (vertex) => vertices[vertex].matches(".inner, .speck");
  /** @param {Point} from @param {Point} to */
  const heading = (from, to) => (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  /** @param {Point} from @param {Point} to */
  const distance = (from, to) => Math.hypot(to.x - from.x, to.y - from.y);
  /** @param {number} degrees */
  const cos = (degrees) => Math.cos((degrees * Math.PI) / 180);
  /** @param {Point} from @param {number} length @param {number} degrees */
  const step = (from, length, degrees) => ({ x: from.x + length * cos(degrees), y: from.y + length * cos(degrees - 90) });

  /** @param {Element} element @param {Record<string, string | number>} attributes */
  function set(element, attributes) {
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  }

  /**
   * The four points of an edge's cubic curve, as in Strand.cs.
   * @param {Edge} edge
   */
  function curve({ from, to, angle, twist }) {
    const [a, b] = [places[from], places[to]];
    if (from === to) return [a, step(a, 91.2, angle - 35), step(a, 91.2, angle + 35), a];
    const handle = distance(a, b) / (1.5 * (1 + cos(angle + twist / 2)));
    return [a, step(a, handle, heading(a, b) + angle), step(b, -handle, heading(a, b) - angle - twist), b];
  }

  /** @param {Edge} edge */
  function redraw(edge) {
    const points = curve(edge);
    const at = (/** @type {number} */ t) => [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3]
      .reduce((sum, weight, i) => ({ x: sum.x + weight * points[i].x, y: sum.y + weight * points[i].y }), { x: 0, y: 0 });
    const pair = (/** @type {Point} */ { x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`;
    const [halfWidth, radius] = ["width", "height"].map((side) => Number(find("rect", vertices[edge.to]).getAttribute(side)) / 2);
    const [tip, tail] = [1, 12].map((gap) => {
      let t = 0.75;
      for (let half = 0.125; half > 1e-4; half /= 2) {
        const { x, y } = at(t);
        t += Math.hypot(Math.max(0, Math.abs(x - points[3].x) - halfWidth + radius), y - points[3].y) > radius + gap ? half : -half;
      }
      return at(t);
    });
    set(find(".line", edge.element), { d: `M${pair(points[0])} C${points.slice(1).map(pair).join(" ")}` });
    set(find(".arrow", edge.element), { transform: `translate(${pair(tip)}) rotate(${heading(tail, tip)})` });
    edge.element.querySelector(".label")?.setAttribute("transform", `translate(${pair(at(0.5))})`);
  }

  /**
   * The direction from a vertex that is furthest from its edges.
   * @param {number} vertex
   * @param {Edge[]} taken
   */
  function widestGap(vertex, taken) {
    const headings = taken.map((edge) => edge.from === edge.to ? edge.angle : heading(places[vertex], places[otherEnd(edge, vertex)]));
    const nearness = (/** @type {number} */ angle) => Math.max(...headings.map((other) => cos(angle - other)));
    return Array.from({ length: 24 }, (_, i) => 15 * i - 90).reduce((best, angle) => (nearness(angle) < nearness(best) ? angle : best));
  }

  /** @type {Set<number>} The vertices whose labels the user has placed. */
  const labelledByHand = new Set();

  /**
   * Moves the loop and the label of a vertex out of the way of its edges.
   * @param {number} vertex
   */
  function tidy(vertex) {
    const others = incident[vertex].filter((edge) => edge.from !== edge.to);
    for (const loop of incident[vertex].filter((edge) => edge.from === edge.to)) {
      loop.angle = widestGap(vertex, others);
      redraw(loop);
    }
    const label = vertices[vertex].querySelector(".beside");
    if (!label || labelledByHand.has(vertex)) return;
    const reach = Number(find("rect", vertices[vertex]).getAttribute("width")) / 2;
    const { x, y } = step({ x: 0, y: 0 }, reach + 13, widestGap(vertex, incident[vertex]));
    const side = Math.abs(x) < 1 ? 0 : Math.sign(x);
    set(label, { x: x - 7 * side, y: y + 5, class: `name beside ${["end", "middle", "start"][side + 1]}` });
  }

  /**
   * Moves a vertex, and with it the inner points of its edges, which keep their shape.
   * @param {number} vertex
   * @param {Point} target
   */
  function moveTo(vertex, target) {
    const moved = new Map([[vertex, target]]);
    const from = places[vertex];
    for (let edge of isInner(vertex) ? [] : incident[vertex]) {
      const passed = [];
      let end = otherEnd(edge, vertex);
      for (; isInner(end); end = otherEnd(edge, end)) {
        passed.push(end);
        edge = incident[end].find((next) => next !== edge) ?? edge;
      }
      const pivot = places[end];
      for (const inner of passed) {
        const place = places[inner];
        moved.set(inner, end === vertex || distance(pivot, target) < 1
          ? step(place, distance(from, target), heading(from, target))
          : step(pivot, (distance(pivot, place) * distance(pivot, target)) / (distance(pivot, from) || 1),
            heading(pivot, place) + heading(pivot, target) - heading(pivot, from)));
      }
    }
    for (const [index, place] of moved) {
      places[index] = place;
      set(vertices[index], { transform: `translate(${place.x} ${place.y})` });
    }
    const touched = new Set([...moved.keys()].flatMap((index) => incident[index]));
    for (const edge of touched) {
      [edge.angle, edge.detour] = [edge.angle - edge.detour, 0];
      redraw(edge);
    }
    new Set([vertex, ...[...touched].flatMap((edge) => [edge.from, edge.to])]).forEach(tidy);
  }

  /** @param {MouseEvent} event */
  function inFigure(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  }

  const box = svg.viewBox.baseVal;

  // Until the user changes the view, it follows the size of the window. In a notebook, that starts at nothing.
  let isFitted = true;

  /** The box around all that is drawn. */
  function bounds() {
    const paper = find(".paper", svg);
    paper.remove();
    const drawn = svg.getBBox();
    svg.prepend(paper);
    return drawn;
  }

  // A small figure is not blown up beyond half as much again.
  function fit() {
    isFitted = true;
    if (svg.clientWidth === 0) return;
    const { x, y, width, height } = bounds();
    box.width = Math.max(width + 60, svg.clientWidth / 1.5);
    box.height = Math.max(height + 60, svg.clientHeight / 1.5);
    box.x = x + (width - box.width) / 2;
    box.y = y + (height - box.height) / 2;
  }

  /** @type {{ vertex: number, label: Element | null, grip: Point, start: Point, moved: boolean } | null} */
  let drag = null;

  svg.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    const vertex = vertices.findIndex((element) => event.composedPath().includes(element));
    const label = /** @type {Element} */ (event.target).closest(".beside");
    const origin = label ? { x: Number(label.getAttribute("x")), y: Number(label.getAttribute("y")) } : places[vertex] ?? { x: 0, y: 0 };
    const { x, y } = inFigure(event);
    drag = { vertex, label, grip: { x: x - origin.x, y: y - origin.y }, start: { x: event.clientX, y: event.clientY }, moved: false };
    svg.setPointerCapture(event.pointerId);
  });

  svg.addEventListener("pointermove", (event) => {
    if (!drag) return;
    drag.moved ||= distance(drag.start, { x: event.clientX, y: event.clientY }) > 4;
    if (!drag.moved) return;
    const [{ x, y }, { vertex, label, grip }] = [inFigure(event), drag];
    const target = { x: x - grip.x, y: y - grip.y };
    isFitted = false;
    if (label) {
      labelledByHand.add(vertex);
      set(label, target);
    } else if (vertex >= 0) {
      moveTo(vertex, target);
    } else {
      box.x -= target.x;
      box.y -= target.y;
    }
  });

  svg.addEventListener("pointerup", (event) => {
    if (drag && !drag.moved && drag.vertex >= 0) onPick(drag.vertex, event);
    drag = null;
  });

  svg.addEventListener("pointercancel", () => (drag = null));

  svg.addEventListener("wheel", (event) => {
    event.preventDefault();
    isFitted = false;
    const { x, y } = inFigure(event);
    const factor = Math.exp(Math.max(-0.3, Math.min(0.3, event.deltaY * (event.deltaMode === 0 ? 0.002 : 0.05))));
    box.x = x - (x - box.x) * factor;
    box.y = y - (y - box.y) * factor;
    box.width *= factor;
    box.height *= factor;
  }, { passive: false });

  find("#fit").addEventListener("click", fit);
  new ResizeObserver(() => isFitted && fit()).observe(svg);
  fit();

  return {
    find,
    set,
    svg,
    vertices,
    places,
    edges,
    curve,
    bounds,
    data: /** @type {unknown} */ (JSON.parse(find("#data").textContent ?? "")),

    /** @param {typeof onPick} handler Called when a vertex is clicked, or chosen with Enter. */
    whenPicked(handler) {
      onPick = handler;
      vertices.forEach((vertex, index) => {
        set(vertex, { tabindex: 0, role: "button" });
        vertex.addEventListener("keydown", (event) => event.key === "Enter" && handler(index, event));
      });
    },

    /**
     * Copies text, or shows it to be copied by hand where the browser forbids that.
     * @param {string} text
     */
    async copy(text) {
      try {
        await navigator.clipboard.writeText(text);
        return true;
      } catch {
        const area = /** @type {HTMLTextAreaElement} */ (find("dialog textarea"));
        area.value = text;
        /** @type {HTMLDialogElement} */ (find("dialog")).showModal();
        area.select();
        return false;
      }
    },

    /**
     * Changes the counts, and the shapes with them, as in Dot.cs.
     * @param {readonly (bigint | string)[]} chips
     */
    showChips(chips) {
      vertices.forEach((vertex, index) => {
        const text = String(chips[index]).replace("-", "\u2212");
        if (find(".count", vertex).textContent === text) return;
        find(".count", vertex).textContent = text;
        const [debt, empty, inner] = [text.startsWith("\u2212"), text === "0", isInner(index)];
        const radius = inner ? (empty ? 4 : 13) : 18;
        const half = inner && empty ? radius : Math.max(radius, text.length * 4.75 + 5);
        const styles = { chips: !debt && !empty, empty, debt, inner: inner && !empty, speck: inner && empty, wide: half > radius };
        Object.entries(styles).forEach(([name, applies]) => vertex.classList.toggle(name, applies));
        for (const shape of vertex.querySelectorAll("rect")) {
          const [x, y] = [half, radius].map((reach) => reach + (shape.matches(".halo") ? 6 : 0));
          set(shape, { x: -x, y: -y, width: 2 * x, height: 2 * y, rx: debt ? 3 : y });
        }
        incident[index].forEach(redraw);
      });
    },

    /**
     * @param {string} name
     * @param {Set<number>} chosen
     */
    flag(name, chosen) {
      vertices.forEach((vertex, index) => vertex.classList.toggle(name, chosen.has(index)));
    },

    /**
     * Turns an edge round, if need be, so that its arrow leaves a vertex.
     * @param {Edge} edge
     * @param {number} tail
     */
    pointFrom(edge, tail) {
      if (edge.from === tail) return;
      [edge.from, edge.to, edge.angle, edge.detour] = [edge.to, edge.from, -edge.angle - edge.twist, -edge.detour];
      redraw(edge);
    },
  };
})();
