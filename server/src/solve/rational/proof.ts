import { derivativeOf } from '../../algebra/complex/integerPolynomial';
import type { Control } from '../../control';
import type { Direction, ExactAlgebra } from './exactAlgebra';
import type { Component } from './modularRepresentation';

type Coefficients = readonly bigint[];

function sumOfProducts(pairs: readonly [Coefficients, Coefficients][], control: Control): Coefficients {
  const length = Math.max(...pairs.map(([left, right]) => left.length + right.length - 1));
  const sum = new Array<bigint>(length).fill(0n);
  for (const [left, right] of pairs) {
    left.forEach((factor, shift) => {
      control.checkpoint();
      right.forEach((value, power) => (sum[shift + power] += factor * value));
    });
  }
  return sum;
}

/** One representation of all the solutions: the fractions numerator / polynomial add up. */
function combine(components: readonly Component<bigint>[], control: Control): Component<bigint> {
  return components.reduce((whole, part) => ({
    multiplicity: Math.max(whole.multiplicity, part.multiplicity),
    polynomial: sumOfProducts([[part.polynomial, whole.polynomial]], control),
    numerators: whole.numerators.map((numerator, variable) =>
      sumOfProducts(
        [
          [part.polynomial, numerator],
          [part.numerators[variable], whole.polynomial],
        ],
        control,
      ),
    ),
  }));
}

/**
 * Whether every solution is one of the represented points: f(t) and each f'(t) x - numerator(t) are
 * nilpotent in the quotient. No exponent above the largest multiplicity is needed for that.
 */
export function coversAllSolutions(
  algebra: ExactAlgebra,
  form: readonly bigint[],
  components: readonly Component<bigint>[],
  control: Control,
): boolean {
  const { multiplicity, polynomial, numerators } = combine(components, control);
  const derivative = derivativeOf(polynomial);
  const element = algebra.form(form);
  const apply = (vector: Direction, ...polynomials: Coefficients[]) =>
    algebra.applyPolynomials(polynomials, element, vector);
  const [value, slope, ...numeratorValues] = apply(algebra.one, polynomial, derivative, ...numerators);
  return (
    algebra.powerVanishes(value, (vector) => apply(vector, polynomial)[0], multiplicity) &&
    numerators.every((numerator, variable) => {
      const multiplication = algebra.variable(variable);
      const difference = ([first, second]: Direction[]) =>
        algebra
          .apply(multiplication, first)
          .map((entry, index) => entry - multiplication.denominator * second[index]);
      return algebra.powerVanishes(
        difference([slope, numeratorValues[variable]]),
        (vector) => difference(apply(vector, derivative, numerator)),
        multiplicity,
      );
    })
  );
}

/** Whether the polynomial vanishes at the square of the coordinate in every solution. */
export function vanishesOnSquares(
  algebra: ExactAlgebra,
  polynomial: Coefficients,
  variable: number,
  largestMultiplicity: number,
): boolean {
  const ofSquare = polynomial.flatMap((value) => [value, 0n]).slice(0, -1);
  const multiply = (vector: Direction) =>
    algebra.applyPolynomials([ofSquare], algebra.variable(variable), vector)[0];
  return algebra.powerVanishes(multiply(algebra.one), multiply, largestMultiplicity);
}
