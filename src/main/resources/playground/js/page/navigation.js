/** @import { Workbench } from "./workbench.js" */
import { el } from "../dom.js";

/**
 * Shows the view that the address's fragment names, or else the first.
 *
 * @param {Element} nav
 * @param {Workbench[]} benches
 */
export function navigate(nav, benches) {
  const tabs = benches.map((bench) => ({ bench, link: el("a", { href: `#${bench.view.id}` }, bench.view.title) }));
  nav.append(...tabs.map((tab) => tab.link));

  function follow() {
    const current = tabs.find((tab) => tab.link.hash === location.hash) ?? tabs[0];
    for (const tab of tabs) {
      tab.link.setAttribute("aria-current", tab === current ? "page" : "false");
      tab.bench.setShown(tab === current);
    }
    document.title = `${current?.bench.view.title} · Nearmatch playground`;
  }

  addEventListener("hashchange", follow);
  follow();
}
