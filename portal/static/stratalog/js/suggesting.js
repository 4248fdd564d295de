// A list of suggestions under whichever field is being typed in, as an ARIA combobox.
const list = Object.assign(document.createElement("ul"), { id: "suggestions", className: "suggestions" });
list.setAttribute("role", "listbox");
let field, results = [], active = -1, choose, turn = 0;

export function close() {
  turn++;
  list.remove();
  field?.setAttribute("aria-expanded", "false");
  for (const name of ["aria-controls", "aria-activedescendant"]) field?.removeAttribute(name);
  results = [];
  active = -1;
}

export async function suggest(input, address, onChoice) {
  const mine = ++turn;
  // A choice made from the list for earlier text would be wrong.
  highlight(-1);
  await new Promise((resume) => setTimeout(resume, 120));
  if (mine !== turn) return;
  const answer = await fetch(address).then((r) => r.json()).catch(() => ({}));
  if (mine !== turn || document.activeElement !== input) return;
  close();
  [field, results, choose] = [input, answer.results ?? [], onChoice];
  if (!results.length) return;
  list.replaceChildren(...results.map(option));
  list.setAttribute("aria-label", input.ariaLabel ?? input.labels[0].textContent);
  input.after(list);
  input.setAttribute("aria-expanded", "true");
  input.setAttribute("aria-controls", list.id);
  list.scrollIntoView({ block: "nearest" });
}

function option(result, at) {
  const item = Object.assign(document.createElement("li"), { id: `suggestion-${at}` });
  item.setAttribute("role", "option");
  const parts = { "": result.label ?? result.text, name: result.note, count: result.count?.toLocaleString() };
  for (const [className, textContent] of Object.entries(parts)) {
    if (textContent) item.append(Object.assign(document.createElement("span"), { className, textContent }), " ");
  }
  item.addEventListener("click", (event) => (event.preventDefault(), pick(at)));
  return item;
}

function pick(at) {
  const result = results[at];
  close();
  choose(result);
}

function highlight(at) {
  active = at;
  [...list.children].forEach((item, n) => item.setAttribute("aria-selected", n === at));
  if (at < 0) field?.removeAttribute("aria-activedescendant");
  else field.setAttribute("aria-activedescendant", list.children[at].id);
}

// Keeps the keyboard in the field while the list is clicked.
list.addEventListener("mousedown", (event) => event.preventDefault());
document.addEventListener("focusout", close);
document.addEventListener("keydown", (event) => {
  if (!results.length || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
  if (event.key === "ArrowDown") highlight((active + 1) % results.length);
  else if (event.key === "ArrowUp") highlight((active < 1 ? results.length : active) - 1);
  else if (event.key === "Enter" && active >= 0) pick(active);
  else if (event.key === "Escape") close();
  else return;
  event.preventDefault();
  event.stopPropagation();
}, true);
