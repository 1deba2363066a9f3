// A pasted question: how it was read, phrase by phrase.
import { el } from "./dom.js";

export function howItWasRead({ phrases, gap, unread = [] }) {
  const row = (phrase, meaning, attributes = {}) =>
    el("tr", attributes, el("td", {}, el("q", {}, phrase)), el("td", {}, meaning));
  return el(
    "details",
    { class: "as-read", open: "" },
    el("summary", {}, "How the question was read"),
    gap && el("p", { class: "error", role: "alert" }, gap),
    gap && el("p", { class: "help" }, "The rest is filled in below. Add what is missing before you solve it."),
    el(
      "table",
      {},
      ...unread.map((phrase) => row(phrase, "Not used", { class: "unread" })),
      ...phrases.map(([phrase, meaning]) => row(phrase, meaning)),
    ),
  );
}
