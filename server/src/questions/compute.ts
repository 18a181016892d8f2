import { formatFraction } from '../algebra/fraction';
import { borderOf } from '../algebra/orderIdeal';
import { basisText } from '../basis/borderPolynomials';
import { normalFormTexts } from '../basis/division';
import type { BasisEntry } from '../results';
import { assumed, assumptionLines, prepareFunctions, type Assumed } from './assumptions';
import { choiceFor } from './choice';
import { describeQuotient, sizeLines, type InfoAnswer } from './info';
import { choiceLines, describeChoice, type OptimizeAnswer } from './optimize';
import { framed, labelled, type Question } from './question';
import { representatives } from './reductions';
import { FormulaRecords, labelledIfIncomplete } from './streaming';

export interface ComputeAnswer extends InfoAnswer, OptimizeAnswer, Assumed {
  readonly borderSize: number;
  readonly normalForms: readonly string[];
  readonly basis: readonly BasisEntry[];
}

export const compute: Question<object, Omit<ComputeAnswer, 'basis'> & { basis: Iterable<BasisEntry> }> = {
  help: 'the chosen order ideal, its border basis and the normal forms',
  options: {},
  async answer(computation) {
    const { quotient, control, system } = computation;
    prepareFunctions(quotient, control);
    const choice = await choiceFor(computation);
    const border = borderOf(quotient.ring, choice.orderIdeal);
    const reductions = representatives(quotient, system.reductions, control);
    return {
      ...describeQuotient(quotient),
      ...(await describeChoice(quotient, choice, control.withShareOfTime(0.5))),
      borderSize: border.length,
      ...assumed(quotient, choice.orderIdeal, control, reductions),
      normalForms: normalFormTexts(quotient, choice.orderIdeal, reductions, control),
      basis: new FormulaRecords(
        labelledIfIncomplete(basisText(quotient, choice.orderIdeal, border, control), 'basis'),
      ),
    };
  },
  text: framed(function* (answer, system) {
    const { ring, reductions } = system;
    yield* sizeLines(answer);
    yield* choiceLines(answer, system);
    yield labelled('border basis', `${answer.borderSize} polynomial${answer.borderSize === 1 ? '' : 's'}`);
    for (const { polynomial } of answer.basis) yield `    ${polynomial}`;
    yield* assumptionLines(answer);
    if (reductions.length > 0) yield '  normal forms';
    for (const [index, normalForm] of answer.normalForms.entries()) {
      const membership = normalForm === '0' ? ' (in the ideal)' : '';
      yield `    ${formatFraction(ring, reductions[index])} -> ${normalForm}${membership}`;
    }
  }),
};
