// Guided mode: fill in the working's own lines and tables. Each blank is marked as it is left, with follow-through.
import { post } from "./api.js";
import { outcomeOf, verdict } from "./asking.js";
import { busy, button, el, put } from "./dom.js";

export function guide(holder, id, onFinish) {
  const wrong = {};
  let queue = Promise.resolve(); // In order, as each mark depends on the mistakes before it.
  put(
    holder,
    el(
      "p",
      { class: "help" },
      "Fill in each blank and press Enter. Green is right. Amber follows correctly from an earlier slip of yours.",
    ),
  );

  async function mark(input, feedback) {
    const text = input.value.trim();
    const result = await post("blank", { id, name: input.name, text, wrong });
    input.className = `blank ${text ? outcomeOf(result) : "shown"}`;
    input.setAttribute("aria-invalid", String(Boolean(text) && !result.correct));
    if (text && !result.correct && !result.follow_through) wrong[input.name] = text;
    else delete wrong[input.name];
    if (text) put(feedback, verdict({ ...result, step: "" }));
    else input.value = result.expected;
  }

  async function show(index) {
    const step = await post("guided", { id, index });
    const node = el("div", { html: step.blank || step.whole });
    const feedback = el("div", { role: "status" });
    const blanks = [...node.querySelectorAll("input")];
    const enqueue = (input) => (queue = queue.then(() => busy(input, () => mark(input, feedback), feedback)));
    const onward = button(step.last ? "Finish" : "Next step", () =>
      busy(onward, async () => {
        await queue;
        node.innerHTML = step.whole;
        [feedback, actions].forEach((each) => each.remove());
        await (step.last ? onFinish() : show(index + 1));
      }),
    );
    const reveal = button(
      "Fill in the next one for me",
      () => {
        const empty = blanks.find((input) => !input.value.trim());
        if (empty) enqueue(empty);
      },
      { class: "quiet" },
    );
    const actions = el("div", { class: "actions" }, onward, blanks.length > 0 && reveal);
    blanks.forEach((input, n) => {
      input.addEventListener("change", () => input.value.trim() && enqueue(input));
      input.addEventListener("keydown", (event) => {
        if (event.key !== "Enter") return;
        event.preventDefault();
        (blanks[n + 1] ?? onward).focus();
      });
    });
    holder.append(node, feedback, actions);
    (blanks[0] ?? onward).focus();
  }
  busy(holder, () => show(0));
}
