// The half of F4 that needs no coefficient: monomials, critical pairs and the shapes of the matrices.
// The host knows a monomial or a support by its address, and a polynomial by its number. Lists pass
// through the words of `reserve`. Nothing is freed before the next `start`. asconfig.json keeps
// the memory below 3 GB, so that the allocator's sums of an address and a size cannot wrap around.
import { Buffer } from './symbolic/buffer';
import { useOrdering } from './symbolic/exponents';
import { forgetCharges } from './symbolic/host';
import { Matrix } from './symbolic/matrixBuilder';
import { fromExponents, Monomial, startTable, toExponents } from './symbolic/monomials';
import { Outline, Support } from './symbolic/outlines';
import { Selection } from './symbolic/selection';

let selection = changetype<Selection>(0);
let exchange = changetype<Buffer>(0);

export function start(variableCount: u32, isDeglex: bool, eliminated: u32): void {
  __reset();
  forgetCharges();
  useOrdering(variableCount, isDeglex);
  startTable(eliminated);
  selection = new Selection();
  exchange = new Buffer();
}

/** The address of this many words, through which the next call takes or gives a list. */
export function reserve(words: u32): usize {
  return exchange.reserve(4 * words);
}

export function insert(): usize {
  return changetype<usize>(fromExponents(exchange.start));
}

export function writeExponents(monomial: usize): void {
  toExponents(changetype<Monomial>(monomial), exchange.start);
}

export function degreeOf(monomial: usize): u32 {
  return changetype<Monomial>(monomial).degree;
}

export function addSupport(length: i32, isShared: bool): usize {
  const monomials = new StaticArray<Monomial>(length);
  memory.copy(changetype<usize>(monomials), exchange.start, 4 * length);
  return changetype<usize>(new Support(monomials, isShared));
}

export function addPolynomial(lead: usize, support: usize, length: i32): u32 {
  const index = selection.outlines.length;
  selection.outlines.push(
    new Outline(index, changetype<Monomial>(lead), changetype<Support>(support), length),
  );
  return index;
}

export function queueGenerators(): void {
  selection.queueGenerators();
}

export function joinBasis(polynomial: u32): void {
  selection.pairs.add(selection.outlines[polynomial]);
}

export function nextDegree(): i32 {
  return selection.nextDegree();
}

export function matrixOfDegree(degree: u32): Matrix {
  return selection.matrixOfDegree(degree);
}

export function interreduction(): Matrix {
  return selection.interreduction();
}

/** Writes three words for each pair of this degree, and returns the number of words. */
export function takePairs(degree: u32): u32 {
  selection.pairs.takeOfDegree(degree);
  const taken = selection.pairs.taken;
  const target = reserve(3 * taken.length);
  for (let at = 0; at < taken.length; at++) memory.copy(target + 12 * at, changetype<usize>(taken[at]), 12);
  return 3 * taken.length;
}

/** Writes the numbers of the minimal polynomials, and counts them. */
export function writeMinimal(): u32 {
  const minimal = selection.pairs.minimal;
  const target = reserve(minimal.length);
  for (let at = 0; at < minimal.length; at++) store<u32>(target + 4 * at, minimal[at].index);
  return minimal.length;
}
