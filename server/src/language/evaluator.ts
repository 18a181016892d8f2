// Gives expressions their values. A fault is reported where it is found, and makes the value undefined.
import type Fraction from 'fraction.js';
import { formatRational, rationals } from '../algebra/field';
import { degree, type TermOrdering } from '../algebra/monomial';
import type { Polynomial, Ring } from '../algebra/ring';
import { Arithmetic, checkDegree } from './arithmetic';
import type { Shelf } from './cache';
import { error, insertion, quote } from './diagnostics';
import { inOrderingOf, type Definition, type Environment } from './environment';
import { isReserved } from './keywords';
import { MAXIMUM_NESTING } from './limits';
import { ambiguousNumber, unknownName } from './nameFaults';
import type { Reading } from './reading';
import type { Source } from './statements';
import { parseTerm, termBounds, type Factor } from './syntax';
import type { Diagnostic } from './system';
import { NAME, NUMBER, SUPERSCRIPT, type TokenRange } from './tokens';
import { Variables } from './variables';

type Value = Polynomial<unknown>;

/** A product so far: a coefficient, powers of variables, and the factors that are neither. */
interface Product {
  coefficient: unknown;
  readonly powers: number[];
  readonly others: Value[];
}

/** A sum of more terms is cached in parts, so that an edit recomputes few of them. */
const TERMS_PER_PART = 100;

export class Evaluator {
  readonly ring: Ring;
  readonly arithmetic: Arithmetic;
  private readonly source: Source;
  private readonly variables: Variables;
  private readonly shelf: Shelf;
  private rationalTwin: Evaluator | undefined;

  /** Exponents and weights are rational in every field, so a twin over Q without variables evaluates them. */
  constructor(
    readonly reading: Reading,
    readonly environment: Environment,
    ordering: TermOrdering,
    private readonly isRational = false,
  ) {
    this.source = reading.source;
    this.variables = (isRational ? undefined : environment.variables) ?? new Variables(rationals, []);
    this.ring = this.variables.rings[ordering];
    this.arithmetic = new Arithmetic(this.ring, reading.budget);
    this.shelf = this.shelfFor(isRational ? 'rational' : 'sum');
  }

  shelfFor(kind: string): Shelf {
    return this.reading.cache.shelf(`${kind} ${this.ring.ordering} ${this.environment.key}`);
  }

  /** `depth` counts the brackets around the sum. */
  sum(from: number, to: number, depth = 0): Value | undefined {
    const bounds = termBounds(this.source, from, to);
    return this.terms(bounds, 0, bounds.length - 1, depth);
  }

  rational(from: number, to: number, depth = 0): Fraction | undefined {
    const value = this.twin().sum(from, to, depth);
    return value && ((value.at(0)?.coefficient ?? rationals.zero) as Fraction);
  }

  addRationals(left: Fraction, right: Fraction): Fraction {
    return this.twin().arithmetic.field.add(left, right) as Fraction;
  }

  /** The result of arithmetic on some tokens, or undefined where a limit refuses it. */
  attempt<Result>(from: number, to: number, work: () => Result): Result | undefined {
    return this.reading.budget.attempt(this.reading.report, () => this.source.span(from, to), work);
  }

  /** The tokens inside a pair of brackets, unless there are none or they are nested too deep. */
  inside(bracket: number, depth: number): TokenRange | undefined {
    const to = this.source.closers[bracket];
    if (to === bracket + 1) this.fault('missing-operand', 'These brackets are empty.', bracket, to + 1);
    else if (depth < MAXIMUM_NESTING) return { from: bracket + 1, to };
    else
      this.fault(
        'limit-nesting',
        `Brackets are nested past the limit of ${MAXIMUM_NESTING} levels.`,
        bracket,
      );
    return undefined;
  }

  private twin(): Evaluator {
    if (this.isRational) return this;
    return (this.rationalTwin ??= new Evaluator(this.reading, this.environment, 'degrevlex', true));
  }

  private fault(code: string, message: string, from: number, to = from + 1): false {
    return this.fail(error(code, message, this.source.span(from, to)));
  }

  private fail(fault: Diagnostic): false {
    this.reading.report.add(fault);
    return false;
  }

  /** The sum of the terms from `first` up to `last`. */
  private terms(bounds: readonly number[], first: number, last: number, depth: number): Value | undefined {
    if (this.reading.report.overflow) return undefined;
    if (last - first === 1) return this.term(bounds[first], bounds[last], depth);
    const isLong = last - first > TERMS_PER_PART;
    const cut = isLong ? steadyCut(this.source, bounds, first, last) : (first + last) >>> 1;
    const part = (from: number, to: number) => {
      if (!isLong) return this.terms(bounds, from, to, depth);
      const compute = () => this.terms(bounds, from, to, depth);
      const shelf =
        depth === 0 ? this.shelf : this.shelfFor(`${this.isRational ? 'rational' : 'sum'} ${depth}`);
      return this.reading.remember(shelf, this.environment, bounds[from], bounds[to], compute);
    };
    const [left, right] = [part(first, cut), part(cut, last)];
    return (
      left && right && this.attempt(bounds[first], bounds[last], () => this.arithmetic.ring.add(left, right))
    );
  }

  private term(from: number, to: number, depth: number): Value | undefined {
    const factors = parseTerm(this.source, from, to, this.reading.report);
    if (!factors) return undefined;
    const { arithmetic } = this;
    const product: Product = { coefficient: arithmetic.field.one, powers: [], others: [] };
    let isSound = true;
    for (const factor of factors) {
      if (this.reading.report.overflow) return undefined;
      if (!this.attempt(factor.base, factor.to, () => this.multiplyBy(product, factor, depth)))
        isSound = false;
    }
    if (!isSound) return undefined;
    return this.attempt(factors[0].base, to, () => {
      const { coefficient, powers, others } = product;
      if (arithmetic.field.isZero(coefficient)) return [];
      const monomial = this.variables.monomial(powers);
      checkDegree(powers.reduce((total, entry, index) => total + (index % 2) * entry, 0));
      const term = [{ coefficient, monomial }];
      if (others.length === 0) return term;
      const isOne = powers.length === 0 && arithmetic.field.equals(coefficient, arithmetic.field.one);
      if (isOne && others.length === 1) return others[0];
      const multiply = (left: Value, right: Value) => arithmetic.multiply(left, right);
      return arithmetic.keep(isOne ? others.reduce(multiply) : others.reduce(multiply, term));
    });
  }

  /** False after a fault. */
  private multiplyBy(product: Product, factor: Factor, depth: number): boolean {
    const { arithmetic, source } = this;
    const { field } = arithmetic;
    const base = this.base(factor.base, depth);
    const exponent = this.exponent(factor, depth);
    if (base === undefined || exponent === undefined) return false;
    if (factor.negated) product.coefficient = field.negate(product.coefficient);
    const inverts = factor.divides !== exponent < 0;
    const isConstant = 'value' in base && (base.value.length === 0 || degree(base.value[0].monomial) === 0);

    if (!isConstant && (exponent < 0 || factor.divides)) {
      const text = quote(source.source(factor.base, factor.to));
      return exponent < 0
        ? this.fault(
            'negative-exponent',
            `${text} is no polynomial: only a constant can have a negative exponent.`,
            factor.base,
            factor.to,
          )
        : this.fault(
            'division-by-polynomial',
            `Division is by a non-zero constant only, and ${text} is not constant.`,
            factor.base,
            factor.to,
          );
    }
    if ('variables' in base) {
      const last = base.variables.length - 1;
      base.variables.forEach((variable, index) =>
        product.powers.push(variable, index === last ? exponent : 1),
      );
    } else if (!isConstant) {
      product.others.push(
        exponent === 1 ? base.value : arithmetic.keep(arithmetic.power(base.value, exponent)),
      );
    } else {
      const constant = base.value.at(0)?.coefficient ?? field.zero;
      if (field.isZero(constant) && (exponent < 0 || (factor.divides && exponent > 0))) {
        return this.divisionByZero(factor.base, source.skip(factor.base));
      }
      const power = exponent === 1 ? constant : arithmetic.constantPower(constant, Math.abs(exponent));
      product.coefficient = field.multiply(product.coefficient, inverts ? field.inverse(power) : power);
    }
    return true;
  }

  private divisionByZero(from: number, to: number): false {
    const { characteristic, name } = this.ring.field;
    const text = quote(this.source.source(from, to));
    const reason = characteristic > 0n ? `: ${text} is 0 in ${name}` : '';
    return this.fault('division-by-zero', `This divides by zero${reason}.`, from, to);
  }

  private base(
    token: number,
    depth: number,
  ): { value: Value } | { variables: readonly number[] } | undefined {
    const kind = this.source.kinds[token];
    if (kind === NAME) return this.name(token);
    const inner = kind === NUMBER ? undefined : this.inside(token, depth);
    const value = kind === NUMBER ? this.number(token) : inner && this.sum(inner.from, inner.to, depth + 1);
    return value && { value };
  }

  private definitionOf(word: string, token: number): Definition | undefined {
    const definition = this.environment.definitionAt(word, token);
    this.reading.dependOn(word, definition?.value);
    return definition;
  }

  private name(token: number): { value: Value } | { variables: readonly number[] } | undefined {
    const word = this.source.word(token);
    const variable = this.variables.indexOf(word);
    if (variable !== undefined) return { variables: [variable] };
    const definition = this.definitionOf(word, token);
    if (definition) {
      const value = this.definedValue(token, definition);
      return value ? { value } : undefined;
    }
    const declared = this.environment.variables ?? this.variables;
    const splits = isReserved(word) ? [] : declared.splits(word);
    if (splits.length === 1 && !this.isRational) return { variables: splits[0] };
    if (splits.length > 0 && this.isRational) this.notANumber(token);
    else this.fail(unknownName(this.source, token, this.environment, declared));
    return undefined;
  }

  private notANumber(token: number): false {
    return this.fault(
      'not-a-number',
      `A number is needed here, and ${quote(this.source.source(token))} is none.`,
      token,
    );
  }

  private definedValue(token: number, { value, ordering, fault }: Definition): Value | false {
    const { source } = this;
    if (!value) {
      this.reading.report.inherit(fault);
      return false;
    }
    const isConstant = value.length === 0 || degree(value[0].monomial) === 0;
    if (this.isRational) {
      const field = this.environment.variables?.rings.degrevlex.field ?? rationals;
      if (!isConstant) return this.notANumber(token);
      if (field.characteristic === 0n) return this.ring.constant(value.at(0)?.coefficient ?? rationals.zero);
      const message = `${quote(source.source(token))} is a residue in ${field.name}, but exponents and weights are rational. Write the number itself.`;
      return this.fault('not-a-number', message, token);
    }
    if (!isConstant && source.closers[token + 1] === token + 3 && source.touchesPrevious(token + 1)) {
      const [name, argument] = [source.source(token), source.source(token + 2)];
      const message = `${quote(source.source(token, token + 4))} could mean the product ${quote(`${name}*${argument}`)} or the value of ${quote(name)} at ${quote(argument)}. Write '*' for the product; a value has to be written out.`;
      const fix = insertion(source.end(token), '*', "Add '*'");
      return this.fail(error('ambiguous-product', message, source.span(token, token + 4), fix));
    }
    this.arithmetic.reuse(value);
    return inOrderingOf(this.ring, value, ordering);
  }

  private number(token: number): Value | undefined {
    const text = this.source.word(token);
    if (!this.isUnambiguous(token, text)) return undefined;
    const value = this.arithmetic.numeral(text);
    if (value !== undefined) return this.ring.constant(value);
    const { characteristic, name } = this.ring.field;
    const message = `${quote(text)} has no value in ${name}: its denominator is divisible by ${characteristic}.`;
    this.fault('division-by-zero', message, token);
    return undefined;
  }

  /** Whether the `e` of a number such as `2e-3` cannot be the start of a name. */
  private isUnambiguous(token: number, text: string): boolean {
    const start = text.search(/e/i);
    if (start < 0) return true;
    const { source } = this;
    const tail = text.slice(start);
    const isName = (word: string) =>
      this.definitionOf(word, token) !== undefined ||
      (this.environment.variables?.splits(word).length ?? 0) > 0;
    const isJoined = source.kinds[token + 1] === NAME && source.touchesPrevious(token + 1);
    const namesItsTail = isName(tail) || (isJoined && isName(tail + source.word(token + 1)));
    return !(namesItsTail || isName(tail[0])) || this.fail(ambiguousNumber(source, token, namesItsTail));
  }

  private exponent({ exponent: token, exponentNegated, to }: Factor, depth: number): number | undefined {
    if (token === undefined) return 1;
    const kind = this.source.kinds[token];
    let value =
      kind === NUMBER || kind === SUPERSCRIPT ? Number(/^[+-]?\d+$/.exec(this.source.word(token))?.[0]) : NaN;
    if (Number.isNaN(value)) {
      const base = this.twin().base(token, depth);
      if (!base || !('value' in base)) return undefined;
      const rational = (base.value.at(0)?.coefficient ?? rationals.zero) as Fraction;
      if (rational.d !== 1n) {
        this.fault(
          'fractional-exponent',
          `An exponent is a whole number, not ${quote(formatRational(rational))}.`,
          token,
          to,
        );
        return undefined;
      }
      value = Number(rational.s * rational.n);
    }
    checkDegree(Math.abs(value));
    return exponentNegated ? 0 - value : value + 0;
  }
}

/** A cut among many terms that depends on the text next to it, so that edits elsewhere seldom move it. */
function steadyCut(source: Source, bounds: readonly number[], first: number, last: number): number {
  const margin = (last - first) >>> 4;
  const middle = (first + last) >>> 1;
  let [cut, least] = [middle, Infinity];
  for (let index = first + margin; index < last - margin; index++) {
    let hash = 0;
    const end = Math.min(source.start(bounds[index + 1]), source.start(bounds[index]) + 40);
    for (let offset = source.start(bounds[index]); offset < end; offset++) {
      hash = Math.imul(hash ^ source.text.charCodeAt(offset), 0x9e3779b1);
    }
    if (hash < least || (hash === least && index <= middle)) [cut, least] = [index, hash];
  }
  return cut;
}
