/**
 * Lists at `target` the candidate columns that have a bit set, and counts them. A column takes 32 or 64
 * bytes. Addresses count bytes.
 */
export function listOccupied(
  block: usize,
  columnBytes: usize,
  candidates: usize,
  count: u32,
  target: usize,
): u32 {
  let found: u32 = 0;
  for (const end = candidates + ((<usize>count) << 2); candidates < end; candidates += 4) {
    const column = load<u32>(candidates);
    const start = block + <usize>column * columnBytes;
    const low = v128.or(v128.load(start), v128.load(start, 16));
    const high = v128.or(v128.load(start + columnBytes - 32), v128.load(start + columnBytes - 16));
    store<u32>(target + (found << 2), column);
    found += <u32>v128.any_true(v128.or(low, high));
  }
  return found;
}
