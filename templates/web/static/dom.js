// Making elements. Strings always become text; only `html` takes markup, and only what our own server wrote.

function fill(node, properties, children) {
  for (const [key, value] of Object.entries(properties)) {
    if (key === "html") node.innerHTML = value;
    else if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(key, value === true ? "" : value);
  }
  node.append(...present(children));
  return node;
}

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

export const el = (tag, properties = {}, ...children) => fill(document.createElement(tag), properties, children);
export const svg = (tag, properties = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), properties, children);
export const put = (node, ...children) => node.replaceChildren(...present(children));
export const byId = (id) => document.getElementById(id);
export const button = (text, onclick, properties = {}) =>
  el("button", { type: "button", onclick, ...properties }, text);
export const figures = (number, digits = 2) => String(Number(number.toFixed(digits))).replace("-", "−");

export function select(options, chosen, onchange, properties = {}) {
  const choices = Object.entries(options).map(([value, text]) =>
    el("option", { value, selected: value === chosen }, text),
  );
  return el("select", { onchange: (event) => onchange(event.target.value), ...properties }, choices);
}

let toastTimer;
export function toast(text) {
  Object.assign(byId("toast"), { textContent: text, hidden: false });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (byId("toast").hidden = true), 6000);
}

// Runs some work, dimming `node` meanwhile. A failure is shown in `errors`, or else as a toast.
export async function busy(node, work, errors) {
  node.setAttribute("aria-busy", "true");
  errors?.replaceChildren();
  try {
    return await work();
  } catch (error) {
    if (!error.fromTutor) throw error;
    if (errors) put(errors, el("p", { class: "error" }, error.message));
    else toast(error.message);
  } finally {
    node.removeAttribute("aria-busy");
  }
}

export function save(blob, name) {
  const link = el("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
