// The rules: what a plan does. No score within gohu's limits passes 10¹³, so doubles are exact.

/** @import { Mast, Tower } from "./data.js" */
import { countLeftOf, masts, towers } from "./data.js";

/** The numbers of the removed masts. @typedef {ReadonlySet<number>} Plan */

/** @type {(mast: Mast | undefined, x: number) => number} */
const shelter = (mast, x) => (mast ? Math.max(0, mast.h - Math.abs(x - mast.x)) : 0);

export class Outcome {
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
      const left = this.left(tower);
      this.points[tower.kind] += tower.f * left;
      this.lost[tower.kind] += tower.f * (tower.h - left);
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
    return Math.min(tower.h, this.skyline(tower.x));
  }

  /**
   * The whole positions near `from` to `to` at which the drones may turn, in no order.
   * @param {number} from
   * @param {number} to
   */
  turns(from, to) {
    const start = Math.max(0, countLeftOf(this.peaks, from) - 1);
    const peaks = this.peaks.slice(start, countLeftOf(this.peaks, to) + 1);
    return peaks.flatMap(({ x, h }, index) => {
      const next = peaks.at(index + 1);
      const valley = next ? (x + h + next.x - next.h) / 2 : x;
      return [x - h, x, x + h, Math.floor(valley), Math.ceil(valley)];
    });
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
