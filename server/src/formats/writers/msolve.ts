import { formatMonomial, formatSummand } from '../../algebra/print';
import type { Polynomial, Ring } from '../../algebra/ring';
import { NamePool } from '../names';
import { requireSmallCharacteristic } from './exportedBasis';

export function writeMsolve(ring: Ring, generators: Iterable<Polynomial<unknown>>): Iterable<string> {
  requireSmallCharacteristic('msolve', ring);
  return msolveLines(ring, generators);
}

function* msolveLines({ field, variables }: Ring, generators: Iterable<Polynomial<unknown>>) {
  const names = new NamePool((name) => /^[A-Za-z]\w*$/.test(name)).takeAll(variables);
  yield `${names.join(',')}\n${field.characteristic}\n`;
  let isFirst = true;
  for (const generator of generators) {
    const summands = generator.map(({ coefficient, monomial }, index) =>
      formatSummand(field.format(coefficient), formatMonomial(names, monomial), index === 0),
    );
    yield (isFirst ? '' : ',\n') + summands.join('').replaceAll(' ', '');
    isFirst = false;
  }
  yield isFirst ? '0\n' : '\n';
}
