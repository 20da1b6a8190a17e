// The parts of the API's answers that the page reads.

/**
 * @typedef {"match" | "substitute" | "insert" | "delete" | "transpose" | "skip"} Op
 * @typedef {{ op: Op, text: string, pattern: string, cost: number }} Step
 * @typedef {{ text: string, pattern: string }} Pair
 * @typedef {{ cells: number, skippedCells: number }} Stats
 * @typedef {(number | null)[][]} Table
 */

/**
 * @typedef {object} Distance
 * @property {boolean} matched
 * @property {number | null} distance
 * @property {number | null} similarity
 * @property {Step[]} [alignment]
 * @property {Stats} [stats]
 * @property {Table} [table]
 * @property {Pair} [compared]
 */

/**
 * @typedef {object} Span
 * @property {number} start
 * @property {number} end
 * @property {string} text
 * @property {number} [line]
 * @property {string} [record]
 * @property {number} [recordIndex]
 * @property {"+" | "-"} [strand]
 */

/**
 * @typedef {Span & { distance: number, entry?: string, alignment?: Step[], patternStart?: number, patternEnd?: number }} Match
 * @typedef {Span & { similarity: number }} Passage
 * @typedef {Passage & { other: Span, words: number }} SharedPassage
 * @typedef {{ index: number, text: string }} Entry
 * @typedef {Entry & { distance: number, similarity: number, alignment?: Step[], count?: number, id?: string }} Neighbour
 * @typedef {{ left: number, right: number, confidence: number, similarities: Record<string, number | null> }} Link
 * @typedef {{ rows: number[], keep: number, confidence: number }} RowCluster
 * @typedef {{ name: string, kind: "text" | "dictionary", size: number, alphabet: string }} Corpus
 * @typedef {{ task: string, name: string, description: string }} Engine
 */

/**
 * @typedef {{
 *   distance: Distance,
 *   "distance/batch": { results: Distance[] },
 *   search: { matches: Match[], truncated: boolean },
 *   mentions: { matches: Match[], truncated: boolean },
 *   lookup: { matches: Neighbour[] },
 *   clusters: { clusters: { entries: Entry[] }[] },
 *   link: { links: Link[], warnings?: string[] },
 *   dedupe: { clusters: RowCluster[] },
 *   "near-duplicates": { matches: Passage[], truncated: boolean },
 *   passages: { matches: SharedPassage[], truncated: boolean },
 *   "semi-local": { windowScores: number[] },
 * }} Answers
 * @typedef {{
 *   algorithms: { algorithms: Engine[], metrics: string[] },
 *   corpora: { corpora: Corpus[], warnings?: string[] },
 * }} Listings
 * @typedef {keyof Answers} Route
 * @typedef {Record<string, unknown>} Body
 * @typedef {{ route: Route, body: Body }} Request
 */

export {};
