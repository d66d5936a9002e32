// The labels: the masts' numbers, and the towers' losses and beauties, wherever they fit.

/** @import { Thing } from "./data.js" */
/** @import { Layout } from "./lanes.js" */
import { path, px, text, textWidth } from "./marks.js";

const TAG_HEIGHT = 16;

export class Tags {
  /** Each with its middle. @type {{ thing: Thing, x: number, y: number, width: number }[]} */
  #placed = [];
  svg = "";

  /** @param {Layout} layout */
  constructor(layout) {
    const { masts, towers, outcome, grounds } = layout;
    const overDrones = Math.min(layout.rowHeight / 2, 18) + 7;
    for (const mast of masts.length * 12 < layout.camera.width || !layout.isCrowded ? masts : []) {
      const { x, top } = layout.boxOf(mast);
      const fate = outcome.plan.has(mast.number) ? "removed" : "kept";
      this.#above(mast, `#${mast.number}`, fate, x, top, overDrones);
    }
    if (layout.isCrowded) return;

    this.svg += text("beauty", 2, grounds.me + 15, "tick");
    for (const tower of towers) {
      const { x, top } = layout.boxOf(tower);
      const lost = tower.f * (tower.h - outcome.left(tower));
      if (lost > 0) this.#above(tower, `−${lost}`, tower.kind, x, top, 3);
      if (this.#claim(tower, x, grounds.me + 10, textWidth(tower.f))) {
        this.svg += text(tower.f, x, grounds.me + 15, `mid ${tower.kind}`);
      }
    }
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
   * Puts a label `lift` pixels above a point, or a little higher, if there is room.
   * @param {Thing} thing
   * @param {string} words
   * @param {string} classes
   * @param {number} x
   * @param {number} top
   * @param {number} lift
   */
  #above(thing, words, classes, x, top, lift) {
    const width = textWidth(words) + 5;
    const tiers = [0.5, 1.6, 2.7].map((tier) => top - lift - tier * TAG_HEIGHT);
    const y = tiers.find((y) => y >= TAG_HEIGHT / 2 && this.#claim(thing, x, y, width));
    if (y === undefined) return;
    const corner = `x="${px(x - width / 2)}" y="${px(y - TAG_HEIGHT / 2)}"`;
    // The leader goes behind all labels.
    this.svg =
      path(`M${px(x)} ${px(top)}V${px(y)}`, "leader") +
      this.svg +
      `<rect class="tag ${classes}" ${corner} width="${px(width)}" height="${TAG_HEIGHT}" rx="3"/>` +
      text(words, x, y + 4.3, `mid ${classes}`);
  }

  /** @type {(thing: Thing, x: number, y: number, width: number) => boolean} */
  #claim(thing, x, y, width) {
    if (this.#touching(x, y, width + 2, TAG_HEIGHT)) return false;
    this.#placed.push({ thing, x, y, width });
    return true;
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   */
  #touching(x, y, width, height) {
    return this.#placed.find(
      (tag) =>
        Math.abs(tag.x - x) < (tag.width + width) / 2 &&
        Math.abs(tag.y - y) < (TAG_HEIGHT + height) / 2,
    );
  }
}
