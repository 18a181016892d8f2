import { multiplyModulo } from '../../algebra/integers';
import type { Control } from '../../control';
import { checkPrimeCount } from '../../modular/lifter';
import { Reconstruction } from '../../modular/reconstruction';
import { reduceComponent, type Component, type ModularRepresentation } from './modularRepresentation';

/** The primes that must agree with each coefficient, having had no part in finding it. */
const CONFIRMATIONS = 2;
/** After a failure, the next attempt waits for more primes. With many, it costs far more than one of them. */
const nextAttempt = (primes: number) => Math.ceil(primes * (primes < 500 ? 1.03 : 1.15));

/** A component's residues modulo each prime, by power, and the fractions so far, from the last downwards. */
interface Part {
  readonly residues: Int32Array[];
  readonly found: { numerator: bigint; denominator: bigint }[];
}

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
 * Lifts each component's coefficients from the highest power down, and keeps those that it has. Its
 * polynomials have nearly one denominator at each power, which grows as the power falls. So that is found
 * once, in small steps, and the primes need hardly exceed the numerators.
 */
class ComponentLifter {
  private readonly reconstruction = new Reconstruction(CONFIRMATIONS);
  private readonly primes: number[] = [];
  private readonly parts: Part[];
  private wanted = CONFIRMATIONS + 2;

  constructor(components: readonly Component<number>[]) {
    this.parts = components.map(() => ({ residues: [], found: [] }));
  }

  /** The components, once this image is the last that they need. */
  add({ prime, components }: ModularRepresentation, control: Control): Component<bigint>[] | undefined {
    const { primes, parts } = this;
    primes.push(prime);
    parts.forEach(({ residues }, index) => residues.push(byPower(polynomialsOf(components[index]))));
    if (primes.length < this.wanted) return undefined;
    if (parts.every((part) => this.completes(part, control)))
      return components.map((component, index) => overLastDenominator(component, parts[index], control));
    checkPrimeCount(primes.length);
    this.wanted = nextAttempt(primes.length);
    return undefined;
  }

  private completes({ residues, found }: Part, control: Control): boolean {
    const [{ length }] = residues;
    if (found.length === length) return true;
    const start = { entry: length - 1 - found.length, scale: found.at(-1)?.denominator ?? 1n };
    for (const fraction of this.reconstruction.uncancelled(this.primes, residues, start, control))
      found.push(fraction);
    return found.length === length;
  }
}

/** The coefficients of all polynomials at one power after another. The first polynomial is the longest. */
function byPower(polynomials: readonly (readonly number[])[]): Int32Array {
  const entries = new Int32Array(polynomials.reduce((sum, { length }) => sum + length, 0));
  for (let power = 0, entry = 0; entry < entries.length; power++) {
    for (let index = 0; index < polynomials.length; index++)
      if (power < polynomials[index].length) entries[entry++] = polynomials[index][power];
  }
  return entries;
}

function overLastDenominator(model: Component<number>, { found }: Part, control: Control): Component<bigint> {
  const shapes = polynomialsOf(model);
  const lists = shapes.map((): bigint[] => []);
  let scale = found[found.length - 1].denominator;
  let factor = 1n;
  for (let power = 0, entry = found.length; entry > 0; power++) {
    control.checkpoint();
    for (let index = 0; index < lists.length; index++) {
      if (power >= shapes[index].length) continue;
      const { numerator, denominator } = found[--entry];
      if (denominator !== scale) factor *= scale / denominator;
      scale = denominator;
      lists[index].push(numerator * factor);
    }
  }
  const [polynomial, ...numerators] = lists;
  return { multiplicity: model.multiplicity, polynomial, numerators };
}
