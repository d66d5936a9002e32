// Pieces of SVG, with the classes of marks.css. No text from outside the script gets in here.

import { data } from "./data.js";

/** @typedef {[x: number, y: number]} Point */

/** The width of a slice of the stage, in pixels. */
const SLICE = 64;

/** A length with no more digits than a screen can show. @param {number} length */
export const px = (length) => Math.round(length * 10) / 10;

/** @type {(outline: string, classes: string) => string} */
export const path = (outline, classes) => outline && `<path class="${classes}" d="${outline}"/>`;

/** @type {(words: string | number, x: number, y: number, classes: string) => string} */
export const text = (words, x, y, classes) =>
  `<text class="${classes}" x="${px(x)}" y="${px(y)}">${words}</text>`;

/** @param {string | number} words */
export const textWidth = (words) => String(words).length * data.sizes.letterWidth + 2;

/** @type {(x: number, width: number, bottom: number, top: number) => string} */
export const box = (x, width, bottom, top) =>
  `M${px(x - width / 2)} ${px(bottom)}V${px(top)}h${px(width)}V${px(bottom)}z`;

/** @param {Point[]} points */
export const line = (points) => `M${points.map(([x, y]) => `${px(x)} ${px(y)}`).join(" ")}`;

/**
 * A zigzag band from one point to another, to mark a break.
 * @param {Point} from
 * @param {Point} to
 */
export function zigzag([x0, y0], [x1, y1]) {
  const teeth = Math.max(1, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / 8));
  /** @type {(side: number) => Point[]} */
  const edge = (side) =>
    Array.from({ length: teeth + 1 }, (_, tooth) => {
      const [x, y] = [x0 + ((x1 - x0) * tooth) / teeth, y0 + ((y1 - y0) * tooth) / teeth];
      const aside = side + (tooth % 2 ? 1 : -1);
      return x0 === x1 ? [x + aside, y] : [x, y + aside];
    });
  return path(line([...edge(-2), ...edge(2).reverse()]), "gap");
}

/**
 * Splits `items`, which run from left to right, into those that share a pixel.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => number} pixelOf
 */
export function byPixel(items, pixelOf) {
  /** @type {Item[][]} */
  const groups = [];
  let last = NaN;
  for (const item of items) {
    const pixel = Math.floor(pixelOf(item));
    if (pixel !== last) groups.push([]);
    groups[groups.length - 1].push(item);
    last = pixel;
  }
  return groups;
}

/**
 * Deals `items` out to the upright slices of a stage that is `width` pixels wide.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => number} pixelOf
 * @param {number} width
 */
export function inSlices(items, pixelOf, width) {
  /** @type {Item[][]} */
  const slices = Array.from({ length: Math.ceil(width / SLICE) + 1 }, () => []);
  for (const item of items) slices[Math.floor(pixelOf(item) / SLICE)].push(item);
  return slices;
}

/**
 * The round numbers from `from` to `to` that are at least `least` apart.
 * @param {number} from
 * @param {number} to
 * @param {number} least
 */
export function roundNumbers(from, to, least) {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  const step = power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, at) => (first + at) * step);
}
