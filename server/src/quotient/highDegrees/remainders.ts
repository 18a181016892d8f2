// Division of sparse polynomials whose degrees are too high to be brought down one by one.
import { metered } from '../../algebra/fields/metering';
import { degree, divideMonomials, divides, type Monomial } from '../../algebra/monomial';
import type { Polynomial, Ring, Term } from '../../algebra/ring';
import type { Meter } from '../../modular/workspace/meter';

/** The divisors need be no Gröbner basis: a remainder is congruent to its polynomial either way. */
export class Remainders<Element> {
  private readonly divisors: Polynomial<Element>[] = [];
  private readonly termCost: number;
  /** Its field charges for long numbers. */
  private readonly ring: Ring<Element>;

  constructor(
    ring: Ring<Element>,
    divisors: readonly Polynomial<Element>[],
    private readonly meter: Meter,
  ) {
    this.termCost = 2 + ring.variables.length / 8;
    const free = () => undefined;
    const costs = { spend: (steps: number) => meter.charge(4 * steps), expect: free, checkBits: free };
    this.ring = ring.over(metered(ring.field, costs).field);
    for (const divisor of divisors) this.addDivisor(divisor);
  }

  addDivisor(divisor: Polynomial<Element>): void {
    this.divisors.push(this.ring.scale(divisor, this.ring.field.inverse(divisor[0].coefficient)));
  }

  /** No divisor's leading term divides a term of it. */
  of(polynomial: Polynomial<Element>): Polynomial<Element> {
    const { ring } = this;
    return ring.fromTerms(
      polynomial.flatMap(({ coefficient, monomial }) => ring.scale(this.bySquaring(monomial), coefficient)),
    );
  }

  ofProduct(left: Polynomial<Element>, right: Polynomial<Element>): Polynomial<Element> {
    this.meter.charge(4 * this.termCost * left.length * right.length);
    return this.stepwise(this.ring.multiply(left, right));
  }

  private bySquaring(monomial: Monomial): Polynomial<Element> {
    const { ring } = this;
    const half = monomial.map((exponent) => Math.floor(exponent / 2));
    if (degree(half) === 0 || !this.divisorOf(monomial)) return this.stepwise(ring.fromMonomial(monomial));
    const root = this.bySquaring(half);
    const odd = monomial.map((exponent) => exponent % 2);
    return this.ofProduct(root, ring.shift(root, odd));
  }

  private stepwise(polynomial: Polynomial<Element>): Polynomial<Element> {
    const { ring } = this;
    const remainder: Term<Element>[] = [];
    for (let rest = polynomial, next = 0; next < rest.length;) {
      const { coefficient, monomial } = rest[next];
      const divisor = this.divisorOf(monomial);
      if (!divisor) {
        remainder.push(rest[next++]);
        continue;
      }
      this.meter.charge(this.termCost * (rest.length + 2 * divisor.length));
      const multiple = ring.shift(divisor, divideMonomials(monomial, divisor[0].monomial));
      [rest, next] = [ring.subtractMultiple(rest.slice(next), coefficient, multiple), 0];
    }
    return remainder;
  }

  private divisorOf(monomial: Monomial): Polynomial<Element> | undefined {
    this.meter.charge((this.termCost * this.divisors.length) / 4);
    return this.divisors.find(([lead]) => divides(lead.monomial, monomial));
  }
}
