// The part of the drones' route that is in view, in no more detail than the screen can show.

/** @import { Camera } from "./camera.js" */
/** @import { Outcome } from "./rules.js" */
import { data } from "./data.js";
import { byPixel } from "./marks.js";

/** @typedef {[pixel: number, row: number]} Corner */

/**
 * Each outcome's latest corners. Those with all masts standing are asked for again after every click.
 * @type {WeakMap<Outcome, { view: string, corners: Corner[] }>}
 */
const latest = new WeakMap();

/**
 * @param {Outcome} outcome
 * @param {Camera} camera
 */
export function visibleCorners(outcome, camera) {
  const view = [...camera.span, camera.width].join();
  const known = latest.get(outcome);
  if (known?.view === view) return known.corners;
  const corners = byPixel(allCorners(outcome, camera), ([pixel]) => pixel).flatMap(outermost);
  latest.set(outcome, { view, corners });
  return corners;
}

/**
 * The corners, with one also where the axis enters or leaves a break.
 * @param {Outcome} outcome
 * @param {Camera} camera
 * @returns {Corner[]}
 */
function allCorners(outcome, camera) {
  const [from, to] = camera.span;
  const xs = new Set(outcome.turns(from, to).concat(data.knots.map(([x]) => x)));
  const inside = Float64Array.from(xs)
    .filter((x) => from < x && x < to)
    .sort();
  return [from, ...inside, to].map((x) => {
    // Between two positions the drones fly straight.
    const whole = Math.floor(x);
    const [here, next] = [outcome.skyline(whole), outcome.skyline(whole + 1)];
    return [camera.pixel(x), 1 + here + (next - here) * (x - whole)];
  });
}

/** The first, last, highest and lowest of the corners in one pixel. @param {Corner[]} corners */
function outermost(corners) {
  if (corners.length <= 2) return corners;
  const lowest = corners.reduce((one, other) => (other[1] < one[1] ? other : one));
  const highest = corners.reduce((one, other) => (other[1] > one[1] ? other : one));
  const kept = [corners[0], lowest, highest, corners[corners.length - 1]];
  return corners.filter((corner) => kept.includes(corner));
}
