// Everything that the editor asks of the engine. These run in a worker, and return plain data.
import { randomInt } from 'node:crypto';
import { requireValues } from '../algebra/fields/parameters';
import { formatRational } from '../algebra/fields/rationals';
import type { PolynomialFraction } from '../algebra/fraction';
import { monomialKey, type Monomial } from '../algebra/monomial';
import { borderOf, signatureOf, type OrderIdeal } from '../algebra/orderIdeal';
import { borderPolynomials } from '../basis/borderPolynomials';
import { normalFormTexts } from '../basis/division';
import { matrixRows, multiplicationColumns, sparsityPattern } from '../basis/multiplicationMatrix';
import { Stopped } from '../control';
import { exportNotes } from '../formats/export';
import { reviveFraction } from '../language/values';
import type { MeasuredSummary, MeasuredView } from '../measuredViews';
import { termOrderingVerdict } from '../orderIdeal/choose/termOrdering';
import { OrderIdealSet } from '../orderIdeal/count/orderIdealSet';
import { buildSearchSpace } from '../orderIdeal/searchSpace';
import type {
  BasisPolynomial,
  ExportFormat,
  MatrixView,
  RoundsView,
  Steadiness,
  Summary,
  Work,
} from '../protocol';
import { assumed } from '../questions/assumptions';
import { chooseOrderIdeal, givenOrderIdeal, type Choice } from '../questions/choice';
import type { Computation } from '../questions/computation';
import { proveIfCheap } from '../questions/computeQuotient';
import { containmentCounts } from '../questions/count';
import { exportText } from '../questions/export';
import { NoAnswer, type Failure } from '../questions/failure';
import type { MeasuredAnswer } from '../questions/measured/answer';
import { solverView } from '../questions/generate';
import { cutOf } from '../questions/infinite';
import { exchangesFrom } from '../questions/optimize';
import { checked, type Question } from '../questions/question';
import { representatives } from '../questions/reductions';
import { isError, withPositions } from '../questions/source';
import { roundsOf } from '../questions/steps';
import { collect } from '../questions/streaming';
import { QUESTIONS, type AnswerOf, type OptionsOf, type QuestionName } from '../questions/table';
import type { Certainty, Quotient } from '../quotient/quotient';
import { realCurves } from '../solve/curves';
import { slide } from './slide';

export interface TaskContext {
  /** Throws for a task that was given no system. */
  readonly computation: Computation;
  readonly showIncumbent: (analysis: Analysis) => void;
}

export interface Analysis {
  /** The quotient's, which an order ideal that is not degree-compatible does not share. */
  readonly signature: readonly number[];
  readonly borderSize: number;
  readonly origin: Summary['origin'];
  readonly orderIdeal: OrderIdeal;
  readonly score: string;
  readonly optimal: boolean;
  /** Present while the search is unfinished. */
  readonly upperBound?: string;
  readonly steadiness?: Steadiness;
  readonly stop?: string;
  readonly certainty: Certainty;
  readonly measured?: {
    readonly summary: MeasuredSummary;
    readonly view: MeasuredView;
    readonly answer: Pick<MeasuredAnswer, 'relations' | 'basis'>;
    readonly warnings: readonly Failure[];
  };
}

interface InBasis {
  readonly orderIdeal: OrderIdeal;
}

const LONGEST_NORMAL_FORM = 1500;
const LARGEST_SHOWN_MATRIX = 24;
const PATTERN_RESOLUTION = 128;
const LONGEST_EXPORT = 200_000_000;

function analysisOf({ score, upperBound, stopped, ...choice }: Choice, quotient: Quotient): Analysis {
  return {
    ...choice,
    signature: signatureOf(quotient.orderIdeal),
    borderSize: borderOf(quotient.ring, choice.orderIdeal).length,
    score: formatRational(score),
    upperBound: upperBound && formatRational(upperBound),
    stop: stopped?.message,
    certainty: quotient.certainty,
  };
}

function shortened(text: string): string {
  if (text.length <= LONGEST_NORMAL_FORM) return text;
  const termCount = (text.split(' ').length + 1) / 2;
  return `${text.slice(0, LONGEST_NORMAL_FORM)}… (cut short; ${termCount} ${termCount === 1 ? 'term' : 'terms'} in all)`;
}

function joined(chunks: Iterable<string>, command: string): string {
  let text = '';
  for (const chunk of chunks) {
    text += chunk;
    if (text.length > LONGEST_EXPORT)
      throw new Stopped('size', `The text is too long for the editor. Use "bbasis ${command}".`);
  }
  return text;
}

type Answers = {
  [Name in QuestionName]: (context: TaskContext, options: OptionsOf<Name>) => Promise<AnswerOf<Name>>;
};

/** Each question is a task of its name, with the command's options and the command's answer. */
const answers = Object.fromEntries(
  Object.entries<Question>(QUESTIONS).map(([name, question]) => [
    name,
    async ({ computation }: TaskContext, options: object) =>
      collect(await question.answer(computation, options)),
  ]),
) as Answers;

/** The others serve the panel, which works on exponents and on any order ideal that it shows. */
export const tasks = {
  ...answers,

  async analyse({
    computation: { quotient, clauses, control },
    showIncumbent,
  }: TaskContext): Promise<Analysis> {
    const onIncumbent = (choice: Choice) => showIncumbent(analysisOf(choice, quotient));
    return analysisOf(await chooseOrderIdeal(quotient, clauses, control, { onIncumbent }), quotient);
  },

  certify({ computation: { quotient, control } }: TaskContext): Certainty {
    quotient.certify(control, 'full');
    return quotient.certainty;
  },

  cut: ({ computation: { system, control } }: TaskContext, free: readonly string[]) =>
    cutOf(system, free, control),

  /** Any monomials as an order ideal that supports a border basis, or the reason why they are none. */
  validate(
    { computation: { quotient, clauses, control } }: TaskContext,
    given: readonly Monomial[],
  ): OrderIdeal {
    return givenOrderIdeal(quotient, { ...clauses, required: [], forbidden: [], given }, control) ?? [];
  },

  /** Unlike `count`, it spends none of its time on a proof, and gives no lower bound. */
  exactCount({ computation: { quotient, clauses, control } }: TaskContext): string {
    const { count, stopped } = new OrderIdealSet(buildSearchSpace(quotient, clauses, control)).count(control);
    if (stopped) throw stopped;
    return String(count);
  },

  containment: ({ computation }: TaskContext) =>
    containmentCounts(computation.orderIdeals(), computation.control),

  browse({ computation }: TaskContext, position: number | 'random'): OrderIdeal | null {
    const { control } = computation;
    const all = computation.orderIdeals();
    const random = position === 'random';
    let skipped = random ? 0 : position;
    for (const orderIdeal of random ? all.sample(1, randomInt(2 ** 32), control) : all.list(control)) {
      if (skipped-- === 0) return orderIdeal;
    }
    return null;
  },

  exchanges(
    { computation }: TaskContext,
    { orderIdeal, monomial }: InBasis & { monomial: Monomial },
  ): Monomial[] {
    const key = monomialKey(monomial);
    return exchangesFrom(computation, orderIdeal).flatMap(({ leaving, entering }) =>
      monomialKey(leaving) === key ? [entering] : monomialKey(entering) === key ? [leaving] : [],
    );
  },

  termOrdering({ computation: { quotient, control } }: TaskContext, { orderIdeal }: InBasis) {
    return termOrderingVerdict(quotient, orderIdeal, control);
  },

  normalForms(
    { computation: { quotient, control } }: TaskContext,
    request: InBasis & { items: readonly PolynomialFraction[] },
  ): string[] {
    const items = request.items.map((clone) => reviveFraction(quotient.ring.field, clone));
    const polynomials = representatives(quotient, items, control);
    return normalFormTexts(quotient, request.orderIdeal, polynomials, control).map(shortened);
  },

  polynomials(
    { computation: { quotient, control } }: TaskContext,
    { orderIdeal, border, maximumTerms }: InBasis & { border: readonly Monomial[]; maximumTerms?: number },
  ): BasisPolynomial[] {
    const { ring } = quotient;
    return Array.from(borderPolynomials(quotient, orderIdeal, control, border), (polynomial) => {
      const terms = [...ring.fromMonomial(polynomial.border), ...ring.negate(polynomial.normalForm)];
      const shown = terms.slice(0, maximumTerms).map(({ coefficient, monomial }) => ({
        coefficient: ring.field.formatCoefficient(coefficient),
        exponents: monomial,
      }));
      return { terms: shown, termCount: terms.length };
    });
  },

  matrix(
    { computation: { quotient, control } }: TaskContext,
    { orderIdeal, variable }: InBasis & { variable: number },
  ): MatrixView {
    const columns = multiplicationColumns(quotient, orderIdeal, variable, control);
    const isSmall = columns.length <= LARGEST_SHOWN_MATRIX;
    return {
      size: columns.length,
      nonZeroCount: columns.reduce((sum, { indices }) => sum + indices.length, 0),
      rows: isSmall ? [...matrixRows(quotient.ring.field, columns, control)] : undefined,
      pattern: sparsityPattern(columns, PATTERN_RESOLUTION),
    };
  },

  rounds({ computation }: TaskContext): RoundsView {
    const rounds = roundsOf(computation).map(({ span, ...round }) => ({ ...round, dimension: span.length }));
    return { rounds, message: computation.failure?.message };
  },

  async solutions(context: TaskContext) {
    const { system, control } = context.computation;
    // The editor takes this proof for the quotient's, so one of the solutions alone does not count.
    requireValues('Solving', system.ring.field);
    const { quotient } = context.computation;
    proveIfCheap(quotient, control);
    const answer = await answers.solve(context, {});
    return {
      ...answer,
      ...checked(quotient),
      generators: realCurves(system.ring, system.presentation, control),
    };
  },

  async toleranceStops({ computation: { system, control } }: TaskContext) {
    const { toleranceStops } = await import('../questions/measured/stops');
    return toleranceStops(system, control);
  },

  slide: ({ computation }: TaskContext, monomials: readonly Monomial[] | undefined) =>
    slide(computation, monomials),

  assumptions: ({ computation: { quotient, control } }: TaskContext, { orderIdeal }: InBasis) =>
    assumed(quotient, orderIdeal, control).assumptions ?? [],

  exportShown(
    { computation }: TaskContext,
    { format, orderIdeal }: Partial<InBasis> & { format: ExportFormat },
  ) {
    return {
      text: joined(exportText(computation, format, orderIdeal), 'export'),
      notes: exportNotes(format, computation.system),
    };
  },

  solver: ({ computation }: TaskContext) => solverView(computation),

  async work({ computation }: TaskContext, name: Work): Promise<string> {
    const question: Question = QUESTIONS[name];
    const text = joined(question.text(await question.answer(computation, {}), computation.system), name);
    return computation.failure ? `${text}${computation.failure.message}\n` : text;
  },

  async import(
    _: TaskContext,
    { fileName, bytes }: { fileName: string; bytes: Uint8Array },
  ): Promise<string> {
    const { importFile } = await import('../formats/import');
    const { source, text, diagnostics } = importFile(bytes, { fileName });
    if (text !== undefined) return text;
    const errors = withPositions(source, diagnostics).filter(isError);
    const message = errors
      .slice(0, 3)
      .map((error) => `Line ${error.line}: ${error.message}`)
      .join(' ');
    throw new NoAnswer({ kind: 'invalid', message });
  },
};
