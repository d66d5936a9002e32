// The scene as SVG. What shares a pixel is merged, so its size follows the screen and not the input.

/** @import { Thing } from "./data.js" */
/** @import { Layout, Route } from "./lanes.js" */
/** @import { Point } from "./marks.js" */
import { MARGIN, positionAxis, rowAxis } from "./axes.js";
import { box, byPixel, line, path, px, roundNumbers, text } from "./marks.js";

/** A route that climbs and sinks more pixels than this for each one that it advances is left out. */
const STEEPEST = 16;

/** Rows at least this high show single bricks. */
const SMALLEST_BRICK = 6;

/** @param {Layout} layout */
export function sceneSvg(layout) {
  const grounds = [...new Set(Object.values(layout.grounds))];
  /** @type {(part: (ground: number) => string) => string} */
  const inEachLane = (part) => grounds.map(part).join("");
  const [before, after] = [layout.routes.before, layout.routes.after].map((route) =>
    routeOutline(layout, route),
  );
  /** @type {(kind: string, ending: string) => string} */
  const routes = (kind, ending) => {
    const paths =
      (before && path(before + ending, `${kind} before`)) +
      (after && path(after + ending, `${kind} after`));
    return inEachLane((ground) => `<g transform="translate(0 ${px(ground)})">${paths}</g>`);
  };
  return [
    `<g class="${layout.isCrowded ? "thin" : "roomy"}">`,
    routes("shelter", `V0H${layout.camera.left}z`),
    positionAxis(layout),
    towersSvg(layout, "me"),
    towersSvg(layout, "gohu"),
    mastsSvg(layout),
    inEachLane((ground) => rowAxis(layout, ground)),
    routes("route", ""),
    layout.isCrowded ? laneNames(layout) : "",
    "</g>",
  ].join("");
}

/** @param {Layout} layout */
function laneNames({ grounds, laneHeight }) {
  /** @type {(words: string, ground: number) => string} */
  const name = (words, ground) => text(words, MARGIN, ground - laneHeight - 5, "bold");
  return (
    name("Masts; zoom in to see more", grounds.mast) +
    name("Your towers", grounds.me) +
    name("Gohu's towers", grounds.gohu)
  );
}

/**
 * The outline of `route` over a ground at height 0, or nothing if it would paint over everything.
 * @param {Layout} layout
 * @param {Route} route
 */
function routeOutline(layout, route) {
  /** @type {Point[]} */
  const corners = route.map(([x, row]) => [layout.camera.pixel(x), -layout.lift(row - 0.5)]);
  const points = byPixel(corners, ([x]) => x).flatMap((alike) => {
    const highest = alike.reduce((one, other) => (other[1] < one[1] ? other : one));
    const lowest = alike.reduce((one, other) => (other[1] > one[1] ? other : one));
    const ends = [alike[0], alike[alike.length - 1]];
    return alike.filter((point) => point === highest || point === lowest || ends.includes(point));
  });
  const climb = points.slice(1).reduce((sum, [, y], at) => sum + Math.abs(y - points[at][1]), 0);
  return layout.isCrowded && climb > STEEPEST * layout.camera.width ? "" : line(points);
}

/**
 * For each pixel that holds any of `things`, where to draw them and those things.
 * @template {Thing} Kind
 * @param {Layout} layout
 * @param {Kind[]} things
 */
function merged({ camera, isCrowded }, things) {
  return byPixel(things, (thing) => camera.pixel(thing.x)).map((alike) => {
    const x = camera.pixel(alike[0].x);
    const h = alike.reduce((highest, thing) => Math.max(highest, thing.h), 0);
    return { x: isCrowded ? Math.floor(x) + 0.5 : x, h, alike };
  });
}

/**
 * @param {Layout} layout
 * @param {"me" | "gohu"} owner
 */
function towersSvg(layout, owner) {
  const { outcome, towerWidth: width } = layout;
  const showsBricks = !layout.isCrowded && layout.rowHeight >= SMALLEST_BRICK;
  const joints = showsBricks ? roundNumbers(layout.floor, layout.highest, 1) : [];
  /** @type {(row: number) => number} */
  const y = (row) => layout.grounds[owner] - layout.lift(row);
  /** @type {(x: number, low: number, high: number) => string} */
  const bricks = (x, low, high) => {
    if (low === high) return "";
    const lines = joints.filter((row) => low < row && row < high);
    const outline = box(x, width, y(low), Math.min(y(high), y(low) - 1.5));
    return (
      outline + lines.map((row) => `M${px(x - width / 2)} ${px(y(row))}h${px(width)}`).join("")
    );
  };

  let [standing, lost] = ["", ""];
  const owned = layout.towers.filter((tower) => tower.kind === owner);
  for (const { x, h, alike } of merged(layout, owned)) {
    const left = alike.reduce((highest, tower) => Math.max(highest, outcome.left(tower)), 0);
    standing += bricks(x, 0, left);
    lost += bricks(x, left, h);
  }
  return path(lost, `${owner} lost`) + path(standing, owner);
}

/** In a crowd, the masts of the rarer fate stand out in front. @param {Layout} layout */
function mastsSvg(layout) {
  const ground = layout.grounds.mast;
  const fates = ["kept", "removed"].map((fate) => ({
    fate,
    masts: layout.masts.filter(
      (mast) => layout.outcome.plan.has(mast.number) === (fate !== "kept"),
    ),
  }));
  fates.sort((one, other) => other.masts.length - one.masts.length);
  const groups = fates.map(({ fate, masts }, rank) => {
    const tops = merged(layout, masts).map(
      ({ x, h }) => `M${px(x)} ${px(ground - layout.lift(h))}`,
    );
    const poles = tops.map((top) => `${top}V${px(ground)}`).join("");
    const aerial = fate === "kept" ? "m-4.5 0l4.5 7l4.5-7" : "m-4.5-4.5l9 9m0-9l-9 9";
    const isMany = layout.isCrowded && masts.length * 12 > layout.camera.width;
    const isFaint = isMany && rank === 0 && fates[1].masts.length > 0;
    return [
      `<g class="${isMany ? "many" : "few"}${isFaint ? " faint" : ""}">`,
      layout.towerWidth >= 14 ? path(poles, "halo") : "",
      path(poles, `pole ${fate}`),
      isMany ? "" : path(tops.map((top) => top + aerial).join(""), fate),
      "</g>",
    ];
  });
  return groups.flat().join("");
}

/**
 * The outline that marks the thing pointed at.
 * @param {Layout} layout
 * @param {Thing} thing
 */
export function highlightOutline(layout, thing) {
  const { x, width, bottom, top } = layout.boxOf(thing);
  const isInView = x >= layout.camera.left && x <= layout.camera.right;
  return isInView ? box(x, Math.max(width + 6, 12), bottom, top - 6) : "";
}
