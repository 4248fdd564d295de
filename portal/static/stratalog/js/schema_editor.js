// Django's autocomplete widgets leave their search boxes unnamed, so give each its field's label.
window.addEventListener("load", () => {
  for (const select of document.querySelectorAll("select.admin-autocomplete[multiple]")) {
    const box = select.nextElementSibling?.querySelector(".select2-search__field");
    box?.setAttribute("aria-label", select.labels[0].textContent);
  }
});
