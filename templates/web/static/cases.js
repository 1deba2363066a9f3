// Cases, to compare or chain problems. The form edits one case as a whole problem, and the file keeps what differs.
import { button, el } from "./dom.js";
import { FORMS } from "./outline.js";
import { isDrawn, mapOf } from "./structure.js";

const NAMES = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"];
export const caseNames = (whole) => Object.keys(mapOf(whole?.cases));

// The keys at the top of the file that a case's kind takes.
function sharedKeys(whole, own) {
  const taken = FORMS.kinds[own?.kind ?? whole.kind]?.keys ?? [];
  return Object.keys(whole).filter((key) => key === "kind" || taken.includes(key));
}

export function caseData(whole, name) {
  const own = mapOf(whole.cases[name]);
  return structuredClone({ ...Object.fromEntries(sharedKeys(whole, own).map((key) => [key, whole[key]])), ...own });
}

export function storeCase(whole, name, data) {
  // A shared key that this case has dropped must move into the others.
  for (const key of sharedKeys(whole, data).filter((each) => !(each in data))) {
    for (const [other, own] of Object.entries(whole.cases)) {
      if (sharedKeys(whole, own).includes(key)) whole.cases[other] = { [key]: whole[key], ...mapOf(own) };
    }
    delete whole[key];
  }
  const shared = sharedKeys(whole, data);
  const differs = ([key, value]) => !shared.includes(key) || JSON.stringify(value) !== JSON.stringify(whole[key]);
  whole.cases[name] = Object.fromEntries(Object.entries(data).filter(differs));
}

export function caseMenu(fields) {
  const { editor } = fields;
  const name = NAMES.slice(1).find((each) => !caseNames(editor.whole).includes(each));
  const kinds = Object.entries(FORMS.kinds).map(([kind, { label }]) => ({ kind, label }));
  const add = ({ kind }) => {
    const blank = isDrawn({ kind }) ? { kind, joints: {}, supports: {} } : { kind };
    editor.whole.cases ??= { [NAMES[0]]: {} };
    storeCase(editor.whole, name, kind ? blank : caseData(editor.whole, editor.caseName || NAMES[0]));
    editor.showCase(name);
    scrollTo(0, 0);
  };
  const options = name ? [{ label: "A copy of this problem" }, ...kinds] : [];
  return fields.menu("Add a case, to compare or chain", options, add);
}

export function caseBar(fields) {
  const { editor } = fields;
  const { whole, caseName } = editor;
  const choose = (index) => {
    editor.showCase(caseNames(whole)[index]);
    editor.rebuild();
    editor.showReply();
  };
  const tabs = caseNames(whole).map((name, index) =>
    button(name, () => choose(index), { "aria-pressed": String(name === caseName) }),
  );
  const rename = (name) => {
    if (!/^[A-Za-z]/.test(name) || name in whole.cases) return;
    tabs[caseNames(whole).indexOf(editor.caseName)].textContent = name;
    const renamed = Object.entries(whole.cases).map(([old, own]) => [old === editor.caseName ? name : old, own]);
    whole.cases = Object.fromEntries(renamed);
    editor.caseName = name;
  };
  const help = `Each case is a whole problem. In Find, or as a value in a later case, ${caseNames(whole)[0]}.V_A means V_A of that case.`;
  return fields.group(
    "Cases",
    el("div", { class: "actions" }, tabs),
    fields.row(
      [["cases"], ...caseNames(whole).map((name) => ["cases", name])],
      [fields.typed("Name of this case", caseName, rename), fields.action("Remove this case", () => remove(editor))],
    ),
    el("p", { class: "help" }, help),
  );
}

function remove(editor) {
  const { whole, caseName } = editor;
  const itsKeys = sharedKeys(whole, whole.cases[caseName]);
  delete whole.cases[caseName];
  const left = Object.values(whole.cases);
  for (const key of itsKeys) {
    if (left.length && !left.some((own) => sharedKeys(whole, own).includes(key))) delete whole[key];
  }
  // A lone case with no question of its own is a plain problem again.
  if (left.length < 2 && !["find", "such_that", "let"].some((key) => key in mapOf(left[0]))) {
    Object.assign(whole, mapOf(left[0]));
    delete whole.cases;
  }
  editor.showCase();
}
