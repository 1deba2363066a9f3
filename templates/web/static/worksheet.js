// The Worksheets page.
import { download } from "./api.js";
import { busy, byId } from "./dom.js";

const [form, status] = [byId("order"), byId("status")];

function order() {
  const data = new FormData(form);
  const students = data
    .get("students")
    .split("\n")
    .map((name) => name.trim())
    .filter(Boolean);
  return { ...Object.fromEntries(data), families: data.getAll("families"), level: Number(data.get("level")), students };
}

const counted = (number, thing) => `${number} ${thing}${number === 1 ? "" : "s"}`;

function describe() {
  const { families, students } = order();
  const tooMany = families.length > 20 || students.length > 80;
  form.querySelector("button").disabled = !families.length || tooMany;
  status.textContent = !families.length
    ? "Tick the questions to set."
    : tooMany
      ? "This page makes up to 20 questions for 80 students. For more, use `tutor worksheet`."
      : `${counted(families.length, "question")}, ${students.length ? counted(students.length, "variant") : "the same for everyone"}.`;
}

form.oninput = describe;
form.onsubmit = async (event) => {
  event.preventDefault();
  form.querySelector("button").disabled = true;
  status.textContent = "Working out every solution. A whole class can take a few minutes.";
  await busy(form, () => download("worksheet", order(), "worksheet.zip"));
  describe();
};
describe();
