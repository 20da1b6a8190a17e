import { SelectField } from "./select-field.js";
import { TextField } from "./text-field.js";

/** Where the rules apply. It goes into each of them, and is no field of the body. */
class ReachField extends SelectField {
  /** @override */
  json() {
    return undefined;
  }
}

/** A `from = to` on each line. With no equals sign, the line is dropped wherever it occurs. */
class RulesField extends TextField {
  reach = new ReachField({
    name: "reach",
    label: "Rules apply to",
    when: () => !this.root.hidden && this.value.trim() !== "",
    choices: () => [
      { value: "words", label: "Whole words" },
      { value: "any", label: "Parts of words too" },
    ],
  });

  /** @override */
  json() {
    const rules = this.value
      .split(/\r\n?|\n/)
      .filter((line) => line.trim())
      .map((line) => {
        const [from = "", ...to] = line.split("=");
        return { from: from.trim(), to: to.join("=").trim(), wholeWord: this.reach.value === "words" || undefined };
      });
    return rules.length > 0 ? rules : undefined;
  }
}

/**
 * The controls of `replace`.
 *
 * @param {() => boolean} when
 */
export function replaceFields(when = () => true) {
  const rules = new RulesField({ name: "replace", label: "Replace, a line each, as in street = st", rows: 1, when });
  return [rules, rules.reach];
}
