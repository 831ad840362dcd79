// Comments and reasons outlast a reload, a look at another page, and an expired sign-in.
// A form's data-keep names the revision, so nothing comes back once that has been decided.
function attempt(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

for (const form of document.querySelectorAll("[data-keep]")) {
  const key = `extent:${form.dataset.keep}`;
  const kept = attempt(() => JSON.parse(sessionStorage.getItem(key))) ?? {};
  for (const field of [...form.elements].filter((element) => element.matches("textarea"))) {
    field.value = kept[field.name] ?? field.value;
    if (field.value) field.closest("details")?.setAttribute("open", "");
    field.addEventListener("input", () => {
      kept[field.name] = field.value;
      attempt(() => sessionStorage.setItem(key, JSON.stringify(kept)));
    });
  }
}
