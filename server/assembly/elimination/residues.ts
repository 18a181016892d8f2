// Residues of wide entries without a division: a quotient in floating point is off by less than 1, and
// its lowest 32 bits decide the remainder. The prime is above 2^15, so that the quotient is below 2^49.

/** A number below 2^52 in the lowest bits of this double's pattern is added to it. */
const TWO_TO_52: f64 = 4503599627370496;
/** Likewise, times 2^32. */
const TWO_TO_84: f64 = TWO_TO_52 * 4294967296;

/** The nearest integers, in the lowest bits. */
function quotients(entries: v128, reciprocal: v128): v128 {
  const high = v128.or(i64x2.shr_u(entries, 32), f64x2.splat(TWO_TO_84));
  const low = v128.or(v128.and(entries, i64x2.splat(0xffffffff)), f64x2.splat(TWO_TO_52));
  const values = f64x2.add(f64x2.sub(high, f64x2.splat(TWO_TO_84 + TWO_TO_52)), low);
  return f64x2.add(f64x2.mul(values, reciprocal), f64x2.splat(TWO_TO_52));
}

/** Of the four entries of 64 bits at the address, as lanes of 32. */
export function fourResidues(address: usize, prime: v128, reciprocal: v128): v128 {
  const first = v128.load(address);
  const second = v128.load(address, 16);
  const firstQuotients = inline.always(quotients(first, reciprocal));
  const secondQuotients = inline.always(quotients(second, reciprocal));
  const multiples = i32x4.mul(i32x4.shuffle(firstQuotients, secondQuotients, 0, 2, 4, 6), prime);
  const balanced = i32x4.sub(i32x4.shuffle(first, second, 0, 2, 4, 6), multiples);
  return i32x4.add(balanced, v128.and(i32x4.shr_s(balanced, 31), prime));
}
