import { requireValues } from '../algebra/fields/parameters';
import type { SolutionsView } from '../protocol';
import type { Checked } from '../results';
import { solutionCounts, solutionText } from '../solve/solutionText';
import { solveSystem } from '../solve/solve';
import { proveIfCheap } from './computeQuotient';
import { flag, wholeNumber } from './options';
import { checked, framed, labelled, type Question } from './question';

export interface SolveOptions {
  /** Significant digits; 15 by default. */
  readonly digits?: number;
  /** List only the real solutions. `distinct` still counts all. */
  readonly real?: boolean;
}

export type SolveAnswer = Checked & Omit<SolutionsView, 'generators'>;

export const solve: Question<SolveOptions, SolveAnswer> = {
  help: 'the solutions, with multiplicities',
  options: {
    digits: wholeNumber('significant digits of complex solutions (default: 15)', 1),
    real: flag('list only the real solutions'),
  },
  answer(computation, { digits = 15, real }) {
    requireValues('Solving', computation.system.ring.field);
    const { system, quotient, control } = computation;
    const { certainty, ...solutions } = solveSystem(quotient, digits, control, system.presentation, {
      wanted: real ? 'real' : 'all',
      tryProof: () => proveIfCheap(quotient, control),
    });
    return { ...solutions, ...checked(certainty ? { certainty } : quotient) };
  },
  text: framed(function* (answer, { ring }) {
    yield labelled('solutions', solutionCounts(answer, ring.field.name));
    for (const solution of answer.solutions) yield `    ${solutionText(solution, ring.variables)}`;
  }),
};
