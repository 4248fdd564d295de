// On a narrow screen the facets would push the results out of sight.
const refine = document.querySelector(".refine");
if (refine && matchMedia("(max-width: 52rem)").matches) refine.open = false;

// Dragging across the histogram fills in the range and applies it.
const chart = document.querySelector(".histogram");
if (chart) {
  const bars = [...chart.querySelectorAll("path")];
  const form = chart.closest("form");
  let anchor = null;

  const barAt = (event) => {
    const box = chart.getBoundingClientRect();
    const at = Math.floor(((event.clientX - box.left) / box.width) * bars.length);
    return Math.min(Math.max(at, 0), bars.length - 1);
  };
  const pick = (event) => {
    const [first, last] = [anchor, barAt(event)].sort((a, b) => a - b);
    bars.forEach((bar, at) => bar.classList.toggle("picked", first <= at && at <= last));
    form.elements.from.value = bars[first].dataset.from;
    form.elements.to.value = bars[last].dataset.to;
  };

  chart.addEventListener("pointerdown", (event) => {
    anchor = barAt(event);
    chart.setPointerCapture(event.pointerId);
    pick(event);
  });
  chart.addEventListener("pointermove", (event) => anchor !== null && pick(event));
  chart.addEventListener("pointerup", () => anchor !== null && form.requestSubmit());
  chart.addEventListener("pointercancel", () => {
    anchor = null;
    bars.forEach((bar) => bar.classList.remove("picked"));
    form.reset();
  });
}
