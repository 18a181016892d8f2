import type { Box, Point, Size } from './scene';

/** The point of the scene in the middle of the window, and the magnification. */
export interface Camera extends Point {
  readonly scale: number;
}

const LARGEST_FITTED = 1.15;
/** Below this a monomial is a speck, so a long thin picture opens at its origin instead of whole. */
const SMALLEST_FITTED = 0.05;
const LARGEST = 3;
export const SMALLEST_CAPTION_SCALE = 0.8;
/** In pixels on each side: what captions take when they no longer shrink with the picture. */
const CAPTION_ROOM = { x: 52, y: 18 };

/** The part of the window that the scene itself may fill. */
function roomFor(bounds: Box, { width, height }: Size): Size {
  const scale = Math.min(width / bounds.width, height / bounds.height);
  const share = Math.max(0, 1 - scale / SMALLEST_CAPTION_SCALE);
  return {
    width: Math.max(width / 2, width - 2 * share * CAPTION_ROOM.x),
    height: Math.max(height / 2, height - 2 * share * CAPTION_ROOM.y),
  };
}

function wholeScale(bounds: Box, window: Size): number {
  const { width, height } = roomFor(bounds, window);
  return Math.min(LARGEST_FITTED, width / bounds.width, height / bounds.height);
}

export function fitted(bounds: Box, window: Size): Camera {
  const scale = Math.max(SMALLEST_FITTED, wholeScale(bounds, window));
  const { width, height } = roomFor(bounds, window);
  return {
    scale,
    x: bounds.x + Math.min(bounds.width, width / scale) / 2,
    y: bounds.y + bounds.height - Math.min(bounds.height, height / scale) / 2,
  };
}

/** `fixed`, in pixels from the window's middle, stays over the same point of the scene. */
export function zoomed(camera: Camera, factor: number, fixed: Point, bounds: Box, window: Size): Camera {
  const scale = Math.max(wholeScale(bounds, window) / 2, Math.min(LARGEST, camera.scale * factor));
  const shift = 1 / camera.scale - 1 / scale;
  return { scale, x: camera.x + fixed.x * shift, y: camera.y + fixed.y * shift };
}

export function panned({ x, y, scale }: Camera, drag: Point): Camera {
  return { scale, x: x - drag.x / scale, y: y - drag.y / scale };
}

export function visibleBox({ x, y, scale }: Camera, window: Size): Box {
  const [width, height] = [window.width / scale, window.height / scale];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function contains(box: Box, { x, y }: Point, margin: number): boolean {
  return (
    x >= box.x - margin &&
    x <= box.x + box.width + margin &&
    y >= box.y - margin &&
    y <= box.y + box.height + margin
  );
}
