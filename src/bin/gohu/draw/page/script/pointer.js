// The mouse and fingers on the stage: pointing, clicking, dragging, scrolling and pinching.

/** @import { Stage } from "./stage.js" */

/** A press that strays further than this many pixels is a drag, and no click. */
const STRAY = 5;

/**
 * @param {Stage} stage
 * @param {() => void} toggle Removes or restores the mast that is pointed at, if any.
 */
export function followPointer(stage, toggle) {
  const { element, camera } = stage;
  /** The latest pixel of each pointer that is down. @type {Map<number, number>} */
  const pressed = new Map();
  let isDrag = false;

  /** @type {(event: MouseEvent) => [x: number, y: number]} */
  const placeOf = (event) => {
    const { left, top } = element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };
  /** @type {(event: PointerEvent) => void} */
  const point = (event) =>
    stage.point(stage.thingAt(...placeOf(event), event.pointerType === "touch" ? 24 : 12));

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, placeOf(event)[0]);
    isDrag = pressed.size > 1;
  });
  element.addEventListener("pointermove", (event) => {
    const last = pressed.get(event.pointerId);
    if (last === undefined) return point(event);
    const [x] = placeOf(event);
    isDrag ||= Math.abs(x - last) > STRAY;
    if (!isDrag) return;
    pressed.set(event.pointerId, x);
    const [, other] = [...pressed].find(([id]) => id !== event.pointerId) ?? [];
    if (other === undefined) camera.pan(last - x);
    else camera.zoom((Math.abs(x - other) + STRAY) / (Math.abs(last - other) + STRAY), other);
    stage.draw();
  });
  element.addEventListener("pointerup", (event) => {
    if (!pressed.delete(event.pointerId) || isDrag) return;
    point(event);
    toggle();
  });
  element.addEventListener("pointercancel", (event) => pressed.delete(event.pointerId));
  element.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
      camera.pan(event.deltaX * unit);
      camera.zoom(2 ** ((-event.deltaY * unit) / 200), placeOf(event)[0]);
      stage.draw();
    },
    { passive: false },
  );
}
