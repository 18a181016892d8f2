import type Fraction from 'fraction.js';
import { fieldPower, type NumberField, type ResidueField } from '../../algebra/fields/field';
import { integralForm, scaleIntegral } from '../../algebra/fields/integral';
import { integralBasis, type IntegralBasis } from '../../algebra/fields/integralBasis';
import { rationals } from '../../algebra/fields/rationals';
import type { SparseVector } from '../../algebra/linear/vector';
import { degree, monomialKey, type Monomial } from '../../algebra/monomial';
import { cornersOf } from '../../algebra/orderIdeal';
import { Ring, type Polynomial, type Term } from '../../algebra/ring';
import { ignoreStop, type Control } from '../../control';
import { LiftedQuotient } from '../../quotient/f4/liftedQuotient';
import type { Model } from '../../quotient/f4/lifting/model';
import type { Quotient } from '../../quotient/quotient';
import { FiniteAlgebra } from '../algebra/finiteAlgebra';
import type { AlgebraImage, RationalAlgebra, ScaledColumn } from '../rational/rationalAlgebra';

/**
 * A quotient over a number field as an algebra over Q, in which the field's generators are further
 * variables, before the others. Its solutions are those of the system under each embedding of the field.
 */
export class ScalarRestriction<Element> implements RationalAlgebra {
  readonly variables: readonly string[];
  readonly generatorCount: number;
  readonly basis: readonly Monomial[];
  private readonly scalars: IntegralBasis<Element>;
  private readonly ring: Ring<Fraction>;
  /** Of the quotient's own monomials, with the coordinates of each entry that is not zero. */
  private readonly normalForms = new Map<string, ScaledColumn>();
  private readonly columns = new Map<string, ScaledColumn>();
  private denominators?: readonly bigint[];
  private isBounded?: boolean;

  constructor(
    private readonly quotient: Quotient<Element>,
    private readonly field: NumberField<Element>,
    private readonly control: Control,
    private pendingProof?: () => void,
  ) {
    const { ring, orderIdeal } = quotient;
    this.scalars = integralBasis(field);
    const { generators, monomials } = this.scalars;
    this.generatorCount = generators.length;
    this.variables = [...generators.map((generator) => field.format(generator)), ...ring.variables];
    this.ring = new Ring(rationals, this.variables, ring.ordering);
    this.basis = orderIdeal.flatMap((monomial) => monomials.map((scalar) => [...scalar, ...monomial]));
    // Other images rest on coordinates, which are proven only if they come after the proof.
    if (!this.model) this.tryProof();
  }

  get isProven(): boolean {
    this.tryProof();
    return this.quotient.certainty.proven;
  }

  tryProof(): void {
    const { pendingProof } = this;
    this.pendingProof = undefined;
    pendingProof?.();
  }

  boundsDimension(): boolean {
    const { quotient, control } = this;
    if (!this.pendingProof || quotient.certainty.proven || !(quotient instanceof LiftedQuotient))
      return false;
    try {
      this.isBounded ??= quotient.boundsDimension(control.withShareOfTime(0.5));
    } catch (error) {
      ignoreStop(error);
      this.pendingProof = undefined;
    }
    return this.isBounded ?? false;
  }

  noteCount(): void {
    if (this.quotient instanceof LiftedQuotient) this.quotient.isCounted = true;
  }

  get model(): Model<unknown> | undefined {
    const { quotient } = this;
    return quotient instanceof LiftedQuotient && this.generatorCount === 0
      ? quotient.pruned(this.control)
      : undefined;
  }

  /** The generators of the ideal over Q, from those over the field. */
  equations(generators: readonly Polynomial<Element>[]): Polynomial<Fraction>[] {
    const { field, ring } = this;
    const { unit } = this.quotient.ring;
    const minimalPolynomials = cornersOf(ring, this.basis)
      .filter((corner) => degree(corner.slice(this.generatorCount)) === 0)
      .map((corner) => [
        ...ring.fromMonomial(corner),
        ...this.spread({ coefficient: field.negate(this.scalarOf(corner)), monomial: unit }),
      ]);
    const spread = generators.map((generator) => generator.flatMap((term) => this.spread(term)));
    return [...minimalPolynomials, ...spread].map((terms) => ring.fromTerms(terms));
  }

  coordinates(monomials: readonly Monomial[]): ScaledColumn[] {
    const { field, columns } = this;
    const keys = monomials.map(monomialKey);
    const missing = monomials.filter((_, index) => !columns.has(keys[index]));
    this.normalFormsOf(missing.map((monomial) => monomial.slice(this.generatorCount))).forEach(
      (form, index) => {
        this.control.checkpoint();
        const factor = integralForm(field, [this.scalarOf(missing[index])]).numerators;
        const products = scaleIntegral(field, factor, form.numerators);
        columns.set(monomialKey(missing[index]), {
          indices: form.indices.filter((_, entry) => products[entry] !== 0n),
          numerators: products.filter((value) => value !== 0n),
          denominator: form.denominator,
        });
      },
    );
    return keys.flatMap((key) => columns.get(key) ?? []);
  }

  /** The exact coordinates reduce at any prime, whether or not it splits in the field. */
  reduce(field: ResidueField): AlgebraImage | undefined {
    const { quotient, control } = this;
    if (this.generatorCount === 0) {
      // With no variable added, the quotient's own image is this one, and needs nothing lifted.
      const ideal = this.field.primeIdeals(field).at(0);
      const image = ideal && quotient.reduceAt(ideal, control);
      return image && { field: image.field, algebra: FiniteAlgebra.of(image.quotient, control) };
    }
    // Every normal form is an integer polynomial in the coordinates of the corners.
    this.denominators ??= this.normalFormsOf(cornersOf(quotient.ring, quotient.orderIdeal)).map(
      ({ denominator }) => denominator,
    );
    if (this.denominators.some((denominator) => field.fromInteger(denominator) === 0)) return undefined;
    const borderForms = (monomials: readonly Monomial[]) =>
      this.coordinates(monomials).map((column) => {
        control.checkpoint();
        return reduceColumn(field, column);
      });
    return { field, algebra: new FiniteAlgebra(this.ring.over(field), this.basis, borderForms, control) };
  }

  private normalFormsOf(monomials: readonly Monomial[]): ScaledColumn[] {
    const { field, quotient, control, normalForms } = this;
    const missing = [...new Map(monomials.map((monomial) => [monomialKey(monomial), monomial]))].filter(
      ([key]) => !normalForms.has(key),
    );
    const polynomials = missing.map(([, monomial]) => quotient.ring.fromMonomial(monomial));
    let position = 0;
    for (const { indices, values } of quotient.coordinates(polynomials, control)) {
      control.checkpoint();
      normalForms.set(missing[position++][0], {
        indices: Array.from(indices).flatMap((index) =>
          this.scalars.monomials.map((_, offset) => index * field.degree + offset),
        ),
        ...integralForm(field, values),
      });
    }
    return monomials.flatMap((monomial) => normalForms.get(monomialKey(monomial)) ?? []);
  }

  /** The part of a monomial that lies in the field. */
  private scalarOf(monomial: Monomial): Element {
    const { field } = this;
    return this.scalars.generators.reduce(
      (product, generator, index) => field.multiply(product, fieldPower(field, generator, monomial[index])),
      field.one,
    );
  }

  private spread({ coefficient, monomial }: Term<Element>): Term<Fraction>[] {
    return Array.from(this.field.toCoordinates([coefficient]), (coordinate, position) => ({
      coefficient: coordinate,
      monomial: [...this.scalars.monomials[position], ...monomial],
    }));
  }
}

function reduceColumn(field: ResidueField, column: ScaledColumn): SparseVector<number> {
  const inverse = field.inverse(field.fromInteger(column.denominator));
  const residues = column.numerators.map((value) => field.multiply(field.fromInteger(value), inverse));
  return {
    indices: column.indices.filter((_, entry) => residues[entry] !== 0),
    values: residues.filter((value) => value !== 0),
  };
}
