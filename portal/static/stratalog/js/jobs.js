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
