import type { PictureMonomial } from '../../../server/src/protocol';
import type { Notation } from '../notation';
import { blocksScene } from './blocks';
import { degreesScene } from './degrees';
import type { Rotation } from './rotation';
import type { Scene } from './scene';
import { staircaseScene, stripScene } from './staircase';

export type Layout = 'staircase' | 'blocks' | 'degrees';

/** With their names. The first is the default. */
export function layoutsFor(variableCount: number): (readonly [Layout, string])[] {
  const byDegree = ['degrees', 'By degree'] as const;
  if (variableCount > 3) return [byDegree];
  return [variableCount === 3 ? ['blocks', 'Blocks'] : ['staircase', 'Staircase'], byDegree];
}

interface Viewpoint {
  readonly notation: Notation;
  readonly rotation: Rotation;
  /** The window's width over its height. */
  readonly aspect: number;
}

export function layOut(
  layout: Layout,
  monomials: readonly PictureMonomial[],
  { notation, rotation, aspect }: Viewpoint,
): Scene {
  if (layout === 'degrees') return degreesScene(monomials, notation, aspect);
  if (layout === 'blocks') return blocksScene(monomials, rotation);
  return notation.variables.length === 1 ? stripScene(monomials) : staircaseScene(monomials);
}
