import type { SparseVector } from '../algebra/linear/vector';
import { outOfMemory } from '../control';
import { MAXIMUM_WORDS } from './workspace/heap';

/** Vectors modulo a prime, one after another. Vector i ends before `ends[i]`. */
export interface Image {
  readonly prime: number;
  readonly ends: Int32Array;
  readonly indices: Int32Array;
  readonly values: Int32Array;
}

export function packImage(prime: number, vectors: readonly SparseVector<number>[]): Image {
  const total = vectors.reduce((sum, vector) => sum + vector.indices.length, 0);
  const image = {
    prime,
    ends: new Int32Array(vectors.length),
    indices: new Int32Array(total),
    values: new Int32Array(total),
  };
  let end = 0;
  vectors.forEach(({ indices, values }, index) => {
    image.indices.set(indices, end);
    image.values.set(values, end);
    image.ends[index] = end += indices.length;
  });
  return image;
}

function same(left: Int32Array, right: Int32Array): boolean {
  const bytes = (list: Int32Array) => Buffer.from(list.buffer, list.byteOffset, list.byteLength);
  return left === right || bytes(left).equals(bytes(right));
}

/** The images of one request modulo ever more primes. */
export class ImageList {
  readonly primes: number[] = [];
  private readonly images: Omit<Image, 'prime'>[] = [];

  add({ prime, ends, indices, values }: Image): void {
    if (this.images.length * values.length > MAXIMUM_WORDS) throw outOfMemory();
    // Unless a coefficient vanishes by chance, all primes have the same non-zero entries.
    const twin = this.images
      .slice(0, 2)
      .find((other) => same(other.ends, ends) && same(other.indices, indices));
    this.images.push({ ends: twin?.ends ?? ends, indices: twin?.indices ?? indices, values });
    this.primes.push(prime);
  }

  vectorAt(position: number): AlignedVectors {
    return alignedVectors(this.images, position);
  }
}

/** The indices at which some image of a vector is non-zero, and each image's residues there. */
interface AlignedVectors {
  readonly indices: Int32Array;
  readonly residues: Int32Array[];
}

export function alignedVectors(images: readonly Omit<Image, 'prime'>[], position: number): AlignedVectors {
  const part = (list: Int32Array, ends: Int32Array) =>
    list.subarray(position > 0 ? ends[position - 1] : 0, ends[position]);
  const [first] = images;
  const indices = part(first.indices, first.ends).slice();
  const residues = images.map(({ values, ends }) => part(values, ends));
  if (
    images.every((image) => image.indices === first.indices || same(part(image.indices, image.ends), indices))
  )
    return { indices, residues };
  const supports = images.map((image) => part(image.indices, image.ends));
  const union = Int32Array.from(new Set(supports.flatMap((support) => [...support]))).sort();
  const entryOf = new Map([...union].map((index, entry) => [index, entry]));
  return {
    indices: union,
    residues: supports.map((support, image) => {
      const spread = new Int32Array(union.length);
      support.forEach((index, entry) => (spread[entryOf.get(index) ?? 0] = residues[image][entry]));
      return spread;
    }),
  };
}
