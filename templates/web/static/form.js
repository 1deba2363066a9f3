// The form for a problem. It edits the data in place, and leaves alone any key that it has no field for.
import { button, el } from "./dom.js";
import { Fields, optionsOf } from "./fields.js";
import { outlines } from "./outline.js";
import * as structure from "./structure.js";

const SUPPORTS = optionsOf("", "fixed", "pin", "roller", "wall-roller", "guided", "sliding", "spring");
const LOADS = {
  point: "Force",
  udl: "Uniform load",
  uvl: "Varying load",
  moment: "Couple",
  settlement: "Settlement",
  temperature: "Temperature",
  lack_of_fit: "Lack of fit",
  rotation: "Support rotation",
  spread: "Spread of supports",
};
const PLACES = {
  point: ["member", "at"],
  moment: ["member", "at"],
  udl: ["member", "from", "to"],
  uvl: ["member", "from", "to"],
  settlement: ["at"],
  rotation: ["at"],
  temperature: ["member"],
  lack_of_fit: ["member"],
  spread: [],
};
const SHAPES = {
  rectangle: ["b", "d"],
  circle: ["d"],
  tube: ["d", "inner"],
  triangle: ["b", "d"],
  diamond: ["b", "d"],
  I: ["b", "d", "tf", "tw"],
  T: ["b", "d", "tf", "tw"],
  channel: ["b", "d", "tf", "tw"],
  angle: ["b", "d", "tf", "tw"],
  box: ["b", "d", "tf", "tw"],
};
const SIZES = {
  b: "Width",
  d: "Depth or diameter",
  inner: "Inner diameter",
  tf: "Flange thickness",
  tw: "Web thickness",
};
// What each kind declares: its fields, its lists and sets of named values, whether it takes loads along a span, and some quantities to find.
const FORMS = JSON.parse(document.querySelector("[data-forms]").dataset.forms);
const EXAMPLES = {
  beam: "M_BA, V_B, max(BM), dv@3",
  frame: "M_BA, H_A, dh_B",
  truss: "F_AB, dv_B",
  arch: "H, BM@6, N@6",
  cable: "max(T), length",
};

export function formFor(editor) {
  const { data } = editor;
  const fields = new Fields(editor);
  const drawn = structure.isDrawn(data);
  const loaded = drawn || FORMS[data.kind]?.spanLoads;
  return [
    !drawn && shortForm(fields, data),
    loaded && loads(fields, data, drawn),
    drawn && [joints(fields, data), members(fields, data)],
    outlines(fields, data, FORMS[data.kind]?.outlines ?? []),
    data.moving && moving(fields, data),
    fields.group(
      "Question",
      fields.row(
        [["find"]],
        fields.list(
          "Find (leave empty for the usual answers)",
          data,
          "find",
          EXAMPLES[data.kind] ?? FORMS[data.kind]?.find,
          true,
        ),
      ),
      fields.row(
        [["title"], ["units"]],
        [
          fields.key("Title", data, "title", "", true),
          fields.choice(
            "Units of plain numbers",
            { "kN m": "kN and m", "N mm": "N and mm", "t m": "t and m", "kip ft": "kip and ft" },
            data.units ?? "kN m",
            (units) => (data.units = units),
          ),
        ],
      ),
    ),
  ];
}

function shortForm(fields, data) {
  const declared = FORMS[data.kind]?.fields ?? [];
  if (!declared.length) return null;
  const paths = declared.map(({ key }) => [key]);
  const controls = declared.map((field) => control(fields, data, field));
  return [data.section && section(fields, data), fields.group("Data", fields.row(paths, controls))];
}

function control(fields, data, { key, label, choices, units, default: usual }) {
  if (choices.length) {
    const write = (value) => (value === usual ? delete data[key] : (data[key] = value));
    return fields.choice(label, optionsOf(...choices), data[key] ?? choices[0], write);
  }
  const unit = units[data.units ?? "kN m"];
  return fields.key(unit ? `${label} (${unit})` : label, data, key, usual);
}

function section(fields, data) {
  const shape = structure.mapOf(data.section);
  const sizes = SHAPES[shape.shape] ?? [];
  const usual = { b: "100", d: "200", inner: "80", tf: "10", tw: "10" };
  const reshape = (name) =>
    (data.section = { shape: name, ...Object.fromEntries(SHAPES[name].map((key) => [key, shape[key] ?? usual[key]])) });
  return fields.group(
    "Section",
    fields.row(
      [["section"]],
      [
        fields.choice("Shape", optionsOf(...Object.keys(SHAPES)), shape.shape, reshape),
        sizes.map((key) => fields.key(SIZES[key], shape, key)),
      ],
    ),
  );
}

function loads(fields, data, drawn) {
  if (data.loads) data.loads = structure.listOf(data.loads);
  const memberNames = drawn ? structure.membersOf(data).map((member) => member.name) : [];
  const rows = (data.loads ?? []).map((entry, index) => {
    const load = structure.mapOf(entry);
    const kind = Object.keys(LOADS).find((key) => key in load);
    const remove = button("Remove", () => fields.editor.change(() => data.loads.splice(index, 1)), { class: "quiet" });
    if (!kind)
      return fields.row(
        [["loads", index]],
        [el("p", { class: "help" }, "See the problem file for this load."), remove],
        "entry",
      );
    const places = PLACES[kind].filter(
      (key) => key !== "member" || (drawn && (data.kind !== "truss" || kind !== "point")),
    );
    const setMember = (name) => (name ? (load.member = name) : delete load.member);
    return fields.row(
      [["loads", index]],
      [
        kind === "uvl"
          ? fields.typed(
              "Varying load",
              structure.listOf(load.uvl).join(", "),
              (text) => (load.uvl = text.split(",").map((part) => part.trim())),
              "0, 12",
            )
          : typeof load[kind] === "string"
            ? fields.typed(LOADS[kind], load[kind], (text) => (load[kind] = text))
            : fields.key(LOADS[kind], load, kind),
        places.map((key) =>
          key === "member"
            ? fields.choice(
                "On",
                {
                  "": kind === "point" || kind === "moment" ? "A joint" : "All",
                  ...Object.fromEntries(memberNames.map((name) => [name, name])),
                },
                load.member ?? "",
                setMember,
              )
            : fields.key(key[0].toUpperCase() + key.slice(1), load, key, { from: "start", to: "end" }[key]),
        ),
        drawn &&
          ["point", "udl", "uvl", "settlement"].includes(kind) &&
          fields.choice(
            "Direction",
            optionsOf("down", "up", "left", "right"),
            load.dir ?? "down",
            (way) => (load.dir = way),
          ),
        remove,
      ],
      "entry",
    );
  });
  const kinds = !drawn
    ? ["point", "udl"]
    : data.kind === "truss"
      ? ["point", "settlement", "temperature", "lack_of_fit"]
      : ["point", "udl", "uvl", "moment", "settlement", "temperature"];
  const add = (kind) => structure.addLoad(data, newLoad(kind, data, memberNames[0]));
  const adder = fields.choice(
    "Add a load",
    { "": "Choose…", ...Object.fromEntries(kinds.map((kind) => [kind, LOADS[kind]])) },
    "",
    add,
  );
  return fields.group("Loads", rows, fields.row([["loads"]], adder));
}

function newLoad(kind, data, member) {
  const joint = Object.keys(structure.mapOf(data.joints))[1] ?? "1";
  const size = { uvl: ["0", "10"], settlement: "10 mm", lack_of_fit: "-2 mm", temperature: "20" }[kind] ?? "10";
  if (kind === "temperature") data.alpha ??= "12e-6";
  if (kind === "settlement")
    return { settlement: size, at: Object.keys(structure.mapOf(data.supports)).at(-1) ?? joint };
  return { [kind]: size, ...(kind === "point" || kind === "moment" ? { at: joint } : member && { member }) };
}

function joints(fields, data) {
  const rows = Object.entries(structure.mapOf(data.joints)).map(([name, place]) => {
    const support = structure.mapOf(data.supports)[name];
    const axes = Array.isArray(place)
      ? ["x", "y"].map((label, axis) => fields.typed(label, place[axis], (text) => (place[axis] = text)))
      : fields.typed("x", place, (text) => (data.joints[name] = text));
    return fields.row(
      [
        ["joints", name],
        ["supports", name],
      ],
      [
        el("b", {}, name),
        axes,
        fields.choice("Support", SUPPORTS, structure.supportType(support), (type) =>
          structure.setSupport(data, name, type),
        ),
        structure.supportType(support) === "spring" && fields.key("Stiffness", support, "k"),
      ],
      "entry",
    );
  });
  return fields.group(
    "Joints",
    rows,
    el("p", { class: "help" }, "Any size may be a number, carry its own unit (750 mm), or be a symbol (L/2)."),
  );
}

function members(fields, data) {
  const all = structure.membersOf(data);
  const keys = data.kind === "truss" ? ["AE"] : ["EI", "Mp"];
  const own = (member, key) =>
    fields.typed(
      key,
      member.properties[key],
      (text) => {
        if (text) member.properties[key] = text;
        else delete member.properties[key];
        structure.setMembers(data, all);
      },
      "As for all",
    );
  const shared = data.kind === "truss" ? ["AE", "E", "A", "alpha"] : ["EI", "E", "I", "Mp", "alpha"];
  const rows = all.map((member) =>
    fields.row([["members", member.name]], [el("b", {}, member.name), keys.map((key) => own(member, key))], "entry"),
  );
  const differing = all.some((member) => Object.keys(member.properties).length);
  return fields.group(
    "Members",
    fields.row(
      shared.map((key) => [key]),
      [
        el("b", {}, "All"),
        shared.map((key) => fields.key(key === "alpha" ? "α" : key, data, key, keys.includes(key) ? key : "")),
      ],
      "entry",
    ),
    all.length > 1 && el("details", { open: differing }, el("summary", { class: "help" }, "Members that differ"), rows),
  );
}

function moving(fields, data) {
  const train = structure.mapOf(data.moving);
  return fields.group(
    "Rolling load",
    fields.row(
      [["moving"]],
      [
        fields.list("Wheels, left to right", train, "loads"),
        fields.list("Gaps", train, "gaps"),
        fields.key("or a uniform load", train, "udl"),
        fields.key("of length", train, "length"),
      ],
    ),
  );
}
