/** Why a request has no answer. The message is the problem's `detail`, where the service sent one. */
export class Failure extends Error {
  /**
   * @param {string} code
   * @param {string} detail
   */
  constructor(code, detail) {
    super(detail);
    this.code = code;
  }

  /** @param {Response} response */
  static async of(response) {
    /** @type {{ code?: unknown, detail?: unknown } | null} */
    const problem = await response.json().catch(() => null);
    return typeof problem?.code === "string" && typeof problem.detail === "string"
      ? new Failure(problem.code, problem.detail)
      : new Failure("unreachable", `A proxy answered with status ${response.status} in place of the service.`);
  }

  /** @param {unknown} thrown */
  static from(thrown) {
    if (thrown instanceof Failure) {
      return thrown;
    }
    reportError(thrown);
    return new Failure("page-error", "The page could not show this answer. The browser's console says why.");
  }

  /**
   * A detail starts with the fields at fault, as in `text and corpus: …` or `candidates[3]: …`.
   *
   * @returns {string[]}
   */
  get fields() {
    return /^([\w.,[\] ]+):/.exec(this.message)?.[1]?.match(/\w+/g) ?? [];
  }
}

/**
 * Returns a failure as a value, for a request that the view can do without.
 *
 * @param {unknown} thrown
 */
export function tolerated(thrown) {
  if (thrown instanceof Failure) {
    return thrown;
  }
  throw thrown;
}
