// The rules: what a plan does. No score within gohu's limits passes 10¹³, so doubles are exact.

/** @import { Mast, Tower } from "./data.js" */
import { countLeftOf, masts, towers } from "./data.js";

/** The numbers of the removed masts. @typedef {ReadonlySet<number>} Plan */

/** @type {(mast: Mast | undefined, x: number) => number} */
const shelter = (mast, x) => (mast ? Math.max(0, mast.h - Math.abs(x - mast.x)) : 0);

export class Outcome {
  #heights = new Int32Array(towers.length);

  /** @param {Plan} plan */
  constructor(plan) {
    this.plan = plan;
    /** The standing masts that no other one hides, from left to right. @type {Mast[]} */
    this.peaks = [];
    for (const mast of masts) {
      if (plan.has(mast.number)) continue;
      while (hides(mast, this.peaks.at(-1))) this.peaks.pop();
      if (!hides(this.peaks.at(-1), mast)) this.peaks.push(mast);
    }
    this.points = { me: 0, gohu: 0 };
    this.lost = { me: 0, gohu: 0 };
    for (const tower of towers) {
      const left = Math.min(tower.h, this.skyline(tower.x));
      this.#heights[tower.index] = left;
      this.points[tower.kind] += tower.f * left;
      this.lost[tower.kind] += this.loss(tower);
    }
    this.profit = this.points.me - this.points.gohu;
  }

  /** The highest sheltered row at `x`. @param {number} x */
  skyline(x) {
    const next = countLeftOf(this.peaks, x);
    return Math.max(shelter(this.peaks[Math.max(0, next - 1)], x), shelter(this.peaks[next], x));
  }

  /** The height that is left of `tower`. @param {Tower} tower */
  left(tower) {
    return this.#heights[tower.index];
  }

  /** The points that `tower` loses. @param {Tower} tower */
  loss(tower) {
    return tower.f * (tower.h - this.left(tower));
  }

  /** @param {Mast} mast */
  status(mast) {
    return this.plan.has(mast.number) ? "removed" : "kept";
  }

  /**
   * The whole positions near `from` to `to` at which the drones turn, from left to right.
   * @param {number} from
   * @param {number} to
   */
  turns(from, to) {
    const start = Math.max(0, countLeftOf(this.peaks, from) - 1);
    const peaks = this.peaks.slice(start, countLeftOf(this.peaks, to) + 1);
    const turns = peaks.length > 0 ? [peaks[0].x - peaks[0].h] : [];
    peaks.forEach(({ x, h }, index) => {
      const next = peaks.at(index + 1);
      const [foot, nextFoot] = [x + h, next ? next.x - next.h : Infinity];
      // Slopes that cross between two positions leave a valley with a flat floor.
      const valley = (foot + nextFoot) / 2;
      if (foot <= nextFoot) turns.push(x, foot, nextFoot);
      else turns.push(x, Math.floor(valley), Math.ceil(valley));
    });
    return turns;
  }

  /** The outcome with `mast` removed if it stands, and else restored. @param {Mast} mast */
  toggled(mast) {
    const plan = new Set(this.plan);
    if (!plan.delete(mast.number)) plan.add(mast.number);
    return new Outcome(plan);
  }
}

/**
 * @param {Mast | undefined} over
 * @param {Mast | undefined} under
 */
function hides(over, under) {
  return under !== undefined && shelter(over, under.x) >= under.h;
}
