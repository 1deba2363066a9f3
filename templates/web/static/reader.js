// Reading a solution: by any method, all at once or step by step, beside another method.
import { download, post } from "./api.js";
import { busy, button, el, put, select } from "./dom.js";
import { draggable } from "./influence.js";

const DETAILS = { brief: "Brief", exam: "As in an exam", full: "Every step" };

// `source` is {text} or {id}. An `embedded` solution sits under its question, so it leaves out the statement and figure.
export async function showSolution(holder, source, { lead = null, embedded = false } = {}) {
  const state = { first: await post("solution", source), second: null, shown: Infinity, detail: "exam" };
  const errors = el("div", { role: "alert" });
  const solvedBy = (method, detail) => post("solution", { ...source, method, detail });
  const fetchInto = (slot, method) =>
    busy(
      holder,
      async () => {
        state[slot] = method ? await solvedBy(method, state.detail) : null;
        draw(slot);
      },
      errors,
    );
  const changeDetail = (detail) =>
    busy(
      holder,
      async () => {
        const again = [state.first, state.second].map((shown) => shown && solvedBy(shown.method, detail));
        [state.first, state.second] = await Promise.all(again);
        state.detail = detail;
        draw("detail");
      },
      errors,
    );

  function draw(focus) {
    const { first, second } = state;
    const others = Object.fromEntries(
      Object.entries(first.methods)
        .filter(([name]) => name !== first.method)
        .map(([name, title]) => [name, `Beside: ${title}`]),
    );
    const stepping = state.shown !== Infinity;
    const toggle = () => {
      state.shown = stepping ? Infinity : 1;
      draw("stepping");
    };
    const controls = first.method in first.methods && [
      select(first.methods, first.method, (method) => fetchInto("first", method), {
        "aria-label": "Method",
        "data-focus": "first",
      }),
      !embedded &&
        Object.keys(others).length > 0 &&
        select({ "": "Compare with…", ...others }, second?.method ?? "", (method) => fetchInto("second", method), {
          "aria-label": "Compare with",
          "data-focus": "second",
        }),
      select(DETAILS, state.detail, changeDetail, { "aria-label": "Detail", "data-focus": "detail" }),
      button("Step by step", toggle, { "aria-pressed": String(stepping), "data-focus": "stepping" }),
      button("Download PDF", ({ target }) =>
        busy(target, () =>
          download("download", { ...source, method: first.method, detail: state.detail }, "solution.pdf"),
        ),
      ),
    ];
    const columns = [first, second].filter(Boolean).map((solution) => column(solution, state));
    const body = el(
      "div",
      { class: second ? "compare" : embedded && "embedded" },
      columns,
      embedded && first.lines.map(draggable),
    );
    const aside = el(
      "aside",
      {},
      el("div", { class: "plate", html: first.figure }),
      !second && first.lines.slice(0, 1).map(draggable),
    );
    put(
      holder,
      el("div", { class: "actions" }, lead, controls),
      errors,
      embedded ? body : el("div", { class: `split ${second ? "comparing" : ""}` }, body, aside),
    );
    holder.querySelector(`[data-focus="${focus}"]`)?.focus();
  }
  draw();
}

function column(solution, state) {
  const node = el("div", { class: "reader", html: solution.html });
  const steps = [...node.querySelectorAll(".working, .answer")];
  const next = button(
    "Next step",
    () => {
      state.shown = steps.filter((step) => !step.hidden).length + 1;
      reveal();
      steps[state.shown - 1].scrollIntoView({ block: "nearest", behavior: "smooth" });
    },
    { class: "primary" },
  );
  function reveal() {
    steps.forEach((step, index) => (step.hidden = index >= state.shown));
    next.hidden = state.shown >= steps.length;
    node.querySelector(".check")?.toggleAttribute("hidden", !next.hidden);
  }
  reveal();
  node.append(el("div", { class: "actions" }, next));
  traceSources(node, solution);
  return node;
}

// Pointing at a value lights up the values that it came from, passing over any that have no place on the page.
function traceSources(node, { sources }) {
  const places = new Map();
  for (const each of node.querySelectorAll("[data-name]"))
    places.set(each.dataset.name, [...(places.get(each.dataset.name) ?? []), each]);
  function visibleSources(name, seen = new Set()) {
    return (sources[name] ?? [])
      .filter((source) => !seen.has(source) && seen.add(source))
      .flatMap((source) => places.get(source) ?? visibleSources(source, seen));
  }
  function point({ target }) {
    node.querySelectorAll(".pointed, .source").forEach((lit) => lit.classList.remove("pointed", "source"));
    const value = target.closest("[data-name]");
    if (!value) return;
    value.classList.add("pointed");
    visibleSources(value.dataset.name).forEach((source) => source.classList.add("source"));
  }
  node.querySelectorAll(".line[data-name]").forEach((line) => sources[line.dataset.name] && (line.tabIndex = 0));
  for (const event of ["pointerover", "focusin"]) node.addEventListener(event, point);
}
