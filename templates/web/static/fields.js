// The boxes, menus and rows that a form is made of.
import { button, el, select } from "./dom.js";

export class Fields {
  constructor(editor) {
    this.editor = editor;
  }

  // `read` gives the text; `write(text)` stores it. Typing never rebuilds the form, so the cursor stays put.
  typed(label, read, write, placeholder = "", wide = false, key = null) {
    const oninput = (event) => this.editor.type(event.target, () => write(event.target.value.trim()));
    return el(
      "label",
      { class: wide && "wide" },
      label,
      el("input", {
        value: read ?? "",
        placeholder,
        oninput,
        "data-key": key,
        autocapitalize: "off",
        spellcheck: "false",
      }),
    );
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

  // It offers things to add, each of which has a label.
  menu(label, offers, add, kind = "") {
    if (!offers.length) return null;
    const options = {
      "": `${label}…`,
      ...Object.fromEntries(offers.map((offer, index) => [`n${index}`, offer.label])),
    };
    const onchange = (id) => this.editor.change(() => add(offers[id.slice(1)]));
    return select(options, "", onchange, { class: `menu ${kind}`, "aria-label": label });
  }

  action(text, edit) {
    return button(text, () => this.editor.change(edit), { class: "quiet" });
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
