// Times changes of plan in the browser. Usage: node bench.js [SIZE]

/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { finish, generated, hashOf, open, press, SAMPLE_2 } from "./harness.js";

const SHAPES = ["random", "sparse", "band", "comb", "wide", "slowest"];
const CLICKS = 12;
const size = Number(process.argv[2] ?? 2000);

/** @typedef {{ painted: number, onScreen: number }} Times */

/**
 * Runs in the page, and times each release of the mouse button: until the page has painted its next
 * frame, and until that is on the screen. The browser tells the latter in steps of 8 ms, from 16.
 */
function startTiming() {
  const latest = { painted: NaN, onScreen: 16 };
  addEventListener("pointerup", ({ timeStamp }) => {
    latest.onScreen = 16;
    // A message from a frame's callback arrives once that frame is painted.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => (latest.painted = Math.round(performance.now() - timeStamp));
    requestAnimationFrame(() => port2.postMessage(null));
  });
  const options = { type: "event", durationThreshold: 16 };
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntriesByName("pointerup")) latest.onScreen = duration;
  }).observe(options);
  return latest;
}

/**
 * Clicks on masts all over the view.
 * @param {Page} page
 * @param {() => Promise<Times>} latest
 */
async function clickMasts(page, latest) {
  const stage = page.locator("#stage");
  /** @type {Times[]} */
  const times = [];
  for (let click = 0; click < CLICKS; click++) {
    // The keyboard finds the next mast, and the mark around it tells where to click.
    await stage.hover({ position: { x: 100 + 90 * click, y: 150 } });
    await stage.press("ArrowRight");
    const mark = await page.locator("#highlight").boundingBox();
    assert(mark);
    await page.mouse.move(mark.x + mark.width / 2, mark.y + mark.height - 3);
    const before = await hashOf(page);
    await page.waitForTimeout(100);
    await page.mouse.down();
    await page.mouse.up();
    const time = await latest();
    if ((await hashOf(page)) !== before) times.push(time);
  }
  return times;
}

/** @param {string} input */
async function measure(input) {
  const page = await open(input);
  const timing = await page.evaluateHandle(startTiming);
  const latest = () => page.waitForTimeout(150 + size / 50).then(() => timing.jsonValue());
  await page.waitForTimeout(500);
  const times = await clickMasts(page, latest);
  for (const name of ["Keep all", "Remove all", "Best plan"]) {
    times.push(await press(page, name).then(latest));
  }
  // The widest view with every tower and label is the most work to paint.
  while (await page.locator("#scene.thin").count()) await press(page, "Zoom in");
  times.push(...(await clickMasts(page, latest)));
  await page.close();
  return times;
}

/** @param {number[]} times */
function summary(times) {
  times.sort((one, other) => one - other);
  return `${times[times.length >> 1]} (${times.at(-1)})`;
}

console.log(`Median and (slowest) ms, with ${size} of each`);
console.log("| input | painted | on the screen |\n| --- | ---: | ---: |");
for (const name of ["sample 2", ...SHAPES]) {
  const times = await measure(SHAPES.includes(name) ? generated(name, size) : SAMPLE_2);
  const columns = [times.map((time) => time.painted), times.map((time) => time.onScreen)];
  console.log(`| ${name} | ${columns.map(summary).join(" | ")} |`);
}
await finish();
