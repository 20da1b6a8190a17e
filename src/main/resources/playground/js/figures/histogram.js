import { el, newId, styled } from "../dom.js";
import { number } from "../format.js";

const BINS = 20;

/**
 * A histogram of confidences over a slider. Bars below the slider's bound fade.
 *
 * @param {number[]} confidences
 * @param {{ least: number, start: number, changed: (bound: number) => void }} slider
 */
export function confidenceHistogram(confidences, { least, start, changed }) {
  const counts = Array.from({ length: BINS }, () => 0);
  for (const confidence of confidences) {
    const bin = Math.min(BINS - 1, Math.floor(confidence * BINS + 1e-9));
    counts[bin] = (counts[bin] ?? 0) + 1;
  }
  const most = Math.max(1, ...counts);
  // Nearly all results are sure ones, beside which the others would not show on a plain scale.
  const bars = counts.map((count, bin) =>
    styled(el("span", { title: `${(bin / BINS).toFixed(2)} to ${((bin + 1) / BINS).toFixed(2)}: ${number(count)}` }), {
      share: Math.sqrt(count / most),
    }),
  );
  const id = newId();
  const slider = el("input", { id, type: "range", min: 0, max: 1, step: 1 / BINS, value: start });
  const shown = el("output", { for: id });
  function follow() {
    slider.value = String(Math.max(least, slider.valueAsNumber));
    shown.textContent = slider.valueAsNumber.toFixed(2);
    bars.forEach((bar, bin) => bar.classList.toggle("dropped", (bin + 0.5) / BINS < slider.valueAsNumber));
  }
  slider.addEventListener("input", follow);
  slider.addEventListener("change", () => changed(slider.valueAsNumber));
  follow();
  const unsure = confidences.filter((confidence) => confidence < 0.9).length;
  const summary = `${number(unsure)} of ${number(confidences.length)} have a confidence below 0.9`;
  return el(
    "div",
    { class: "histogram" },
    el("div", { class: "bins", role: "img", "aria-label": summary }, ...bars),
    slider,
    el("p", {}, el("label", { for: id }, "Least confidence"), " ", shown),
  );
}
