// The Bank page.
import { get } from "./api.js";
import { busy, button, byId, el, put } from "./dom.js";
import { showQuestion } from "./question.js";

const TYPES = { computed: "Problem", mcq: "MCQ", "multiple-select": "Multiple select", "short-answer": "Short answer" };
const filters = byId("filters");
let entries = [];

function list() {
  const { words, source, topic, exam, erratum } = Object.fromEntries(new FormData(filters));
  const wanted = words.toLowerCase().split(/\s+/);
  const found = entries.filter(
    (entry) =>
      (!source || entry.source === source) &&
      (!topic || entry.topic === topic) &&
      (!exam || entry.exams.includes(exam)) &&
      (!erratum || entry.erratum) &&
      wanted.every((word) => `${entry.id} ${entry.topic} ${entry.text}`.toLowerCase().includes(word)),
  );
  byId("count").textContent = found.length
    ? `${found.length} of ${entries.length} questions`
    : "Nothing matches. Try fewer words.";
  put(
    byId("entries"),
    found.map((entry) =>
      el(
        "li",
        {},
        el(
          "a",
          { href: `#${entry.id}` },
          el("b", {}, entry.id),
          el("span", { class: "text" }, entry.text.replaceAll("$", "")),
          entry.erratum && el("span", { class: "badge erratum" }, "Erratum"),
          el("span", { class: "badge" }, TYPES[entry.type]),
        ),
      ),
    ),
  );
}

const followAddress = () =>
  busy(byId("main"), async () => {
    const id = location.hash === "#main" ? "" : decodeURIComponent(location.hash.slice(1));
    if (id) {
      const holder = el("div");
      await showQuestion(holder, id);
      put(
        byId("question"),
        button("← All questions", () => (location.hash = ""), { class: "quiet" }),
        holder,
      );
      scrollTo(0, 0);
    }
    byId("browser").hidden = Boolean(id);
    byId("question").hidden = !id;
  });

filters.oninput = list;
filters.onsubmit = (event) => {
  event.preventDefault();
  byId("entries").querySelector("a")?.click();
};
addEventListener("hashchange", followAddress);
followAddress();
busy(byId("entries"), async () => {
  entries = await get("bank");
  filters.source.append(...[...new Set(entries.map((entry) => entry.source))].map((name) => el("option", {}, name)));
  list();
});
