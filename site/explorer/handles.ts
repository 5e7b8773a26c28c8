// Makes a marble movable. Its element stays in the page, so it keeps the focus while the diagram is redrawn.
import { SPAN, STEP } from './scenario.ts';

const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -STEP,
  ArrowDown: -STEP,
  ArrowRight: STEP,
  ArrowUp: STEP,
  PageDown: -4 * STEP,
  PageUp: 4 * STEP,
  Home: -SPAN,
  End: SPAN,
};

/** Calls `moveTo` with the time that a key, the mouse or a finger asks for. */
export function listenForMoves(handle: HTMLElement, moveTo: (time: number) => void): void {
  const time = (): number => Number(handle.getAttribute('aria-valuenow'));
  let grip = { x: 0, time: 0 };

  handle.addEventListener('keydown', (event) => {
    if (!Object.hasOwn(KEY_STEPS, event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    moveTo(time() + KEY_STEPS[event.key]);
  });
  handle.addEventListener('pointerdown', ({ pointerId, clientX, button }) => {
    if (button !== 0) return;
    grip = { x: clientX, time: time() };
    handle.setPointerCapture(pointerId);
  });
  handle.addEventListener('pointermove', ({ pointerId, clientX }) => {
    const width = handle.parentElement?.clientWidth;
    if (width && handle.hasPointerCapture(pointerId)) moveTo(grip.time + (SPAN * (clientX - grip.x)) / width);
  });
}

export function place(handle: HTMLElement, time: number): void {
  handle.style.left = `${(100 * time) / SPAN}%`;
  handle.setAttribute('aria-valuenow', String(time));
  handle.setAttribute('aria-valuetext', `${time} ms`);
}
