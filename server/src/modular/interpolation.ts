// A vector over a number field travels as its coordinates: entry i of it has the indices from i * degree on.
import type { NumberField, PrimeIdeal } from '../algebra/fields/field';
import { multiplyModulo } from '../algebra/integers';
import { Echelon } from '../algebra/linear/echelon';
import { toDense, toSparse, type SparseVector } from '../algebra/linear/vector';
import { alignedVectors, type Image } from './imageList';
import type { LiftedVector } from './liftedVector';

/** The coordinates modulo a prime that splits completely, from the residues at all its prime ideals. */
export function interpolate(ideals: readonly PrimeIdeal<unknown>[], images: readonly Image[]): Image {
  // The only element of the basis is 1.
  if (images.length === 1) return images[0];
  const { residueField: field } = ideals[0];
  const degree = ideals.length;
  const weights = lagrangeBasis(ideals);
  const vectors = Array.from(images[0].ends, (_, position) => alignedVectors(images, position));
  const length = degree * vectors.reduce((sum, { indices }) => sum + indices.length, 0);
  const [ends, indices, values] = [vectors.length, length, length].map((size) => new Int32Array(size));
  let end = 0;
  vectors.forEach((vector, position) => {
    for (let offset = 0; offset < degree; offset++) {
      const first = end + offset;
      for (let entry = 0; entry < vector.indices.length; entry++)
        indices[first + degree * entry] = degree * vector.indices[entry] + offset;
      for (let ideal = 0; ideal < degree; ideal++)
        addMultiple(values, first, degree, weights[ideal][offset], vector.residues[ideal], field.modulus);
    }
    ends[position] = end += degree * vector.indices.length;
  });
  return { prime: field.modulus, ends, indices, values };
}

function addMultiple(
  sums: Int32Array,
  first: number,
  stride: number,
  factor: number,
  values: Int32Array,
  prime: number,
): void {
  for (let entry = 0; entry < values.length; entry++) {
    const sum = (sums[first + stride * entry] - prime + multiplyModulo(factor, values[entry], prime)) | 0;
    sums[first + stride * entry] = sum + ((sum >> 31) & prime);
  }
}

export function fromCoordinates<Element>(
  field: NumberField<Element>,
  coordinates: LiftedVector,
): SparseVector<Element> {
  // Q's elements are its coordinates, and stay packed.
  if (field.generators.length === 0) return coordinates as SparseVector<unknown> as SparseVector<Element>;
  const { degree } = field;
  const { indices, values } = coordinates;
  const entries = new Int32Array(indices.length / degree);
  for (let entry = 0; entry < entries.length; entry++) entries[entry] = indices[entry * degree] / degree;
  return { indices: entries, values: field.fromCoordinates(values) };
}

/** For each ideal, the coordinates of an element that is 1 modulo it and 0 modulo the others. */
function lagrangeBasis(ideals: readonly PrimeIdeal<unknown>[]): number[][] {
  const { residueField: field } = ideals[0];
  const echelon = new Echelon(field, ideals.length);
  for (const element of ideals.keys())
    echelon.add(
      toSparse(
        field,
        ideals.map(({ basis }) => basis[element]),
      ),
    );
  return ideals.map((_, ideal) =>
    toDense(field, echelon.express({ indices: [ideal], values: [1] }), ideals.length),
  );
}
