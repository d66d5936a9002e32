// The labels: the masts' numbers, and the towers' losses and beauties, wherever they fit.

/** @import { Thing } from "./data.js" */
/** @import { Layout } from "./layout.js" */
import { data } from "./data.js";
import { inSlices, path, px, text, textWidth } from "./marks.js";

const TAG_HEIGHT = data.sizes.tagHeight;

/** Only the greatest losses are labelled: one for this many pixels of the view's width. */
const ROOM_OF_A_LOSS = 40;

/**
 * @typedef {object} Tag
 * @property {Thing} thing
 * @property {number} x Of its middle.
 * @property {number} y
 * @property {number} width
 * @property {string} label
 * @property {string} leader The line from it to its thing.
 */

export class Tags {
  /** @type {Tag[]} */
  #placed = [];
  #layout;

  /** @param {Layout} layout */
  constructor(layout) {
    this.#layout = layout;
    const { masts, towers, outcome } = layout;
    const overDrones = Math.min(layout.rowHeight / 2, 18) + 7;
    for (const mast of layout.isTooMany(masts) ? [] : masts) {
      this.#above(mast, `#${mast.number}`, outcome.status(mast), overDrones);
    }
    if (layout.isCrowded) return;

    for (const tower of towers) {
      const { x, bottom } = layout.boxOf(tower);
      const [y, width] = [bottom + 10, textWidth(tower.f)];
      if (!this.#isFree(x, y, width)) continue;
      const label = text(tower.f, x, y + 5, `mid ${tower.kind}`);
      this.#placed.push({ thing: tower, x, y, width, label, leader: "" });
    }
    const damaged = towers.filter((tower) => outcome.loss(tower) > 0);
    damaged.sort((one, other) => outcome.loss(other) - outcome.loss(one));
    for (const tower of damaged.slice(0, layout.camera.width / ROOM_OF_A_LOSS)) {
      this.#above(tower, `−${outcome.loss(tower)}`, tower.kind, 3);
    }
  }

  /** The labels as SVG parts, to follow those of the scene. */
  parts() {
    const slices = inSlices(this.#placed, (tag) => tag.x, this.#layout.camera.right);
    return [
      ...slices.map((tags) => tags.map((tag) => tag.leader).join("")),
      ...slices.map((tags) => tags.map((tag) => tag.label).join("")),
    ];
  }

  /**
   * The thing whose label is at a point.
   * @param {number} x
   * @param {number} y
   */
  thingAt(x, y) {
    return this.#touching(x, y, 0, 0)?.thing;
  }

  /**
   * Puts a label `lift` pixels above `thing`, or a little higher, if there is room.
   * @param {Thing} thing
   * @param {string} words
   * @param {string} classes
   * @param {number} lift
   */
  #above(thing, words, classes, lift) {
    const { x: anchor, top } = this.#layout.boxOf(thing);
    const width = textWidth(words) + 5;
    // A number that the stage's edge cut short would be a wrong one.
    const x = Math.min(anchor, this.#layout.camera.right + 20 - width / 2);
    const { tagTiers, tierStep } = data.sizes;
    const lowest = top - lift - TAG_HEIGHT / 2;
    const tiers = Array.from({ length: tagTiers }, (_, tier) => lowest - tier * tierStep);
    const y = tiers.find((y) => y >= TAG_HEIGHT / 2 && this.#isFree(x, y, width));
    if (y === undefined) return;

    const corner = `x="${px(x - width / 2)}" y="${px(y - TAG_HEIGHT / 2)}"`;
    const size = `width="${px(width)}" height="${TAG_HEIGHT}" rx="3"`;
    const plate = `<rect class="tag ${classes}" ${corner} ${size}/>`;
    const label = plate + text(words, x, y + 4.3, `mid ${classes}`);
    const leader = path(`M${px(anchor)} ${px(top)}V${px(y)}`, "leader");
    this.#placed.push({ thing, x, y, width, label, leader });
  }

  /** @type {(x: number, y: number, width: number) => boolean} */
  #isFree(x, y, width) {
    return !this.#touching(x, y, width + 2, TAG_HEIGHT);
  }

  /** @type {(x: number, y: number, width: number, height: number) => Tag | undefined} */
  #touching(x, y, width, height) {
    return this.#placed.find(
      (tag) =>
        Math.abs(tag.x - x) < (tag.width + width) / 2 &&
        Math.abs(tag.y - y) < (TAG_HEIGHT + height) / 2,
    );
  }
}
