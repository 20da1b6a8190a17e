/** @import { Run } from "../api/client.js" */
/** @import { Body, Request } from "../api/types.js" */
/** @import { Child } from "../dom.js" */
/** @import { Field } from "../form/field.js" */

/** @typedef {Record<string, Record<string, string>>} Examples The fields' values, by the example's name. */

/**
 * @typedef {object} Outcome
 * @property {string} headline
 * @property {string | false} [remark]
 * @property {Run} run
 * @property {Child[]} figures
 * @property {Request} [request] What was answered, if the view had to ask for less.
 */

/**
 * @typedef {object} View
 * @property {string} id
 * @property {string} title
 * @property {string} question
 * @property {Field[]} inputs
 * @property {Field[]} options
 * @property {Examples} examples The view opens on the first.
 * @property {(fields: Body) => Request} request
 * @property {(request: Request, signal: AbortSignal) => Promise<Outcome>} answer
 */

export {};
