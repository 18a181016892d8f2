import { leastCommonMultipleOfMonomials, type Monomial } from '../algebra/monomial';
import { formatMonomial } from '../algebra/print';
import { asStopped, type Control } from '../control';
import { estimateCount } from '../orderIdeal/count/estimate/estimate';
import { estimateText } from '../orderIdeal/count/estimate/estimateText';
import { CONFIDENCE } from '../orderIdeal/count/estimate/interval';
import type { OrderIdealSet } from '../orderIdeal/count/orderIdealSet';
import type { Checked, CountEstimate, Relaxed } from '../results';
import { givenOrderIdeal } from './choice';
import type { Computation } from './computation';
import { NoAnswer } from './failure';
import { relaxationLines, relaxOption } from './optimize';
import { flag, seedOption, wholeNumber } from './options';
import { checked, framed, labelled, type Question } from './question';

export interface CountOptions {
  /** `sizes` keeps the signature and drops linear independence. */
  readonly relax?: 'sizes';
  readonly containment?: boolean;
  /** Counts for half a second only, and adds an `estimate`. */
  readonly estimate?: boolean;
  /** The same seed gives the same estimate; 0 by default. */
  readonly seed?: number;
  /** The half-width that the estimate's interval aims at, in per cent; 5 by default. */
  readonly percent?: number;
}

export interface CountAnswer extends Checked, Relaxed {
  readonly count: string;
  /** False: the count is a lower bound. */
  readonly exact: boolean;
  /** On request: for each monomial in some order ideal, the number of order ideals that contain it. */
  readonly containment?: readonly { readonly monomial: string; readonly count: string }[];
  /** On request, unless the count is exactly 0. */
  readonly estimate?: CountEstimate;
}

const SECONDS_BEFORE_ESTIMATE = 0.5;
/** Up to it all candidates are kept, as the generators may lack the symmetries of the ideal. */
const LARGE_DIMENSION = 4096;

export const count: Question<CountOptions, CountAnswer> = {
  help: 'the number of order ideals',
  options: {
    relax: relaxOption('sizes'),
    containment: flag('also count, for each monomial, the order ideals that contain it'),
    estimate: {
      ...flag('estimate the count by sampling, with a confidence interval'),
      excludes: 'containment',
    },
    seed: { ...seedOption('estimate'), needs: 'estimate' },
    percent: {
      ...wholeNumber('aim at an estimate within N per cent (default: 5)', 1, 50),
      needs: 'estimate',
    },
  },
  answer(computation, options) {
    const { relax, containment, estimate } = options;
    const { quotient, clauses, control } = computation;
    try {
      givenOrderIdeal(quotient, clauses, control);
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      const message = `${error.message} The count is 0 until "order ideal" is mended or removed.`;
      computation.warnings.push({ ...error.failure, message });
      return { count: '0', exact: true, ...checked(quotient) };
    }
    const all = computation.orderIdeals(relax, relax || estimate ? [] : unusableMonomials(computation));
    const { count, stopped } = all.count(
      estimate ? control.withShareOfTime(1 / 4).withTime(SECONDS_BEFORE_ESTIMATE) : control,
    );
    const answer = {
      count: String(count),
      exact: !stopped,
      ...(relax && { relaxation: relax }),
      ...checked(quotient),
    };
    if (estimate && (stopped || count > 0n)) return { ...answer, ...estimated(all, computation, options) };
    if (stopped) computation.cutShort(stopped, 'The count is a lower bound; --estimate gives an estimate.');
    if (stopped || !containment) return answer;
    const shares = containmentCounts(all, control).map((share) => ({
      ...share,
      monomial: formatMonomial(quotient.ring.variables, share.monomial),
    }));
    return { ...answer, containment: shares };
  },
  text: framed(function* (answer) {
    yield* relaxationLines(answer);
    yield labelled('order ideals', answer.exact ? answer.count : `at least ${answer.count} (a lower bound)`);
    if (answer.estimate) {
      const { draws, seed } = answer.estimate;
      yield labelled('estimate', `${estimateText(answer.estimate)}; ${draws} random draws, seed ${seed}`);
    }
    for (const share of answer.containment ?? []) yield `    ${share.monomial} is in ${share.count}`;
  }),
};

/**
 * A generator is a dependence among the divisors of its terms' least common multiple, which therefore
 * lies in no order ideal. That spares most candidates of a large, thin quotient under `scope all`.
 */
function unusableMonomials({ system: { presentation }, clauses, quotient }: Computation): Monomial[] {
  const isLarge = clauses.scope === 'all' && quotient.orderIdeal.length > LARGE_DIMENSION;
  if (!isLarge || presentation.kind === 'points') return [];
  return presentation.generators.map((terms) =>
    terms.map(({ monomial }) => monomial).reduce(leastCommonMultipleOfMonomials),
  );
}

function estimated(
  { space }: OrderIdealSet,
  computation: Computation,
  { seed = 0, percent = 5 }: CountOptions,
): Pick<CountAnswer, 'estimate'> {
  try {
    const { value, low, high, draws, stopped } = estimateCount(
      space,
      seed,
      percent / 100,
      computation.control,
    );
    if (stopped) computation.cutShort(stopped, 'The estimate rests on fewer draws than were planned.');
    const numbers = { value: String(value), low: String(low), high: String(high) };
    return { estimate: { ...numbers, confidence: CONFIDENCE, draws, seed } };
  } catch (error) {
    const stopped = asStopped(error);
    if (!stopped) throw error;
    computation.cutShort(stopped, 'There is no estimate.');
    return {};
  }
}

export function containmentCounts(all: OrderIdealSet, control: Control) {
  const shares = all.containment(control);
  return all.space.candidates.flatMap((monomial, position) =>
    shares[position] > 0n ? { monomial, count: String(shares[position]) } : [],
  );
}
