// Keeps a mock exam's answers in its address and in this browser, and hands it in when the time is up.

import { timeLeft } from "../static/clock.js";
import { recall, remember } from "../static/store.js";

const KEY = "mock-exam";
const PAUSE_MS = 400; // Safari limits how often the address may change
const form = document.getElementById("mock");
const here = new URLSearchParams(location.search);
const kept = new URLSearchParams(recall(KEY) ?? "");
let waiting = 0;

const query = () => new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
const answers = (values) => JSON.stringify([...values].filter(([name, value]) => value && name !== "language"));

function keep() {
  remember(KEY, query().toString());
  clearTimeout(waiting);
  waiting = setTimeout(() => history.replaceState(null, "", `?${query()}`), PAUSE_MS);
}

function submit(event) {
  if (event.submitter?.name === "hand_in" && (timeLeft() <= 0 || confirm(form.dataset.sure))) return;
  event.preventDefault();
}

function run() {
  document.body.classList.add("saves-itself");
  form.addEventListener("input", keep);
  form.addEventListener("submit", submit);
  keep();
  if (document.querySelector("[data-sketch]")) import("../static/sketch.js");
  const clock = setInterval(() => {
    if (timeLeft() > 0) return;
    clearInterval(clock);
    // Without "hand_in", a page that slept past the end does not count as late.
    location.replace(`?${query()}&handed_in=${here.get("ends")}`);
  }, 250);
}

const isSameExam = ["variant", "ends"].every((name) => kept.get(name) === here.get(name));
if (isSameExam && !here.has("handed_in") && answers(kept) !== answers(here)) {
  // The address is older than what was typed, or the exam has been handed in since.
  if (here.has("language")) kept.set("language", here.get("language"));
  location.replace(`?${kept}`);
} else if (form) {
  run();
} else {
  remember(KEY, here.toString());
}
