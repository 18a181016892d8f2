import { maximalMonomials } from '../../algebra/orderIdeal';
import type { System } from '../../language/system';
import { basisPolynomials, certaintyNote, type ExportedBasis } from './exportedBasis';
import { listLines, monomialTexts, summandsOf, wrapList } from './layout';

export function* writeBb({ name, ring }: System, basis: ExportedBasis): Generator<string> {
  yield `# The border basis of ${name}.\n# ${certaintyNote(basis.certainty)}\n`;
  yield `ring ${ring.field.name}[${ring.variables.join(', ')}]\n`;
  if (ring.ordering !== 'degrevlex') yield `ordering ${ring.ordering}\n`;
  yield `\nideal ${name} =`;
  yield* listLines(basisPolynomials(ring, basis), (polynomial) => summandsOf(ring, polynomial).join(''));
  yield '\n';
  // The unit ideal has the empty order ideal alone, which no list of monomials describes.
  if (basis.orderIdeal.length === 0) return;
  yield `  order ideal ${wrapList(monomialTexts(ring, maximalMonomials(basis.orderIdeal)))}\n`;
}
