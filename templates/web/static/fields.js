// Form controls that edit one key of an object. An empty field removes its key.
import { el, select } from "./dom.js";

export const optionsOf = (...names) =>
  Object.fromEntries(
    names.map((name) => [name, name ? name[0].toUpperCase() + name.slice(1).replace("-", " ") : "None"]),
  );

export class Fields {
  constructor(editor) {
    this.editor = editor;
  }

  // `read` gives the text; `write(text)` stores it. Typing never rebuilds the form, so the cursor stays put.
  typed(label, read, write, placeholder = "", wide = false) {
    const oninput = (event) => this.editor.type(event.target, () => write(event.target.value.trim()));
    return el(
      "label",
      { class: wide && "wide" },
      label,
      el("input", { value: read ?? "", placeholder, oninput, autocapitalize: "off", spellcheck: "false" }),
    );
  }

  key(label, holder, key, placeholder = "", wide = false) {
    const value = holder[key];
    if (value !== undefined && typeof value !== "string")
      return el("p", { class: "help" }, `${label}: see the problem file.`);
    const field = this.typed(
      label,
      value,
      (text) => (text ? (holder[key] = text) : delete holder[key]),
      placeholder,
      wide,
    );
    field.lastChild.dataset.key = key;
    return field;
  }

  list(label, holder, key, placeholder = "", wide = false) {
    const write = (text) =>
      text
        ? (holder[key] = text
            .split(/,(?![^()]*\))/) // Not within brackets, as in min(V_A, V_B).
            .map((part) => part.trim())
            .filter(Boolean))
        : delete holder[key];
    return this.typed(label, [holder[key] ?? []].flat().join(", "), write, placeholder, wide);
  }

  choice(label, options, chosen, write) {
    const known = chosen in options ? options : { ...options, [chosen]: chosen };
    return el(
      "label",
      {},
      label,
      select(known, chosen, (value) => this.editor.change(() => write(value))),
    );
  }

  // A row that can show an error beside it. `paths` are the places in the data that it edits.
  row(paths, children, kind = "") {
    return el(
      "div",
      { class: `fields ${kind}`, "data-paths": JSON.stringify(paths.map((path) => path.join("/"))) },
      children,
    );
  }

  group(title, ...children) {
    return el("fieldset", {}, el("legend", {}, title), children);
  }
}
