// A problem being edited: its form, its file and its drawing, kept in step through the server.
import { post } from "./api.js";
import { Canvas } from "./canvas.js";
import { caseBar, caseData, caseNames, storeCase } from "./cases.js";
import { busy, byId, el, put } from "./dom.js";
import { Fields } from "./fields.js";
import { formFor } from "./form.js";
import { isDrawn } from "./structure.js";

const PAUSE = 120;
const FOCUSABLE = "input, select, button, summary";

// `whole` is the file's data. `data` is the problem in the form: the same, or else the case named `caseName`.
export class Editor {
  constructor(onText) {
    Object.assign(this, {
      onText,
      whole: null,
      data: null,
      caseName: "",
      caseBar: el("div"),
      text: "",
      placesByCase: {},
      reply: { errors: [] },
      history: [],
      version: 0,
      settled: Promise.resolve(),
    });
    this.canvas = new Canvas(this);
    byId("board").before(this.caseBar);
    byId("file").addEventListener("input", (event) => {
      this.remember(event.target);
      this.text = event.target.value;
      this.refresh({ text: this.text }, PAUSE);
    });
  }

  async open(source) {
    Object.assign(this, {
      whole: source.data ?? null,
      text: source.text ?? "",
      placesByCase: {},
      history: [],
      typingIn: null,
    });
    byId("preview").replaceChildren();
    this.showCase();
    this.rebuild();
    await this.refresh(source);
    if (isDrawn(this.data)) this.canvas.choose("Member");
  }

  get places() {
    return (this.placesByCase[this.caseName] ??= {});
  }

  // The first case, if there is none of this name.
  showCase(name = "") {
    const [names, before] = [caseNames(this.whole), this.data?.kind];
    this.caseName = names.includes(name) ? name : (names[0] ?? "");
    this.data = this.caseName ? caseData(this.whole, this.caseName) : this.whole;
    this.canvas.from = null;
    if (isDrawn(this.data) && this.data.kind !== before) this.canvas.choose("Member");
  }

  apply(edit) {
    edit(this.data);
    if (this.caseName) storeCase(this.whole, this.caseName, this.data);
  }

  // A run of typing in one field is one step to undo.
  remember(field = null) {
    if (!field || field !== this.typingIn)
      this.history.push(this.fromForm ? { data: structuredClone(this.whole) } : { text: this.text });
    this.typingIn = field;
  }

  type(field, edit) {
    this.remember(field);
    this.apply(edit);
    this.refresh({ data: this.whole }, PAUSE);
  }

  change(edit) {
    this.remember();
    this.apply(edit);
    this.rebuild();
    this.refresh({ data: this.whole });
  }

  undo() {
    const source = this.history.pop();
    if (!source) return;
    Object.assign(this, { typingIn: null, whole: source.data ?? this.whole });
    this.showCase(this.caseName);
    this.rebuild();
    this.refresh(source);
  }

  rebuild() {
    const [form, fields] = [byId("form-pane"), new Fields(this)];
    const focused = [...form.querySelectorAll(FOCUSABLE)].indexOf(document.activeElement);
    byId("board").hidden = !isDrawn(this.data);
    put(this.caseBar, this.caseName && caseBar(fields));
    put(
      byId("form"),
      this.data ? formFor(fields) : el("p", { class: "help" }, "Mend the problem file, and the form will come back."),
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

  show({ text, data, figures, places, errors }) {
    this.text = text;
    Object.assign(this.placesByCase, places);
    if (byId("file").value !== text) byId("file").value = text;
    if (!this.fromForm) {
      this.whole = data;
      this.showCase(this.caseName);
      this.rebuild();
    }
    this.canvas.draw();
    this.reply = { figures, errors };
    this.showReply();
    this.onText(text);
  }

  showReply() {
    const { figures, errors } = this.reply;
    if (figures) byId("preview").innerHTML = figures[this.caseName] ?? "";
    byId("preview").classList.toggle("stale", !figures);
    this.showErrors(errors);
  }

  showErrors(errors) {
    const rows = [...byId("form-pane").querySelectorAll("[data-paths]")];
    const owns = (row, path) => JSON.parse(row.dataset.paths).includes(path.join("/"));
    byId("form-pane")
      .querySelectorAll(".error")
      .forEach((old) => old.remove());
    byId("form-pane")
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
