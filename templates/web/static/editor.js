// A problem being edited: its form, its file and its drawing, kept in step through the server.
import { post } from "./api.js";
import { Canvas } from "./canvas.js";
import { busy, byId, el, put } from "./dom.js";
import { formFor } from "./form.js";
import { isDrawn } from "./structure.js";

const PAUSE = 120;
const FOCUSABLE = "input, select, button, summary";

export class Editor {
  constructor(onText) {
    Object.assign(this, {
      onText,
      data: null,
      text: "",
      places: {},
      history: [],
      version: 0,
      settled: Promise.resolve(),
    });
    this.canvas = new Canvas(this);
    byId("file").addEventListener("input", (event) => {
      this.remember(event.target);
      this.text = event.target.value;
      this.refresh({ text: this.text }, PAUSE);
    });
  }

  async open(source) {
    Object.assign(this, {
      data: source.data ?? null,
      text: source.text ?? "",
      places: {},
      history: [],
      typingIn: null,
    });
    byId("preview").replaceChildren();
    this.rebuild();
    await this.refresh(source);
    if (isDrawn(this.data)) this.canvas.choose("Member");
  }

  // A run of typing in one field is one step to undo.
  remember(field = null) {
    if (!field || field !== this.typingIn)
      this.history.push(this.fromForm ? { data: structuredClone(this.data) } : { text: this.text });
    this.typingIn = field;
  }

  type(field, edit) {
    this.remember(field);
    edit();
    this.refresh({ data: this.data }, PAUSE);
  }

  change(edit) {
    this.remember();
    edit(this.data);
    this.rebuild();
    this.refresh({ data: this.data });
  }

  undo() {
    const source = this.history.pop();
    if (!source) return;
    Object.assign(this, { typingIn: null, data: source.data ?? this.data });
    this.canvas.from = null;
    this.rebuild();
    this.refresh(source);
  }

  rebuild() {
    const form = byId("form");
    const focused = [...form.querySelectorAll(FOCUSABLE)].indexOf(document.activeElement);
    byId("board").hidden = !isDrawn(this.data);
    put(
      form,
      this.data ? formFor(this) : el("p", { class: "help" }, "Mend the problem file, and the form will come back."),
    );
    form.querySelectorAll(FOCUSABLE)[focused]?.focus({ preventScroll: true });
    this.canvas.draw();
  }

  refresh(source, delay = 0) {
    const version = ++this.version;
    this.fromForm = "data" in source;
    byId("undo").disabled = !this.history.length;
    return (this.settled = (async () => {
      await new Promise((resume) => setTimeout(resume, delay));
      const found =
        version === this.version && (await busy(byId("preview"), () => post("preview", source), byId("errors")));
      if (found && version === this.version) this.show(found);
    })());
  }

  show({ text, data, figure, places, errors }) {
    this.text = text;
    this.places = places ?? this.places;
    if (byId("file").value !== text) byId("file").value = text;
    if (!this.fromForm) {
      this.data = data;
      this.rebuild();
    }
    this.canvas.draw();
    if (figure) byId("preview").innerHTML = figure;
    byId("preview").classList.toggle("stale", !figure);
    this.showErrors(errors);
    this.onText(text);
  }

  showErrors(errors) {
    const rows = [...byId("form").querySelectorAll("[data-paths]")];
    const owns = (row, path) => JSON.parse(row.dataset.paths).includes(path.join("/"));
    byId("form")
      .querySelectorAll(".error")
      .forEach((old) => old.remove());
    byId("form")
      .querySelectorAll("[aria-invalid]")
      .forEach((input) => input.removeAttribute("aria-invalid"));
    const unstarted = isDrawn(this.data) && Object.keys(this.data.joints ?? {}).length < 2 && this.fromForm;
    const loose = [];
    for (const { path, text } of unstarted ? [] : errors) {
      const row = rows.find((each) => owns(each, path)) ?? rows.find((each) => owns(each, path.slice(0, 1)));
      row?.append(el("p", { class: "error" }, text));
      row?.querySelector(`[data-key="${CSS.escape(path.at(-1))}"]`)?.setAttribute("aria-invalid", "true");
      row?.closest("details")?.setAttribute("open", "");
      loose.push(
        el("p", { class: "error" }, row && !byId("form-pane").hidden ? "One of the fields needs mending." : text),
      );
    }
    put(
      byId("errors"),
      unstarted
        ? el("p", { class: "help" }, "Your figure will appear here as you draw.")
        : loose.filter((p, n) => loose.findIndex((q) => q.isEqualNode(p)) === n),
    );
    byId("solve").disabled = errors.length > 0;
  }
}
