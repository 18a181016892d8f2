import { useRef } from 'preact/hooks';
import type { Point, Size } from './scene';

const DRAG_THRESHOLD = 4;

export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The drag that Shift with an arrow key stands for. */
export function dragOfKey({ key, shiftKey }: KeyboardEvent): Point | undefined {
  const arrow = ARROWS[key];
  return arrow && shiftKey ? { x: 20 * arrow.x, y: 20 * arrow.y } : undefined;
}

/** The pointer's place, in pixels from the middle of the element that handles the event. */
export function offsetOf({ currentTarget, clientX, clientY }: MouseEvent, { width, height }: Size): Point {
  const { left, top } = (currentTarget as Element).getBoundingClientRect();
  return { x: clientX - left - width / 2, y: clientY - top - height / 2 };
}

/** Handlers for an element that can be dragged. A press that hardly moves is a click on what lies under it. */
export function useDrag(
  onDrag: (step: Point, event: PointerEvent) => void,
  onClick?: (event: MouseEvent) => void,
) {
  const press = useRef<{ last: Point; dragging: boolean }>(null);
  return {
    onPointerDown: ({ button, clientX, clientY }: PointerEvent): void => {
      press.current = button === 0 ? { last: { x: clientX, y: clientY }, dragging: false } : null;
    },
    onPointerMove: (event: PointerEvent): void => {
      if (!press.current || event.buttons === 0) return;
      const { last, dragging } = press.current;
      const step = { x: event.clientX - last.x, y: event.clientY - last.y };
      if (!dragging && Math.hypot(step.x, step.y) < DRAG_THRESHOLD) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      press.current = { last: { x: event.clientX, y: event.clientY }, dragging: true };
      onDrag(step, event);
    },
    onClick: (event: MouseEvent): void => {
      if (!press.current?.dragging) onClick?.(event);
      press.current = null;
    },
  };
}
