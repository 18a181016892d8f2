import type { OrderIdeal } from '../algebra/orderIdeal';
import { formatMonomial, formatPolynomial } from '../algebra/print';
import type { System } from '../language/system';
import { excludedBy, type Quotient } from '../quotient/quotient';
import type { Checked } from '../results';
import type { Computation } from './computation';
import type { OptionTable } from './options';

/** One thing that can be asked of a system. The command, the library and the editor know no more of it. */
export interface Question<Values = object, Answer = object> {
  /** Completes "Gives ...". */
  readonly help: string;
  readonly options: OptionTable<Values>;
  /** Its text is a file for another program, which holds one system. */
  readonly oneSystem?: true;
  /** The members of the system's JSON object. Long ones are streamed: see streaming.ts. */
  answer(computation: Computation, options: Values): Answer | Promise<Answer>;
  /** What the command prints without `--json`, in chunks. */
  text(answer: Answer, system: System): Iterable<string>;
  /** A line for the user, beside a text that goes to a file. */
  note?(answer: Answer): string;
}

export function checked({ certainty }: Pick<Quotient, 'certainty'>): Checked {
  return { proven: certainty.proven, check: certainty.reason };
}

export function monomialTexts({ ring }: Quotient, orderIdeal: OrderIdeal): string[] {
  return orderIdeal.map((monomial) => formatMonomial(ring.variables, monomial));
}

export function excludedTexts({ ring, presentation }: System): string[] {
  return excludedBy(presentation).map((polynomial) => formatPolynomial(ring, polynomial));
}

export const labelled = (label: string, value: string | number) => `  ${label.padEnd(14)} ${value}`;
export const listed = (items: readonly (string | number)[]) => items.join(', ') || '(empty)';

/** The text that has an answer's lines between the system's heading and what is proven of them. */
export function framed<Answer extends Checked>(lines: (answer: Answer, system: System) => Iterable<string>) {
  return function* (answer: Answer, system: System): Generator<string> {
    const { field, variables } = system.ring;
    yield `${system.name} in ${field.name}[${variables.join(', ')}]\n`;
    const conditions = excludedTexts(system).map((text) => `${text} != 0`);
    if (conditions.length > 0) yield `${labelled('where', listed(conditions))}\n`;
    for (const line of lines(answer, system)) yield `${line}\n`;
    const advice = answer.proven ? '' : ' Use --certify for a proof.';
    yield `${labelled(answer.proven ? 'proven' : 'not proven', answer.check + advice)}\n`;
  };
}
