// The snapping grid, by mouse, touch or keyboard.
import { button, byId, put } from "./dom.js";
import { line, ring, structureMarks, text } from "./marks.js";
import * as structure from "./structure.js";

const TOOLS = {
  Member: "Click a point, then the next, to draw members. Click the last point again, or press Esc, to stop.",
  Fixed: "Click a joint to fix it.",
  Pin: "Click a joint to pin it.",
  Roller: "Click a joint to put it on rollers.",
  Hinge: "Click a joint to add or remove an internal hinge.",
  Force: "Click a joint or a member. Set the size and direction below.",
  UDL: "Click a member. Set the intensity below.",
  Couple: "Click a joint or a member. Clockwise is positive.",
  Erase: "Click a joint or a member to remove it.",
};

export class Canvas {
  // `editor` has the data and the joints' places; `editor.change(edit)` makes an edit that can be undone.
  constructor(editor) {
    Object.assign(this, { editor, node: byId("canvas"), tool: "Member", cursor: null, from: null });
    this.node.addEventListener("pointermove", (event) => this.moveTo(this.pointOf(event)));
    this.node.addEventListener("pointerleave", () => this.moveTo(null));
    this.node.addEventListener("click", (event) => this.use(this.pointOf(event)));
    this.node.addEventListener("keydown", (event) => this.onKey(event));
    addEventListener("resize", () => this.draw());
  }

  choose(tool) {
    Object.assign(this, { tool, from: null });
    const { kind } = this.editor.data;
    const usable = Object.keys(TOOLS).filter(
      (name) => kind !== "truss" || !["Fixed", "Hinge", "UDL", "Couple"].includes(name),
    );
    const focused = byId("tools").contains(document.activeElement);
    put(
      byId("tools"),
      usable.map((name) => button(name, () => this.choose(name), { "aria-pressed": String(name === tool) })),
    );
    if (focused) byId("tools").querySelector('[aria-pressed="true"]').focus();
    byId("tool-help").textContent =
      kind === "beam" && tool === "Member" ? "Click along the line to add joints." : TOOLS[tool];
    this.draw();
  }

  // The grid has room round the structure, in steps of 1, 2 or 5 times a power of ten.
  frame() {
    const { data, places } = this.editor;
    const points = Object.keys(structure.mapOf(data.joints))
      .map((name) => places[name])
      .filter(Boolean);
    const [xs, ys] = [0, 1].map((axis) => [0, ...points.map((point) => point[axis])]);
    const [width, height] = [xs, ys].map((values) => Math.max(...values) - Math.min(...values));
    const steps = [0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000].slice(
      width > 0 && Math.max(width, height) < 3 ? 0 : 1,
    );
    const step = steps.find((each) => Math.max(width, 1.4 * height) / each <= 20) ?? 10000;
    const low = (values, room) => Math.floor(Math.min(...values) / step - room) * step;
    const high = (values, least) => Math.max(Math.ceil(Math.max(...values) / step + 2), least) * step;
    const flat = data.kind === "beam";
    return { step, left: low(xs, 2), right: high(xs, 12), bottom: low(ys, 2), top: flat ? 2 * step : high(ys, 7) };
  }

  draw() {
    if (!structure.isDrawn(this.editor.data)) return;
    const { step, left, right, bottom, top } = (this.view = this.frame());
    const u = (13 * (right - left)) / (this.node.clientWidth || 600);
    const range = (start, end) =>
      Array.from({ length: Math.round((end - start) / step) - 1 }, (_, n) => start + (n + 1) * step);
    const from = this.editor.places[this.from];
    this.node.setAttribute("viewBox", `${left} ${-top} ${right - left} ${top - bottom}`);
    put(
      this.node,
      range(left, right).map((x) => [
        line("grid", [x, bottom], [x, top]),
        text("scale", [x + 0.15 * u, bottom + 0.3 * u], 0.8 * u, String(x)),
      ]),
      range(bottom, top).map((y) => [
        line("grid", [left, y], [right, y]),
        y >= 0 && text("scale", [left + 0.3 * u, y + 0.15 * u], 0.8 * u, String(y)),
      ]),
      structureMarks(this.editor.data, this.editor.places, u),
      from && this.cursor && line("cursor", from, this.cursor),
      this.cursor && ring("cursor", this.cursor, 0.6 * u),
    );
  }

  pointOf(event) {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.node.getScreenCTM().inverse());
    return [x, -y];
  }

  snapped([x, y]) {
    const { step } = this.view;
    const joint = this.jointNear([x, this.editor.data.kind === "beam" ? 0 : y]);
    if (joint) return this.editor.places[joint];
    return [Math.round(x / step) * step, this.editor.data.kind === "beam" ? 0 : Math.round(y / step) * step];
  }

  moveTo(point) {
    const cursor = point && this.snapped(point);
    if (String(cursor) === String(this.cursor)) return;
    this.cursor = cursor;
    this.draw();
  }

  onKey(event) {
    const move = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    const at = this.cursor ?? [0, 0];
    if (move) this.moveTo(at.map((value, axis) => value + move[axis] * this.view.step));
    else if (event.key === "Enter" || event.key === " ") this.use((this.cursor = at));
    else if (event.key === "Escape") this.choose(this.tool);
    else return;
    event.preventDefault();
  }

  jointNear([x, y]) {
    const gap = (name) => Math.hypot(this.editor.places[name][0] - x, this.editor.places[name][1] - y);
    const names = Object.keys(structure.mapOf(this.editor.data.joints)).filter((name) => this.editor.places[name]);
    return names.sort((a, b) => gap(a) - gap(b)).find((name) => gap(name) < 0.45 * this.view.step);
  }

  // The nearest member within reach, and the distance along it to the nearest half step.
  memberNear([x, y]) {
    const { data, places } = this.editor;
    const half = this.view.step / 2;
    const hits = structure
      .membersOf(data)
      .filter(({ a, b }) => places[a] && places[b])
      .map((member) => {
        const [[x1, y1], [x2, y2]] = [places[member.a], places[member.b]];
        const length = Math.hypot(x2 - x1, y2 - y1);
        const along = Math.min(Math.max(((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / length, 0), length);
        const gap = Math.hypot(x1 + ((x2 - x1) * along) / length - x, y1 + ((y2 - y1) * along) / length - y);
        const numeric = [data.joints[member.a], data.joints[member.b]]
          .flat()
          .every((value) => !Number.isNaN(parseFloat(value)));
        const symbolic = data.kind === "beam" ? `(${data.joints[member.b]} - (${data.joints[member.a]}))/2` : "a";
        return {
          ...member,
          gap,
          upright: x1 === x2,
          at: numeric ? String(Math.min(Math.round(along / half), Math.floor(length / half)) * half) : symbolic,
        };
      });
    return hits.sort((p, q) => p.gap - q.gap).find((hit) => hit.gap < 1.6 * half);
  }

  use(point) {
    const { editor, tool } = this;
    const joint = this.jointNear(editor.data.kind === "beam" ? [point[0], 0] : point);
    const member = this.memberNear(point);
    const onMember = member && editor.data.kind !== "truss" && { member: member.name };
    const sideways = !joint && member?.upright ? { dir: "right" } : {};
    if (tool === "Member") this.extend(joint, this.snapped(point));
    else if (tool === "UDL" && onMember)
      editor.change((data) =>
        structure.addLoad(data, { udl: "10", ...onMember, ...(member.upright && { dir: "right" }) }),
      );
    else if ((tool === "Force" || tool === "Couple") && (joint || onMember)) {
      const place = joint ? { at: joint } : { ...onMember, at: member.at };
      editor.change((data) =>
        structure.addLoad(data, tool === "Force" ? { point: "10", ...place, ...sideways } : { moment: "10", ...place }),
      );
    } else if (tool === "Erase" && joint) editor.change((data) => structure.removeJoint(data, joint, editor.places));
    else if (tool === "Erase" && member && editor.data.kind !== "beam")
      editor.change((data) => structure.removeMember(data, member.name));
    else if (tool === "Hinge" && joint) editor.change((data) => structure.toggleHinge(data, joint));
    else if (["Fixed", "Pin", "Roller"].includes(tool) && joint) {
      const type = tool.toLowerCase();
      editor.change((data) =>
        structure.setSupport(data, joint, structure.mapOf(data.supports)[joint] === type ? "" : type),
      );
    }
  }

  extend(joint, point) {
    if (joint && joint === this.from) return this.choose(this.tool);
    const from = this.from in structure.mapOf(this.editor.data.joints) ? this.from : null;
    this.editor.change((data) => {
      const to = joint ?? structure.addJoint(data, this.editor.places, point);
      if (from) structure.addMember(data, from, to);
      this.from = data.kind === "beam" ? null : to;
    });
  }
}
