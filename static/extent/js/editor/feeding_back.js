// From the result back to the form.
import { moreOf, showMore } from "./more.js";
import { changed, controls, rowById, setAnswer } from "./page.js";
import { preview } from "./preview.js";
import { reveal } from "./steps.js";

// Taking the other way, where the rules leave a choice.
preview.addEventListener("click", ({ target }) => {
  const name = target.dataset.choose;
  if (!name) return;
  const row = rowById(target.closest("[data-runs]").dataset.runs);
  const closed = row && !moreOf(row).classList.contains("open");
  if (closed) showMore(row, true);
  setAnswer(name, target.value);
  controls(name)[0].closest("details")?.setAttribute("open", "");
  if (closed) showMore(row, false);
  changed();
});

// A piece, or a stretch of the picture, leads to its row.
preview.addEventListener("click", ({ target }) => {
  const { run, runs } = target.closest(".piece, .picture [data-run]")?.dataset ?? {};
  const row = run ?? runs?.split(" ").at(-1);
  if (row && getSelection().isCollapsed) reveal("", row);
});
