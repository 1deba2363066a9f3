// The Mock tests page. The server keeps the answers and the clock, so a reload loses nothing.
import { get, post } from "./api.js";
import { answerControls, statement, verdict } from "./asking.js";
import { busy, button, byId, el, figures, put } from "./dom.js";
import { showSolution } from "./reader.js";

const holder = byId("test");
const [main, side, clock, errors] = [
  el("div"),
  el("aside", { class: "plain" }),
  el("span", { class: "clock", role: "timer" }),
  el("div", { role: "alert" }),
];
let mock,
  index,
  deadline,
  saving = Promise.resolve(true);

function accept(state) {
  mock = state;
  deadline = performance.now() + 1000 * state.left;
  drawSide();
}

function tick() {
  if (!mock || mock.finished || holder.hidden) return;
  const left = Math.max(Math.ceil(mock.running ? (deadline - performance.now()) / 1000 : mock.left), 0);
  clock.textContent = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`;
  clock.classList.toggle("low", left <= 60);
  if (!left && !holder.hasAttribute("aria-busy")) submit();
}

// Saves go one after another. Each resolves to whether it was accepted.
const change = (body, at = index) =>
  (saving = saving.then(() =>
    busy(
      errors,
      async () => {
        accept(await post(`mocks/${mock.id}/${at}`, body));
        return true;
      },
      errors,
    ),
  ));

const submit = () =>
  busy(holder, async () => {
    await saving;
    accept(await post(`mocks/${mock.id}/submit`));
    await drawQuestion();
  });

const setClock = (running) =>
  busy(holder, async () => {
    await saving;
    accept(await post(`mocks/${mock.id}/clock`, { running }));
    await drawQuestion();
  });

async function go(to) {
  const accepted = await saving;
  saving = Promise.resolve(true);
  if (accepted) location.hash = `${mock.id}/${to + 1}`; // An unreadable answer stays on screen, with its error, once.
}

function drawSide() {
  const focused = [...side.querySelectorAll("button")].indexOf(document.activeElement);
  const states = (item) =>
    (mock.finished
      ? [item.correct && "right", item.correct === false && "wrong"]
      : [item.answer && "answered", item.flagged && "flagged"]
    ).filter(Boolean);
  const palette = el(
    "div",
    { class: "palette" },
    mock.items.map((item, n) =>
      button(n + 1, () => go(n), {
        class: states(item).join(" "),
        "aria-current": n === index && "true",
        "aria-label": `Question ${n + 1} ${states(item).join(", ")}`,
      }),
    ),
  );
  const count = (test) => mock.items.filter(test).length;
  const blank = count((item) => !item.answer);
  const handIn = () => (!blank || confirm(`${blank} not answered. Hand in anyway?`)) && submit();
  put(
    side,
    el("h2", {}, mock.title),
    mock.finished
      ? [
          el("p", { class: "clock" }, `${figures(mock.score)} out of ${figures(mock.full)}`),
          el(
            "p",
            { class: "help" },
            `${count((item) => item.correct)} right, ${count((item) => item.correct === false)} wrong and ${count((item) => item.correct === null)} blank.`,
          ),
          palette,
          resultSheet(),
          el("a", { href: "#", class: "help" }, "All tests"),
        ]
      : [
          el(
            "div",
            { class: "actions" },
            clock,
            button(mock.running ? "Pause" : "Resume", () => setClock(!mock.running), { class: "quiet end" }),
          ),
          palette,
          el("p", { class: "help" }, "Filled squares are answered. A dot is marked for review."),
          el("div", { class: "actions" }, button("Hand in", handIn)),
        ],
  );
  side.querySelectorAll("button")[focused]?.focus();
  tick();
}

function resultSheet() {
  const cells = (tag, values) =>
    el(
      "tr",
      {},
      values.map((value) => el(tag, {}, value)),
    );
  const rows = mock.items.map((item, n) =>
    cells("td", [
      n + 1,
      item.answer || "–",
      item.correct === null ? "blank" : item.correct ? "right" : "wrong",
      figures(item.score),
    ]),
  );
  return el(
    "div",
    { class: "table" },
    el(
      "table",
      {},
      el("thead", {}, cells("th", ["Question", "Your answer", "Result", "Marks"])),
      el("tbody", {}, rows),
    ),
  );
}

async function drawQuestion() {
  const [item, at] = [mock.items[index], index];
  if (!mock.running && !mock.finished)
    return put(
      main,
      el("h2", {}, "Paused"),
      button("Resume", () => setClock(true), { class: "primary" }),
    );
  const question = await get(`mocks/${mock.id}/${at}`);
  if (at !== index) return;
  const controls = answerControls(question, item.answer);
  const risk = item.penalty ? `a wrong answer loses ${figures(item.penalty)}` : "no penalty";
  const solution = el("div");
  let timer;
  const store = () => {
    clearTimeout(timer);
    return change({ answer: controls.values()[0] }, at);
  };
  const onward = (event) => {
    event.preventDefault();
    if (!mock.finished) store();
    go(Math.min(at + 1, mock.items.length - 1));
  };
  const flag = button(
    "Mark for review",
    () => {
      const flagged = flag.getAttribute("aria-pressed") !== "true";
      flag.setAttribute("aria-pressed", String(flagged));
      change({ flagged }, at);
    },
    { "aria-pressed": String(item.flagged) },
  );
  const clear = button("Clear", () => change({ answer: "" }, at).then(drawQuestion), { class: "quiet" });
  const worked = button("Show the worked solution", ({ target }) =>
    busy(target, () => showSolution(solution, { id: item.id }, { embedded: true })),
  );
  const oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(store, 900);
  };
  const form = el(
    "form",
    { onsubmit: onward, onchange: store, oninput },
    controls.node,
    errors,
    question.results &&
      (question.results.length
        ? question.results.map((result) => verdict(result))
        : el("div", { class: "verdict" }, el("p", {}, `Not answered. The answer is ${question.answer}.`))),
    el(
      "div",
      { class: "actions" },
      at > 0 && button("Back", () => go(at - 1)),
      el("button", { class: "primary" }, mock.finished ? "Next" : "Save and next"),
      mock.finished ? worked : [flag, clear],
    ),
  );
  if (mock.finished) controls.node.querySelectorAll("input").forEach((input) => (input.disabled = true));
  errors.replaceChildren();
  put(
    main,
    el("h2", {}, `Question ${at + 1} of ${mock.items.length}`),
    el("p", { class: "help" }, `${figures(item.marks)} mark${item.marks === 1 ? "" : "s"}; ${risk}`),
    statement(question),
    el("div", { html: question.figure }),
    form,
    solution,
  );
}

async function showLobby() {
  const tests = await get("mocks");
  put(
    byId("earlier"),
    tests.map((test) =>
      el(
        "li",
        {},
        el(
          "a",
          { href: `#${test.id}/1` },
          el("b", {}, new Date(test.started).toLocaleDateString(undefined, { dateStyle: "medium" })),
          el("span", { class: "text" }, test.title),
          el(
            "span",
            { class: "badge" },
            test.finished ? `${figures(test.score)} out of ${figures(test.full)}` : "Unfinished",
          ),
        ),
      ),
    ),
  );
}

const followAddress = () =>
  busy(byId("main"), async () => {
    const [, id, number] = location.hash.match(/^#(\w+)\/(\d+)$/) ?? [];
    byId("lobby").hidden = Boolean(id);
    holder.hidden = !id;
    if (!id) return showLobby();
    const state = await get(`mocks/${id}`);
    index = Math.min(Math.max(number - 1, 0), state.items.length - 1);
    accept(state);
    await drawQuestion();
  });

byId("setting").onsubmit = (event) => {
  event.preventDefault();
  const { pattern, questions, minutes, penalty } = Object.fromEntries(new FormData(event.target));
  busy(event.target, async () => {
    const started = await post("mocks", {
      pattern,
      penalty,
      questions: Number(questions) || null,
      minutes: Number(minutes) || null,
    });
    location.hash = `${started.id}/1`;
  });
};
put(holder, el("div", { class: "split" }, main, side));
addEventListener("hashchange", followAddress);
setInterval(tick, 500);
followAddress();
