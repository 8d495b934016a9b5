// Saves answers as they are typed. Each edit is stamped with the server's time and kept on this device until the
// server has it, or has a later one.

import { SHORT_MS, now, setClock, timeLeft } from "./clock.js";
import { fetchPage } from "./live.js";
import { fieldText, keepLinksClearOfBar, setField, showNotices, takeChangedParts } from "./questions.js";
import { recall, remember } from "./store.js";
import { deliver, keep, shrunk, unsent } from "./uploads.js";

const PAUSE_MS = 600;
const LONGEST_UNSENT_MS = 3000;
const RETRY_MS = 2000;
const POLL_MS = 10000;
const GIVE_UP_MS = 8000;
const LAST_MOMENTS_MS = 5000;
const CLOCK_SLACK_MS = 2000;

const form = document.getElementById("paper");
const texts = form.dataset;
const paper = form.elements.paper.value;
const headers = { Accept: "application/json", "X-CSRF-Token": form.elements.csrf_token.value };
const names = new Set([...form.querySelectorAll(".entry")].map((entry) => entry.id));
const pending = new Map();

let since = 0;
let version = texts.paperVersion;
let inFlight = null;
let timer = 0;
let dueBy = Infinity;
let uploads = 0;
let keptOnDevice = true;
let leaving = false;
let shrinking = Promise.resolve(); // one photo at a time, or a phone runs out of memory
let delivering = Promise.resolve();

const entryOf = (name) => document.getElementById(name);
const savedStamp = (name) => Number(entryOf(name).dataset.stamp);

function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

function showEntry(name, keeping, echo = { text: "" }) {
  const entry = entryOf(name);
  entry.classList.toggle("unsaved", pending.has(name));
  setText(entry.querySelector(".keeping"), keeping);
  setText(entry.querySelector(".echo"), echo.text);
  entry.querySelector(".echo").classList.toggle("attention", Boolean(echo.needs_attention));
}

function showStatus() {
  const status = document.getElementById("status");
  const unsaved = pending.size + uploads;
  status.textContent = unsaved ? texts.someUnsaved.replace("%", unsaved) : texts.allSaved;
  status.className = `badge ${unsaved ? "warning" : "good"}`;
  status.hidden = false;
  if (!unsaved) setText(document.getElementById("not-yet"), "");
}

function showTrouble(text) {
  setText(document.getElementById("trouble"), text);
  document.getElementById("trouble").hidden = !text;
}

function hold(name, edit) {
  pending.set(name, edit);
  keptOnDevice = remember(`${paper}/${name}`, edit);
  showEntry(name, texts.unsaved);
  showStatus();
}

function typed(name) {
  const stamp = Math.max(now(), savedStamp(name) + 1, (pending.get(name)?.stamp ?? 0) + 1);
  hold(name, { text: fieldText(form, name), stamp });
  dueBy = Math.min(dueBy, performance.now() + LONGEST_UNSENT_MS);
  sendIn(timeLeft() < LAST_MOMENTS_MS ? 0 : Math.min(PAUSE_MS, dueBy - performance.now()));
}

// Another tab may have put a later edit in the same place.
function forgetUpTo(name, stamp) {
  if (recall(`${paper}/${name}`)?.stamp <= stamp) remember(`${paper}/${name}`, null);
}

function takeFinal(name, answer) {
  pending.delete(name);
  remember(`${paper}/${name}`, null);
  setField(form, name, answer.text);
  showEntry(name, texts.elsewhere, answer.echo);
}

function take(name, answer, sent) {
  if (answer.final) return takeFinal(name, answer);
  const edit = pending.get(name);
  const isOwn = answer.stamp === sent?.stamp;
  const isNews = answer.stamp > savedStamp(name);
  entryOf(name).dataset.stamp = answer.stamp;
  if (edit?.stamp > answer.stamp || (edit && isOwn && edit !== sent)) return;
  if (!edit && !isNews) return;
  pending.delete(name);
  forgetUpTo(name, answer.stamp);
  const differs = fieldText(form, name).trim() !== answer.text;
  if (differs) setField(form, name, answer.text);
  showEntry(name, differs && !isOwn ? texts.elsewhere : answer.text ? texts.saved : "", answer.echo);
}

// The server takes no stamp from the future, which a change of the device's clock can give.
function restamp() {
  for (const [name, edit] of pending) {
    const stamp = Math.max(now(), savedStamp(name) + 1);
    if (edit.stamp > stamp + CLOCK_SLACK_MS) hold(name, { text: edit.text, stamp });
  }
}

// The reply; or { error } if the server refuses; or null if it cannot be reached.
async function post(address, options) {
  try {
    const response = await fetch(address, { method: "POST", headers, ...options });
    return response.status >= 500 ? null : await response.json();
  } catch {
    return null;
  }
}

async function exchange() {
  const sent = new Map(pending);
  const giveUp = new AbortController();
  const waiting = setTimeout(() => giveUp.abort(), GIVE_UP_MS);
  dueBy = Infinity;
  const reply = await post(texts.answersUrl, {
    headers: { ...headers, "Content-Type": "application/json" },
    body: JSON.stringify({ paper, since, answers: Object.fromEntries(sent) }),
    signal: giveUp.signal,
    keepalive: document.hidden,
  });
  clearTimeout(waiting);
  if (!reply || reply.error) {
    const offline = timeLeft() <= 0 ? texts.offlineLate : keptOnDevice ? texts.offline : texts.offlineUnkept;
    showTrouble(reply?.error ?? offline);
    return RETRY_MS * (1 + Math.random());
  }
  showTrouble("");
  since = reply.now;
  setClock(reply.now, reply.deadline, reply.due);
  for (const [name, answer] of Object.entries(reply.answers)) take(name, answer, sent.get(name));
  restamp();
  showStatus();
  showNotices(reply.notices);
  if (!reply.open) {
    // The receipt would have to send a file again from its start, and cannot if the device could not keep it.
    if (!uploads) leave(texts.homeUrl);
    else showTrouble(texts.stillSending);
    return RETRY_MS;
  }
  if (reply.version !== version) await takeNewVersion();
  if (pending.size) return timeLeft() < LAST_MOMENTS_MS ? 100 : PAUSE_MS;
  return Math.min(POLL_MS, Math.max(timeLeft() - LAST_MOMENTS_MS, 2 * RETRY_MS));
}

async function takeNewVersion() {
  const page = await fetchPage(texts.homeUrl, GIVE_UP_MS);
  const fresh = page.getElementById("paper");
  if (fresh?.elements.paper.value !== paper) return;
  takeChangedParts(form, page);
  version = fresh.dataset.paperVersion;
}

function send() {
  inFlight ??= exchange()
    .catch(() => RETRY_MS)
    .then((wait) => {
      inFlight = null;
      if (!leaving) sendIn(wait);
    });
  return inFlight;
}

function sendIn(ms) {
  clearTimeout(timer);
  timer = setTimeout(send, ms);
}

function leave(address) {
  leaving = true;
  // A reload would keep the scroll position, and hide the top of the receipt.
  history.replaceState(null, "", location.pathname);
  history.scrollRestoration = "manual";
  location.replace(address);
}

function showFiles(name, reply) {
  if (reply.attached) entryOf(name).querySelector(".files ul").innerHTML = reply.attached[name];
}

// `file` is one that was just chosen. Without it, the upload is one that this device had kept.
async function sendFile(upload, file) {
  const line = entryOf(upload.answer).querySelector(".sending").appendChild(document.createElement("span"));
  const bar = document.createElement("progress");
  bar.ariaLabel = texts.sending;
  line.append(`${texts.sending} `, bar);
  uploads += 1;
  showStatus();
  if (file) upload.file = await (shrinking = shrinking.then(() => shrunk(file)));
  let reply = { error: texts.tooLarge };
  if (upload.file.size <= Number(texts.fileBytes)) {
    if (file) await keep(upload);
    const showProgress = (share) => (bar.value = share);
    reply = await (delivering = delivering.then(() => deliver(upload, form.action, headers, showProgress)));
  }
  showFiles(upload.answer, reply);
  if (reply.attached) line.remove();
  else line.textContent = reply.error ?? texts.notDone;
  uploads -= 1;
  showStatus();
  if (reply.late) send();
}

function sendChosenFiles(input) {
  const answer = input.closest(".entry").id;
  for (const [index, file] of [...input.files].entries()) {
    sendFile({ id: `${paper}/${answer}/${now()}/${index}`, paper, answer, stamp: now() }, file);
  }
  input.value = "";
}

async function removeFile(name, id) {
  const reply = await post(form.action, { body: new URLSearchParams({ paper, remove: id }) });
  if (reply?.attached) showFiles(name, reply);
  else showTrouble(reply?.error ?? texts.notDone);
}

async function check(name) {
  const body = new URLSearchParams({ paper, check: name, [name]: fieldText(form, name) });
  await inFlight;
  await send();
  const reply = await post(form.action, { body });
  await inFlight;
  await send();
  const entry = entryOf(name);
  setText(entry.querySelector(".not-checked"), reply ? (reply.error ?? "") : texts.notDone);
  if (reply?.attached) setText(document.getElementById("verdict"), entry.querySelector(".tries").innerText);
}

async function review() {
  await inFlight;
  await send();
  if (pending.size || uploads) setText(document.getElementById("not-yet"), texts.notYet);
  else if (!leaving && document.getElementById("trouble").hidden) location.assign(texts.reviewUrl);
}

let lastTick = [Date.now(), performance.now()];

function tick() {
  const [wall, steady] = lastTick;
  lastTick = [Date.now(), performance.now()];
  // The device slept, or its clock was set.
  if (Math.abs(lastTick[0] - wall - (lastTick[1] - steady)) > CLOCK_SLACK_MS) send();
  const over = timeLeft() <= 0;
  for (const field of form.querySelectorAll(".entry :is(input, textarea, button)")) {
    const isLocked = over || "final" in field.closest(".entry").dataset;
    if (field.disabled !== isLocked) field.disabled = isLocked;
  }
  setText(document.getElementById("announcement"), timeLeft() < SHORT_MS ? texts.fewMinutes : "");
}

addEventListener("online", send);
addEventListener("pageshow", (event) => event.persisted && location.reload());
addEventListener("beforeunload", (event) => !leaving && (pending.size || uploads) && event.preventDefault());
document.addEventListener("visibilitychange", send);

for (const name of names) {
  forgetUpTo(name, savedStamp(name));
  const edit = recall(`${paper}/${name}`);
  if ("final" in entryOf(name).dataset) {
    remember(`${paper}/${name}`, null);
  } else if (fieldText(form, name) !== fieldText(form, name, true)) {
    typed(name); // before this script had loaded
  } else if (edit) {
    setField(form, name, edit.text);
    hold(name, edit);
  }
}
since = Number(document.getElementById("clock-bar").dataset.now);
showStatus();
setInterval(tick, 250);
sendIn(pending.size ? 0 : Math.min(POLL_MS, Math.max(timeLeft() - LAST_MOMENTS_MS, 0)));
keepLinksClearOfBar();
unsent(paper).then((kept) => kept.forEach((upload) => sendFile(upload)));
for (const input of form.querySelectorAll("[type=file]")) sendChosenFiles(input);

// Last, so that the plain form and its Save buttons stay if anything above has failed.
form.addEventListener("input", ({ target }) => names.has(target.name) && typed(target.name));
form.addEventListener("change", ({ target }) => (target.type === "file" ? sendChosenFiles(target) : sendIn(0)));
form.addEventListener("submit", (event) => {
  const button = event.submitter;
  event.preventDefault();
  if (button?.name === "review") review();
  else if (button?.name === "remove") removeFile(button.closest(".entry").id, button.value);
  else if (button?.name === "check") check(button.value);
  else send();
});
document.body.classList.add("saves-itself");
if (document.querySelector("[data-sketch]")) import("./sketch.js");
