// What the page says of a plan, and of a tower or a mast.

/** @import { Thing } from "./data.js" */
/** @import { Outcome } from "./rules.js" */
import { data, masts } from "./data.js";

/** @param {Outcome} outcome */
export function verdict({ profit, plan }) {
  const short = data.bestProfit - profit;
  if (short > 0) return `${short} below the best, ${data.bestProfit}`;
  if (plan.size > data.bestPlan.length) {
    return `the best, but removing ${data.bestPlan.length} is enough`;
  }
  return `the best, by removing ${plan.size} of ${masts.length}`;
}

/**
 * @param {Thing | undefined} thing
 * @param {Outcome} outcome
 */
export function description(thing, outcome) {
  if (!thing) return "Point at a tower or a mast to see its numbers.";
  if (thing.kind !== "mast") {
    const { kind, x, f, h } = thing;
    const left = outcome.left(thing);
    const damage =
      left < h ? `It is cut to ${left}. Points lost: ${outcome.loss(thing)}` : "It is whole";
    const whose = kind === "me" ? "Your" : "Gohu's";
    return `${whose} tower: x ${x}, beauty ${f}, height ${h}.\n${damage}. Points left: ${f * left}.`;
  }

  const status = outcome.status(thing);
  const toggled = outcome.toggled(thing);
  const gain = toggled.profit - outcome.profit;
  const [mine, gohus] = [
    toggled.points.me - outcome.points.me,
    toggled.points.gohu - outcome.points.gohu,
  ];
  return (
    `Mast #${thing.number}: x ${thing.x}, height ${thing.h}, ${status}.\n` +
    `${status === "kept" ? "Removing" : "Restoring"} it changes the profit by ${signed(gain)}: ` +
    `you ${signed(mine)}, Gohu ${signed(gohus)}.`
  );
}

/** @param {number} change */
function signed(change) {
  return change > 0 ? `+${change}` : String(change);
}
