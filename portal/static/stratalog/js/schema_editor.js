// Django's autocomplete widgets leave their search boxes unnamed, so give each its field's label.
function nameSearchBoxes() {
  for (const select of document.querySelectorAll("select.admin-autocomplete[multiple]")) {
    const box = select.nextElementSibling?.querySelector(".select2-search__field");
    box?.setAttribute("aria-label", select.labels[0].textContent);
  }
}

// The widgets are built from jQuery's queue, which can run after the page has loaded.
window.addEventListener("load", () => window.django?.jQuery(nameSearchBoxes));
