const NUMBER = new Intl.NumberFormat("en", { maximumFractionDigits: 4 });
const PERCENT = new Intl.NumberFormat("en", { style: "percent", maximumFractionDigits: 1 });

/** @param {number} value */
export function number(value) {
  return NUMBER.format(value);
}

/** @param {number} share */
export function percent(share) {
  return PERCENT.format(share);
}

/**
 * @param {number} count
 * @param {string} one
 * @param {string} many
 */
export function counted(count, one, many = `${one}s`) {
  return `${count === 0 ? "No" : number(count)} ${count === 1 ? one : many}`;
}

/** @param {number} millis */
export function duration(millis) {
  if (millis < 1) {
    return `${Math.round(millis * 1000)} µs`;
  }
  return millis < 1000 ? `${millis.toPrecision(3)} ms` : `${(millis / 1000).toFixed(2)} s`;
}
