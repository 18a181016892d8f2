import type { Point } from './scene';

/** Where the viewer stands, in radians: around the third axis, and above the plane of the other two. */
export interface Rotation {
  readonly azimuth: number;
  readonly elevation: number;
}

/** Off the diagonal, along which lattice points would hide each other. */
export const FIRST_ROTATION: Rotation = { azimuth: 0.6, elevation: 0.42 };

const RADIANS_PER_PIXEL = 0.01;

export function rotatedBy({ azimuth, elevation }: Rotation, drag: Point): Rotation {
  return {
    azimuth: azimuth - RADIANS_PER_PIXEL * drag.x,
    elevation: Math.max(-1.5, Math.min(1.5, elevation + RADIANS_PER_PIXEL * drag.y)),
  };
}

/** A parallel projection. Nearness grows toward the viewer. */
export function projection(
  { azimuth, elevation }: Rotation,
  unit: number,
): (point: readonly number[]) => Point & { nearness: number } {
  const [cosine, sine] = [Math.cos(azimuth), Math.sin(azimuth)];
  const [level, raised] = [Math.cos(elevation), Math.sin(elevation)];
  return ([first, second, third]) => {
    const forward = first * cosine + second * sine;
    return {
      x: unit * (second * cosine - first * sine),
      y: unit * (forward * raised - third * level),
      nearness: forward * level + third * raised,
    };
  };
}
