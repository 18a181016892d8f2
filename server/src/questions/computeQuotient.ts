import { withParameters } from '../algebra/fields/parameters';
import type { Ring } from '../algebra/ring';
import { ignoreStop, type Control } from '../control';
import { fastQuotient } from '../quotient/f4/fastQuotient';
import { DEFAULT_TUNING } from '../quotient/f4/tuning';
import { checkBezoutNumber } from '../quotient/highDegrees/bezout';
import { withLowerDegrees, withLowerNumericDegrees } from '../quotient/highDegrees/lowering';
import { stableSpanQuotient } from '../quotient/paper/stableSpanQuotient';
import { generalQuotient } from '../quotient/parametric/generalQuotient';
import {
  ownGenerators,
  type Method,
  type NotZeroDimensional,
  type Presentation,
  type Quotient,
} from '../quotient/quotient';
import { withExclusionsFolded } from '../quotient/saturation/folding';

export function computeQuotient(
  ring: Ring,
  presentation: Presentation,
  method: Method,
  control: Control,
): Quotient | NotZeroDimensional {
  const field = withParameters(ring.field);
  const quotientOf = (numeric: { ring: Ring; presentation: Presentation }, tuning = DEFAULT_TUNING) =>
    method === 'fast'
      ? fastQuotient(numeric.ring, prepared(numeric.ring, numeric.presentation, control), control, tuning)
      : stableSpanQuotient(numeric.ring, numeric.presentation, control);
  if (!field) return quotientOf({ ring, presentation });
  // A proof at the random values would prove nothing in general.
  const unproven = { ...DEFAULT_TUNING, provenWork: 0 };
  const lowered =
    method === 'fast' && presentation.kind === 'ideal'
      ? {
          ...presentation,
          generators: withLowerNumericDegrees(ring, field, presentation.generators, control),
        }
      : presentation;
  return generalQuotient(ring, field, lowered, (numeric) => quotientOf(numeric, unproven), control);
}

/** The same system, once very high degrees and very many exclusions have been refused or brought down. */
function prepared(ring: Ring, presentation: Presentation, control: Control): Presentation {
  if (presentation.kind === 'points') return presentation;
  if (ownGenerators(presentation)) checkBezoutNumber(ring, presentation.generators, control);
  const generators = withLowerDegrees(ring, presentation.generators, control);
  return withExclusionsFolded(ring, { ...presentation, generators }, control);
}

/**
 * Tries for a proof that costs little, and says whether the quotient has just gained one. It must come
 * before the work that is to count as proven: coordinates handed out earlier stay unproven.
 */
export function proveIfCheap(quotient: Quotient, control: Control): boolean {
  const before = quotient.certainty.proven;
  try {
    quotient.certify(control.withShareOfTime(0.5), 'moderate');
  } catch (error) {
    ignoreStop(error);
  }
  return quotient.certainty.proven !== before;
}
