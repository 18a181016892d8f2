import { Monomial } from './monomials';

/** Ascending monomials. Polynomials found together mostly have their terms on the same ones. */
export class Support {
  highestDegree: u32 = 0;

  constructor(
    public monomials: StaticArray<Monomial>,
    public isShared: bool,
  ) {
    for (let at = 0; at < monomials.length; at++)
      this.highestDegree = max(this.highestDegree, monomials[at].degree);
  }
}

/** A monic polynomial without its coefficients. Its `length` other terms lie on the start of its support. */
export class Outline {
  /** The address of the lead with which the current matrix last took it. */
  latestMultiple: usize = 0;

  constructor(
    public index: u32,
    public lead: Monomial,
    public support: Support,
    public length: i32,
  ) {}
}

/** A copy in the room that `target` has, since nothing is freed. */
export function refill(target: Outline[], source: Outline[]): Outline[] {
  target.length = 0;
  for (let at = 0; at < source.length; at++) target.push(source[at]);
  return target;
}
