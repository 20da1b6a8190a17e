/** @import { Child } from "../dom.js" */
import { button, el, setChildren } from "../dom.js";
import { number } from "../format.js";

/**
 * Shows a long list a page at a time, which keeps the document small. It is ready once its first page is.
 *
 * @template T
 * @param {T[]} items
 * @param {number} size
 * @param {(page: T[], first: number) => Promise<Child[]>} draw
 */
export async function paged(items, size, draw) {
  const content = el("div", { class: "page" });
  const place = el("span", { role: "status" });
  const previous = button("Previous", () => turn(first - size));
  const next = button("Next", () => turn(first + size));
  let first = 0;

  /** @param {number} wanted */
  async function show(wanted) {
    first = wanted;
    const end = Math.min(items.length, wanted + size);
    const children = await draw(items.slice(wanted, end), wanted);
    if (wanted === first) {
      setChildren(content, ...children);
      place.textContent = `${number(wanted + 1)}–${number(end)} of ${number(items.length)}`;
      // A disabled button would drop the focus.
      previous.setAttribute("aria-disabled", String(wanted === 0));
      next.setAttribute("aria-disabled", String(end === items.length));
    }
  }

  /** @param {number} wanted */
  function turn(wanted) {
    if (wanted >= 0 && wanted < items.length) {
      show(wanted).catch((thrown) => {
        if (!(thrown instanceof DOMException && thrown.name === "AbortError")) {
          reportError(thrown);
        }
      });
    }
  }

  await show(0);
  const controls = el("div", { class: "pager", role: "group", "aria-label": "Pages" }, previous, place, next);
  return el("div", { class: "paged" }, items.length > size && controls, content);
}
