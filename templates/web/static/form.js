// The form for a problem. It edits the data in place, and leaves alone any key that it has no field for.
import { caseMenu } from "./cases.js";
import { el } from "./dom.js";
import { control, FORMS, keyed, outlines } from "./outline.js";
import * as structure from "./structure.js";

const UNITS = { "kN m": "kN and m", "N mm": "N and mm", "t m": "t and m", "kip ft": "kip and ft" };
const FIND = { key: "find", label: "Find (leave empty for the usual answers)", isList: true, isWide: true };
const pathsOf = (specs) => specs.map(({ key }) => [key]);

export function formFor(fields) {
  const { data, caseName } = fields.editor;
  const form = FORMS.kinds[data.kind] ?? { controls: [] };
  const values = form.controls.filter(({ isExtra, rows }) => !isExtra && !rows);
  const lists = form.controls.filter((spec) => !values.includes(spec));
  const { shown, menu } = outlines(fields, data, lists, "Add to the problem");
  const boxes = values.map((spec) => keyed(fields, data, spec));
  return [
    values.length > 0 && fields.group("Data", fields.row(pathsOf(values), boxes)),
    structure.isDrawn(data)
      ? [shown[0], joints(fields, data, form), members(fields, data, form), shown.slice(1)]
      : shown,
    fields.row([], menu),
    caseName && questionOfCase(fields, data, form),
    question(fields, form),
  ];
}

function questionOfCase(fields, data, form) {
  const path = ["cases", fields.editor.caseName];
  const { shown, menu } = outlines(fields, data, FORMS.question, "Add to this case", path);
  const find = keyed(fields, data, { ...FIND, label: "Also work out in this case", default: form.find });
  return fields.group("This case alone", fields.row([], find), shown, fields.row([], menu));
}

function question(fields, form) {
  const { whole, caseName } = fields.editor;
  const { shown, menu } = outlines(fields, whole, FORMS.question, "Add to the question");
  const example = caseName ? `${caseName}.${form.find?.split(",")[0]}` : form.find;
  return fields.group(
    "Question",
    fields.row([["find"]], keyed(fields, whole, { ...FIND, default: example })),
    shown,
    fields.row([], [menu, caseMenu(fields)]),
    fields.row(
      [["title"], ["units"]],
      [
        keyed(fields, whole, { key: "title", label: "Title", isWide: true }),
        keyed(fields, whole, { key: "units", label: "Units of plain numbers", choices: UNITS, default: "kN m" }),
      ],
    ),
  );
}

function joints(fields, data, form) {
  const floats = typeof data.supports === "string" && data.supports !== "";
  const rows = Object.entries(structure.mapOf(data.joints)).map(([name, place]) => {
    const axes = Array.isArray(place)
      ? [form.x, form.y].map((spec, axis) => control(fields, spec, place[axis], (text) => (place[axis] = text ?? "")))
      : control(fields, form.x, place, (text) => (data.joints[name] = text ?? ""));
    const support = structure.mapOf(data.supports)[name];
    return fields.row(
      [
        ["joints", name],
        ["supports", name],
      ],
      [
        el("b", {}, name),
        axes,
        !floats && control(fields, form.support, support, (now) => structure.setSupport(data, name, now)),
      ],
      "entry",
    );
  });
  const restOn = (what) => (data.supports = what || {});
  const rests = { "": "Its supports", floating: "Water: it floats" };
  return fields.group(
    "Joints",
    rows,
    fields.row(
      [["joints"], ["supports"]],
      data.kind === "beam" && fields.choice("The beam rests on", rests, floats ? "floating" : "", restOn),
    ),
    el("p", { class: "help" }, "Any size may be a number, carry its own unit (750 mm), or be a symbol (L/2)."),
  );
}

function members(fields, data, form) {
  const all = structure.membersOf(data);
  const rows = all.map((member) => {
    const own = control(fields, form.member, member.properties, () => structure.setMembers(data, all));
    return fields.row([["members", member.name]], [el("b", {}, member.name), own], "entry");
  });
  const differing = all.some((member) => Object.keys(member.properties).length);
  const shared = control(fields, form.all, data, () => {}); // It edits the data in place.
  return fields.group(
    "Members",
    fields.row(pathsOf(form.all.parts), [el("b", {}, "All"), shared], "entry"),
    all.length > 1 || differing
      ? el("details", { open: differing }, el("summary", { class: "help" }, "Members that differ"), rows)
      : null,
  );
}
