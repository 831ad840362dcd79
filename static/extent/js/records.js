// Starting from a record: the shortcut, and refusing too large a file before any of it is sent.
const pasted = document.getElementById("pasted");
const file = document.getElementById("file");

pasted?.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) pasted.form.requestSubmit();
});

function fits() {
  const tooLarge = file.files[0]?.size > Number(file.dataset.limit);
  document.getElementById("file-error").textContent = tooLarge ? file.dataset.tooLarge : "";
  file.ariaInvalid = String(tooLarge);
  return !tooLarge;
}

file?.addEventListener("change", fits);
file?.form.addEventListener("submit", (event) => {
  if (fits()) return;
  event.preventDefault();
  file.focus();
});
