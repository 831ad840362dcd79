// Adding, moving and removing rows, and undoing a removal.
import { announce } from "../announce.js";
import { fromTemplate, moreOf, toggleMore } from "./more.js";
import { changed, editor, form, isSet, randomId, visibleControls } from "./page.js";

const removals = [];

export function rowsOf(list) {
  return [...list.children].filter((child) => child.dataset.row);
}

export function listIn(row, key) {
  return form.querySelector(`[data-list="${row ? `${row.dataset.row}.${key}` : key}"]`);
}

export function isUntouched(row) {
  const told = [...row.querySelectorAll(".field")].filter(isSet).map((field) => field.dataset.key);
  return told.every((key) => key === "kind" || key === "unit") && !row.querySelector("option[value=uncounted]:checked");
}

function nameOf(row) {
  return `${row.parentElement.dataset.noun} ${rowsOf(row.parentElement).indexOf(row) + 1}`;
}

function renumber(list) {
  rowsOf(list).forEach((row, index) => {
    row.querySelector("[data-member]").name = list.dataset.list;
    const number = row.querySelector("[data-number]");
    if (number) number.textContent = index + 1;
  });
}

export function place(list, rows, before = null) {
  for (const row of rows) list.insertBefore(row, before ?? list.querySelector(":scope > .add"));
  renumber(list);
}

export function focusRow(row) {
  visibleControls(row)[0]?.focus();
}

export function newRow(list, before = null) {
  const row = fromTemplate(list.dataset.form, randomId("r"));
  moreOf(row)?.replaceChildren();
  place(list, [row], before);
  const rows = rowsOf(list);
  const unit = (of) => of?.querySelector(":scope > .row-line [data-key=unit] select");
  const neighbour = unit(rows[rows.indexOf(row) - 1] ?? rows[1]);
  if (neighbour && unit(row)) unit(row).value = neighbour.value;
  return row;
}

export function addRow(list, before = null) {
  const most = Number(editor.dataset.mostRows);
  if (form.querySelectorAll(".run").length >= most) {
    return alert(`A description holds at most ${most.toLocaleString("en")} sequences. Give a total for the rest.`);
  }
  const row = newRow(list, before);
  const sequences = listIn(row, "sequences");
  if (sequences) newRow(sequences);
  changed();
  focusRow(row);
}

export function moveRow(row, by) {
  const list = row.parentElement;
  const rows = rowsOf(list);
  const neighbour = rows[rows.indexOf(row) + by];
  if (!neighbour) return;
  // The neighbour is what moves, so that focus stays where it is.
  if (by < 0) row.after(neighbour);
  else row.before(neighbour);
  renumber(list);
  changed();
  row.scrollIntoView({ block: "nearest" });
  announce(`Now ${nameOf(row)}`);
}

export function dropRow(row) {
  const list = row.parentElement;
  row.remove();
  renumber(list);
  changed();
}

export function removeRow(row) {
  const list = row.parentElement;
  const rows = rowsOf(list);
  const neighbour = rows[rows.indexOf(row) + 1] ?? rows[rows.indexOf(row) - 1];
  const name = nameOf(row);
  if (!isUntouched(row)) {
    const marker = Object.assign(document.createElement("p"), { className: "removed", textContent: `${name} removed. ` });
    const undo = Object.assign(document.createElement("button"), { type: "button", className: "link", textContent: "Undo" });
    undo.addEventListener("click", () => restore(marker, row));
    marker.append(undo);
    row.before(marker);
    removals.push([marker, row]);
  }
  dropRow(row);
  if (neighbour) focusRow(neighbour);
  else list.querySelector(":scope > .add").focus();
  announce(`${name} removed`);
}

function restore(marker, row) {
  const list = marker.parentElement;
  marker.replaceWith(row);
  renumber(list);
  changed();
  focusRow(row);
  announce(`${nameOf(row)} is back`);
}

export function undoRemoval() {
  const last = removals.findLast(([marker]) => marker.isConnected);
  if (last) restore(...last);
}

const ACTIONS = {
  insert: (row) => addRow(row.parentElement, row),
  up: (row) => moveRow(row, -1),
  down: (row) => moveRow(row, 1),
  remove: removeRow,
  more: toggleMore,
};

form.addEventListener("click", (event) => {
  const action = event.target.closest("[data-row-action]")?.dataset.rowAction;
  if (action === "add") addRow(event.target.closest("[data-list]"));
  else if (action) ACTIONS[action](event.target.closest("[data-row]"));
});
