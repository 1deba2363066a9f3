// The Practise page.
import { post } from "./api.js";
import { busy, button, byId } from "./dom.js";
import { showQuestion } from "./question.js";

const filters = byId("filters");
const onward = () => button("Next question", next, { class: "primary" });
const show = (id) => showQuestion(byId("question"), id, onward);

function next() {
  const choice = Object.fromEntries(new FormData(filters));
  return busy(byId("question"), async () => {
    const { id, due, review } = await post("next", { ...choice, level: Number(choice.level) });
    history.replaceState(null, "", `#${id}`);
    await show(id);
    byId("due").textContent = review
      ? `This one is due for review (${due} due in all).`
      : due
        ? `${due} reviews are due in other topics.`
        : "";
    scrollTo(0, 0);
  });
}

filters.topic.value = new URLSearchParams(location.search).get("topic") ?? "";
filters.onchange = next;
filters.onsubmit = (event) => {
  event.preventDefault();
  next();
};
// A reload comes back to the same question.
if (/[:/]/.test(location.hash)) busy(byId("question"), () => show(decodeURIComponent(location.hash.slice(1))));
else next();
