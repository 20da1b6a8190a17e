import { catalog } from "../api/catalog.js";
import { el } from "../dom.js";

/** What the service skipped or guessed in its data folder, which may explain a missing corpus. */
export function dataWarnings() {
  const warnings = catalog?.warnings ?? [];
  return (
    warnings.length > 0 &&
    el(
      "details",
      { class: "note warnings" },
      el("summary", {}, "Warnings about the data folder"),
      el("ul", {}, ...warnings.map((warning) => el("li", {}, warning))),
    )
  );
}
