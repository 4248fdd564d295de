// The form works without this. It sends the same buttons in the background, and adds suggestions.
import { close, suggest } from "./suggesting.js";

const form = document.getElementById("editor");
const LEAVING = /^(save|continue|another|overwrite|combine)\b/;
let unsaved = "unsaved" in form.dataset;
let queue = Promise.resolve(), waiting = 0, sent = false;

const part = (element, name) => form.elements[`${element.closest(".value")?.dataset.key}-${name}`];
const press = (action) => form.querySelector(`button[value="${CSS.escape(action)}"]:enabled`)?.click();

function enhance() {
  form.classList.add("scripted");
  for (const input of form.querySelectorAll("[data-suggest]:not([role])")) {
    input.setAttribute("role", "combobox");
    input.setAttribute("aria-autocomplete", "list");
    input.setAttribute("aria-expanded", "false");
  }
}

// Only the attribute concerned is replaced, so that typing elsewhere goes on undisturbed.
async function rearrange(action, attribute) {
  renewToken();
  const body = new URLSearchParams(new FormData(form));
  body.set("do", action);
  const selector = attribute ? `[data-attribute="${CSS.escape(attribute)}"]` : "#editor";
  const old = document.querySelector(selector);
  const text = await fetch(location.href, { method: "POST", body }).then((r) => r.text(), () => "");
  const fresh = new DOMParser().parseFromString(text, "text/html").querySelector(selector);
  if (!reached(fresh)) return;
  keepTyping(old, fresh, body);
  for (const open of old.querySelectorAll("details[id][open]")) {
    fresh.querySelector(`#${open.id}`)?.setAttribute("open", "");
  }
  const here = old.contains(document.activeElement) || document.activeElement === document.body;
  old.replaceChildren(...fresh.childNodes);
  enhance();
  if (here) (old.querySelector("[autofocus]") ?? old.querySelector(".text"))?.focus();
  for (const element of form.querySelectorAll("[autofocus]")) element.autofocus = false;
}

function keepTyping(old, fresh, body) {
  for (const input of old.querySelectorAll("input:not([type]), textarea")) {
    if (body.get(input.name)?.replaceAll("\r\n", "\n") === input.value) continue;
    const twin = fresh.querySelector(`[name="${CSS.escape(input.name)}"]`);
    if (twin) twin.value = input.value;
  }
}

function reached(answer) {
  document.getElementById("unreachable").hidden = Boolean(answer);
  return answer;
}

// Signing in again, in another tab, changes the token.
function renewToken() {
  const token = document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1];
  if (token) form.elements.csrfmiddlewaretoken.value = token;
}

// Asks first, since a form that is sent while offline or signed out would be lost.
async function leave(action) {
  const answer = await fetch(form.dataset.dates).catch(() => null);
  if (!reached(answer?.ok && !answer.redirected)) return;
  renewToken();
  unsaved = false;
  sent = true;
  const field = Object.assign(document.createElement("input"), { type: "hidden", name: "do", value: action });
  form.append(field);
  form.submit();
  field.remove();
}

function enqueue(action, origin) {
  close();
  unsaved ||= !LEAVING.test(action);
  const attribute = origin?.closest("[data-attribute]")?.dataset.attribute;
  form.ariaBusy = ++waiting > 0;
  queue = queue
    .then(() => sent || (LEAVING.test(action) ? leave(action) : rearrange(action, attribute)))
    .finally(() => (form.ariaBusy = --waiting > 0));
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  enqueue(event.submitter?.value ?? "continue", event.submitter);
});

function enter(input, result) {
  const own = input.matches(".text");
  input.value = own ? result.text : (result.target ?? result.text);
  if (input.closest(".term-box")) return press(input.dataset.suggest);
  if (!own) return;
  part(input, "kind").value = result.kind;
  part(input, "target").value = result.target ?? "";
  part(input, "create").value = result.create ?? "";
  part(input, "label").value = result.text;
  part(input, "language").hidden = result.kind !== "literal";
  noteOf(input).textContent = result.chosen ?? result.note ?? "";
  if ("date" in input.dataset) readDate(input);
}

const noteOf = (input) => input.closest(".value").querySelector(".note");

async function readDate(input) {
  const q = input.value;
  const answer = await fetch(`${form.dataset.dates}?${new URLSearchParams({ q })}`).catch(() => null);
  if (!answer?.ok || answer.redirected) return;
  const reading = new DOMParser().parseFromString(await answer.text(), "text/html").body.textContent;
  if (input.value === q) noteOf(input).textContent = reading.trim();
}

function offer(input) {
  const query = new URLSearchParams({ for: input.dataset.suggest, q: input.value, schema: form.elements.schema.value });
  query.set("kind", part(input, "kind")?.value ?? "");
  for (const type of form.querySelectorAll("[name=type]:checked")) query.append("type", type.value);
  suggest(input, `${form.dataset.suggestions}?${query}`, (result) => enter(input, result));
}

form.addEventListener("input", ({ target }) => {
  [unsaved, sent] = [true, false];
  target.closest("details.about")?.setAttribute("data-touched", "");
  if ("date" in target.dataset) readDate(target);
  else if (target.matches(".value .text")) noteOf(target).textContent = "";
  if (!target.dataset.suggest || "date" in target.dataset) return;
  if (target.value.trim()) offer(target);
  else close();
});

form.addEventListener("change", ({ target }) => {
  if (target.id === "schema") press("schema");
  if (target.name === "type") enqueue("class");
  if (target.name.endsWith("-kind")) part(target, "language").hidden = target.value !== "literal";
});

form.addEventListener("toggle", ({ target }) => {
  if (!target.contains(document.activeElement)) return;
  if (target.open && target.matches(".changed")) target.querySelector("input").focus();
  // The tags under a value say what its closed drawer holds, so they are drawn afresh.
  if (!target.open && "touched" in target.dataset) {
    enqueue(`look ${target.closest(".value").dataset.key}`, target);
  }
}, true);

document.addEventListener("keydown", (event) => {
  const { key, target } = event, command = event.ctrlKey || event.metaKey;
  const row = target.closest(".value")?.dataset.key;
  if (event.isComposing) return;
  if (command && key === "s") press("continue");
  else if (command && key === "Enter" && row) press(`add ${part(target, "attribute").value}`);
  else if (event.altKey && row && /^Arrow(Up|Down)$/.test(key)) press(`move ${row} ${key.slice(5).toLowerCase()}`);
  else if (key === "ArrowDown" && target.dataset.suggest) offer(target);
  else if (key === "Enter" && target.matches(".changed input")) press(`change ${row}`);
  else if (key === "Enter" && target.matches(".term-box input")) press(target.dataset.suggest);
  else return;
  event.preventDefault();
});

addEventListener("pageshow", () => (sent = false));
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
enhance();
