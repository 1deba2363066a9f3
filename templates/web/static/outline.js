// Controls for a key that holds a list or a set of named values, such as a shaft's joints or a bar's elements.
import { button, el } from "./dom.js";

const words = (key) =>
  key.length > 2 || key === "at" ? key[0].toUpperCase() + key.slice(1).replaceAll("_", " ") : key;

// `declared` are the kind's keys of this sort, each with a label and an example to start from.
export function outlines(fields, data, declared) {
  const absent = declared.filter(({ key }) => !(key in data));
  const start = (key) => (data[key] = structuredClone(absent.find((each) => each.key === key).example));
  const labels = Object.fromEntries(absent.map(({ key, label }) => [key, label]));
  return [
    declared.filter(({ key, hasOwnForm }) => key in data && !hasOwnForm).map((each) => outline(fields, data, each)),
    absent.length > 0 && fields.row([], fields.choice("Add", { "": "Choose…", ...labels }, "", start)),
  ];
}

function outline(fields, data, { key, label }) {
  const value = data[key];
  const change = (text, edit) => button(text, () => fields.editor.change(edit), { class: "quiet" });
  const removeAll = change("Remove", () => delete data[key]);
  if (typeof value === "string")
    return fields.group(label, fields.row([[key]], [leaves(fields, data, key, label), removeAll]));
  if (!Array.isArray(value))
    return fields.group(label, fields.row([[key]], [within(fields, value), newName(fields, value), removeAll]));
  const rows = value.map((_, index) =>
    fields.row(
      [[key, index]],
      [
        el("b", {}, `${index + 1}`),
        typeof value[index] === "string" ? leaves(fields, value, index, "Value") : within(fields, value[index]),
        change("Remove", () => (value.length > 1 ? value.splice(index, 1) : delete data[key])),
      ],
      "entry",
    ),
  );
  const another = change("Add another", () => value.push(structuredClone(value.at(-1) ?? "")));
  return fields.group(label, rows, fields.row([[key]], another));
}

function within(fields, holder, prefix = "") {
  return Object.keys(holder).map((key) => leaves(fields, holder, key, `${prefix}${words(key)}`));
}

function leaves(fields, holder, key, label) {
  const value = holder[key];
  if (Array.isArray(value) && value.every((each) => typeof each === "string")) return fields.list(label, holder, key);
  if (typeof value !== "string") return within(fields, value, `${label}: `);
  if (Array.isArray(holder)) return fields.typed(label, value, (text) => (holder[key] = text));
  return fields.key(label, holder, key);
}

// Such as one more joint. It starts as a copy of the last.
function newName(fields, holder) {
  const onchange = ({ target }) => {
    const name = target.value.trim();
    if (/^[A-Za-z0-9]\w*$/.test(name) && !(name in holder))
      fields.editor.change(() => (holder[name] = structuredClone(Object.values(holder).at(-1) ?? "")));
  };
  return el("label", {}, "Add a name", el("input", { onchange, autocapitalize: "off", spellcheck: "false" }));
}
