// A unit load to drag along an influence line.
import { el, figures, svg } from "./dom.js";

const [WIDTH, HEIGHT, MARGIN] = [420, 150, 14];

export function draggable({ caption, unit, points }) {
  const [start, end] = [points[0][0], points.at(-1)[0]];
  const [low, high] = [Math.min, Math.max].map((extreme) => extreme(0, ...points.map(([, y]) => y)));
  const across = (x) => MARGIN + ((x - start) / (end - start)) * (WIDTH - 2 * MARGIN);
  const down = (y) => 40 + ((high - y) / (high - low || 1)) * (HEIGHT - 48);
  const outline = [[start, 0], ...points, [end, 0]].map(([x, y]) => `${across(x)},${down(y)}`).join(" ");
  const load = svg("path", { class: "unit" });
  const reading = el("output", { class: "help" });
  const slider = el("input", {
    type: "range",
    min: start,
    max: end,
    step: (end - start) / 200,
    value: (start + end) / 2,
    "aria-label": "Position of the unit load",
    oninput: () => move(Number(slider.value)),
  });

  function move(x) {
    const after = Math.max(
      points.findIndex(([place]) => place >= x - 1e-9),
      1,
    );
    const [[x0, y0], [x1, y1]] = [points[after - 1], points[after]];
    const y = x1 === x0 ? y1 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
    load.setAttribute("d", `M${across(x)} 4 v28 m-5 -8 l5 8 l5 -8 M${across(x)} ${down(0)} V${down(y)}`);
    reading.textContent = `${caption}. With the unit load at ${figures(x)} ${unit}, the ordinate is about ${figures(y, 2)}.`;
  }

  function drag(event) {
    if (!event.buttons) return;
    const { x } = new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.getScreenCTM().inverse());
    slider.value = start + ((x - MARGIN) / (WIDTH - 2 * MARGIN)) * (end - start);
    move(Number(slider.value));
  }

  const picture = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, "aria-hidden": "true", onpointerdown: drag, onpointermove: drag },
    svg("polygon", { class: "area", points: outline }),
    svg("line", { class: "base", x1: MARGIN, x2: WIDTH - MARGIN, y1: down(0), y2: down(0) }),
    load,
  );
  move(Number(slider.value));
  return el("div", { class: "drag" }, el("h3", {}, "Drag the load"), picture, slider, reading);
}
