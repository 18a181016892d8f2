// Counts bases of matroids on at most 64 elements, and the order ideals that are made of them. An entry
// is four residues, modulo primes whose product no minor reaches, but in integerBases.ts. Addresses count bytes.
export { countBasesOfRows } from './counting/bases';
export { contractColumn, countBasesOfColumns, spanningLength } from './counting/columns';
export { countIntegerBases } from './counting/integerBases';
export { countState } from './counting/layers';
export { placeMemo } from './counting/memo';
export { usePrimes } from './counting/residues';
export { placeStack } from './counting/tableau';
