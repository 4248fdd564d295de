// Ctrl+Enter runs the query. One too long for an address is posted instead.
const form = document.querySelector("form.sparql");

form.query.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
});

form.addEventListener("submit", () => {
  const long = encodeURIComponent(form.query.value).length > 6000;
  const world = new URLSearchParams(new FormData(form));
  world.delete("query");
  form.method = long ? "post" : "get";
  form.action = `${location.pathname}?${world}`;
});
