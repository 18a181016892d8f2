import { isPartZero } from '../algebra/fields/embedding';
import type { NumberField } from '../algebra/fields/field';
import { integralBasis } from '../algebra/fields/integralBasis';
import type { Polynomial } from '../algebra/ring';
import type { Control } from '../control';
import type { SolutionsView, SolutionView } from '../protocol';
import type { Certainty, Quotient } from '../quotient/quotient';
import { pointsInField } from './numberField/pointsInField';
import { ScalarRestriction } from './numberField/scalarRestriction';
import { compareDecimals, formatDecimal, negateDecimal } from './numeric/decimal';
import { branchesAt, branchesOf, type Branch } from './numeric/matching';
import { firstBits, roundElement, solutionRounder, type RoundedCoordinate } from './numeric/rounding';
import { IrrationalSolution, solutionsOf, type RationalSolution } from './numeric/solution';
import { compareLists } from './order';
import type { Component } from './rational/modularRepresentation';
import { Representation } from './rational/representation';

export type Wanted = 'all' | 'real';

interface Listing {
  readonly digits: number;
  readonly wanted: Wanted;
}

/** Up to these bits, a coordinate costs little more than a rough bound for it. */
const SHORT_BITS = 128;

const PROVEN_BY_COUNT: Certainty = {
  proven: true,
  reason: 'Each solution was checked exactly, and their number meets a proven bound.',
};

interface RoundedSolution<Element> {
  readonly point: readonly RoundedCoordinate[];
  readonly exact?: readonly Element[];
  readonly multiplicity: number;
}

/** All complex solutions of a system over a number field, under the field's embedding. */
export function solveOverNumberField<Element>(
  quotient: Quotient<Element>,
  field: NumberField<Element>,
  listing: Listing,
  control: Control,
  generators?: readonly Polynomial<Element>[],
  tryProof?: () => void,
): SolutionsView & { certainty?: Certainty } {
  const algebra = new ScalarRestriction(quotient, field, control, tryProof);
  const representation = new Representation(algebra, control, generators && algebra.equations(generators));
  try {
    const view = viewOfRepresentation(quotient, field, representation, listing, control);
    return representation.confirm().isProvenByCount ? { ...view, certainty: PROVEN_BY_COUNT } : view;
  } finally {
    representation.close();
  }
}

function viewOfRepresentation<Element>(
  quotient: Quotient<Element>,
  field: NumberField<Element>,
  representation: Representation,
  { digits, wanted }: Listing,
  control: Control,
): SolutionsView {
  const { components } = representation;
  const { generators } = integralBasis(field);
  // Where the field is real, a solution is real exactly if its root is. Elsewhere its digits tell.
  const skipsPairs =
    wanted === 'real' && generators.every((generator) => isPartZero(field, generator, 'imaginary', control));
  const expectedBits = skipsPairs ? 0 : Math.min(firstBits(digits), SHORT_BITS);
  const solutions = components.map((component) => solutionsOf(component, expectedBits, control));
  const round = solutionRounder(representation, solutions.flat(), digits, control);
  const points = new Map<IrrationalSolution, RoundedCoordinate[]>();

  function roundBranch({ solution, isConjugate }: Branch): RoundedCoordinate[] {
    control.checkpoint();
    control.report(`computing ${digits} digits`, points.size / quotient.orderIdeal.length);
    const point =
      points.get(solution) ??
      quotient.ring.variables.map((_, variable) => round(solution, generators.length + variable));
    points.set(solution, point);
    return isConjugate ? point.map(([real, imaginary]) => [real, negateDecimal(imaginary)]) : point;
  }

  const rounded = components.flatMap((component, index) => {
    const { inField, others } = underEmbedding(field, component, solutions[index], control);
    return [
      ...inField.map((exact) => roundExact(field, exact, digits, control)),
      ...others
        .filter(({ solution }) => solution.isReal || !skipsPairs)
        .map((branch) => ({ point: roundBranch(branch) })),
    ].map((solution) => ({ ...solution, multiplicity: component.multiplicity }));
  });
  const roots = components.reduce((sum, { polynomial }) => sum + polynomial.length - 1, 0);
  return { distinct: roots / field.degree, ...listOf(field, rounded, wanted) };
}

export function viewOfExactPoints<Element>(
  field: NumberField<Element>,
  points: readonly (readonly Element[])[],
  { digits, wanted }: Listing,
  control: Control,
): SolutionsView {
  const rounded = points.map((point) => ({ ...roundExact(field, point, digits, control), multiplicity: 1 }));
  return { distinct: points.length, ...listOf(field, rounded, wanted) };
}

/** Of a component's solutions under all embeddings, those under the field's own. */
function underEmbedding<Element>(
  field: NumberField<Element>,
  component: Component<bigint>,
  solutions: readonly (RationalSolution | IrrationalSolution)[],
  control: Control,
): { inField: readonly (readonly Element[])[]; others: readonly Branch[] } {
  const { generators } = integralBasis(field);
  const branches = solutions.filter((solution) => solution instanceof IrrationalSolution).flatMap(branchesOf);
  if (generators.length === 0) {
    const rational = solutions.flatMap((solution) =>
      solution instanceof IrrationalSolution ? [] : solution,
    );
    return {
      inField: rational.map(({ coordinates }) => field.fromCoordinates(coordinates)),
      others: branches,
    };
  }
  // Automorphisms of C permute the component's solutions, so each embedding has equally many.
  const count = branches.length / field.degree;
  const own = branchesAt(branches, { field, values: generators, firstVariable: 0, count }, control);
  const inField = pointsInField(field, component, control);
  const others = inField.reduce((rest, values) => {
    const [match] = branchesAt(rest, { field, values, firstVariable: generators.length, count: 1 }, control);
    return rest.filter((branch) => branch !== match);
  }, own);
  return { inField, others };
}

function roundExact<Element>(
  field: NumberField<Element>,
  exact: readonly Element[],
  digits: number,
  control: Control,
) {
  control.checkpoint();
  return { exact, point: exact.map((value) => roundElement(field, value, digits, control)) };
}

function isReal({ point }: RoundedSolution<unknown>): boolean {
  return point.every(([, imaginary]) => imaginary.mantissa === 0n);
}

function listOf<Element>(field: NumberField<Element>, rounded: RoundedSolution<Element>[], wanted: Wanted) {
  const coordinates = ({ exact = [] }: RoundedSolution<Element>) => Array.from(field.toCoordinates(exact));
  // By what is shown alone, so that the order depends on no prime and no separating form.
  rounded.sort(
    (left, right) =>
      Number(isReal(right)) - Number(isReal(left)) ||
      compareLists(left.point, right.point, (first, second) =>
        compareLists(first, second, compareDecimals),
      ) ||
      compareLists(coordinates(left), coordinates(right), (first, second) => first.compare(second)) ||
      left.multiplicity - right.multiplicity,
  );
  const real = rounded.filter(isReal);
  return {
    real: real.length,
    solutions: (wanted === 'real' ? real : rounded).map((solution) => toView(field, solution)),
  };
}

function toView<Element>(field: NumberField<Element>, solution: RoundedSolution<Element>): SolutionView {
  const { point, exact, multiplicity } = solution;
  return {
    point: point.map(([real, imaginary]) => [formatDecimal(real), formatDecimal(imaginary)]),
    ...(exact && { exact: exact.map((value) => field.format(value)) }),
    real: isReal(solution),
    multiplicity,
  };
}
