import { fastGreatestCommonDivisor } from '../../algebra/euclid';
import type { NumberField } from '../../algebra/fields/field';
import { integralForm, scaleIntegral } from '../../algebra/fields/integral';
import { reducedFraction } from '../../algebra/fields/rationals';
import { absolute, bitLength } from '../../algebra/integers';
import { checkLength, lowestTerms, type ScaledVector } from '../../algebra/scaledVector';
import { withRoom, type Arena } from './heap';
import type { Meter } from './meter';
import { SingleRow } from './singleRow';
import { rightSideOf, RULE_WORDS, type StoredVector, type Workspace } from './workspace';

interface SizedVector extends ScaledVector {
  /** The length of its largest number. */
  readonly bits: number;
}

/** Marks of a place: off the list of touched ones; on it, but known to be zero; on it. */
const UNTOUCHED = 0;
const CLEARED = 1;
const TOUCHED = 2;

/** At most the number of binary digits, and within 1 of it. */
function roughBits(value: bigint): number {
  const size = Math.abs(Number(value));
  return size < Infinity ? Math.max(0, Math.floor(Math.log2(size))) : bitLength(value);
}

/** The cost of a product of numbers of these lengths, where two small ones cost 1. */
function productCost(leftBits: number, rightBits: number): number {
  return 1 + (leftBits + rightBits) / 2000 + (leftBits * rightBits) / 250_000;
}

/** Exact arithmetic on integer coordinates over one denominator: a gcd per row, not one per entry. */
export class NumberFieldWorkspace<Element>
  extends SingleRow<bigint, SizedVector>
  implements Workspace<Element>
{
  private denominator = 1n;
  /** Holds every place at which the row is non-zero. Comparing long integers is slow, even with 0. */
  private touched: number[] = [];
  private marks: Int32Array = new Int32Array(0);

  constructor(
    readonly field: NumberField<Element>,
    meter: Meter,
  ) {
    super(meter, 0n, field.degree);
  }

  store(values: ArrayLike<Element>, arena: Arena): number {
    const scaled = integralForm(this.field, values, (denominator) => {
      const bits = bitLength(denominator);
      this.meter.charge(productCost(bits, bits));
    });
    return this.keepSized(scaled, arena);
  }

  read(values: number): readonly Element[] {
    return this.field.fromCoordinates(lowestTerms(this.valuesAt(values), this.meter.control));
  }

  override widen(width: number): void {
    super.widen(width);
    this.marks = withRoom(this.marks, this.row.length);
  }

  place(_lane: number, { columns, values, length }: StoredVector): void {
    const { numerators, denominator } = this.valuesAt(values);
    for (const place of this.touched) this.marks[place] = UNTOUCHED;
    this.touched = this.write(columns, numerators, length);
    for (const place of this.touched) this.marks[place] = TOUCHED;
    this.denominator = denominator;
  }

  placeMinusOne(_lane: number, column: number): void {
    this.add(column * this.field.degree, -this.denominator);
  }

  substitute(rules: number, count: number): void {
    const end = rules + RULE_WORDS * count;
    for (let rule = this.nextRule(rules, end); rule < end; rule = this.nextRule(rule + RULE_WORDS, end))
      this.apply(rule);
    this.meter.charge(count / 16);
  }

  take(_lane: number, columns: number, length: number, arena: Arena): number {
    return this.keepPrimitive(this.remove(columns, length), this.denominator, arena);
  }

  takeSolved(_lane: number, columns: number, length: number, arena: Arena): number {
    const { field } = this;
    const [pivot] = field.fromCoordinates(
      this.remove(columns + length, 1).map((value) => reducedFraction(-value, 1n)),
    );
    const { numerators, denominator } = integralForm(field, [field.inverse(pivot)]);
    return this.keepPrimitive(
      scaleIntegral(field, numerators, this.remove(columns, length)),
      denominator,
      arena,
    );
  }

  protected isZeroAt(column: number): boolean {
    const { marks, row } = this;
    const { degree } = this.field;
    for (let place = column * degree; place < (column + 1) * degree; place++)
      if (marks[place] === TOUCHED && row[place] !== 0n) return false;
    return true;
  }

  /** The first from this one on whose lead is not zero in the row, or the end. */
  private nextRule(rule: number, end: number): number {
    const { words } = this.heap;
    while (rule < end && this.isZeroAt(words[rule])) rule += RULE_WORDS;
    return rule;
  }

  private add(place: number, value: bigint): void {
    const { marks, row } = this;
    if (marks[place] === UNTOUCHED) this.touched.push(place);
    row[place] = marks[place] === TOUCHED ? row[place] + value : value;
    marks[place] = TOUCHED;
  }

  private apply(rule: number): void {
    const { row, field, meter } = this;
    const { degree } = field;
    const { words } = this.heap;
    const { numerators, denominator, bits } = this.valuesAt(words[rule + 2]);
    let factor: bigint[] = [];
    let factorBits = 0;
    let common = denominator;
    for (let place = words[rule] * degree; factor.length < degree; place++) {
      factor.push(row[place]);
      factorBits = Math.max(factorBits, roughBits(row[place]));
      if (common !== 1n) common = fastGreatestCommonDivisor(row[place], common, meter.control);
      row[place] = 0n;
      if (this.marks[place] === TOUCHED) this.marks[place] = CLEARED;
    }
    if (common !== 1n) factor = factor.map((value) => value / common);
    if (common !== denominator) this.expand(denominator / common, factorBits);
    const cost = productCost(factorBits, bits);
    const multiples = field.multiplesOfBasis(factor);
    for (let source = 0; source < degree; source++) {
      for (let target = 0; target < degree; target++) {
        const multiple = multiples[source][target];
        if (multiple !== 0n) this.addMultiple(rule, multiple, numerators, { source, target, cost });
      }
    }
  }

  /** Adds the multiple of one coordinate of the rule's right side to one coordinate of the row. */
  private addMultiple(
    rule: number,
    multiple: bigint,
    numerators: readonly bigint[],
    { source, target, cost }: { source: number; target: number; cost: number },
  ): void {
    const { degree } = this.field;
    const { words } = this.heap;
    const { columns, length } = rightSideOf(words, rule);
    for (let entry = 0; entry < length; entry++) {
      const numerator = numerators[degree * entry + source];
      if (numerator) this.add(degree * words[columns + entry] + target, multiple * numerator);
      if (cost > 1000) this.meter.control.checkpoint();
    }
    this.meter.charge((length + 4) * cost);
  }

  /** Multiplies the row's numerators, of about `bits` binary digits, and its denominator by `scale`. */
  private expand(scale: bigint, bits: number): void {
    const { row, marks, touched } = this;
    let kept = 0;
    for (let index = 0; index < touched.length; index++) {
      const place = touched[index];
      if (marks[place] === CLEARED) marks[place] = UNTOUCHED;
      else row[(touched[kept++] = place)] *= scale;
    }
    touched.length = kept;
    this.denominator *= scale;
    const scaleBits = roughBits(scale);
    this.meter.charge(kept * productCost(bits, scaleBits) + scaleBits / 8);
  }

  private keepPrimitive(numerators: bigint[], denominator: bigint, arena: Arena): number {
    let content = denominator;
    const cost = productCost(bitLength(content), bitLength(content));
    for (let entry = 0; entry < numerators.length && content !== 1n; entry++) {
      content = fastGreatestCommonDivisor(numerators[entry], content, this.meter.control);
      this.meter.charge(2 * cost);
    }
    const divided = content === 1n ? numerators : numerators.map((numerator) => numerator / content);
    return this.keepSized({ numerators: divided, denominator: denominator / content }, arena);
  }

  private keepSized({ numerators, denominator }: ScaledVector, arena: Arena): number {
    let largest = denominator;
    for (const numerator of numerators) if (absolute(numerator) > largest) largest = absolute(numerator);
    const bits = bitLength(largest);
    checkLength(bits);
    return this.keep({ numerators, denominator, bits }, arena);
  }
}
