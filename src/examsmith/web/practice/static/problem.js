// Marks answers and brings help without leaving the page, and remembers progress.

import { fetchPage, takeLiveParts } from "../static/live.js";
import { recall, remember } from "../static/store.js";

const form = document.getElementById("practice");
let latest = 0;
let pressed = null; // the button whose help has yet to arrive
let released = null;

function query() {
  return new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
}

function keepProgress() {
  const key = `practice/${form.dataset.problem}`;
  const score = document.querySelector("#score b").dataset;
  const share = score.points / score.outOf || 0;
  const before = recall(key);
  const best = before?.best > share ? before : { best: share, helped: "helped" in score };
  remember(key, { best: best.best, helped: best.helped, query: query().toString() });
}

async function check(button) {
  const turn = ++latest;
  const asked = query();
  pressed = button ?? pressed;
  if (pressed) asked.set(pressed.name, pressed.value);
  try {
    const page = await fetchPage(`?${asked}`);
    await released;
    if (turn !== latest) return;
    const focused = document.activeElement;
    takeLiveParts(page);
    const steps = form.elements.steps;
    document.getElementById("reveal").hidden = steps.value === steps.dataset.of;
    document.getElementById("offline").hidden = true;
    history.replaceState(null, "", `?${query()}`);
    keepProgress();
    if (pressed) focusHelp(pressed);
    else if (!focused.isConnected && focused.name === "ask") focusAskButton(focused.value.split(".")[0]);
    pressed = null;
  } catch {
    document.getElementById("offline").hidden = false;
  }
}

function focusHelp({ name, value }) {
  const steps = [...document.querySelectorAll("#solution .step")];
  const help = name === "ask" ? document.getElementById(value.replace(".", "-help-")) : steps.at(value === "all" ? 0 : -1);
  if (!help) return;
  help.tabIndex = -1;
  help.focus();
}

// Tab leads from a field to its button, which the new mark may replace.
function focusAskButton(answer) {
  document.querySelector(`#${answer}-help button`)?.focus();
}

// A mark that appears in the middle of a click would move its target away.
function holdWhilePressed() {
  released = new Promise((done) => {
    for (const event of ["pointerup", "pointercancel"]) addEventListener(event, () => setTimeout(done), { once: true });
  });
}

addEventListener("pointerdown", (event) => event.button === 0 && holdWhilePressed());
form.addEventListener("change", () => check());
form.addEventListener("submit", (event) => {
  event.preventDefault();
  check(event.submitter?.name ? event.submitter : undefined);
});
if (document.querySelector("[data-sketch]")) import("../static/sketch.js");
