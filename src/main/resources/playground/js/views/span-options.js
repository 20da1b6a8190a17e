/** @import { Body } from "../api/types.js" */

/**
 * Asks for spans that index a JavaScript string, and for lines where there are several.
 *
 * @param {Body} fields
 */
export function spanOptions({ text }) {
  return typeof text === "string"
    ? { offsets: "utf16", lineNumbers: /[\n\r]/.test(text) || undefined }
    : { lineNumbers: true };
}
