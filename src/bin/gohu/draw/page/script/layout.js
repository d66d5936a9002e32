// Where things go on the screen: in one strip, or in a strip for each kind when they are a crowd.

/** @import { Camera } from "./camera.js" */
/** @import { Thing } from "./data.js" */
/** @import { Outcome } from "./rules.js" */
import { clamp } from "./camera.js";
import { countLeftOf, masts, towers } from "./data.js";
import { visibleCorners } from "./corners.js";

/** With fewer pixels than this for each thing, they hide each other. */
const CROWDED = 7;
/** In a crowd, masts get their aerials and numbers if there are this many pixels for each. */
const ROOM_OF_A_MAST = 12;

/** The pixels between the ground and the lowest row shown, where the rows below are skipped. */
export const SKIPPED = 20;

export class Layout {
  /**
   * @param {Camera} camera
   * @param {number} height The stage's, in pixels.
   * @param {Outcome} before With all masts standing.
   * @param {Outcome} after
   */
  constructor(camera, height, before, after) {
    this.camera = camera;
    this.outcome = after;
    const [from, to] = camera.span;
    this.towers = towers.slice(countLeftOf(towers, from), countLeftOf(towers, to));
    this.masts = masts.slice(countLeftOf(masts, from), countLeftOf(masts, to));
    this.routes = { before: visibleCorners(before, camera), after: visibleCorners(after, camera) };

    const room = camera.width / (this.towers.length + this.masts.length || 1);
    this.isCrowded = room < CROWDED && camera.columnWidth < CROWDED;
    this.towerWidth = this.isCrowded
      ? clamp(room, 1, 4)
      : clamp(camera.columnWidth * 0.6, clamp(room / 3, 4, 14), 48);

    let [lowest, highest] = [Infinity, 1];
    for (const [, row] of this.routes.after) lowest = Math.min(lowest, row);
    for (const mast of this.masts) lowest = Math.min(lowest, mast.h);
    for (const tower of this.towers) lowest = Math.min(lowest, after.left(tower));
    for (const [, row] of this.routes.before) highest = Math.max(highest, row);
    for (const tower of this.towers) highest = Math.max(highest, tower.h);
    /** The rows up to this one are skipped, as all that happens is far above them. */
    this.floor = lowest > 20 && lowest > highest / 2 ? Math.floor(lowest) - 2 : 0;
    this.highest = highest;

    /** The height of the horizontal axis. */
    this.bottom = height - 22;
    const strip = this.isCrowded ? this.bottom / 3 : this.bottom - 20;
    const headroom = this.isCrowded ? 22 : 42;
    /** The pixels from a strip's ground up to its highest row. */
    this.stripHeight = strip - headroom;
    this.rowHeight = (this.stripHeight - (this.floor ? SKIPPED : 0)) / (highest - this.floor);
    /** The height on which each kind stands. */
    this.grounds = this.isCrowded
      ? { mast: strip, me: 2 * strip, gohu: 3 * strip }
      : { mast: strip, me: strip, gohu: strip };
    this.stripGrounds = [...new Set(Object.values(this.grounds))];
  }

  /** Whether these masts are too many for aerials and numbers. @param {Thing[]} masts */
  isTooMany(masts) {
    return this.isCrowded && masts.length * ROOM_OF_A_MAST > this.camera.width;
  }

  /** The pixels from the ground up to the top of `row`. @param {number} row */
  lift(row) {
    if (row <= 0) return 0;
    return (this.floor ? SKIPPED : 0) + (row - this.floor) * this.rowHeight;
  }

  /** @param {Thing} thing */
  boxOf(thing) {
    const bottom = this.grounds[thing.kind];
    const width = thing.kind === "mast" ? 0 : this.towerWidth;
    return { x: this.camera.pixel(thing.x), width, bottom, top: bottom - this.lift(thing.h) };
  }

  /**
   * The thing nearest to a point, if it is within `reach` pixels.
   * @param {number} x
   * @param {number} y
   * @param {number} reach
   */
  thingAt(x, y, reach) {
    /** @type {Thing | undefined} */
    let nearest;
    let least = reach;
    for (const thing of [...this.masts, ...this.towers]) {
      const box = this.boxOf(thing);
      const across = Math.max(0, Math.abs(x - box.x) - box.width / 2);
      const along = Math.max(0, box.top - y, y - box.bottom);
      // A mast must be easy to hit even in front of a tower.
      const handicap = thing.kind === "mast" ? 0 : Math.min(6, box.width / 3);
      const distance = Math.hypot(across, along) + handicap;
      if (distance < least) [nearest, least] = [thing, distance];
    }
    return nearest;
  }
}
