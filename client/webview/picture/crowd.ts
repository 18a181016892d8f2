// From afar, thousands of cells are specks. An element for each would take a second to lay out and paint.
import { groups } from 'd3-array';
import type { Cell, Point } from './scene';

/** Up to this many cells, each keeps an element of its own. */
export const LARGEST_UNCROWDED = 1000;
/** One path of very many pieces is slow to paint again. */
const CELLS_IN_A_PATH = 100;

export interface Patch {
  /** One of its cells, which look alike. */
  readonly like: Cell;
  readonly outline: string;
}

/** Joins the outlines of flat cells that have the same look. */
export function patchesOf(cells: readonly Cell[], lookOf: (cell: Cell) => string): Patch[] {
  return groups(cells, lookOf).flatMap(([, alike]) =>
    Array.from({ length: Math.ceil(alike.length / CELLS_IN_A_PATH) }, (_, part) => ({
      like: alike[0],
      outline: alike
        .slice(part * CELLS_IN_A_PATH, (part + 1) * CELLS_IN_A_PATH)
        .map(({ outline }) => outline)
        .join(''),
    })),
  );
}

/** The flat cell under a point, or beside it: a speck is hard to hit. */
export function cellNear(cells: readonly Cell[], { x, y }: Point): Cell | undefined {
  let nearest: Cell | undefined;
  let shortest = 1;
  for (const cell of cells) {
    const { center, width, height } = cell;
    const distance = Math.max(Math.abs(center.x - x) / width, Math.abs(center.y - y) / height);
    if (distance < shortest) [nearest, shortest] = [cell, distance];
  }
  return nearest;
}
