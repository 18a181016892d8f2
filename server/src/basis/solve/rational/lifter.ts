import type { Field } from '../../../algebra/field';
import type { Control } from '../../../control';
import type { Quotient } from '../../../quotient/quotient';
import { FiniteAlgebra } from '../modular/finiteAlgebra';
import type { Component } from './modularRepresentation';
import { Residues } from './reconstruction';

/** Fresh primes that must agree with a reconstruction. */
const CONFIRMATIONS = 2;
/** A reconstruction is tried each time the number of primes has grown by this factor. */
const GROWTH = 1.1;

function coefficientsOf<Coefficient>({ polynomial, numerators }: Component<Coefficient>): Coefficient[] {
  return [polynomial, ...numerators].flat();
}

function withCoefficients(image: Component<number>, coefficients: bigint[]): Component<bigint> {
  const [polynomial, ...numerators] = [image.polynomial, ...image.numerators].map(({ length }) =>
    coefficients.splice(0, length),
  );
  return { multiplicity: image.multiplicity, polynomial, numerators };
}

function reducesTo(lifted: Component<bigint>, image: Component<number>, field: Field<number>): boolean {
  const leading = field.fromInteger(lifted.polynomial[lifted.polynomial.length - 1]);
  const residues = coefficientsOf(image);
  return (
    leading !== 0 &&
    coefficientsOf(lifted).every(
      (value, index) => field.fromInteger(value) === field.multiply(leading, residues[index]),
    )
  );
}

/** One component's images so far. */
class ComponentLift {
  private readonly residues = new Residues();
  private primes = 0;
  private nextAttempt = 1;
  private candidate?: Component<bigint>;
  private agreements = 0;

  /** Returns the component once enough primes have confirmed it, this one among them. */
  add(image: Component<number>, field: Field<number>, control: Control): Component<bigint> | undefined {
    if (this.candidate && reducesTo(this.candidate, image, field))
      return ++this.agreements >= CONFIRMATIONS ? this.candidate : undefined;
    this.candidate = undefined;
    this.agreements = 0;
    this.residues.add(Number(field.characteristic), coefficientsOf(image));
    if (++this.primes >= this.nextAttempt) {
      this.nextAttempt = GROWTH * this.primes;
      const coefficients = this.residues.reconstruct(control);
      this.candidate = coefficients && withCoefficients(image, coefficients);
    }
    return undefined;
  }
}

/** Lifts what is computed on the quotient's modular images to Q. No prime serves two lifts. */
export class Lifter {
  private nextIndex = 0;
  private current?: FiniteAlgebra<number>;

  constructor(
    private readonly quotient: Quotient,
    private readonly control: Control,
  ) {}

  /**
   * Integer components that reduce to the computed ones, up to a factor each, modulo the last prime.
   * Undefined as soon as the computation has failed on most primes.
   */
  lift(
    task: string,
    compute: (algebra: FiniteAlgebra<number>) => Component<number>[] | undefined,
  ): Component<bigint>[] | undefined {
    const { control } = this;
    // An unlucky prime gives other degrees or multiplicities, so it lands in a lift of its own.
    const liftsByShape = new Map<string, ComponentLift[]>();
    for (let primes = 0, failures = 0; ; primes++) {
      control.report(`${task}, ${primes} primes done`);
      const algebra = (this.current ??= FiniteAlgebra.of(
        this.quotient.modularImage(this.nextIndex++, control),
        control,
      ));
      const images = compute(algebra);
      // A prime on which the first step fails is kept, as its matrices serve the next attempt.
      if (!images && 2 * ++failures > primes) return undefined;
      this.current = undefined;
      if (!images) continue;
      const shape = images
        .map((image) => [
          image.multiplicity,
          image.polynomial.length,
          ...image.numerators.map(({ length }) => length),
        ])
        .join(' ');
      const lifts = liftsByShape.get(shape) ?? images.map(() => new ComponentLift());
      liftsByShape.set(shape, lifts);
      const lifted = images.flatMap(
        (image, index) => lifts[index].add(image, algebra.ring.field, control) ?? [],
      );
      if (lifted.length === images.length) return lifted;
    }
  }
}
