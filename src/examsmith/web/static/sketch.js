// Fills an answer's box from clicks on its figure, and draws what the box holds. The box alone is the answer.

import { handleAt, loadsIn, textAfter } from "./free_body.js";

const REACH_PX = 18; // within which a press takes hold of a point
const SIDE_MM = 1.6; // the two points of a jump are held this far to each side of it
const COUPLE_MM = 6;
const SAMPLES = 12;
const REFRESH_MS = 250;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

const redraws = new Map();
const chosen = new Set(); // the names of the answers being drawn, which outlast a question that is replaced
const pairs = (list) => list.flatMap((_, index) => (index % 2 ? [] : [list.slice(index, index + 2)]));
const hasStations = (answer) => answer.at.length > 0 && answer.form !== "arrow";

function shape(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

// The text of each number in a box. The server reads many more forms; those are not drawn.
function cellsOf({ input, unit, count }) {
  let text = input.value.trim();
  if (unit && text.endsWith(unit)) text = text.slice(0, -unit.length);
  text = text.replace(/[)\]][\s,;]*[([]/g, (rows) => (text.includes(";") ? ";" : rows.includes(",") ? ", " : " "));
  text = text.replace(/^[\s([]+|[\s)\];]+$/g, "");
  if (!text) return [];
  const ways = (text.includes(";") ? [/\s*;\s*/] : [/,?\s+/, /\s*,\s*/]).map((between) => text.split(between));
  return ways.find((cells) => cells.length === count) ?? ways[0];
}

function numberIn(cell, decimalMark) {
  const mayGroupThousands = /^\D?[1-9]\d{0,2}[.,]\d{3}$/.test(cell) && !cell.includes(decimalMark);
  const plain = cell.replace("−", "-").replace(",", ".");
  return NUMBER.test(plain) && !mayGroupThousands ? Number(plain) : NaN;
}

function cellOf(number, decimalMark) {
  // 1.125 could be read as over a thousand, and 1.1250 cannot.
  return String(Number(number.toPrecision(10))).replace(/[1-9]\.\d{3}$|\d\d\.\d{3}$/, "$&0").replace(".", decimalMark);
}

function setText(answer, text) {
  if (answer.input.value === text) return;
  answer.input.value = text;
  answer.input.dispatchEvent(new Event("input", { bubbles: true }));
}

// The same curve as in the key: between two points, the polynomial through the nearest four of their piece.
function smoothed(points) {
  const pieces = [];
  points.forEach((point, index) => (point[0] === points[index - 1]?.[0] || !index ? pieces.push([point]) : pieces.at(-1).push(point)));
  return pieces.flatMap((piece) =>
    piece.flatMap((right, index) => {
      if (!index) return [right];
      const near = piece.slice(Math.max(0, Math.min(index - 2, piece.length - 4))).slice(0, 4);
      const weight = (at, x) => near.reduce((product, [u]) => (u === x ? product : (product * (at - u)) / (x - u)), 1);
      return Array.from({ length: SAMPLES }, (_, sample) => {
        const at = right[0] - ((right[0] - piece[index - 1][0]) * (SAMPLES - 1 - sample)) / SAMPLES;
        return [at, near.reduce((sum, [x, y]) => sum + y * weight(at, x), 0)];
      });
    }),
  );
}

function arrowHead([x, y], [tipX, tipY]) {
  const angle = Math.atan2(tipY - y, tipX - x);
  const barb = (turn) => [tipX - 4 * Math.cos(angle + turn), tipY - 4 * Math.sin(angle + turn)];
  return shape("polygon", { points: [[tipX, tipY], barb(0.3), barb(-0.3)].join(" ") });
}

function loadShapes({ tail, tip, turn, degrees }) {
  if (tip) {
    const label = shape("text", { x: tip[0] + 1.5, y: tip[1] + (tip[1] > tail[1] ? 4 : -2) });
    label.append(`${degrees}°`);
    return [shape("polyline", { points: [tail, tip].join(" ") }), arrowHead(tail, tip), label];
  }
  if (!turn) return [];
  const angles = Array.from({ length: 19 }, (_, index) => (Math.PI * (index - 3)) / 12);
  const arc = angles.map((angle) => [tail[0] + COUPLE_MM * Math.cos(angle), tail[1] - COUPLE_MM * Math.sin(angle)]);
  if (turn === "↻") arc.reverse();
  return [shape("polyline", { points: arc.slice(0, -1).join(" ") }), arrowHead(arc.at(-3), arc.at(-1))];
}

function enable(image) {
  const { view, size, spans, snaps, decimalMark, hint, keptText, answers } = JSON.parse(image.dataset.sketch);
  for (const answer of answers) answer.input = document.getElementById(`${answer.name}-text`);
  if (!answers.every((answer) => answer.input)) return () => {};
  const sheet = shape("svg", { viewBox: view.join(" "), "aria-hidden": "true" });
  const holder = Object.assign(document.createElement("div"), { className: "sketch-pad" });
  const figure = image.parentElement;
  const open = answers.filter(({ input }) => !input.disabled);
  let active = open.find(({ name }) => chosen.has(name)) ?? open.find(({ input }) => !input.value) ?? open[0] ?? answers[0];
  let press = null;
  let shown = "";

  // On the sheet, lengths are millimetres and y runs downward.
  const lengths = [size[0], -size[1]].map((length, axis) => length / (spans[axis][1] - spans[axis][0]));
  const onSheet = (point) => point.map((number, axis) => (number - spans[axis][0]) * lengths[axis]);
  const snapped = (place) =>
    place.map((mm, axis) => {
      const number = Math.min(Math.max(spans[axis][0] + mm / lengths[axis], Math.min(...spans[axis])), Math.max(...spans[axis]));
      return Math.round(number / snaps[axis]) * snaps[axis];
    });

  for (const answer of answers.filter(({ letters }) => letters)) {
    answer.points = Object.fromEntries(Object.entries(answer.letters).map(([letter, point]) => [letter, onSheet(point)]));
  }
  const reachMm = () => REACH_PX / sheet.getScreenCTM().a;

  function placeOf({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(sheet.getScreenCTM().inverse());
    return [x, y];
  }

  // The points that the student sets, on the sheet.
  function pointsOf(answer) {
    const numbers = cellsOf(answer).map((cell) => numberIn(cell, decimalMark));
    if (numbers.length > answer.count || !numbers.every(Number.isFinite)) return [];
    if (hasStations(answer)) return numbers.map((height, index) => onSheet([answer.at[index], height]));
    if (numbers.length % 2) return [];
    return pairs(numbers.map((number, index) => number + (answer.at[index] ?? 0))).map(onSheet);
  }

  const sideOf = ({ at }, index) => SIDE_MM * ((at[index] === at[index - 1]) - (at[index] === at[index + 1]));
  const handlesOf = (answer) => pointsOf(answer).map(([x, y], index) => [x + (hasStations(answer) ? sideOf(answer, index) : 0), y]);

  function drawing(answer) {
    const group = shape("g", { class: answer === active ? "active" : "" });
    if (answer.letters) {
      group.append(...loadsIn(answer.input.value, answer.points).flatMap(loadShapes));
      return group;
    }
    let points = pointsOf(answer);
    if (!points.length) return group;
    if (answer.form === "arrow" && answer.at.length) points = [onSheet(answer.at), ...points];
    if (answer.form !== "point") group.append(shape("polyline", { points: (answer.form === "curve" ? smoothed(points) : points).join(" ") }));
    if (answer.form === "arrow" && points[1] && Math.hypot(points[1][0] - points[0][0], points[1][1] - points[0][1])) group.append(arrowHead(...points));
    for (const [cx, cy] of handlesOf(answer)) group.append(shape("circle", { cx, cy, r: 1.3, class: answer.form }));
    if (answers.length > 1) group.appendChild(shape("text", { x: points.at(-1)[0] + 2, y: points.at(-1)[1] - 2 })).append(answer.name);
    return group;
  }

  function redraw() {
    const now = JSON.stringify([active.name, answers.map(({ input }) => input.value)]);
    if (now === shown) return;
    shown = now;
    sheet.replaceChildren(...answers.map(drawing));
    for (const answer of answers) answer.button?.setAttribute("aria-pressed", answer === active);
  }

  function choose(answer) {
    active = answer;
    for (const { name } of answers) chosen.delete(name);
    chosen.add(answer.name);
    redraw();
  }

  const distances = (place) => handlesOf(active).map(([x, y]) => Math.hypot(x - place[0], y - place[1]));
  const fromTail = (place) => (active.at.length && !hasStations(active) ? Math.hypot(...onSheet(active.at).map((mm, axis) => mm - place[axis])) : Infinity);
  const isOnHandle = (place) =>
    active.letters
      ? Boolean(handleAt(loadsIn(active.input.value, active.points), active.points, place, reachMm()))
      : Math.min(fromTail(place), ...distances(place)) <= reachMm();
  const least = (numbers) => numbers.indexOf(Math.min(...numbers));

  // Which point a press sets: the nearest station, or else a new point until all are there, and then the nearest.
  function pointAt(place) {
    if (hasStations(active)) return least(active.at.map((x, index) => Math.abs(onSheet([x, 0])[0] + sideOf(active, index) - place[0])));
    const placed = pointsOf(active).length;
    return placed < active.count / 2 ? placed : least(distances(place));
  }

  function setPoint(index, place) {
    const point = snapped(place);
    let cells = cellsOf(active);
    if (hasStations(active)) {
      cells = active.at.map((_, station) => (station === index ? cellOf(point[1], decimalMark) : cells[station] || "0"));
    } else {
      cells = cells.slice(0, 2 * pointsOf(active).length);
      // The sum takes away the computer's rounding where the tip lies level with the tail.
      const numbers = point.map((number, axis) => number - (active.at[axis] ?? 0) + snaps[axis] * 1e4 - snaps[axis] * 1e4);
      cells.splice(2 * index, 2, ...numbers.map((number) => cellOf(number, decimalMark)));
    }
    const rows = hasStations(active) ? [cells] : pairs(cells);
    setText(active, `${rows.map((row) => `(${row.join("; ")})`).join(" ")} ${active.unit}`.trim());
    redraw();
  }

  // A stroke has a `start`, a `move` for each place that it is dragged to, and an `end`.
  function pointStroke(from) {
    let index = pointAt(from);
    // A new arrow or line is drawn in one stroke, from its first point to its second.
    const drawsTwo = !pointsOf(active).length && !active.at.length && active.form !== "point";
    const move = (place) => {
      if (drawsTwo && String(snapped(place)) !== String(snapped(from))) index = 1;
      setPoint(index, place);
    };
    return { start: () => setPoint(index, from), move, end() {} };
  }

  function loadStroke(from) {
    const before = active.input.value;
    let isDrag = false;
    const move = (place) => {
      isDrag ||= Math.hypot(place[0] - from[0], place[1] - from[1]) > reachMm() / 2;
      if (isDrag) setText(active, textAfter(before, active, from, place, reachMm()));
    };
    return { start() {}, move, end: () => isDrag || setText(active, textAfter(before, active, from, null, reachMm())) };
  }

  function isInFrame([x, y]) {
    const margin = reachMm() / 2;
    return x > -margin && x < size[0] + margin && y < margin && y > -size[1] - margin;
  }

  sheet.addEventListener("pointerdown", (event) => {
    const place = placeOf(event);
    if (event.button || !event.isPrimary || active.input.disabled || !(isInFrame(place) || isOnHandle(place))) return;
    // What was typed in a form that is not drawn, such as 3/2, may be right, so a click must not wipe it.
    if (!active.letters && cellsOf(active).length && !pointsOf(active).length) {
      figure.nextElementSibling.textContent = `${keptText} ${hint}`;
      return;
    }
    // A finger that lands beside the points may be scrolling, so it sets one only when it is lifted.
    const drags = event.pointerType !== "touch" || isOnHandle(place);
    press = { ...(active.letters ? loadStroke : pointStroke)(place), drags, before: active.input.value };
    figure.nextElementSibling.textContent = hint;
    sheet.setPointerCapture(event.pointerId);
    if (drags) press.start();
  });
  sheet.addEventListener("touchstart", (event) => press?.drags && event.preventDefault(), { passive: false });
  sheet.addEventListener("pointermove", (event) => {
    if (press?.drags && event.isPrimary && !active.input.disabled) press.move(placeOf(event));
  });
  sheet.addEventListener("pointerup", (event) => {
    if (!press || !event.isPrimary) return;
    if (!active.input.disabled) {
      if (!press.drags) press.start();
      press.end();
    }
    press = null;
    active.input.dispatchEvent(new Event("change", { bubbles: true }));
  });
  sheet.addEventListener("pointercancel", () => {
    if (press?.drags && !active.input.disabled) setText(active, press.before);
    press = null;
  });

  image.replaceWith(holder);
  holder.append(image, sheet);
  figure.nextElementSibling.textContent = hint;
  const chooser = Object.assign(document.createElement("div"), { className: "sketch-chooser" });
  for (const answer of answers) {
    answer.input.addEventListener("input", redraw);
    answer.input.addEventListener("focus", () => choose(answer));
    if (answers.length === 1) break;
    answer.button = chooser.appendChild(Object.assign(document.createElement("button"), { type: "button" }));
    answer.button.append(...[...answer.input.labels[0].cloneNode(true).childNodes].filter((part) => part.className !== "note"));
    answer.button.addEventListener("click", () => choose(answer));
  }
  if (answers.length > 1) figure.prepend(chooser);
  return redraw;
}

// Other scripts set a box or replace a question without an event, as when another window has saved an answer.
function refresh() {
  for (const image of document.querySelectorAll("img[data-sketch]")) if (!redraws.has(image)) redraws.set(image, enable(image));
  for (const [image, redraw] of redraws) image.isConnected ? redraw() : redraws.delete(image);
}

refresh();
setInterval(refresh, REFRESH_MS);
