// Replays the steps that the engine recorded.
/* global view */
(() => {
  /**
   * @typedef {object} Step
   * @property {string} text
   * @property {Record<number, string>} [chips]
   * @property {boolean} [clear]
   * @property {number} [burn]
   * @property {[number, number]} [edge]
   * @property {number[]} [mark]
   * @property {boolean} [winnable]
   */
  const { chips: start, steps } = /** @type {{ chips: string[], steps: Step[] }} */ (view.data);
  const { find } = view;
  const slider = /** @type {HTMLInputElement} */ (find("#slider"));
  const last = steps.length - 1;
  const flammable = view.edges.filter((edge) => !edge.element.matches(".directed"));
  let position = 0;
  /** @type {number | undefined} */
  let timer;

  /** @param {number} target */
  function show(target) {
    position = Math.max(0, Math.min(last, target));
    const chips = [...start];
    /** @type {Set<number>} */
    const burnt = new Set();
    /** @type {Set<string>} */
    const arrows = new Set();
    for (const step of steps.slice(0, position + 1)) {
      if (step.clear) [burnt, arrows].forEach((set) => set.clear());
      Object.assign(chips, step.chips);
      if (step.burn !== undefined) burnt.add(step.burn);
      if (step.edge) arrows.add(step.edge.join());
    }

    const { text, mark, winnable } = steps[position];
    view.showChips(chips);
    view.flag("burnt", burnt);
    view.flag("marked", new Set(mark));
    for (const edge of flammable) {
      if (arrows.has(`${edge.to},${edge.from}`)) view.pointFrom(edge, edge.to);
      ["burnt", "directed"].forEach((name) => edge.element.classList.toggle(name, arrows.has(`${edge.from},${edge.to}`)));
    }

    find("#sentence").textContent = text;
    find("#sentence").className = `card ${winnable === undefined ? "" : winnable ? "won" : "lost"}`;
    find("#position").textContent = `Step ${position + 1} of ${steps.length}`;
    find("#back").toggleAttribute("disabled", position === 0);
    find("#forward").toggleAttribute("disabled", position === last);
    slider.value = String(position);
    if (position === last) pause();
  }

  function pause() {
    window.clearInterval(timer);
    timer = undefined;
    find("#play").textContent = "Play";
  }

  function togglePlay() {
    if (timer !== undefined) return pause();
    if (position === last) show(0);
    timer = window.setInterval(() => show(position + 1), steps.length > 200 ? 250 : 1100);
    find("#play").textContent = "Pause";
  }

  /** @param {number} target */
  function jump(target) {
    pause();
    show(target);
  }

  slider.max = String(last);
  slider.addEventListener("input", () => jump(Number(slider.value)));
  find("#back").addEventListener("click", () => jump(position - 1));
  find("#forward").addEventListener("click", () => jump(position + 1));
  find("#play").addEventListener("click", togglePlay);
  document.addEventListener("keydown", (event) => {
    const target = new Map([["ArrowLeft", position - 1], ["ArrowRight", position + 1], ["Home", 0], ["End", last]]).get(event.key);
    if (target === undefined) return;
    event.preventDefault();
    jump(target);
  });
  show(0);
})();
