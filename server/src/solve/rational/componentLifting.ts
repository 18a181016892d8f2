import type Fraction from 'fraction.js';
import { multiplyModulo } from '../../algebra/integers';
import { overCommonDenominator } from '../../algebra/scaledVector';
import type { Control } from '../../control';
import { Lifter } from '../../modular/lifter';
import { reduceComponent, type Component, type ModularRepresentation } from './modularRepresentation';

/** The primes that must agree with each coefficient, having had no part in finding it. */
const CONFIRMATIONS = 2;
/** About this many coefficients are lifted at a time. */
const VECTOR_LENGTH = 128;

function polynomialsOf<Coefficient>({ polynomial, numerators }: Component<Coefficient>) {
  return [polynomial, ...numerators];
}

function shapeOf(components: readonly Component<number>[]): string {
  return components
    .map((component) => [component.multiplicity, ...polynomialsOf(component).map(({ length }) => length)])
    .join(' ');
}

function reducesTo(lifted: Component<bigint>, image: Component<number>, prime: number): boolean {
  const reduced = reduceComponent(lifted, prime);
  if (!reduced) return false;
  const leading = reduced.polynomial[reduced.polynomial.length - 1];
  const monic = polynomialsOf(image);
  return polynomialsOf(reduced).every((polynomial, index) =>
    polynomial.every((value, power) => value === multiplyModulo(leading, monic[index][power], prime)),
  );
}

/**
 * Integer components that reduce to the last of their images, up to a factor each. Undefined if the
 * images, which are modulo distinct primes, end too soon.
 */
export function liftComponents(
  task: string,
  images: Iterable<ModularRepresentation>,
  control: Control,
): Component<bigint>[] | undefined {
  // An unlucky prime's degrees or multiplicities differ.
  const byShape = new Map<string, ComponentLifter>();
  let done = 0;
  for (const image of images) {
    control.report(`${task}, ${++done} primes done`);
    const { prime, components } = image;
    const shape = shapeOf(components);
    const lifter = byShape.get(shape) ?? new ComponentLifter(components);
    byShape.set(shape, lifter);
    const lifted = lifter.add(image, control);
    if (lifted?.every((component, index) => reducesTo(component, components[index], prime))) return lifted;
    if (lifted) byShape.delete(shape);
  }
  return undefined;
}

/**
 * Lifts the coefficients of a few powers at a time, from the highest down, and keeps those that it has.
 * A component's polynomials have nearly one denominator at each power, which grows as the power falls.
 * So it is found in small steps, and once.
 */
class ComponentLifter {
  private readonly lifter = new Lifter(CONFIRMATIONS);
  /** In the order of lifting, each coefficient's position among all, polynomial after polynomial. */
  private readonly positions: Int32Array;
  private readonly ends: Int32Array;
  private readonly fractions: Fraction[];
  private liftedVectors = 0;

  constructor(private readonly model: readonly Component<number>[]) {
    const [positions, ends]: number[][] = [[], []];
    for (const component of model) {
      const lengths = polynomialsOf(component).map(({ length }) => length);
      const first = positions.length;
      const powers = Math.ceil(VECTOR_LENGTH / lengths.length);
      for (let top = lengths[0]; top > 0; top -= powers) {
        // The lifter starts at a vector's end.
        for (let power = Math.max(0, top - powers); power < top; power++) {
          for (let index = 0, start = first; index < lengths.length; start += lengths[index++])
            if (power < lengths[index]) positions.push(start + power);
        }
        ends.push(positions.length);
      }
    }
    this.positions = Int32Array.from(positions);
    this.ends = Int32Array.from(ends);
    this.fractions = new Array<Fraction>(positions.length);
  }

  /** The components, once this image is the last that they need. */
  add({ prime, components }: ModularRepresentation, control: Control): Component<bigint>[] | undefined {
    const { lifter, positions, ends, fractions } = this;
    const residues = new Array<number>().concat(...components.flatMap(polynomialsOf));
    lifter.images.add({ prime, ends, indices: positions, values: entriesAt(positions, residues) });
    for (; this.liftedVectors < ends.length; this.liftedVectors++) {
      const vector = lifter.lift(this.liftedVectors, control, (found) => found);
      if (!vector) return undefined;
      vector.values.forEach((value, entry) => (fractions[vector.indices[entry]] = value));
    }
    return this.model.map((component) => {
      control.checkpoint();
      const lengths = polynomialsOf(component).map(({ length }) => length);
      const own = fractions.splice(
        0,
        lengths.reduce((sum, length) => sum + length),
      );
      const integers = [...overCommonDenominator(own).numerators];
      const [polynomial, ...numerators] = lengths.map((length) => integers.splice(0, length));
      return { multiplicity: component.multiplicity, polynomial, numerators };
    });
  }
}

function entriesAt(positions: Int32Array, list: readonly number[]): Int32Array {
  const entries = new Int32Array(positions.length);
  for (let index = 0; index < entries.length; index++) entries[index] = list[positions[index]];
  return entries;
}
