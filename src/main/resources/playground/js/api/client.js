/** @import { Answers, Body, Listings, Route } from "./types.js" */
import { pause } from "../pause.js";
import { Failure } from "./failure.js";

/** @typedef {{ algorithm: string, millis: number | undefined }} Run */

const RETRIES = 2;
const LONGEST_RETRY_SECONDS = 5;

// Held in memory alone, so it is gone when the page is.
let key = "";

/** @param {string} typed */
export function useKey(typed) {
  key = typed;
}

export function hasKey() {
  return key !== "";
}

/**
 * Relative to the page, since a proxy may hide a prefix.
 *
 * @param {string} route
 */
export function urlOf(route) {
  return new URL(`../v1/${route}`, location.origin + location.pathname).href;
}

/**
 * @template T
 * @param {Promise<T>} transfer
 * @param {AbortSignal} signal
 */
export async function received(transfer, signal) {
  try {
    return await transfer;
  } catch {
    signal.throwIfAborted();
    throw new Failure("unreachable", "The service did not answer. Check that it is running, and try again.");
  }
}

/**
 * Gives a successful response, and waits out a short overload.
 *
 * @param {string} route
 * @param {Body | undefined} body
 * @param {AbortSignal} signal
 */
export async function send(route, body, signal) {
  /** @type {RequestInit} */
  const request = {
    method: body ? "POST" : "GET",
    headers: { ...(body && { "Content-Type": "application/json" }), ...(key && { Authorization: `Bearer ${key}` }) },
    // A browser copies a string at each hand-over, and a blob only once.
    body: body ? new Blob([JSON.stringify(body)]) : null,
    signal,
  };
  for (let retries = 0; ; retries++) {
    const response = await received(fetch(urlOf(route), request), signal);
    if (response.ok) {
      return response;
    }
    const failure = await Failure.of(response);
    if (failure.code !== "overloaded" || retries === RETRIES) {
      throw failure;
    }
    await pause(1000 * Math.min(Number(response.headers.get("Retry-After")) || 1, LONGEST_RETRY_SECONDS), signal);
  }
}

/**
 * @template {keyof Listings} R
 * @param {R} route
 * @param {AbortSignal} signal
 * @returns {Promise<Listings[R]>}
 */
export async function get(route, signal) {
  return received((await send(route, undefined, signal)).json(), signal);
}

/**
 * Gives the answer, with the time that `Server-Timing` reports for the match.
 *
 * @template {Route} R
 * @param {R} route
 * @param {Body} body
 * @param {AbortSignal} signal
 * @returns {Promise<Answers[R] & Run>}
 */
export async function post(route, body, signal) {
  const response = await send(route, body, signal);
  const millis = /\bmatch;dur=([\d.]+)/.exec(response.headers.get("Server-Timing") ?? "")?.[1];
  return { ...(await received(response.json(), signal)), millis: millis === undefined ? undefined : Number(millis) };
}
