// What is typed stays in the browser until the server has confirmed it. Each tab has its own entry.
import { editor } from "./page.js";

const PREFIX = `extent:${editor.dataset.user}:${editor.dataset.saveUrl}:`;

// Storage can be full or forbidden. Saving goes on without it, and leaving the page asks first.
function attempt(action, otherwise) {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

export function keep(tab, version, answers) {
  return attempt(() => {
    localStorage.setItem(PREFIX + tab, JSON.stringify({ tab, version, answers, at: Date.now() }));
    return true;
  }, false);
}

export function forget(tab) {
  attempt(() => localStorage.removeItem(PREFIX + tab));
}

export function newestLeftOver() {
  const entries = attempt(() => Object.entries(localStorage).filter(([key]) => key.startsWith(PREFIX)), []);
  return entries
    .map(([, stored]) => attempt(() => JSON.parse(stored)))
    .filter(Boolean)
    .sort((a, b) => b.at - a.at)[0];
}
