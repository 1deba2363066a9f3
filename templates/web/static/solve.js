// The Solve page: the gallery, the editor and the solution.
import { post } from "./api.js";
import { busy, button, byId, put, save, toast } from "./dom.js";
import { Editor } from "./editor.js";
import { showSolution } from "./reader.js";
import { howItWasRead } from "./words.js";

const encode = (text) => `#p=${encodeURIComponent(text)}`;
const editor = new Editor((text) => byId("editor").hidden || history.replaceState(null, "", encode(text)));

function show(view) {
  for (const id of ["gallery", "editor", "reading"]) byId(id).hidden = id !== view;
  scrollTo(0, 0);
  editor.canvas.draw();
}

async function edit(source, reading = null) {
  put(byId("as-read"), reading && howItWasRead(reading));
  if (!location.hash.startsWith("#p=")) history.pushState(null, "", encode(""));
  show("editor");
  await editor.open(source);
  showTab(editor.data ? "form" : "file");
}

function solve(reading = null) {
  return busy(
    byId("solve"),
    async () => {
      await editor.settled;
      const back = button("← Edit", () => history.back(), { class: "quiet" });
      await showSolution(byId("reading"), { text: editor.text }, { lead: back });
      if (reading) byId("reading").prepend(howItWasRead(reading));
      history.pushState({ reading: true }, "", location.href);
      show("reading");
    },
    byId("errors"),
  );
}

function showTab(name) {
  for (const each of ["form", "file"]) {
    byId(`${each}-tab`).setAttribute("aria-selected", String(each === name));
    byId(`${each}-pane`).hidden = each !== name;
  }
  editor.canvas.draw();
}

function followAddress() {
  if (!location.hash.startsWith("#p=")) return show("gallery");
  let text;
  try {
    text = decodeURIComponent(location.hash.slice(3));
  } catch {
    toast("This link has been cut short.");
    return show("gallery");
  }
  return text === editor.text ? show("editor") : edit({ text });
}

for (const card of document.querySelectorAll("[data-problem]")) {
  card.onclick = () => edit({ data: JSON.parse(card.dataset.problem) });
}
for (const blank of document.querySelectorAll("[data-blank]")) {
  blank.onclick = () => edit({ data: { kind: blank.dataset.blank, joints: {}, supports: {} } });
}
for (const opener of document.querySelectorAll("[data-open]")) opener.onclick = () => byId("chooser").click();
byId("chooser").onchange = ({ target }) =>
  busy(byId("main"), async () => {
    const file = target.files[0];
    if (file) await edit({ text: (await post("decode", file)).text });
    target.value = "";
  });
byId("form-tab").onclick = () => showTab("form");
byId("file-tab").onclick = () => showTab("file");
byId("form").onsubmit = (event) => event.preventDefault();
byId("undo").onclick = () => editor.undo();
byId("back").onclick = () => {
  history.pushState(null, "", location.pathname);
  show("gallery");
};
byId("save").onclick = () => save(new Blob([editor.text]), "problem.yaml");
byId("share").onclick = async () => {
  try {
    await navigator.clipboard.writeText(location.href);
    toast("Link copied. It holds the whole problem, and opens wherever the tutor runs at this address.");
  } catch {
    toast("Copy the address of this page: it holds the whole problem.");
  }
};
byId("solve").onclick = () => solve();
byId("paste").onsubmit = (event) => {
  event.preventDefault();
  busy(
    byId("ask"),
    async () => {
      const reading = await post("words", { text: byId("pasted").value });
      await edit({ text: reading.text }, reading);
      if (!reading.gap) await solve(reading);
    },
    byId("paste-errors"),
  );
};
addEventListener("keydown", (event) => {
  const typing = event.target.matches("input, textarea");
  if ((event.ctrlKey || event.metaKey) && event.key === "z" && !typing && !byId("editor").hidden) editor.undo();
});
addEventListener("popstate", followAddress);
followAddress();
