import { Buffer } from './buffer';
import { add, areEqual, haveCommonBits, isAtMost, noteVariable, subtract, vectorBytes } from './exponents';
import { charge } from './host';
import { admitDegree, divides, internWanted, Monomial, product, wanted } from './monomials';
import { Outline } from './outlines';

@unmanaged
export class CriticalPair {
  first: u32 = 0;
  second: u32 = 0;
  /** The least common multiple of the two leading monomials. */
  multiple: Monomial = changetype<Monomial>(0);
}

/** The pairs whose S-polynomials remain to be reduced, thinned by Gebauer and Möller's criteria. */
export class CriticalPairs {
  /** The polynomials whose leads no later lead divides. */
  minimal: Outline[] = [];
  /** What `takeOfDegree` took last. */
  taken: CriticalPair[] = [];
  /** The minimal polynomials that are no monomials. */
  private withTails: Outline[] = [];
  private highestDegree: u32 = 0;
  private pending: CriticalPair[] = [];
  /** For a new lead: the polynomials to pair it with, and what each of their leads has in excess of it. */
  private partners: Outline[] = [];
  private excesses: Buffer = new Buffer();
  /** The excesses that are single variables, which cover most others. */
  private variables: Buffer = new Buffer();
  private cofactors: Monomial[] = [];

  constructor(private outlines: Outline[]) {}

  /** The largest word where there is no pair. */
  lowestDegree(): u32 {
    let lowest = u32.MAX_VALUE;
    for (let at = 0; at < this.pending.length; at++) lowest = min(lowest, this.pending[at].multiple.degree);
    return lowest;
  }

  takeOfDegree(degree: u32): void {
    const pending = this.pending;
    let kept = 0;
    this.taken.length = 0;
    for (let at = 0; at < pending.length; at++) {
      if (pending[at].multiple.degree == degree) this.taken.push(pending[at]);
      else pending[kept++] = pending[at];
    }
    pending.length = kept;
  }

  /** Adds a polynomial whose lead no earlier lead divides. */
  add(outline: Outline): void {
    const lead = outline.lead;
    // Two monomials need no pair.
    const others = outline.length > 0 ? this.minimal : this.withTails;
    charge(others.length + (this.pending.length >> 3));
    this.dropChained(lead);
    this.findPartners(lead, others);
    this.addPairs(outline);
    if (lead.degree < this.highestDegree) {
      charge(this.minimal.length - others.length);
      dropMultiples(this.minimal, lead);
      dropMultiples(this.withTails, lead);
    }
    this.highestDegree = max(this.highestDegree, lead.degree);
    this.minimal.push(outline);
    if (outline.length > 0) this.withTails.push(outline);
  }

  /** A pair follows from its two pairs with the new lead, if both have smaller multiples. */
  private dropChained(lead: Monomial): void {
    const pending = this.pending;
    let kept = 0;
    for (let at = 0; at < pending.length; at++) {
      const pair = pending[at];
      if (
        !divides(lead, pair.multiple) ||
        isLeastCommonMultiple(pair.multiple, this.outlines[pair.first].lead, lead) ||
        isLeastCommonMultiple(pair.multiple, this.outlines[pair.second].lead, lead)
      )
        pending[kept++] = pair;
    }
    pending.length = kept;
  }

  /**
   * Keeps one partner for each minimal multiple. Coprime leads need none; and
   * as no lead divides another, a pair of coprime leads never stands in for another pair.
   */
  private findPartners(lead: Monomial, others: Outline[]): void {
    const partners = this.partners;
    const variables = this.variables.reserve(vectorBytes);
    partners.length = 0;
    memory.fill(variables, 0, vectorBytes);
    for (let index = 0; index < others.length; index++) {
      const other = others[index].lead;
      if ((lead.marks & other.marks) == 0) continue;
      subtract(wanted, other.exponents, lead.exponents);
      if (haveCommonBits(wanted, variables) || this.isCovered() || areEqual(wanted, other.exponents))
        continue;
      noteVariable(variables, wanted);
      let kept = 0;
      for (let at = 0; at < partners.length; at++) {
        if (isAtMost(wanted, this.excessAt(at))) continue;
        if (kept < at) memory.copy(this.excessAt(kept), this.excessAt(at), vectorBytes);
        partners[kept++] = partners[at];
      }
      partners.length = kept;
      partners.push(others[index]);
      this.excesses.reserve(vectorBytes * partners.length);
      memory.copy(this.excessAt(kept), wanted, vectorBytes);
    }
  }

  /** Whether a partner's excess divides the wanted one. */
  private isCovered(): bool {
    const end = this.excessAt(this.partners.length);
    for (let excess = this.excesses.start; excess < end; excess += vectorBytes)
      if (inline.always(isAtMost(excess, wanted))) return true;
    return false;
  }

  private addPairs(outline: Outline): void {
    const cofactors = this.cofactors;
    cofactors.length = 0;
    // The table takes them all first, since a product may widen the fields.
    for (let at = 0; at < this.partners.length; at++) {
      memory.copy(wanted, this.excessAt(at), vectorBytes);
      cofactors.push(internWanted());
    }
    for (let at = 0; at < cofactors.length; at++) {
      admitDegree(cofactors[at].degree + outline.lead.degree);
      const multiple = product(cofactors[at], outline.lead);
      this.pending.push({ first: this.partners[at].index, second: outline.index, multiple });
    }
  }

  private excessAt(partner: i32): usize {
    return this.excesses.start + vectorBytes * partner;
  }
}

function isLeastCommonMultiple(multiple: Monomial, left: Monomial, right: Monomial): bool {
  subtract(wanted, left.exponents, right.exponents);
  add(wanted, wanted, right.exponents);
  return areEqual(wanted, multiple.exponents);
}

function dropMultiples(outlines: Outline[], lead: Monomial): void {
  let kept = 0;
  for (let at = 0; at < outlines.length; at++)
    if (!divides(lead, outlines[at].lead)) outlines[kept++] = outlines[at];
  outlines.length = kept;
}
