// The ground, the numbers of rows and positions, and the marks of the breaks.

/** @import { Layout } from "./lanes.js" */
import { data } from "./data.js";
import { SKIPPED } from "./lanes.js";
import { box, line, path, px, roundNumbers, tear, text, textWidth } from "./marks.js";

/** The room left of the scene, for the numbers of the rows. */
export const MARGIN = 52;

/**
 * The vertical axis of the lane that stands on `ground`.
 * @param {Layout} layout
 * @param {number} ground
 */
export function rowAxis(layout, ground) {
  const { floor, highest, rowHeight, laneHeight, camera } = layout;
  const end = camera.right + 10;
  const rows = roundNumbers(floor + 1, highest, 26 / rowHeight).map((row) => {
    const y = ground - layout.lift(row - 0.5);
    return path(`M${MARGIN} ${px(y)}H${end}`, "grid") + text(row, MARGIN - 5, y + 4, "tick end");
  });
  const skip = ground - SKIPPED / 2;
  return (
    rows.join("") +
    path(`M${MARGIN} ${px(ground - laneHeight)}V${px(ground)}H${end}`, "axis") +
    (floor ? tear([MARGIN - 6, skip], [end, skip]) : "")
  );
}

/** @param {Layout} layout */
export function positionAxis({ camera, bottom, grounds }) {
  const [from, to] = [camera.position(camera.left), camera.position(camera.right)];
  const width = textWidth(Math.ceil(to));
  let svg = path(
    box((MARGIN + camera.right + 10) / 2, camera.right + 10 - MARGIN, bottom, grounds.gohu),
    "ground",
  );
  let free = -Infinity;
  for (let index = 1; index < data.knots.length; index++) {
    const [low, high] = [data.knots[index - 1][0], data.knots[index][0]];
    const [start, end] = [camera.pixel(low), camera.pixel(high)];
    const [first, last] = [Math.max(low, from), Math.min(high, to)];
    if (first > last) continue;
    const isBreak = index % 2 === 0;
    const ticks = roundNumbers(first, last, ((width + 24) * (high - low)) / (end - start));
    if (isBreak) svg += tear([(start + end) / 2, 16], [(start + end) / 2, bottom + 6]);
    if (isBreak && end - start < 2 * width) continue;
    for (const x of ticks.length > 0 ? ticks : roundNumbers(first, Math.min(first + 1, last), 1)) {
      const pixel = camera.pixel(x);
      if (pixel < free || pixel + width / 2 > camera.right + 10) continue;
      svg += path(
        line([
          [pixel, bottom],
          [pixel, bottom + 4],
        ]),
        "axis",
      );
      svg += text(x, pixel, bottom + 17, "tick mid");
      free = pixel + width + 12;
    }
  }
  return svg + text("x", 2, bottom + 17, "tick");
}
