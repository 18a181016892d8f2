// Ohm's part of reading: one shape, matched against a rule of the grammar.
import type { Node } from 'ohm-js';
import grammar, { type BorderBasisActionDict, type BorderBasisSemantics } from './borderBasis.ohm-bundle';
import { AND, DOTS, ELSE, FOR, IF, IN, MOD, NOT, OR, RADICAL, UNEQUAL } from './tokens';

/** The names of the grammar's rules. */
export type Rule = keyof BorderBasisActionDict<never>;

/** A factor of a sum's shape. Positions count the shape's tokens. */
export interface FactorShape {
  /** How it joins what precedes it: as a new term, or in the same product. */
  readonly joint: '+' | '-' | '*' | '/' | 'mod';
  /** Whether its own signs make it negative. */
  readonly negated: boolean;
  readonly base: number;
  readonly exponent?: { readonly position: number; readonly negated: boolean };
}

/** The factors, which only a `Sum` has; or the position of the first token that does not fit. */
export type Match = { readonly factors: readonly FactorShape[] } | { readonly misfit: number };

const SPELLINGS: Partial<Record<string, string>> = {
  [DOTS]: '..',
  [RADICAL]: '√',
  [UNEQUAL]: '!=',
  [FOR]: 'for',
  [IN]: 'in',
  [IF]: 'if',
  [ELSE]: 'else',
  [AND]: 'and',
  [OR]: 'or',
  [NOT]: 'not',
  [MOD]: 'mod',
};

let semantics: BorderBasisSemantics | undefined;

export function parseShape(rule: Rule, shape: string): Match {
  const spelled = shape.replace(/./g, (kind) => `${SPELLINGS[kind] ?? kind} `);
  const result = grammar.match(spelled, rule);
  if (result.failed()) return { misfit: tokenFrom(spelled, result.getRightmostFailurePosition()) };
  if (rule !== 'Sum') return { factors: [] };
  semantics ??= createSemantics();
  return { factors: (semantics(result) as Operations).factors('+') };
}

/** The first token that starts at or after an offset. A space follows each. */
function tokenFrom(spelled: string, offset: number): number {
  let token = offset > 0 ? 1 : 0;
  for (let index = 0; index < offset - 1; index++) if (spelled[index] === ' ') token++;
  return token;
}

interface Operations {
  factors(joint: string): FactorShape[];
  exponent(): FactorShape['exponent'];
}

const operations = (node: Node) => node as unknown as Operations;
const positionOf = ({ source }: Node) => tokenFrom(source.sourceString, source.startIdx);
const isNegative = (signs: Node) =>
  signs.children.filter((sign) => sign.sourceString === '-').length % 2 === 1;
const jointOf = (node: Node) => (node.args as Pick<FactorShape, 'joint'>).joint;

function createSemantics(): BorderBasisSemantics {
  return grammar
    .createSemantics()
    .addOperation<FactorShape[]>('factors(joint)', {
      Sum: (first, signs, rest) => [
        ...operations(first).factors('+'),
        ...rest.children.flatMap((term, index) => operations(term).factors(signs.child(index).sourceString)),
      ],
      Product(first, joints, rest) {
        const others = rest.children.flatMap((factor, index) =>
          operations(factor).factors(joints.child(index).sourceString.trim() || '*'),
        );
        return [...operations(first).factors(jointOf(this)), ...others];
      },
      Factor(signs, base, power) {
        const exponent = power.numChildren > 0 ? operations(power.child(0)).exponent() : undefined;
        return [{ joint: jointOf(this), negated: isNegative(signs), base: positionOf(base), exponent }];
      },
    })
    .addOperation<FactorShape['exponent']>('exponent', {
      Exponent_raised: (_caret, sign, value) => ({ position: positionOf(value), negated: isNegative(sign) }),
      superscript: (_sign, digits) => ({ position: positionOf(digits), negated: false }),
    });
}
