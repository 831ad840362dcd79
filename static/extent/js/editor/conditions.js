// Questions that cannot apply are not shown. The conditions are those of editor/form/parts.py.
import { editor, form, holdsAnswers, isSet, on } from "./page.js";

function meets(when, element, values) {
  const row = element.closest("[data-row]")?.dataset.row;
  return Object.entries(JSON.parse(when)).every(([key, accepted]) => {
    const name = key.startsWith("/") ? key.slice(1) : row ? `${row}.${key}` : key;
    const value = values.get(name) ?? "";
    return accepted[0] === "*" ? value.trim() !== "" : accepted.includes(value);
  });
}

export function applyConditions() {
  const values = new Map(new FormData(form));
  for (const element of form.querySelectorAll("[data-when]")) {
    const staysInView =
      element.matches(".field:not([data-alternative])") && (isSet(element) || element.contains(document.activeElement));
    const hidden = !staysInView && !meets(element.dataset.when, element, values);
    if (element.hidden !== hidden) element.hidden = hidden;
  }
  for (const step of form.querySelectorAll("[data-step-when]")) {
    const link = editor.querySelector(`.steps [data-go="${step.dataset.step}"]`);
    link.hidden = step.hidden && !holdsAnswers(step) && !meets(step.dataset.stepWhen, step, values);
  }
}

function openAnsweredDisclosures() {
  for (const details of form.querySelectorAll("[data-opens-when-set]")) details.open ||= holdsAnswers(details);
}

on("answers", applyConditions);
on("form", applyConditions);
on("form", openAnsweredDisclosures);
