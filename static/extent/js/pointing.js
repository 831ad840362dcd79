// Pointing at a piece shows its reason and marks its rows and notes; pointing at a row does the reverse.
const POINTABLE = "[data-runs], [data-run], [data-row]";

function runsOf(element) {
  const { runs, run, row } = element.dataset;
  return (runs ?? run ?? row).split(" ").filter(Boolean);
}

function pieceFor(book, target, runs) {
  if (target.matches(".piece")) return target;
  const pieces = [...book.querySelectorAll(".piece")];
  const named = pieces.find((piece) => piece.dataset.piece === target.dataset.ofPiece);
  const having = pieces.filter((piece) => runsOf(piece).some((run) => runs.includes(run)));
  // A row that was counted back is in two pieces: its own comes first.
  return named ?? having.find((piece) => runsOf(piece).length === 1) ?? having[0];
}

function unmark(within) {
  for (const marked of within.querySelectorAll(".marked")) marked.classList.remove("marked");
}

export function pointAt(element) {
  const target = element?.closest?.(POINTABLE);
  const book = target?.closest("[data-book]") ?? target?.closest(".result");
  if (!book) return element?.matches?.("input, select, textarea") && unmark(document);
  const runs = runsOf(target);
  const piece = pieceFor(book, target, runs);
  const index = piece?.dataset.piece;

  unmark(book);
  piece?.classList.add("marked");
  for (const run of runs.map(CSS.escape)) {
    const found = book.querySelectorAll(`[data-run~="${run}"], [data-row="${run}"], .note[data-runs~="${run}"]`);
    for (const other of found) other.classList.add("marked");
  }
  for (const note of book.querySelectorAll(`.note[data-of-piece="${index}"]`)) note.classList.add("marked");

  // The last reason stays, so that the pointer can travel to its links, and so that
  // what lies below the reason does not move while it is pointed at.
  if (!piece || target.matches(".result > section *")) return;
  for (const reason of book.querySelectorAll("[data-reason], [data-no-reason]")) {
    reason.hidden = reason.dataset.reason !== index;
  }
  const statement = piece.parentElement;
  const below = piece.offsetTop + piece.offsetHeight - statement.clientHeight;
  statement.scrollTop = Math.min(Math.max(statement.scrollTop, below), piece.offsetTop);
}

// A move, not `pointerover`: that also fires when the page changes under a resting mouse.
let hovered = null;
document.addEventListener("pointermove", (event) => {
  const target = event.target.closest?.(POINTABLE);
  if (target !== hovered) pointAt((hovered = target));
});
document.addEventListener("focusin", (event) => pointAt(event.target));
