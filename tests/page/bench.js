// Times a click on a mast, from the event until the next frame has been painted.
// Usage: node bench.js [SIZE]

import { finish, generated, open } from "./harness.js";

const SHAPES = ["random", "sparse", "band", "comb", "ties", "slowest"];
const CLICKS = 20;
const size = Number(process.argv[2] ?? 2000);

/** Runs in the page. A task that a frame's callback posts runs once that frame is painted. */
function timeNextClick() {
  return new Promise((done) => {
    /** @param {Event} event */
    const onClick = (event) =>
      requestAnimationFrame(() => setTimeout(() => done(performance.now() - event.timeStamp)));
    addEventListener("pointerup", onClick, { once: true, capture: true });
  });
}

console.log(`| shape, ${size} of each | median ms | slowest ms |\n| --- | ---: | ---: |`);
for (const shape of SHAPES) {
  const page = await open(generated(shape, size));
  const stage = await page.locator("#stage").boundingBox();
  if (!stage) throw new Error("the stage is hidden");
  /** @type {number[]} */
  const times = [];
  for (let click = 0; click < CLICKS; click++) {
    const [x, y] = [
      stage.x + (stage.width * (click + 2)) / (CLICKS + 3),
      stage.y + stage.height / 3,
    ];
    await page.mouse.move(x, y - 12);
    const before = page.url();
    const timing = page.evaluate(timeNextClick);
    await page.waitForTimeout(60);
    await page.mouse.click(x, y - 12);
    const time = await timing;
    // A click that hit no mast had nothing to do.
    if ((await page.evaluate(() => location.href)) !== before) times.push(time);
  }
  times.sort((one, other) => one - other);
  const [median, slowest] = [times[times.length >> 1], times[times.length - 1]];
  console.log(`| ${shape} | ${median.toFixed(0)} | ${slowest.toFixed(0)} |`);
  await page.close();
}
await finish();
