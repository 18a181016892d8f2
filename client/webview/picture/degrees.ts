// Any number of variables: a band for each degree, from the bottom up.
import { groups, least, max, range, sum } from 'd3-array';
import { degree, immediateDivisors, monomialKey } from '../../../server/src/algebra/monomial';
import type { PictureMonomial } from '../../../server/src/protocol';
import type { Notation } from '../notation';
import { labelWidth } from './labels';
import { flatCell, line, type Caption, type Cell, type Scene } from './scene';

const CELL_HEIGHT = 34;
const GAP = 7;
const BAND_GAP = 16;
const CAPTION_WIDTH = 64;
/** Past this size of the order ideal, or across wrapped bands, lines of divisibility only make a thicket. */
const MOST_LINKED = 40;
const RANKS = { inside: 0, corner: 1, border: 2, beyond: 3 };

function divisibility(cells: readonly Cell[]): string {
  const inside = cells.filter(({ monomial }) => monomial.role === 'inside');
  if (inside.length > MOST_LINKED) return '';
  const centers = new Map(inside.map(({ monomial, center }) => [monomialKey(monomial.exponents), center]));
  const edges = inside.flatMap(({ monomial, center }) =>
    immediateDivisors(monomial.exponents).map((divisor) => {
      const below = centers.get(monomialKey(divisor)) ?? center;
      return line([
        { x: center.x, y: center.y + CELL_HEIGHT / 2 },
        { x: below.x, y: below.y - CELL_HEIGHT / 2 },
      ]);
    }),
  );
  return edges.join('');
}

export function degreesScene(
  monomials: readonly PictureMonomial[],
  notation: Notation,
  aspect: number,
): Scene {
  const widest = max(monomials, ({ exponents }) => labelWidth(notation.factors(exponents))) ?? 0;
  const size = { width: Math.ceil(Math.min(120, Math.max(40, widest + 18))), height: CELL_HEIGHT };
  const [pitch, rowPitch] = [size.width + GAP, CELL_HEIGHT + GAP];
  const bands = groups(monomials, ({ exponents }) => degree(exponents)).sort(
    ([left], [right]) => left - right,
  );
  const longest = max(bands, ([, band]) => band.length) ?? 1;
  // Long bands wrap at the length with which the diagram fills the window best.
  const extent = (length: number): number =>
    Math.max(
      (length * pitch + CAPTION_WIDTH) / aspect,
      sum(bands, ([, band]) => Math.ceil(band.length / length) * rowPitch + BAND_GAP),
    );
  const columns = least(range(1, longest + 1), extent) ?? 1;
  const half = (columns * pitch) / 2;

  const cells: Cell[] = [];
  const captions: Caption[] = [];
  const rules: string[] = [];
  let y = 0;
  for (const [bandDegree, band] of bands) {
    if (y < 0) {
      const between = y + (rowPitch + BAND_GAP) / 2;
      rules.push(
        line([
          { x: -half - CAPTION_WIDTH, y: between },
          { x: half, y: between },
        ]),
      );
    }
    captions.push({
      x: -half - CAPTION_WIDTH / 2,
      y,
      content: `degree ${bandDegree}`,
      outward: { x: -CAPTION_WIDTH / 2, y: 0 },
    });
    const ordered = band.toReversed().sort((left, right) => RANKS[left.role] - RANKS[right.role]);
    const perRow = Math.ceil(ordered.length / Math.ceil(ordered.length / columns));
    for (let start = 0; start < ordered.length; start += perRow) {
      const row = ordered.slice(start, start + perRow);
      for (const [column, monomial] of row.entries()) {
        cells.push(flatCell(monomial, { x: (column - (row.length - 1) / 2) * pitch, y }, size));
      }
      y -= rowPitch;
    }
    y -= BAND_GAP;
  }
  const top = y + BAND_GAP + GAP;
  return {
    cells,
    guides: [
      { kind: 'grid', path: rules.join('') },
      { kind: 'edge', path: columns === longest ? divisibility(cells) : '' },
    ],
    captions,
    bounds: {
      x: -half - CAPTION_WIDTH - GAP,
      y: top,
      width: 2 * half + CAPTION_WIDTH + 2 * GAP,
      height: CELL_HEIGHT - top,
    },
  };
}
