// Changes to a beam, frame or truss, held as a problem file's data.

export const isDrawn = (data) => ["beam", "frame", "truss"].includes(data?.kind);
export const listOf = (value) => (value === undefined || value === "" ? [] : [value].flat());
export const isMap = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
export const mapOf = (value) => (isMap(value) ? value : {});
const memberName = (a, b) => (a.length + b.length > 2 ? `${a}-${b}` : a + b);

// Of `{A: 1, B: 2}`, or of a list of names such as `[A, B]`.
export const entriesOf = (value) =>
  listOf(value).flatMap((entry) => (isMap(entry) ? Object.entries(entry) : [[String(entry), ""]]));

// Each member as {name, a, b, properties}. A beam's members run from joint to joint, though its file may name AC.
export function membersOf(data) {
  const joints = Object.keys(mapOf(data.joints));
  const listed = entriesOf(data.members)
    .map(([name, entry]) => ({ name, ...endsOf(name, joints), properties: propertiesOf(entry) }))
    .filter((member) => member.a);
  if (data.kind !== "beam") return listed;
  return joints.slice(1).map((b, n) => {
    const over = listed.find((member) => joints.indexOf(member.a) <= n !== joints.indexOf(member.b) <= n);
    if (over && [over.a, over.b].every((end) => [joints[n], b].includes(end))) return over;
    return { name: memberName(joints[n], b), a: joints[n], b, properties: structuredClone(over?.properties ?? {}) };
  });
}

// `2I` is short for `{I: 2I}`.
function propertiesOf(entry) {
  if (typeof entry !== "string" || !entry) return mapOf(entry);
  return { [["EI", "AE", "EA", "I", "A", "Mp"].find((key) => entry.includes(key)) ?? "EI"]: entry };
}

export function endsOf(name, joints) {
  const a = joints.find((first) => joints.some((second) => [first + second, `${first}-${second}`].includes(name)));
  return a ? { a, b: name.slice(a.length).replace(/^-/, "") } : {};
}

export function setMembers(data, members) {
  const special = members.filter((member) => Object.keys(member.properties).length);
  const kept = data.kind === "beam" ? special : members;
  data.members = special.length ? Object.fromEntries(kept.map((m) => [m.name, m.properties])) : kept.map((m) => m.name);
  if (data.kind === "beam" && !special.length) delete data.members;
}

export function addJoint(data, places, [x, y]) {
  const joints = mapOf(data.joints);
  const letters = [..."ABCDEFGHJKMNPQRSTUVWXYZ", ...Array.from({ length: 250 }, (_, n) => `J${n + 1}`)];
  const name = letters.find((letter) => !(letter in joints));
  const split = data.kind === "beam" && membersOf(data).find(({ a, b }) => places[a][0] < x && x < places[b][0]);
  joints[name] = data.kind === "beam" ? String(x) : [String(x), String(y)];
  places[name] = [x, y];
  const order =
    data.kind === "beam" ? Object.keys(joints).sort((a, b) => places[a][0] - places[b][0]) : Object.keys(joints);
  if (split) unpin(data, split, places);
  data.joints = Object.fromEntries(order.map((joint) => [joint, joints[joint]]));
  if (split) {
    const halves = membersOf(data).map((m) =>
      m.a === name || m.b === name ? { ...m, properties: { ...split.properties } } : m,
    );
    setMembers(data, halves);
  }
  return name;
}

// Place a beam member's loads by x, so that they stay where they are when the member is split or joined.
function unpin(data, member, places) {
  const [start, end] = [places[member.a][0], places[member.b][0]];
  const shifted = (value) =>
    start === 0 ? value : Number.isNaN(Number(value)) ? `${start} + ${value}` : String(start + Number(value));
  for (const load of listOf(data.loads).filter((each) => each.member === member.name)) {
    delete load.member;
    if ("at" in load) load.at = shifted(load.at);
    else Object.assign(load, { from: shifted(load.from ?? "0"), to: load.to ? shifted(load.to) : String(end) });
  }
}

export function addMember(data, a, b) {
  const members = membersOf(data);
  if (data.kind !== "beam" && a !== b && !members.some((m) => [m.a, m.b].includes(a) && [m.a, m.b].includes(b))) {
    setMembers(data, [...members, { name: memberName(a, b), properties: {} }]);
  }
}

export function removeMember(data, name) {
  const { a, b } = membersOf(data).find((member) => member.name === name);
  setMembers(
    data,
    membersOf(data).filter((member) => member.name !== name),
  );
  data.loads = listOf(data.loads).filter((load) => load.member !== name);
  for (const joint of [a, b]) {
    if (joint in data.joints && !membersOf(data).some((m) => m.a === joint || m.b === joint)) removeJoint(data, joint);
  }
}

export function removeJoint(data, joint, places) {
  const attached = membersOf(data).filter((member) => member.a === joint || member.b === joint);
  const inner = data.kind === "beam" && attached.length === 2 && places?.[joint];
  if (inner) attached.forEach((member) => unpin(data, member, places));
  setMembers(
    data,
    membersOf(data).filter((member) => !attached.includes(member) && member.a !== joint && member.b !== joint),
  );
  data.loads = listOf(data.loads).filter((load) => load.at !== joint && !attached.some((m) => m.name === load.member));
  if (data.hinges) data.hinges = listOf(data.hinges).filter((name) => name !== joint);
  delete data.joints[joint];
  delete mapOf(data.supports)[joint];
}

export function toggleHinge(data, joint) {
  const hinges = listOf(data.hinges);
  data.hinges = hinges.includes(joint) ? hinges.filter((name) => name !== joint) : [...hinges, joint];
  if (!data.hinges.length) delete data.hinges;
}

export const supportType = (support) => (isMap(support) ? support.type : support) ?? "";

export function setSupport(data, joint, support) {
  data.supports = mapOf(data.supports);
  if (support) data.supports[joint] = support;
  else delete data.supports[joint];
}

export function addLoad(data, load) {
  data.loads = [...listOf(data.loads), load];
}
