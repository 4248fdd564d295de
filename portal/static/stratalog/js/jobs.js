// Follows a job without reloading the page, until the job ends.
(() => {
  const panel = document.getElementById("job-progress");
  if (!panel) return;
  let pause = 300;

  async function look() {
    try {
      const response = await fetch(location.href);
      if (response.status < 500) {
        const page = new DOMParser().parseFromString(await response.text(), "text/html");
        const fresh = page.getElementById("job-progress");
        if (!fresh) return location.reload();
        for (const part of ["[role=status]", "[data-figures]"]) {
          const [shown, now] = [panel.querySelector(part), fresh.querySelector(part)];
          // A screen reader would announce even an identical replacement.
          if (shown.innerHTML !== now.innerHTML) shown.replaceChildren(...now.childNodes);
        }
      }
    } catch {
      // The server is restarting, and the job will resume.
    }
    pause = Math.min(pause * 1.3, 2000);
    setTimeout(look, pause);
  }
  setTimeout(look, pause);
})();

// Lets a file be dropped on the upload form, and refuses one over the limit before it is sent.
(() => {
  const form = document.querySelector("form.drop");
  if (!form) return;
  const [input, button] = [form.elements.file, form.querySelector("button")];
  const label = button.textContent;

  function check() {
    const over = input.files[0]?.size > Number(form.dataset.limit);
    input.setCustomValidity(over ? form.dataset.tooLarge : "");
  }
  input.addEventListener("change", check);
  form.addEventListener("dragover", (event) => {
    event.preventDefault();
    form.classList.add("over");
  });
  form.addEventListener("dragleave", () => form.classList.remove("over"));
  form.addEventListener("drop", (event) => {
    event.preventDefault();
    form.classList.remove("over");
    if (event.dataTransfer.files.length !== 1) return;
    input.files = event.dataTransfer.files;
    check();
    form.requestSubmit();
  });
  form.addEventListener("submit", () => {
    button.textContent = form.dataset.sending;
    button.disabled = true;
  });
  // The Back button restores the page as it was left.
  addEventListener("pageshow", () => {
    button.textContent = label;
    button.disabled = false;
  });
})();
