/** Its order ideals are 1, x, y and any one of x^2, x*y and y^2. The term ordering takes y^2. */
export const FOUR_POINTS = 'ring Q[x, y]\npoints P = (0, 0), (1, 2), (3, 1), (2, 5)\n';

export function withSquare(monomial) {
  return ['1', 'x', 'y', monomial].sort();
}

export const TWO_SYSTEMS = 'ring Q[x, y]\nideal first = x^2, y^2\n\nideal second = x^3, y^3\n';

/** The corners of a cube: dimension 2^n, and n * 2^(n-1) basis polynomials. */
export function cube(variableCount) {
  const generators = Array.from({ length: variableCount }, (_, index) => `x${index + 1}^2 - x${index + 1}`);
  return `ring GF(32003)[x1..x${variableCount}]\nideal cube = ${generators.join(', ')}\n`;
}

/** Cyclic 11-roots, which no test will see the end of. */
export function endless() {
  const variables = Array.from({ length: 11 }, (_, index) => `x${index + 1}`);
  const sums = variables
    .slice(1)
    .map((_, length) =>
      variables
        .map((_, start) => [...variables, ...variables].slice(start, start + length + 1).join('*'))
        .join(' + '),
    );
  return `ring GF(32003)[x1..x11]\nideal cyclic = ${[...sums, `${variables.join('*')} - 1`].join(',\n  ')}\n`;
}
