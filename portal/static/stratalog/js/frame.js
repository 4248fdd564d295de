// Comforts on top of pages that work without them.
const openMenus = () => document.querySelectorAll("details.menu[open]");

document.addEventListener("click", (event) => {
  for (const menu of openMenus()) if (!menu.contains(event.target)) menu.open = false;
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  for (const menu of openMenus()) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});

// Records point to pictures on other servers, and old addresses die.
const hide = (image) => ((image.closest("figure") ?? image).hidden = true);
document.addEventListener("error", (event) => event.target.tagName === "IMG" && hide(event.target), true);
for (const image of document.images) if (image.complete && !image.naturalWidth && !image.src.endsWith(".svg")) hide(image);

// Blank fields would only clutter an address that people share.
document.addEventListener("formdata", ({ target, formData }) => {
  if (target.method !== "get" || "keepBlank" in target.dataset) return;
  for (const name of new Set(formData.keys())) {
    if (formData.getAll(name).every((value) => value === "")) formData.delete(name);
  }
}, true);
