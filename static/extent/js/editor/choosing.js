// Taking the other way, where the rules leave a choice.
import { moreOf, showMore } from "./more.js";
import { changed, controls, rowById, setAnswer } from "./page.js";
import { preview } from "./preview.js";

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
