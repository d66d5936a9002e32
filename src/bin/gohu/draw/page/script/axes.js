// The ground, the numbers of rows and positions, and the marks of the breaks.

/** @import { Layout } from "./layout.js" */
import { data } from "./data.js";
import { SKIPPED } from "./layout.js";
import { path, px, roundNumbers, zigzag, text, textWidth } from "./marks.js";

/** The room left of the scene, for the numbers of the rows. */
export const MARGIN = 52;

/** How far the axes reach past the right end of the view. */
const OVERHANG = 14;

/**
 * The vertical axis of the strip that stands on `ground`.
 * @param {Layout} layout
 * @param {number} ground
 */
export function rowAxis(layout, ground) {
  const { floor, highest, rowHeight, stripHeight, camera } = layout;
  const end = camera.right + OVERHANG;
  const rows = roundNumbers(floor + 1, highest, 26 / rowHeight).map((row) => {
    const y = ground - layout.lift(row - 0.5);
    return path(`M${MARGIN} ${px(y)}H${end}`, "grid") + text(row, MARGIN - 5, y + 4, "tick end");
  });
  const skip = ground - SKIPPED / 2;
  return (
    rows.join("") +
    path(`M${MARGIN} ${px(ground - stripHeight)}V${px(ground)}H${end}`, "axis") +
    (floor ? zigzag([MARGIN - 6, skip], [end, skip]) : "")
  );
}

/** @param {Layout} layout */
export function positionAxis({ camera, bottom, grounds }) {
  const [from, to] = camera.span;
  const labelWidth = textWidth(Math.ceil(to));
  const end = camera.right + OVERHANG;
  let svg = path(`M${MARGIN} ${px(grounds.gohu)}H${end}V${bottom}H${MARGIN}z`, "ground");
  let free = -Infinity;
  // The knots bound unbroken stretches and breaks by turns, and each has a scale of its own.
  for (let index = 1; index < data.knots.length; index++) {
    const [low, high] = [data.knots[index - 1][0], data.knots[index][0]];
    const [first, last] = [Math.max(low, from), Math.min(high, to)];
    if (first > last) continue;
    const length = camera.pixel(high) - camera.pixel(low);
    if (index % 2 === 0) {
      const middle = camera.pixel((low + high) / 2);
      if (middle > camera.left && middle < camera.right)
        svg += zigzag([middle, 16], [middle, bottom + 6]);
      if (length < 2 * labelWidth) continue;
    }
    const round = roundNumbers(first, last, ((labelWidth + 24) * (high - low)) / length);
    for (const x of round.length > 0 ? round : [Math.ceil(first)].filter((x) => x <= last)) {
      const pixel = camera.pixel(x);
      if (pixel < free || pixel + labelWidth / 2 > end) continue;
      svg += path(`M${px(pixel)} ${bottom}v4`, "axis") + text(x, pixel, bottom + 17, "tick mid");
      free = pixel + labelWidth + 12;
    }
  }
  return svg + text("x", 2, bottom + 17, "tick");
}
