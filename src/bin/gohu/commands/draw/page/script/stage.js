// The part of the page that shows the scene, and the thing that is pointed at in it.

/** @import { Thing } from "./data.js" */
import { MARGIN } from "./axes.js";
import { Camera } from "./camera.js";
import { data, element } from "./data.js";
import { Layout } from "./lanes.js";
import { Outcome } from "./rules.js";
import { highlightOutline, sceneSvg } from "./scene.js";
import { Tags } from "./tags.js";
import { description } from "./words.js";

/** The pixels at each side of the view, for the outer halves of towers and labels. */
const INSET = 22;

export class Stage {
  element = element("stage");
  camera = new Camera();
  /** @type {Thing | undefined} */
  pointed;
  #before = new Outcome(new Set());
  outcome = this.#before;
  /** @type {{ layout: Layout, tags: Tags } | undefined} */
  #drawn;

  constructor() {
    this.camera.show(...data.openingSpan);
    new ResizeObserver(() => this.draw()).observe(this.element);
  }

  /** @param {Outcome} outcome */
  show(outcome) {
    this.outcome = outcome;
    this.draw();
    this.#describe();
  }

  draw() {
    const { clientWidth, clientHeight } = this.element;
    this.camera.left = MARGIN + INSET;
    this.camera.right = Math.max(clientWidth - INSET, this.camera.left + 1);
    const layout = new Layout(this.camera, clientHeight, this.#before, this.outcome);
    const tags = new Tags(layout);
    element("scene").innerHTML = sceneSvg(layout) + tags.svg;
    this.#drawn = { layout, tags };
    this.#highlight();
  }

  /** @param {Thing | undefined} thing */
  point(thing) {
    if (thing === this.pointed) return;
    this.pointed = thing;
    this.#highlight();
    this.#describe();
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} reach How many pixels beside a thing still count.
   */
  thingAt(x, y, reach) {
    return this.#drawn?.tags.thingAt(x, y) ?? this.#drawn?.layout.thingAt(x, y, reach);
  }

  #highlight() {
    const outline =
      this.#drawn && this.pointed && highlightOutline(this.#drawn.layout, this.pointed);
    element("highlight").setAttribute("d", outline ?? "");
    this.element.classList.toggle("on-mast", this.pointed?.kind === "mast");
  }

  #describe() {
    element("readout").textContent = description(this.pointed, this.outcome);
  }
}
