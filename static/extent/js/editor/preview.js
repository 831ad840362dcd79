// The result follows the typing. Only #preview requests, and only it is swapped.
import { announce } from "../announce.js";
import { guardCopying } from "../copying.js";
import { pointAt } from "../pointing.js";
import { answers, editor, on } from "./page.js";
import { renewToken, token } from "./session.js";
import { current } from "./steps.js";

// A change is previewed at once, unless it comes in a burst, as from a key that is held down.
const BURST_MS = 60;
const PAUSE_MS = 40;
const RETRY_MS = 2500;
const ANNOUNCE_MS = 1200;

export const preview = document.getElementById("preview");

let timer, announcing;
let asked = 0;
let changedAt = -Infinity;
let state = "current";
let waiting = [];
let announced = document.getElementById("statement")?.textContent;

function settle(now) {
  state = now;
  preview.dataset.state = now;
  if (now === "pending") return;
  preview.classList.toggle("out-of-date", now === "failed");
  document.getElementById("out-of-date").hidden = now !== "failed";
  for (const resolve of waiting.splice(0)) resolve(now === "current");
}

function refresh(after) {
  asked += 1;
  if (state !== "failed") settle("pending");
  clearTimeout(timer);
  timer = setTimeout(() => htmx.trigger(preview, "refresh"), after);
}

// Resolves to whether the preview shows what is in the form.
export function settled() {
  return state === "pending" ? new Promise((resolve) => waiting.push(resolve)) : Promise.resolve(state === "current");
}

function announceStatement() {
  const statement = document.getElementById("statement")?.textContent;
  if (statement && statement !== announced) announce((announced = statement));
}

// A control is found again by its id, and a link that has none by its place.
function keepingFocus(holder, swap) {
  const focused = document.activeElement;
  if (!holder.contains(focused)) return swap();
  const links = () => [...holder.querySelectorAll("a")];
  const place = links().indexOf(focused);
  swap();
  (document.getElementById(focused.id) ?? links()[place])?.focus({ preventScroll: true });
}

const sent = new WeakMap();

preview.addEventListener("htmx:configRequest", ({ detail }) => {
  detail.headers["X-CSRFToken"] = token();
  detail.timeout = 15000;
  for (const [name, value] of answers()) detail.formData.append(name, value);
  detail.formData.append("step", current);
  detail.formData.append("institution", preview.dataset.institution);
});
preview.addEventListener("htmx:beforeSend", ({ detail }) => sent.set(detail.xhr, asked));
// htmx's own swap looks up every id and visits every node, which a long book has no time for.
preview.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (!detail.shouldSwap) return;
  detail.shouldSwap = false;
  keepingFocus(preview, () => (preview.innerHTML = detail.serverResponse));
  const facts = preview.querySelector("[data-summary]");
  const summary = document.getElementById("summary");
  if (facts) keepingFocus(summary, () => summary.replaceChildren(facts.content));
});
preview.addEventListener("htmx:afterRequest", ({ detail }) => {
  const latest = sent.get(detail.xhr) === asked;
  if (detail.successful) {
    editor.dispatchEvent(new Event("preview"));
    pointAt(document.activeElement);
  }
  // An older request was overtaken, or cut off by a newer one.
  if (!latest) return;
  settle(detail.successful ? "current" : "failed");
  clearTimeout(announcing);
  if (detail.successful) announcing = setTimeout(announceStatement, ANNOUNCE_MS);
  else if (detail.xhr.status === 403) renewToken().catch(() => {}).finally(() => refresh(RETRY_MS));
  else refresh(RETRY_MS);
});

guardCopying(settled);
settle("current");
on("answers", ({ timeStamp }) => {
  refresh(timeStamp - changedAt < BURST_MS ? PAUSE_MS : 0);
  changedAt = timeStamp;
});
on("step", () => current === "check" && refresh(0));
on("saved", () => state === "failed" && refresh(0));
