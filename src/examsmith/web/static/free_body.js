// The loads in a box such as "A 0°; A 90°; A ↺": where they lie on the sheet, and what a click or a drag makes of them.

const FORCE_MM = 14;
const SIGNS = { "→": 0, "↑": 90, "←": 180, "↓": 270, "↺": "↺", "↻": "↻", CCW: "↺", CW: "↻" };
const LOAD = /^([A-Z]'*)[\s:]*(?:([-+]?\d+(?:[.,]\d)?)\s*°?|([→↑←↓↺↻]|(?<=[\s:])C?CW))$/;

const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const nearest = (things, place, reach) =>
  things.filter(({ at }) => distance(at, place) <= reach).sort((a, b) => distance(a.at, place) - distance(b.at, place))[0];

// `points` has the place of each letter. The server reads more forms; those keep their text and are not drawn.
export function loadsIn(text, points) {
  const pieces = text.split(";").map((piece) => piece.trim());
  return pieces.filter(Boolean).map((piece) => {
    const [, letter, degrees, sign] = LOAD.exec(piece.toUpperCase()) ?? [];
    const tail = points[letter];
    if (!tail) return { text: piece };
    const direction = sign ? SIGNS[sign] : Number(degrees.replace(",", "."));
    if (typeof direction === "string") return { text: piece, letter, tail, turn: direction };
    const angle = (direction * Math.PI) / 180;
    return { text: piece, letter, tail, degrees: direction, tip: [tail[0] + FORCE_MM * Math.cos(angle), tail[1] - FORCE_MM * Math.sin(angle)] };
  });
}

// The lettered point or the tip of an arrow that a press takes hold of.
export function handleAt(loads, points, place, reach) {
  const tips = loads.filter((load) => load.tip).map((load) => ({ at: load.tip, load }));
  return nearest([...tips, ...Object.entries(points).map(([letter, at]) => ({ at, letter }))], place, reach);
}

// The box's text after a drag from one place to another, or after a click if there is no `to`.
export function textAfter(text, { points, snapDegrees }, from, to, reach) {
  const loads = loadsIn(text, points);
  const held = handleAt(loads, points, from, reach);
  const force = (letter, tail) => {
    const degrees = (Math.atan2(tail[1] - to[1], to[0] - tail[0]) * 180) / Math.PI;
    return `${letter} ${(Math.round(degrees / snapDegrees) * snapDegrees + 360) % 360}°`;
  };
  if (held?.load) {
    held.load.text = to ? force(held.load.letter, held.load.tail) : "";
  } else if (held && to) {
    loads.push({ text: force(held.letter, held.at) });
  } else if (held) {
    const couple = loads.find((load) => load.turn && load.letter === held.letter);
    if (couple) couple.text = couple.turn === "↺" ? `${held.letter} ↻` : "";
    else loads.push({ text: `${held.letter} ↺` });
  } else {
    const pushed = to && handleAt([], points, to, reach);
    if (!pushed) return text;
    loads.push({ text: force(pushed.letter, from) });
  }
  return loads.map((load) => load.text).filter(Boolean).join("; ");
}
