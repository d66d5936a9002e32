// The input, and what the solver found for it.

/**
 * @typedef {object} Data
 * @property {string} name The input file's name; empty for standard input.
 * @property {[x: number, f: number, h: number, mine: number][]} towers
 * @property {[x: number, h: number][]} masts In input order, which numbers them from 1.
 * @property {number[]} openingPlan The numbers of the masts that it removes.
 * @property {number[]} bestPlan
 * @property {number} bestProfit
 * @property {[x: number, share: number][]} knots The start and end of each unbroken stretch of the
 *   axis, with how far along the whole axis they lie.
 * @property {[from: number, to: number]} openingSpan
 * @property {Record<"tagHeight" | "tagTiers" | "tierStep" | "letterWidth" | "smallestBrick", number>} sizes
 *   The sizes of `draw/sizes.rs`.
 */

/** @typedef {{ kind: "me" | "gohu", x: number, f: number, h: number, index: number }} Tower */
/** @typedef {{ kind: "mast", x: number, h: number, number: number }} Mast */
/** @typedef {Tower | Mast} Thing */

/** @param {string} id */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {Data} */
export const data = JSON.parse(element("data").textContent);

/** @type {(one: Thing, other: Thing) => number} */
const fromLeft = (one, other) => one.x - other.x;

/** The towers, from left to right. */
export const towers = data.towers
  .map(
    /** @returns {Tower} */ ([x, f, h, mine], index) => ({
      kind: mine ? "me" : "gohu",
      x,
      f,
      h,
      index,
    }),
  )
  .sort(fromLeft);

/** The masts, from left to right. */
export const masts = data.masts
  .map(/** @returns {Mast} */ ([x, h], index) => ({ kind: "mast", x, h, number: index + 1 }))
  .sort(fromLeft);

/**
 * How many of `things`, which run from left to right, stand left of `x`.
 * @param {{ x: number }[]} things
 * @param {number} x
 */
export function countLeftOf(things, x) {
  let [low, high] = [0, things.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (things[middle].x < x) low = middle + 1;
    else high = middle;
  }
  return low;
}
