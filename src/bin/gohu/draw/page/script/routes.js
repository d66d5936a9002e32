// The drones' routes, and the shelter under them.

/** @import { Layout } from "./layout.js" */
/** @import { Point } from "./marks.js" */
import { inSlices, line, path, px } from "./marks.js";

/**
 * A route that climbs and sinks more pixels than this for each one that it advances is left out.
 * The picture allows more, as it is painted only once.
 */
const STEEPEST = 16;

/**
 * A part for each slice of the stage, which shows in every strip.
 * @param {Layout} layout
 * @param {"before" | "after"} moment
 */
export function routeParts(layout, moment) {
  const { camera, stripGrounds } = layout;
  /** @type {Point[]} */
  const points = layout.routes[moment].map(([x, row]) => [x, -layout.lift(row - 0.5)]);
  const legs = points.slice(1).map((to, index) => ({ from: points[index], to }));
  const climb = legs.reduce((sum, { from, to }) => sum + Math.abs(to[1] - from[1]), 0);
  const isTooSteep = layout.isCrowded && climb > STEEPEST * camera.width;
  const slices = inSlices(isTooSteep ? [] : legs, ({ from }) => from[0], camera.right);

  /** @type {(kind: "route" | "shelter") => string[]} */
  const parts = (kind) =>
    slices.map((legs) => {
      if (legs.length === 0) return "";
      const start = legs[0].from;
      const floor = kind === "shelter" ? `V0H${px(start[0])}z` : "";
      const svg = path(line([start, ...legs.map(({ to }) => to)]) + floor, `${kind} ${moment}`);
      return stripGrounds.map((y) => `<g transform="translate(0 ${px(y)})">${svg}</g>`).join("");
    });
  return { lines: parts("route"), shelters: parts("shelter") };
}
