// Multiplies out one term of a sum.
import { dependsOnParameters } from '../../algebra/fields/parameters';
import { isConstant, type Polynomial } from '../../algebra/ring';
import { ambiguity, error, quote, replacement } from '../diagnostics';
import type { Factor } from '../syntax/pieces';
import { checkDegree, type Arithmetic } from './arithmetic';
import type { Evaluation } from './evaluation';
import { fieldWording } from './fieldWording';
import type { Operand } from './operands';
import { describe, isPolynomial, isScalar, mismatch, soleEntry, type Value } from './values/value';
import type { Variables } from './variables';

/** A product so far: a coefficient, powers of variables, and the factors that are neither. */
export class Product {
  private coefficient: unknown;
  /** Kept apart, so that a term's only number is never multiplied. */
  private negated = false;
  private degree = 0;
  private readonly powers: number[] = [];
  private readonly others: Polynomial<unknown>[] = [];
  /** Quotients and matrices, in their order. */
  private compounds: Value[] | undefined;
  /** The last factor, if it divides by more than a constant. */
  private divisor: Factor | undefined;

  constructor(
    private readonly evaluation: Evaluation,
    private readonly arithmetic: Arithmetic,
    private readonly variables: Variables,
  ) {
    this.coefficient = variables.field.one;
  }

  /** False after a fault. `isFree` says that dividing by it costs nothing. */
  multiply(factor: Factor, base: Operand | Operand[], exponent: number, isFree: boolean): boolean {
    if (this.divisor?.to === factor.from) return this.refuseSideBySide(this.divisor, factor);
    if (factor.negated) this.negated = !this.negated;
    const isWord = Array.isArray(base) || ('variables' in base && base.variables.length > 1);
    if (isWord && factor.divides) return this.refuseWord(factor);
    if (!Array.isArray(base)) return this.multiplyByPower(factor, base, exponent, isFree);
    return base.every((operand, index) =>
      this.multiplyByPower(factor, operand, index === base.length - 1 ? exponent : 1, false),
    );
  }

  expand(): Value {
    const { matrices } = this.evaluation;
    const polynomial = this.polynomial();
    const compound = this.compounds?.reduce((left, right) => matrices.multiply(left, right));
    const { field } = this.arithmetic;
    if (!compound) return polynomial;
    const isOne =
      polynomial.length === 1 && isConstant(polynomial) && field.equals(polynomial[0].coefficient, field.one);
    return isOne ? compound : matrices.multiply(polynomial, compound);
  }

  private polynomial(): Polynomial<unknown> {
    const { arithmetic, variables, degree, powers, others } = this;
    const coefficient = this.negated ? arithmetic.field.negate(this.coefficient) : this.coefficient;
    if (arithmetic.field.isZero(coefficient)) return [];
    checkDegree(degree);
    const term = [{ coefficient, monomial: variables.monomial(powers, this.evaluation.state.cache) }];
    if (others.length === 0) return term;
    const factors = degree === 0 && coefficient === variables.field.one ? others : [term, ...others];
    if (factors.length === 1) return factors[0];
    return arithmetic.keep(factors.reduce((left, right) => arithmetic.multiply(left, right)));
  }

  private multiplyByPower(factor: Factor, base: Operand, exponent: number, isFree: boolean): boolean {
    const { arithmetic } = this;
    const isUpper = !factor.divides && exponent >= 0;
    if ('variables' in base) {
      const last = base.variables.length - 1;
      for (let index = 0; index < last; index++) this.powers.push(base.variables[index], 1);
      if (isUpper) this.powers.push(base.variables[last], exponent);
      else
        this.multiplyByCompound(
          factor,
          arithmetic.ring.fromMonomial(
            this.variables.monomial([base.variables[last], 1], this.evaluation.state.cache),
          ),
          exponent,
        );
      this.degree += last + (isUpper ? exponent : 0);
      return true;
    }
    const { value } = base;
    if (isPolynomial(value) && isConstant(value))
      return this.multiplyByConstant(factor, value, exponent, isFree);
    if (!isPolynomial(value) || !isUpper) this.multiplyByCompound(factor, value, exponent);
    else this.others.push(exponent === 1 ? value : arithmetic.keep(arithmetic.power(value, exponent)));
    return true;
  }

  private multiplyByConstant(
    factor: Factor,
    value: Polynomial<unknown>,
    exponent: number,
    isFree: boolean,
  ): boolean {
    const { arithmetic } = this;
    const field = isFree ? arithmetic.coefficients.forWrittenFractions : arithmetic.field;
    const constant = value.at(0)?.coefficient ?? field.zero;
    if (field.isZero(constant) && (factor.divides ? exponent !== 0 : exponent < 0))
      return this.refuseZero(factor);
    const power = exponent === 1 ? constant : arithmetic.coefficients.power(constant, Math.abs(exponent));
    const inverts = factor.divides ? exponent > 0 : exponent < 0;
    if (inverts && dependsOnParameters(arithmetic.ring.field, constant))
      this.evaluation.state.divisors.add([constant]);
    this.coefficient = field.multiply(this.coefficient, inverts ? field.inverse(power) : power);
    return true;
  }

  private multiplyByCompound(factor: Factor, base: Value, exponent: number): void {
    const { matrices } = this.evaluation;
    const { scalars } = matrices;
    const compounds = (this.compounds ??= []);
    const divisor = soleEntry(base);
    if (!factor.divides) compounds.push(matrices.power(base, exponent));
    else if (!isScalar(divisor))
      throw mismatch(
        `Nothing can be divided by ${describe(base)}. The inverse of a matrix is written 'A^-1'.`,
      );
    else {
      compounds.push(
        exponent > 0 ? scalars.inverse(divisor, exponent) : scalars.inverse(scalars.power(divisor, exponent)),
      );
      this.divisor = factor;
    }
  }

  private refuseZero({ from, to, exponent }: Factor): false {
    const { state } = this.evaluation;
    const { kinds } = state.source;
    let end = exponent ?? to;
    while ('^+-'.includes(kinds[end - 1])) end--;
    const reason = fieldWording(this.variables.field).whyZero(quote(state.source.source(from, end)));
    state.fault('division-by-zero', `This divides by zero${reason}.`, { from, to: end });
    return false;
  }

  /** `1/2x` is half of x, so `1/x(x + 1)` need not divide by the sum. */
  private refuseSideBySide(divisor: Factor, next: Factor): false {
    const { source, report } = this.evaluation.state;
    const [first, second] = [divisor, next].map(({ from, to }) => source.source(from, to));
    report.add(
      ambiguity(
        'ambiguous-product',
        [`(${first}*${second})`, `${first}*${second}`],
        source.span(divisor.from, next.to),
        'After the division, this',
      ),
    );
    return false;
  }

  /** Nor need `1/ab` divide by b. */
  private refuseWord(factor: Factor): false {
    const { source, report } = this.evaluation.state;
    const [first] = this.variables.splits(source.word(factor.from))[0];
    const head = source.spanWithin(factor.from, 0, this.variables.symbols[first].length);
    const span = source.spanOf(factor);
    const readings = [
      `(${source.source(factor.from, factor.to)})`,
      `${source.text.slice(head.start, head.end)}*${source.text.slice(head.end, span.end)}`,
    ];
    const message = `It is not clear how much of ${quote(source.source(factor.from))} divides. Write ${readings.map(quote).join(' or ')}.`;
    report.add(error('ambiguous-product', message, span, ...readings.map((text) => replacement(span, text))));
    return false;
  }
}
