/** A power product: one exponent for each variable of the ring. */
export type Monomial = readonly number[];

export type TermOrdering = 'degrevlex' | 'deglex';

/** Negative where `left` is the smaller monomial. The first variable is the largest. */
export type MonomialComparison = (left: Monomial, right: Monomial) => number;

export const comparisons: Record<TermOrdering, MonomialComparison> = {
  degrevlex(left, right) {
    let surplus = 0;
    let last = 0;
    for (let variable = 0; variable < left.length; variable++) {
      if (left[variable] === right[variable]) continue;
      last = right[variable] - left[variable];
      surplus -= last;
    }
    return surplus || last;
  },
  deglex(left, right) {
    const difference = degree(left) - degree(right);
    if (difference !== 0) return difference;
    for (let variable = 0; variable < left.length; variable++) {
      if (left[variable] !== right[variable]) return left[variable] - right[variable];
    }
    return 0;
  },
};

/** Built by `push`: V8 takes a list made at full length for one with holes, and its copies too. */
export function unitMonomial(variableCount: number): Monomial {
  const exponents: number[] = [];
  while (exponents.length < variableCount) exponents.push(0);
  return exponents;
}

export function degree(monomial: Monomial): number {
  let sum = 0;
  for (let variable = 0; variable < monomial.length; variable++) sum += monomial[variable];
  return sum;
}

/** Those that occur, ascending. */
export function variablesOf(monomial: Monomial): number[] {
  const variables: number[] = [];
  for (let variable = 0; variable < monomial.length; variable++)
    if (monomial[variable] !== 0) variables.push(variable);
  return variables;
}

/** Equal exactly for equal monomials of one ring: the key for a Map or Set. */
export function monomialKey(monomial: Monomial): string {
  let key = '';
  for (let variable = 0; variable < monomial.length; variable++) {
    if (monomial[variable] !== 0) key += `${variable}^${monomial[variable]} `;
  }
  return key;
}

/** The position of each monomial, by its key. */
export function indexMonomials(monomials: readonly Monomial[]): Map<string, number> {
  return new Map(monomials.map((monomial, index) => [monomialKey(monomial), index]));
}

export function multiplyMonomials(left: Monomial, right: Monomial): Monomial {
  return left.map((exponent, variable) => exponent + right[variable]);
}

export function divideMonomials(multiple: Monomial, divisor: Monomial): Monomial {
  return multiple.map((exponent, variable) => exponent - divisor[variable]);
}

export function leastCommonMultipleOfMonomials(left: Monomial, right: Monomial): Monomial {
  return left.map((exponent, variable) => Math.max(exponent, right[variable]));
}

function shifted(monomial: Monomial, variable: number, step: number): Monomial {
  const copy = monomial.slice();
  copy[variable] += step;
  return copy;
}

export function timesVariable(monomial: Monomial, variable: number): Monomial {
  return shifted(monomial, variable, 1);
}

export function overVariable(monomial: Monomial, variable: number): Monomial {
  return shifted(monomial, variable, -1);
}

export function divides(divisor: Monomial, multiple: Monomial): boolean {
  return divisor.every((exponent, variable) => exponent <= multiple[variable]);
}

/** The divisors of one degree less. */
export function immediateDivisors(monomial: Monomial): Monomial[] {
  const divisors: Monomial[] = [];
  for (let variable = 0; variable < monomial.length; variable++)
    if (monomial[variable] > 0) divisors.push(overVariable(monomial, variable));
  return divisors;
}

export function divisorCount(monomial: Monomial): number {
  let count = 1;
  for (let variable = 0; variable < monomial.length; variable++) count *= monomial[variable] + 1;
  return count;
}

/** All monomials of one degree, in descending lexicographic order. */
export function* monomialsOfDegree(variableCount: number, total: number): Generator<number[]> {
  const last = variableCount - 1;
  const exponents = unitMonomial(variableCount).with(0, total);
  while (true) {
    yield exponents.slice();
    const carried = exponents[last];
    exponents[last] = 0;
    let donor = last - 1;
    while (donor >= 0 && exponents[donor] === 0) donor--;
    if (donor < 0) return;
    exponents[donor]--;
    exponents[donor + 1] = carried + 1;
  }
}
