import type { NumberField } from '../../algebra/fields/field';
import type { Polynomial, Ring } from '../../algebra/ring';
import type { Control } from '../../control';
import { splitShare } from '../../modular/primes';
import { fastestWorkspace, plainWorkspace } from '../../modular/workspace/choice';
import { Meter, withinBudget } from '../../modular/workspace/meter';
import { hasKernel } from '../../modular/workspace/simdWorkspace';
import type { Workspace } from '../../modular/workspace/workspace';
import { isPlainlyInfeasible, unitQuotient } from '../certificates/shortcut';
import { vanishingIdeal } from '../points/vanishingIdeal';
import { isSaturation, NotZeroDimensional, type Effort, type Presentation, type Quotient } from '../quotient';
import { saturation } from '../saturation/saturation';
import { variableWithoutPurePower } from '../staircase';
import { DirectQuotient, exactIn } from './directQuotient';
import { f4 } from './groebner/f4';
import { orderIdealUnder } from './layers';
import { LiftedQuotient } from './liftedQuotient';
import { learn, prunedModel } from './lifting/learning';
import { RequestSolver } from './lifting/requestSolver';
import { orderOf } from './monomialTable';
import {
  checkBuchberger,
  completed,
  completeIntersection,
  isInNoetherPosition,
  meetsBezoutBound,
} from './proofs/generators';
import type { ReducedBasis } from './reducedBasis';
import { DEFAULT_TUNING, type Tuning } from './tuning';

type Verdict<Element> = Quotient<Element> | NotZeroDimensional;

/** With more, the work that counts as small grows with their number: every route has to read them. */
const FEW_GENERATORS = 1000;
/** Where the kernel works in the field itself, it is as exact as plain arithmetic, and takes over sooner. */
const KERNEL_SHARE = 1 / 16;

/** The quotient by F4 and linear algebra: exactly if the input is small, else modulo primes. */
export function fastQuotient<Element>(
  ring: Ring<Element>,
  presentation: Presentation<Element>,
  control: Control,
  tuning = DEFAULT_TUNING,
): Verdict<Element> {
  if (isSaturation(presentation)) return saturation(ring, presentation, fastQuotient, control, tuning);
  const generatorCount = presentation.kind === 'ideal' ? presentation.generators.length : 0;
  const share = ring.field.select({
    finite: (field) => (hasKernel(field) ? KERNEL_SHARE : 1),
    numberField: () => 1,
  });
  const plainWork = share * tuning.plainWork * Math.max(1, generatorCount / FEW_GENERATORS);
  const small = withinBudget(plainWork, control, (meter) =>
    basisIn(plainWorkspace(ring.field, meter), ring, presentation),
  );
  if (small) return fromProvenBasis(ring, small, tuning, control);
  if (presentation.kind === 'ideal' && isPlainlyInfeasible(ring, presentation.generators, control))
    return unitQuotient(ring);
  return ring.field.select({
    numberField: (field) => lifted(ring, field, presentation, tuning, control),
    finite(field) {
      const workspace = fastestWorkspace(field, new Meter(control));
      return presentation.kind === 'ideal'
        ? byRandomCombinations(ring, presentation.generators, workspace, tuning, control)
        : fromProvenBasis(ring, basisIn(workspace, ring, presentation), tuning, control);
    },
  });
}

/** Exact, and without chance. */
function basisIn<Element>(
  workspace: Workspace<Element>,
  ring: Ring,
  presentation: Presentation<Element>,
): ReducedBasis<Element> {
  return presentation.kind === 'points'
    ? vanishingIdeal(orderOf(ring), presentation.points, workspace)
    : f4(ring, presentation.generators, workspace);
}

function fromProvenBasis<Element>(
  ring: Ring<Element>,
  { shape, tails }: ReducedBasis<Element>,
  tuning: Tuning,
  control: Control,
): Verdict<Element> {
  const free = variableWithoutPurePower(ring, shape.corners);
  if (free !== undefined) return new NotZeroDimensional(free, { generators: shape.corners, proven: true });
  const orderIdeal = orderIdealUnder(orderOf(ring), shape.corners, control);
  return new DirectQuotient(ring, orderIdeal, { shape, tails }, exactIn(ring.field), tuning);
}

/** The basis always lies in the ideal; what chance can do is to end the computation too early. */
function byRandomCombinations<Element>(
  ring: Ring<Element>,
  generators: readonly Polynomial<Element>[],
  workspace: Workspace<Element>,
  tuning: Tuning,
  control: Control,
): Verdict<Element> {
  const slowdown = workspace.lanes > 1 ? 1 : 100;
  const { shape, tails, usedChance, degreeFell } = f4(ring, generators, workspace, {
    chanceAbove: tuning.chanceAbove / slowdown,
  });
  const basis = { shape, tails };
  if (!usedChance) return fromProvenBasis(ring, basis, tuning, control);
  const free = variableWithoutPurePower(ring, shape.corners);
  if (free !== undefined) {
    if (isInNoetherPosition(generators, shape, degreeFell))
      return new NotZeroDimensional(free, completeIntersection(generators, shape));
    return fromProvenBasis(ring, completed(ring, basis, generators, new Meter(control)), tuning, control);
  }
  const orderIdeal = orderIdealUnder(orderOf(ring), shape.corners, control);
  const dimension = orderIdeal.length;
  if (dimension === 0 || meetsBezoutBound(ring, generators, { degreeFell, dimension })) {
    return new DirectQuotient(ring, orderIdeal, basis, exactIn(ring.field), tuning);
  }
  const reason = `Computed in ${ring.field.name} from random combinations of the S-polynomials.`;
  const prove = (proofControl: Control, effort: Effort) =>
    withinBudget(effort === 'full' ? Infinity : tuning.moderateWork, proofControl, (meter) => {
      checkBuchberger(ring, basis, generators, meter);
      return {
        proven: true,
        reason: `Computed in ${ring.field.name}, and checked by Buchberger's criterion.`,
      };
    });
  return new DirectQuotient(ring, orderIdeal, basis, { proven: false, reason }, tuning, prove);
}

function lifted<Element>(
  ring: Ring<Element>,
  field: NumberField<Element>,
  presentation: Presentation<Element>,
  tuning: Tuning,
  control: Control,
): Verdict<Element> {
  const share = splitShare(field, control);
  if (share === undefined)
    return fromProvenBasis(
      ring,
      basisIn(plainWorkspace(field, new Meter(control)), ring, presentation),
      tuning,
      control,
    );
  while (true) {
    const consensus = learn(ring, { field, splitShare: share }, presentation, tuning, control);
    const { shape } = consensus.model;
    const suspect = variableWithoutPurePower(ring, shape.corners);
    if (presentation.kind === 'points' || suspect === undefined) {
      const orderIdeal = orderIdealUnder(orderOf(ring), shape.corners, control);
      const quotient = new LiftedQuotient(ring, orderIdeal, presentation, consensus, tuning);
      if (consensus.work < tuning.provenWork) quotient.proveWithin(tuning.provenWork, control);
      return quotient;
    }
    if (isInNoetherPosition(presentation.generators, shape, consensus.degreeFell))
      return new NotZeroDimensional(suspect, completeIntersection(presentation.generators, shape));
    // An ideal that contains the generators and leaves a variable free proves that they do too.
    const solver = new RequestSolver(prunedModel(consensus, control), consensus, tuning);
    const tails = Array.from(solver.lift({ kind: 'tails' }, control), ({ values }) => values);
    const larger = completed(ring, { shape, tails }, presentation.generators, new Meter(control));
    const free = variableWithoutPurePower(ring, larger.shape.corners);
    if (free !== undefined)
      return new NotZeroDimensional(free, { generators: larger.shape.corners, proven: false });
  }
}
