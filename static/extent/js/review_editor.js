// A reviewer's comments in the editor. The editor itself places those on rows beside their fields;
// this adds them to the notes and the last step, which are redrawn as the cataloger types.
import { editor, on, rowById } from "./editor/page.js";

const comments = [...editor.querySelectorAll(".review-notice .comment")];
const noteByKey = (key) => editor.querySelector(`#preview [data-note="${CSS.escape(key)}"]`);

function placeComments() {
  for (const placed of editor.querySelectorAll("[data-placed]")) placed.remove();
  for (const comment of comments) {
    const { aboutRow, aboutNote } = comment.dataset;
    const copy = Object.assign(document.createElement(aboutRow ? "dd" : "p"), { className: "comment" });
    copy.dataset.placed = "";
    copy.append(...comment.cloneNode(true).childNodes);
    const holder = aboutRow ? editor.querySelector(`#summary [data-run="${CSS.escape(aboutRow)}"]`) : noteByKey(aboutNote);
    holder?.append(copy);
  }
  for (const item of editor.querySelectorAll("[data-comment-row]")) {
    const { commentRow, commentNote } = item.dataset;
    item.querySelector("[data-gone]").hidden = Boolean(commentRow ? rowById(commentRow) : noteByKey(commentNote));
  }
}

on("preview", placeComments);
placeComments();
