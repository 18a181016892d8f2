import { rationals } from '../../algebra/fields/rationals';
import type { Control } from '../../control';
import { packImage, type Image } from '../../modular/imageList';
import { PRIME_FLOOR, type Primes } from '../../modular/primes';
import { randomResidues } from '../residues/wiedemann';
import {
  denseRepresentation,
  sparseRepresentation,
  type ModularRepresentation,
} from './modularRepresentation';
import type { AlgebraImage, RationalAlgebra } from './rationalAlgebra';
import { TracedAlgebra } from './tracedImages';

/** An algebra's representations by one form after another, each modulo ever new primes. */
export class FormImages {
  /** Kept while forms fail on it, as its matrices serve the next. */
  private current?: AlgebraImage;
  /** Whether some form generates the algebra. Then one that does not is not worth an elimination. */
  private hasGenerator?: boolean;
  private readonly traced?: TracedAlgebra;

  constructor(
    private readonly algebra: RationalAlgebra,
    private readonly primes: Primes,
    private readonly control: Control,
    /** Other work, during which threads start on the images. It is given the first of them. */
    private readonly meanwhile: (first: ModularRepresentation) => void,
  ) {
    const { model, basis: orderIdeal } = algebra;
    this.traced = model && new TracedAlgebra({ model, orderIdeal });
  }

  /** The images end once the form has failed on most primes. */
  *of(form: readonly bigint[]): Generator<ModularRepresentation> {
    const { traced, control } = this;
    const first = this.sparse(form);
    if (!first) {
      this.hasGenerator ??= this.sparse(this.randomForm()) !== undefined;
      if (!this.hasGenerator) yield* this.each(() => denseRepresentation(this.image(), form, control));
      return;
    }
    this.current = undefined;
    yield first;
    yield* traced
      ? traced.images(form, this.primes, control, () => this.meanwhile(first))
      : this.each(() => this.sparse(form), 1);
  }

  private *each(compute: () => ModularRepresentation | undefined, successes = 0) {
    for (let failures = 0; ; this.current = undefined) {
      const image = compute();
      if (image) {
        successes++;
        this.current = undefined;
        yield image;
      } else if (++failures > successes) return;
    }
  }

  private sparse(form: readonly bigint[]): ModularRepresentation | undefined {
    return sparseRepresentation(this.vectors(form), this.algebra.basis.length, this.control);
  }

  private vectors(form: readonly bigint[]): Image {
    const { traced, control } = this;
    if (traced) {
      return this.primes.firstLucky(rationals, control, ({ residueField }) =>
        traced.vectors(form, residueField.modulus, control),
      );
    }
    const { field, algebra } = this.image();
    return packImage(field.modulus, [...algebra.matrixOfForm(form), ...algebra.variables()]);
  }

  private randomForm(): bigint[] {
    return randomResidues(this.algebra.variables.length, Number(PRIME_FLOOR)).map(BigInt);
  }

  private image(): AlgebraImage {
    return (this.current ??= this.primes.firstLucky(rationals, this.control, ({ residueField }) =>
      this.algebra.reduce(residueField),
    ));
  }
}
