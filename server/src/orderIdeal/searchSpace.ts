import type Fraction from 'fraction.js';
import {
  degree,
  divisorCount,
  immediateDivisors,
  indexMonomials,
  leastCommonMultipleOfMonomials,
  monomialKey,
  type Monomial,
} from '../algebra/monomial';
import { signatureOf, supportedBy } from '../algebra/orderIdeal';
import { Stopped, type Control } from '../control';
import type { Quotient } from '../quotient/quotient';
import { hasCandidateWithDivisors } from './foresight';
import { Matroid } from './matroid/matroid';
import { MonomialVectors, type Block, type Scope } from './matroid/vectors';

export type { Scope };

/** The paper's relaxations: `sizes` drops linear independence, `closure` the sizes as well. */
export type Relaxation = 'sizes' | 'closure';

export interface Constraints {
  readonly scope: Scope;
  readonly required: readonly Monomial[];
  readonly forbidden: readonly Monomial[];
}

export interface Weight {
  readonly monomial: Monomial;
  readonly weight: Fraction;
}

/**
 * The monomials among which order ideals are chosen. The order ideals that meet the constraints are
 * the sets of candidates that are closed under division, hold the required ones, and meet each block
 * in a basis of its vectors (see `MonomialVectors`). A relaxation drops the last condition in part or whole.
 */
export interface SearchSpace<Element = unknown> {
  readonly quotient: Quotient<Element>;
  /** Where that quotient is a stand-in: the name of the system's own field. */
  readonly standsInFor?: string;
  readonly scope: Scope;
  readonly relaxation: Relaxation | undefined;
  /** Closed under division, in ascending term ordering. All else names them by position. */
  readonly candidates: readonly Monomial[];
  readonly positions: ReadonlyMap<string, number>;
  /** For each candidate, the candidates one degree below and above it. */
  readonly divisors: readonly (readonly number[])[];
  readonly multiples: readonly (readonly number[])[];
  /** One for each degree; under `scope all`, a single one. */
  readonly blocks: readonly Block[];
  /** Closed under division. Undefined where a required monomial is no candidate: nothing meets that. */
  readonly required: readonly number[] | undefined;
}

const MAXIMUM_CANDIDATES = 500_000;
/** With this many found, it pays to look whether the limit is sure to be passed. */
const FORESIGHT_CANDIDATES = 5000;

/** Its quotient may be a stand-in over another field, though not for a system without parameters. */
export function buildSearchSpace<Element>(
  general: Quotient<Element>,
  constraints: Constraints,
  control: Control,
  relaxation?: Relaxation,
): SearchSpace<Element> {
  const quotient = (general.standIn ?? general) as Quotient<Element>;
  const { scope } = constraints;
  const layers = candidateLayers(quotient, constraints, relaxation, control);
  const candidates = layers.flat();
  const positions = new Map<string, number>();
  const multiples = candidates.map((): number[] => []);
  const divisors = candidates.map((monomial, position) => {
    control.checkpoint();
    positions.set(monomialKey(monomial), position);
    const below = immediateDivisors(monomial).flatMap((divisor) => positions.get(monomialKey(divisor)) ?? []);
    for (const divisor of below) multiples[divisor].push(position);
    return below;
  });

  let end = 0;
  const blocks =
    scope === 'all'
      ? [{ start: 0, end: candidates.length, rank: quotient.orderIdeal.length }]
      : signatureOf(quotient.orderIdeal).map((rank, layer) => ({
          start: end,
          end: (end += layers.at(layer)?.length ?? 0),
          rank,
        }));

  const listed = constraints.required.flatMap((monomial) => positions.get(monomialKey(monomial)) ?? []);
  const closure = new Set(listed);
  for (const position of closure) for (const divisor of divisors[position]) closure.add(divisor);
  const required =
    listed.length === constraints.required.length
      ? [...closure].sort((left, right) => left - right)
      : undefined;

  const standsInFor = general.standIn && general.ring.field.name;
  return {
    quotient,
    standsInFor,
    scope,
    relaxation,
    candidates,
    positions,
    divisors,
    multiples,
    blocks,
    required,
  };
}

/** One for each block; none under a relaxation. */
export function matroidsOf(space: SearchSpace, control: Control): Matroid[] | undefined {
  const vectors = new MonomialVectors(space.quotient, space.scope, space.candidates);
  return space.relaxation ? undefined : space.blocks.map((block) => new Matroid(vectors, block, control));
}

/** The positions of the term ordering's order ideal, if that meets the constraints. */
export function standardMembers({ quotient, positions, required }: SearchSpace): number[] | undefined {
  const members = new Set(
    quotient.orderIdeal.flatMap((monomial) => positions.get(monomialKey(monomial)) ?? []),
  );
  const fits =
    members.size === quotient.orderIdeal.length && required?.every((member) => members.has(member));
  return fits ? [...members] : undefined;
}

function candidateLayers<Element>(
  quotient: Quotient<Element>,
  { scope, forbidden }: Constraints,
  relaxation: Relaxation | undefined,
  control: Control,
): Monomial[][] {
  const { ring, orderIdeal } = quotient;
  const layerCount = scope === 'all' ? Infinity : signatureOf(orderIdeal).length;
  const standard = indexMonomials(orderIdeal);
  // The multiples of a monomial that is left out are never reached.
  const excluded = indexMonomials(forbidden);
  const layers: Monomial[][] = [];
  let total = 0;
  for (let reached: Iterable<Monomial> = [ring.unit]; layers.length < layerCount;) {
    let layer: Monomial[] = [];
    for (const monomial of reached) {
      control.checkpoint();
      if (
        excluded.has(monomialKey(monomial)) ||
        (scope === 'all' && divisorCount(monomial) > orderIdeal.length)
      )
        continue;
      layer.push(monomial);
      const isHopeless =
        ++total === FORESIGHT_CANDIDATES &&
        scope === 'compatible' &&
        hasCandidateWithDivisors(quotient, forbidden, MAXIMUM_CANDIDATES, control);
      if (isHopeless || total > MAXIMUM_CANDIDATES) {
        throw new Stopped(
          'size',
          `More than ${MAXIMUM_CANDIDATES} monomials could be in an order ideal, which is the limit.`,
        );
      }
    }
    if (!relaxation) {
      const others = layer.filter((monomial) => !standard.has(monomialKey(monomial)));
      const zero = withZeroVector(quotient, scope, others, control);
      layer = layer.filter((monomial) => !zero.has(monomial));
    }
    if (layer.length === 0) break;
    layers.push(layer);
    reached = supportedBy(ring, layer);
  }
  return layers;
}

/** Only the vectors that vanish in an image need an exact look. */
function withZeroVector(
  quotient: Quotient,
  scope: Scope,
  monomials: Monomial[],
  control: Control,
): Set<Monomial> {
  const vanishing = (source: MonomialVectors, among: readonly number[]) => {
    const vectors = source.of(among, control);
    return among.filter((_, index) => vectors[index].indices.length === 0);
  };
  if (scope === 'all' && monomials.length > 0) {
    // No divisor of a monomial outside the ideal is in it. One product costs a step for each degree.
    const multiple = monomials.reduce(leastCommonMultipleOfMonomials);
    const inImage = () => new MonomialVectors(quotient, scope, [multiple]).image(0, control).vectors;
    if (degree(multiple) < monomials.length && vanishing(inImage(), [0]).length === 0) return new Set();
  }
  const exact = new MonomialVectors(quotient, scope, monomials);
  const suspects = vanishing(exact.image(0, control).vectors, [...monomials.keys()]);
  return new Set(vanishing(exact, suspects).map((position) => monomials[position]));
}
