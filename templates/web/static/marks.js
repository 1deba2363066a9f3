// The structure as drawn on the grid. Lengths are in the problem's units, with y turned upward; `u` is a symbol's size.
import { svg } from "./dom.js";
import { endsOf, listOf, mapOf, membersOf, supportType } from "./structure.js";

const WAYS = { down: [0, -1], up: [0, 1], left: [-1, 0], right: [1, 0] };
const path = (kind, [x, y], d) => svg("path", { class: kind, d: `M${x} ${-y} ${d}` });
export const line = (kind, [x1, y1], [x2, y2]) => svg("line", { class: kind, x1, y1: -y1, x2, y2: -y2 });
export const ring = (kind, [x, y], r) => svg("circle", { class: kind, cx: x, cy: -y, r });
export const text = (kind, [x, y], size, words) => svg("text", { class: kind, x, y: -y, "font-size": size }, words);

function arrow([x, y], [dx, dy], length, u) {
  const [back, side] = [0.45 * u, 0.2 * u];
  const barb = (sign) => `M${x} ${-y} l${-dx * back + sign * dy * side} ${dy * back + sign * dx * side}`;
  return path("load", [x, y], `l${-dx * length} ${dy * length} ${barb(1)} ${barb(-1)}`);
}

// A hatched wall, square to the member that runs from it towards `other`.
function wall([x, y], other, u) {
  const turn = other ? (-Math.atan2(other[1] - y, other[0] - x) * 180) / Math.PI : -90;
  const hatching = [-2, -1, 0, 1].map((n) => `M0 ${0.45 * n * u} l${-0.45 * u} ${0.45 * u}`);
  return svg("path", {
    class: "support",
    transform: `translate(${x} ${-y}) rotate(${turn})`,
    d: `M0 ${-0.9 * u} V${0.9 * u} ${hatching.join(" ")}`,
  });
}

function support(type, at, other, u) {
  if (type === "fixed" || type === "guided" || type === "sliding") return wall(at, other, u);
  const ground = type === "pin" ? "" : ` m${-0.6 * u} ${1.25 * u} h${1.2 * u}`;
  return path("support", at, `l${0.6 * u} ${u} h${-1.2 * u} z${ground}`);
}

function loadMarks(load, data, places, u) {
  const joints = Object.keys(places);
  const { a, b } = load.member ? endsOf(String(load.member), joints) : { a: joints[0], b: joints.at(-1) };
  if (!a || (!load.member && !(load.at in places) && data.kind !== "beam")) return [];
  const length = Math.hypot(places[b][0] - places[a][0], places[b][1] - places[a][1]);
  const origin = load.member ? 0 : places[a][0];
  const share = (value, otherwise) =>
    value === undefined || Number.isNaN(parseFloat(value)) ? otherwise : (parseFloat(value) - origin) / length;
  const along = (t) => places[a].map((start, axis) => start + t * (places[b][axis] - start));
  const angle = (parseFloat(load.dir) * Math.PI) / 180;
  const way = WAYS[load.dir] ?? (Number.isNaN(angle) ? WAYS.down : [Math.cos(angle), Math.sin(angle)]);
  const at = places[load.at] ?? along(share(load.at, 0.5));
  if ("point" in load) return arrow(at, way, 2.4 * u, u);
  if ("moment" in load) return path("load", at, `m${-u} 0 a${u} ${u} 0 1 1 ${2 * u} 0 l${-0.4 * u} ${-0.35 * u}`);
  if (!("udl" in load || "uvl" in load)) return [];
  const [from, to] = [share(load.from, 0), share(load.to, 1)];
  return Array.from({ length: 8 }, (_, n) => arrow(along(from + ((to - from) * n) / 7), way, 1.1 * u, 0.7 * u));
}

export function structureMarks(data, places, u) {
  const placed = Object.fromEntries(
    Object.keys(mapOf(data.joints))
      .filter((name) => places[name])
      .map((name) => [name, places[name]]),
  );
  const pinned = (name) => data.kind === "truss" || listOf(data.hinges).includes(name);
  const neighbour = (name) =>
    membersOf(data)
      .map(({ a, b }) => placed[a === name ? b : b === name ? a : null])
      .find(Boolean);
  return [
    membersOf(data)
      .filter(({ a, b }) => placed[a] && placed[b])
      .map(({ a, b }) => line("member", placed[a], placed[b])),
    Object.entries(mapOf(data.supports))
      .filter(([name]) => placed[name])
      .map(([name, kind]) => support(supportType(kind), placed[name], neighbour(name), u)),
    listOf(data.loads).map((load) => loadMarks(mapOf(load), data, placed, u)),
    Object.entries(placed).map(([name, at]) => [
      ring(pinned(name) ? "hinge" : "joint", at, 0.28 * u),
      text("", [at[0] + 0.45 * u, at[1] + 0.45 * u], u, name),
    ]),
  ];
}
