// What every page that asks a question shares: its controls, and the verdict on an answer.
import { el } from "./dom.js";

// The options or the fields of a question. `values()` gives what has been entered.
export function answerControls(question, given = "") {
  const type = question.several ? "checkbox" : "radio";
  const choices = question.options.map(({ letter, html }) =>
    el(
      "label",
      { class: "choice" },
      el("input", { type, name: "choice", value: letter, checked: given.split(/\W+/).includes(letter) }),
      el("b", {}, letter),
      el("span", { html }),
    ),
  );
  const fields = question.fields.map((html) =>
    el(
      "label",
      { class: "answer-field" },
      el("span", { html }),
      el("input", { value: given, autocomplete: "off", autocapitalize: "off", spellcheck: "false" }),
    ),
  );
  const node = el("div", {}, choices, fields.length > 0 && el("div", { class: "fields" }, fields));
  const values = () =>
    choices.length
      ? [[...node.querySelectorAll(":checked")].map((input) => input.value).join(", ")]
      : [...node.querySelectorAll("input")].map((input) => input.value.trim());
  return { node, values };
}

export const outcomeOf = (result) => (result.correct ? "right" : result.follow_through ? "follows" : "wrong");

export function verdict(result, named = false) {
  const words = { right: "Right.", follows: "Follows through.", wrong: "Not right." }[outcomeOf(result)];
  const [stem, ...below] = result.quantity.split("_");
  const explained = result.diagnosis ?? "None of the usual slips gives your value.";
  return el(
    "div",
    { class: `verdict ${outcomeOf(result)}` },
    el(
      "p",
      {},
      el("b", {}, named && [stem, el("sub", {}, below.join(",")), ": "], words),
      ` Read as ${result.read_as}.`,
      !result.correct && ` The answer is ${result.expected.replace(/\.$/, "")}.`,
    ),
    !result.correct && el("p", {}, explained, result.step && !result.follow_through && ` See ${result.step}.`),
    result.erratum && result.erratum !== result.diagnosis && el("p", {}, result.erratum),
  );
}

export const statement = (question) => [
  el("p", { html: question.statement }),
  question.signs &&
    el("details", {}, el("summary", { class: "help" }, "Signs"), el("p", { class: "aside", html: question.signs })),
];
