// The editor's page and form, as the other modules see them.
export const editor = document.getElementById("editor");
export const form = document.getElementById("answers");

export const CONTROLS = "input:not([type=hidden]), select, textarea";

// Blank fields are left out: the server reads them as unanswered, and a long book has thousands.
export function answers({ withReplies = false } = {}) {
  const wanted = ([name, value]) => value !== "" && (withReplies || !name.startsWith("reply:"));
  return new URLSearchParams([...new FormData(form)].filter(wanted));
}

// Every change, typed or not, is told in this one way.
export function changed() {
  editor.dispatchEvent(new Event("answers"));
}

export function on(name, listener) {
  editor.addEventListener(name, listener);
}

export function controls(name) {
  return [...form.querySelectorAll(`[name="${CSS.escape(name)}"]`)];
}

export function rowById(id) {
  return id ? form.querySelector(`[data-row="${CSS.escape(id)}"]`) : null;
}

export function setAnswer(name, value) {
  for (const control of controls(name)) {
    if (control.type === "radio" || control.type === "checkbox") control.checked = control.value === value;
    else control.value = value;
  }
}

export function valueOf(field) {
  const control = field.querySelector("input:checked, input[type=text], select, textarea");
  return control?.value ?? "";
}

export function isSet(field) {
  return valueOf(field) !== (field.dataset.default ?? "");
}

export function holdsAnswers(element) {
  return Boolean(element.querySelector("[data-row]")) || [...element.querySelectorAll(".field")].some(isSet);
}

export function visibleControls(element) {
  return [...element.querySelectorAll(CONTROLS)].filter(
    (control) => control.offsetParent && !control.closest("details:not([open])") && (control.type !== "radio" || control.checked),
  );
}

// Not randomUUID, which plain HTTP lacks.
export function randomId(prefix) {
  return prefix + [...crypto.getRandomValues(new Uint8Array(6))].map((n) => n.toString(16).padStart(2, "0")).join("");
}

export function replaceForm(html) {
  form.innerHTML = html;
  editor.dispatchEvent(new Event("form"));
}
