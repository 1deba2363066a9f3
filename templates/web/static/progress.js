// The Progress page.
import { download, get, post } from "./api.js";
import { busy, byId, el, figures, put, svg, toast } from "./dom.js";

const [WIDTH, HEIGHT, LEFT, FOOT] = [520, 190, 36, 24];

// Stacked bars. Each is {label, title, parts: {className: height}}.
function bars(columns, top, description) {
  const pitch = (WIDTH - LEFT) / Math.max(columns.length, 8);
  const down = (value) => 8 + (1 - value / top) * (HEIGHT - FOOT - 8);
  const every = Math.ceil(columns.length / 5);
  const guides = [0, top / 2, top].map((value) => [
    svg("line", { x1: LEFT, x2: WIDTH, y1: down(value), y2: down(value) }),
    svg("text", { x: LEFT - 6, y: down(value) + 4, "text-anchor": "end" }, figures(value)),
  ]);
  const stacks = columns.map(({ label, title, parts }, n) => {
    let base = 0;
    const blocks = Object.entries(parts).map(([kind, size]) =>
      svg("rect", {
        class: kind,
        x: LEFT + (n + 0.15) * pitch,
        width: 0.7 * pitch,
        y: down((base += size)),
        height: down(0) - down(size),
      }),
    );
    const named = (columns.length - 1 - n) % every === 0;
    return svg(
      "g",
      {},
      svg("title", {}, title),
      blocks,
      named && svg("text", { x: LEFT + (n + 0.9) * pitch, y: HEIGHT - 6, "text-anchor": "end" }, label),
    );
  });
  return svg(
    "svg",
    { class: "plot", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": description },
    guides,
    stacks,
  );
}

function report({ answered, right, due, next, mastery, slips, days, mocks }) {
  if (!answered)
    return el(
      "p",
      { class: "lead" },
      "Nothing here yet. ",
      el("a", { href: "/practice" }, "Answer a few questions"),
      " and this page will show your strong and weak topics.",
    );
  const tile = (value, words) => el("div", {}, el("b", {}, String(value)), words);
  const pane = (title, ...content) => el("section", {}, el("h2", {}, title), content);
  const busiest = 2 * Math.ceil(Math.max(2, ...days.map((day) => day.right + day.wrong)) / 2);
  const soon = new Date(next).toLocaleDateString(undefined, { day: "numeric", month: "short" });
  return [
    el(
      "div",
      { class: "tiles" },
      tile(answered, "questions answered"),
      tile(`${Math.round((100 * right) / answered)}%`, "right"),
      due ? tile(due, el("a", { href: "/practice" }, "due for review")) : tile(soon, "next review"),
    ),
    el(
      "div",
      { class: "panes" },
      pane(
        "Mastery by topic",
        mastery.map((each) =>
          el(
            "a",
            { class: "meter", href: `/practice?topic=${encodeURIComponent(each.topic)}` },
            each.title,
            el("span", {}, `${each.right} right of ${each.attempts}`),
            el("progress", { value: each.level, "aria-label": `Mastery ${Math.round(100 * each.level)}%` }),
          ),
        ),
      ),
      pane(
        "The last four weeks",
        bars(
          days.map(({ day, ...parts }) => ({
            label: day,
            title: `${day}: ${parts.right} right, ${parts.wrong} wrong`,
            parts,
          })),
          busiest,
          "Answers each day",
        ),
        el("p", { class: "help" }, "Answers each day: blue right, grey wrong."),
      ),
      slips.length > 0 &&
        pane(
          "Your most frequent slips",
          slips.map(({ text, count }) => el("p", {}, el("span", { class: "badge" }, `${count}×`), ` ${text}`)),
        ),
      mocks.length > 0 &&
        pane(
          "Mock test scores, %",
          bars(
            mocks.slice(-12).map((mock, n) => ({
              label: String(n + 1),
              title: `${mock.title}: ${figures(mock.score)} out of ${mock.full}`,
              parts: { right: Math.max((100 * mock.score) / (mock.full || 1), 0) },
            })),
            100,
            "Mock test scores",
          ),
        ),
    ),
  ];
}

const load = () => busy(byId("report"), async () => put(byId("report"), report(await get("progress"))));
byId("export").onclick = ({ target }) => busy(target, () => download("progress/export", {}, "progress.json"));
byId("import").onclick = () => byId("chooser").click();
byId("chooser").onchange = ({ target }) =>
  busy(byId("import"), async () => {
    if (target.files[0]) toast(`Added ${(await post("progress/import", target.files[0])).added} records.`);
    target.value = "";
    await load();
  });
load();
