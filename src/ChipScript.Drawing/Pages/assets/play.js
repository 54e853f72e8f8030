// The dollar game. The page only adds up moves; whether and how the game can be won comes from the engine.
/* global view */
(() => {
  /**
   * @typedef {object} Game
   * @property {string[]} names As ChipScript writes them.
   * @property {{ from: number, to: number, multiplicity: string }[]} arcs An edge is an arc each way.
   * @property {boolean} isDirected Then there is nothing to win.
   * @property {string[]} chips
   * @property {string[]} [winning] A script that wins from the start.
   * @property {string} setup
   */
  const game = /** @type {Game} */ (view.data);
  const { find } = view;
  const everyone = game.names.map((_, vertex) => vertex);

  /** @type {{ set: number[], sign: bigint }[]} */
  const moves = [];
  /** @type {Set<number>} */
  const selected = new Set();
  let selecting = false;

  function script() {
    const counts = everyone.map(() => 0n);
    moves.forEach(({ set, sign }) => set.forEach((vertex) => (counts[vertex] += sign)));
    return counts;
  }

  function chips() {
    const [now, fired] = [game.chips.map(BigInt), script()];
    for (const { from, to, multiplicity } of game.arcs) {
      const flow = fired[from] * BigInt(multiplicity);
      now[from] -= flow;
      now[to] += flow;
    }
    return now;
  }

  /** The vertices that have a chip for each arc out. */
  function ready() {
    const [now, needed] = [chips(), everyone.map(() => 0n)];
    game.arcs.forEach(({ from, multiplicity }) => (needed[from] += BigInt(multiplicity)));
    return everyone.filter((vertex) => needed[vertex] > 0n && now[vertex] >= needed[vertex]);
  }

  /** @param {{ set: number[], sign: bigint }} move */
  function source({ set, sign }) {
    const names = set.map((vertex) => game.names[vertex]).join(", ");
    return `${sign > 0n ? "fire" : "borrow"} ${set.length === 1 ? names : `{${names}}`} in D`;
  }

  /** @param {number} count @param {string} noun */
  const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  const transcript = () => moves.map((move) => `${source(move)}\n`).join("");

  function render(advice = "") {
    const now = chips();
    const debtors = now.filter((count) => count < 0n).length;
    view.showChips(now);
    view.flag("marked", selected);
    const isWon = debtors === 0 && !game.isDirected;
    find("#status").textContent = isWon
      ? `✓ You win! No one is in debt after ${counted(moves.length, "move")}.`
      : `${game.isDirected ? `${ready().length} can topple and ` : ""}${debtors} in debt, after ${counted(moves.length, "move")}.`;
    find("#status").classList.toggle("won", isWon);
    find("#advice").textContent = advice;
    find("#moves").textContent = transcript();
    find("#moves").scrollTop = find("#moves").scrollHeight;
    find("#select").setAttribute("aria-pressed", String(selecting));
    ["#undo", "#reset", "#copy"].forEach((button) => find(button).toggleAttribute("disabled", moves.length === 0));
    ["#fire-set", "#borrow-set"].forEach((button) => find(button).toggleAttribute("disabled", selected.size === 0));
  }

  /** @param {Iterable<number>} set @param {bigint} sign */
  function move(set, sign) {
    moves.push({ set: [...set].sort((a, b) => a - b), sign });
    selected.clear();
    selecting = false;
    render();
  }

  // What is left of the winning script still wins. Firing its top level, or borrowing at its bottom, shortens it.
  function hint() {
    if (game.isDirected) {
      const set = ready();
      return render(set.length > 0 ? `Can topple: ${set.map((vertex) => game.names[vertex]).join(", ")}` : "No vertex can topple.");
    }
    if (!game.winning) return render("This game cannot be won: no sequence of moves clears all the debt.");
    if (chips().every((count) => count >= 0n)) return render("Nothing is left to do.");
    const fired = script();
    const left = game.winning.map((count, vertex) => BigInt(count) - fired[vertex]);
    const [top, bottom] = [1n, -1n].map((sign) => {
      const extreme = left.reduce((best, count) => (sign * count > sign * best ? count : best));
      return { set: everyone.filter((vertex) => left[vertex] === extreme), sign };
    });
    const best = top.set.length < bottom.set.length ? top : bottom;
    selected.clear();
    best.set.forEach((vertex) => selected.add(vertex));
    render(`Try: ${source(best)}`);
  }

  /** @param {string} text */
  function copy(text) {
    view.copy(text).then((copied) => render(copied ? "Copied." : ""));
  }

  view.whenPicked((vertex, event) => {
    if (!selecting && !event.ctrlKey && !event.metaKey && !event.altKey) return move([vertex], event.shiftKey ? -1n : 1n);
    if (!selected.delete(vertex)) selected.add(vertex);
    render();
  });

  Object.entries({
    "#undo": () => moves.pop() && render(),
    "#reset": () => {
      moves.length = 0;
      selected.clear();
      render();
    },
    "#select": () => {
      selecting = !selecting;
      render();
    },
    "#hint": hint,
    "#fire-set": () => move(selected, 1n),
    "#borrow-set": () => move(selected, -1n),
    "#copy": () => copy(transcript()),
    "#copy-all": () => copy(game.setup + transcript()),
  }).forEach(([button, action]) => find(button).addEventListener("click", action));
  render();
})();
