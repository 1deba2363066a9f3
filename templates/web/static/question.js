// One question, with hints, guided mode, marking and the worked solution. The bank and practice pages both use it.
import { post } from "./api.js";
import { answerControls, statement, verdict } from "./asking.js";
import { busy, button, el, put } from "./dom.js";
import { guide } from "./guided.js";
import { showSolution } from "./reader.js";

export async function showQuestion(holder, id, onward) {
  const question = await post("question", { id });
  const controls = answerControls(question);
  const [errors, help, outcome, solution] = [
    el("div", { role: "alert" }),
    el("div"),
    el("div", { role: "status" }),
    el("div"),
  ];
  let hints = 0;

  const hand = (answers) =>
    busy(
      form,
      async () => {
        const marked = await post("answer", { id, answers, hints });
        const worked = button("Show the worked solution", ({ target }) =>
          busy(target, async () => {
            await showSolution(solution, { id }, { embedded: true });
            help.replaceChildren();
            target.remove();
          }),
        );
        form.querySelectorAll("input").forEach((input) => (input.disabled = true));
        actions.remove();
        put(
          outcome,
          marked.results.map((result) => verdict(result, question.fields.length > 1)),
          !marked.results.length && el("div", { class: "verdict" }, el("p", {}, `The answer is ${marked.answer}.`)),
          marked.errata.map((html) =>
            el("div", { class: "verdict" }, el("p", {}, el("b", {}, "Erratum. "), el("span", { html }))),
          ),
          el(
            "div",
            { class: "actions" },
            onward?.(),
            worked,
            button("Try again", () => showQuestion(holder, id, onward), { class: "quiet" }),
          ),
        );
        outcome.querySelector("button").focus({ preventScroll: true });
        if (!marked.results.length) worked.click();
      },
      errors,
    );

  const hint = button("Hint", () =>
    busy(hint, async () => {
      const { html, more } = await post("hint", { id, index: hints++ });
      help.append(el("div", { html }));
      hint.disabled = !more;
    }),
  );
  const guided = button("Guide me", () => {
    hints += 1;
    [hint, guided].forEach((each) => each.remove());
    guide(help, id, () => controls.node.querySelector("input").focus());
  });
  const actions = el(
    "div",
    { class: "actions" },
    el("button", { class: "primary" }, "Check"),
    question.computed && [hint, guided],
    button("Show the answer", () => hand([]), { class: "quiet" }),
  );
  const onsubmit = (event) => {
    event.preventDefault();
    if (controls.values().some(Boolean)) hand(controls.values());
    else put(errors, el("p", { class: "error" }, "Give an answer first."));
  };
  const form = el(
    "form",
    { onsubmit },
    controls.node,
    question.computed &&
      question.fields.length > 0 &&
      el("p", { class: "help" }, "Write it as you would on paper: 2.74, 8 mm down, 45 kN (C), PL^3/3EI."),
    errors,
    actions,
  );
  const badges = el(
    "div",
    { class: "actions" },
    [id.includes(":") ? "Fresh question" : id, question.topic].map(
      (text) => text && el("span", { class: "badge" }, text),
    ),
    question.reconstructed &&
      el("span", { class: "badge", title: "Rebuilt from the printed working" }, "Reconstructed"),
    question.erratum && el("span", { class: "badge erratum" }, "The book has an error here"),
  );
  const main = el(
    "div",
    {},
    badges,
    question.title !== id && el("h2", {}, question.title),
    statement(question),
    help,
    form,
    outcome,
    solution,
  );
  put(
    holder,
    el(
      "div",
      { class: `split ${question.figure ? "" : "alone"}` },
      main,
      question.figure && el("aside", {}, el("div", { class: "plate", html: question.figure })),
    ),
  );
}
