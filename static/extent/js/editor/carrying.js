// Never ask twice: an answer about the whole book is carried into the rows that it bears on.
import { form, setAnswer } from "./page.js";
import { isUntouched, listIn, newRow, place, rowsOf } from "./rows.js";

const entered = (list) => rowsOf(list).filter((row) => !isUntouched(row));

// What was entered for one volume is the first volume of a set, and the other way round.
function carryRows(byVolume) {
  const volumes = listIn(null, "units");
  if (byVolume && !entered(volumes).length) {
    for (const row of rowsOf(volumes)) row.remove();
    const [first, second] = [newRow(volumes), newRow(volumes)];
    for (const key of ["sequences", "plates"]) place(listIn(first, key), entered(listIn(null, key)));
    for (const list of [listIn(first, "sequences"), listIn(second, "sequences")]) if (!rowsOf(list).length) newRow(list);
  } else if (!byVolume && entered(volumes).length === 1 && !entered(listIn(null, "sequences")).length) {
    for (const row of rowsOf(listIn(null, "sequences"))) row.remove();
    const [only] = entered(volumes);
    for (const key of ["sequences", "plates"]) place(listIn(null, key), rowsOf(listIn(only, key)));
  }
}

function suggestUnit(carrier) {
  for (const row of rowsOf(listIn(null, "sequences")).filter(isUntouched)) {
    setAnswer(`${row.dataset.row}.unit`, carrier === "folded sheet" ? "panels" : "pages");
  }
}

// In the capture phase, so that the rows are in place when the change is told.
form.addEventListener(
  "input",
  ({ target }) => {
    if (target.name === "issued") carryRows(target.value === "by volume");
    if (target.name === "carrier") suggestUnit(target.value);
    if (target.closest(".measures")) setAnswer("physical-rounded", "");
  },
  true,
);
