// Which part of the axis is on the screen.

import { countLeftOf, data } from "./data.js";

/** Zooming in stops when a position is this many pixels wide. */
const WIDEST_COLUMN = 90;

const positionsToShares = data.knots.map(([x, y]) => ({ x, y }));
const sharesToPositions = data.knots.map(([y, x]) => ({ x, y }));

/**
 * The value at `x` of the line through `points`, which goes straight on past its ends.
 * @param {{ x: number, y: number }[]} points
 * @param {number} x
 */
function interpolate(points, x) {
  const next = clamp(countLeftOf(points, x), 1, points.length - 1);
  const [low, high] = [points[next - 1], points[next]];
  return low.y + ((high.y - low.y) * (x - low.x)) / (high.x - low.x);
}

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** The share of the axis that one position takes, outside the breaks. */
const COLUMN_SHARE = data.knots[1][1] / (data.knots[1][0] - data.knots[0][0]);

export class Camera {
  /** The share of the axis that is left of the view. */
  #start = 0;
  /** The share of the axis that is in view. */
  #length = 1;
  /** The pixels at which the view starts and ends. */
  left = 0;
  right = 1;

  get width() {
    return this.right - this.left;
  }

  get columnWidth() {
    return (COLUMN_SHARE / this.#length) * this.width;
  }

  /** @param {number} x */
  pixel(x) {
    const share = interpolate(positionsToShares, x);
    return this.left + ((share - this.#start) / this.#length) * this.width;
  }

  /** The positions at the left and right end of the view. */
  get span() {
    const ends = [this.#start, this.#start + this.#length];
    return ends.map((share) => interpolate(sharesToPositions, share));
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  show(from, to) {
    const start = interpolate(positionsToShares, from - 0.5);
    this.#move(start, interpolate(positionsToShares, to + 0.5) - start);
  }

  showAll() {
    this.#move(0, 1);
  }

  /**
   * Magnifies by `factor`, and keeps what is at `pixel` in place.
   * @param {number} factor
   * @param {number} pixel
   */
  zoom(factor, pixel) {
    const shortest = Math.min(this.#length, (COLUMN_SHARE * this.width) / WIDEST_COLUMN);
    const length = clamp(this.#length / factor, shortest, 1);
    this.#move(this.#share(pixel) - (length * (pixel - this.left)) / this.width, length);
  }

  /** Moves the view to the right. @param {number} pixels */
  pan(pixels) {
    this.#move(this.#share(this.left + pixels), this.#length);
  }

  /** @param {number} x */
  isInView(x) {
    const pixel = this.pixel(x);
    return pixel >= this.left && pixel <= this.right;
  }

  /** Brings `x` to the middle, unless it is in view. @param {number} x */
  reveal(x) {
    if (!this.isInView(x)) this.pan(this.pixel(x) - this.left - this.width / 2);
  }

  /** @param {number} pixel */
  #share(pixel) {
    return this.#start + ((pixel - this.left) / this.width) * this.#length;
  }

  /**
   * @param {number} start
   * @param {number} length
   */
  #move(start, length) {
    this.#length = Math.min(length, 1);
    this.#start = clamp(start, 0, 1 - this.#length);
  }
}
