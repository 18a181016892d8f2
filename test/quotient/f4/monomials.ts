import fc from 'fast-check';

/** Exponents at the edges of the 8-bit and 16-bit fields, on a few of the variables. */
export function monomials(variableCount) {
  const exponent = fc.oneof(
    fc.nat(3),
    fc.nat(3),
    fc.constantFrom(63, 64, 127, 128, 255, 256, 32767, 32768, 2 ** 26),
  );
  return fc
    .array(fc.tuple(fc.nat(variableCount - 1), exponent), { maxLength: 4 })
    .map((powers) =>
      powers.reduce(
        (monomial, [variable, power]) => monomial.with(variable, power),
        Array(variableCount).fill(0),
      ),
    );
}
