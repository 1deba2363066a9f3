// Draws the controls that tutor/web/forms declares. Whatever has no control is left as it is in the data.
import { el } from "./dom.js";
import { entriesOf, isMap, listOf, mapOf, membersOf } from "./structure.js";

export const FORMS = JSON.parse(document.querySelector("[data-forms]").dataset.forms);
const isText = (value) => typeof value === "string";
const note = (text) => text && el("p", { class: "help" }, text);
const unshown = (label) => note(`${label}: see the problem file.`);
const setter = (holder, key) => (value) => (value === undefined ? delete holder[key] : (holder[key] = value));
export const keyed = (fields, holder, spec) => control(fields, spec, holder[spec.key], setter(holder, spec.key));

// `write(value)` stores a new value, and `write(undefined)` removes it.
export function control(fields, spec, value, write) {
  if (spec.parts) return record(fields, spec, value, write);
  const unit = spec.units?.[fields.editor.whole.units ?? "kN m"];
  const label = `${spec.orSize ?? spec.label}${unit ? ` (${unit})` : ""}`;
  const typed = (text, store) =>
    fields.typed(label, text, (now) => write(now ? store(now) : undefined), spec.default, spec.isWide, spec.key);
  if (spec.isList && listOf(value).every(isText)) return typed(listOf(value).join(", "), items);
  if (value !== undefined && !isText(value)) return unshown(spec.label);
  const choices = choicesOf(spec, fields.editor.data);
  if (!choices) return typed(value, String);
  const options = { ...(!spec.default && (spec.blank || !value) && { "": spec.blank ?? "Choose…" }), ...choices };
  const isSize = spec.orSize && value && !(value in choices);
  if (spec.orSize) options[isSize ? value : spec.example] = "Other";
  const choose = (word) => write(word && word !== spec.default ? word : undefined);
  return [fields.choice(spec.label, options, value ?? spec.default ?? "", choose), isSize && typed(value, String)];
}

// Commas within brackets, as in min(V_A, V_B), do not part two items.
const items = (text) =>
  text
    .split(/,(?![^()]*\))/)
    .map((part) => part.trim())
    .filter(Boolean);

function choicesOf({ among, choices }, data) {
  if (!among) return choices;
  const names = among === "members" ? membersOf(data).map(({ name }) => name) : Object.keys(mapOf(data.supports));
  return Object.fromEntries(names.map((name) => [name, name]));
}

// A set of values. If the first is a choice, such as a shape, it says which of the others belong.
function record(fields, { label, parts, isShort }, value, write) {
  const [first] = parts;
  if (value && !isMap(value) && !(isShort && isText(value))) return unshown(label);
  const held = isText(value) && value ? { [first.key]: value } : mapOf(value);
  const belongs = (part) => !part.onlyWith || part.onlyWith.includes(held[first.key]);
  const isStray = (part) => !parts.some((other) => other.key === part.key && belongs(other));
  const store = (part) => (now) => {
    setter(held, part.key)(now);
    if (part === first && first.choices) {
      if (!now) return write(undefined);
      for (const each of parts.filter(({ onlyWith }) => onlyWith)) {
        if (isStray(each)) delete held[each.key];
        else if (belongs(each) && !each.isExtra && each.example) held[each.key] ??= each.example;
      }
    }
    write(isShort && String(Object.keys(held)) === first.key ? held[first.key] : held);
  };
  const isShown = (part) => (part.key in held ? belongs(part) || isStray(part) : belongs(part) && !part.isExtra);
  const extras = parts.filter((part) => belongs(part) && !isShown(part));
  return [
    parts.filter(isShown).map((part) => {
      // A section within a member has no button of its own to remove it.
      const inner = part.parts && {
        ...part,
        parts: [{ ...part.parts[0], blank: "As for all" }, ...part.parts.slice(1)],
      };
      return control(fields, inner ?? part, held[part.key], store(part));
    }),
    fields.menu("More", extras, (part) => store(part)(structuredClone(part.example)), "more"),
  ];
}

// The keys of `holder` that are in use, and a menu of the others. `path` leads to it, if it is not the whole file.
export function outlines(fields, holder, specs, menu, path = []) {
  const isShown = (spec) => spec.key in holder || !spec.isExtra;
  const start = (spec) => {
    holder[spec.key] = structuredClone(spec.example) ?? { "": "" };
    delete holder[spec.replaces];
  };
  const absent = specs.filter((spec) => !isShown(spec));
  return {
    shown: specs.filter(isShown).map((spec) => outline(fields, holder, spec, [...path, spec.key])),
    menu: fields.menu(menu, absent, start),
  };
}

function outline(fields, holder, spec, path) {
  const write = setter(holder, spec.key);
  if (spec.rows) {
    const rows = (spec.named ? namedRows : listedRows)(fields, spec, holder[spec.key], write, path);
    return fields.group(spec.label, note(spec.help), rows);
  }
  const remove = fields.action("Remove", () => write(undefined));
  const row = fields.row([path], [keyed(fields, holder, { ...spec, isWide: true }), remove], "entry");
  return spec.parts ? fields.group(spec.label, note(spec.help), row) : [row, note(spec.help)];
}

function listedRows(fields, { label, rows: sorts, example }, value, write, path) {
  const { data } = fields.editor;
  const entries = listOf(value);
  const save = () => write(entries.length ? entries : undefined);
  const sortOf = (entry) => sorts.find(({ key }) => !key || key in mapOf(entry));
  const rows = entries.map((entry, index) => {
    const sort = sortOf(entry);
    const number = !sorts.at(-1).key && el("b", {}, `${index + 1}`);
    const store = (now) => save((entries[index] = now ?? {}));
    const remove = fields.action("Remove", () => save(entries.splice(index, 1)));
    return fields.row(
      [[...path, index]],
      [number, sort ? control(fields, sort, entry, store) : unshown(label), remove],
      "entry",
    );
  });
  const add = (sort) => {
    const last = entries.findLast((entry) => sortOf(entry) === sort);
    const entry = structuredClone(sort.example ?? last ?? listOf(example)[0]);
    for (const part of sort.parts.filter(({ among, key }) => among && key in entry)) {
      const names = Object.keys(choicesOf(part, data));
      if (!names.includes(entry[part.key])) setter(entry, part.key)(names[0]);
    }
    for (const [key, usual] of Object.entries(sort.brings ?? {})) data[key] ??= usual;
    save(entries.push(entry));
  };
  const adder = sorts[1]
    ? fields.menu(`Add to the ${label.toLowerCase()}`, sorts, add)
    : fields.action("Add another", () => add(sorts[0]));
  return [rows, fields.row([path], adder)];
}

// Such as joints, or conditions. A new row starts as a copy of the last, with no name.
function namedRows(fields, { named, rows: [sort] }, value, write, path) {
  const entries = entriesOf(value);
  const save = () => write(entries.length ? Object.fromEntries(entries) : undefined);
  const rows = entries.map((entry, index) =>
    fields.row(
      [[...path, entry[0]]],
      [
        fields.typed(named, entry[0], (name) => save((entry[0] = name))),
        control(fields, sort, entry[1], (now) => save((entry[1] = now ?? ""))),
        fields.action("Remove", () => save(entries.splice(index, 1))),
      ],
      "entry",
    ),
  );
  const add = () => save(entries.push(["", structuredClone(entries.at(-1)?.[1] ?? "")]));
  return [rows, fields.row([path], fields.action("Add another", add))];
}
