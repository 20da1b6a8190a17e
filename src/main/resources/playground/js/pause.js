/**
 * Waits, and throws if the signal was aborted meanwhile.
 *
 * @param {number} millis
 * @param {AbortSignal} signal
 */
export async function pause(millis, signal) {
  await new Promise((resolve) => setTimeout(resolve, millis));
  signal.throwIfAborted();
}
