// A scene as SVG elements, for the panel and for the saved file alike.
import { monomialKey } from '../../../server/src/algebra/monomial';
import type { Exponents, PictureMonomial, Summary } from '../../../server/src/protocol';
import type { Notation } from '../notation';
import { CHARACTER_WIDTH, LABEL_SIZE, labelWidth, SCRIPT_SCALE } from './labels';
import { describeMonomial, type Tint } from './overlay';
import { coordinates, type Cell, type Point, type Scene } from './scene';

const MARKS = { required: 'm-3 0 2 2.5 4-5', forbidden: 'm-2.5-2.5 5 5m0-5-5 5' };

export interface DrawingProps {
  scene: Scene;
  /** Those of the scene's cells that are worth drawing. */
  cells: readonly Cell[];
  notation: Notation;
  count: Summary['count'];
  tints: ReadonlyMap<PictureMonomial, Tint>;
  /** Whether text would be large enough to read. */
  legible: boolean;
  selected?: PictureMonomial;
  /** The keys of the monomials in the selected one's polynomial. */
  support?: ReadonlySet<string>;
}

export function cellId(exponents: Exponents): string {
  return `cell:${monomialKey(exponents).replaceAll(' ', ',')}`;
}

export function MonomialLabel({
  notation,
  exponents,
  at,
  room = Infinity,
}: {
  notation: Notation;
  exponents: Exponents;
  at: Point;
  room?: number;
}) {
  const factors = notation.factors(exponents);
  const size = LABEL_SIZE * Math.min(1, room / labelWidth(factors));
  const script = SCRIPT_SCALE * size;
  // Shifts are relative, so each part first undoes the shift of the part before.
  let baseline = 0;
  const shiftTo = (wanted: number): number => -baseline + (baseline = wanted);
  const parts = factors.flatMap(({ stem, index, exponent }, position) => [
    <tspan class="variable" dx={notation.spaced && position > 0 ? 2 : 0} dy={shiftTo(0)}>
      {stem}
    </tspan>,
    index !== '' && (
      <tspan font-size={script} dy={shiftTo(0.22 * size)}>
        {index}
      </tspan>
    ),
    exponent > 1 && (
      <tspan
        font-size={script}
        dx={index.length === 1 ? -CHARACTER_WIDTH * script : 0}
        dy={shiftTo(-0.4 * size)}
      >
        {exponent}
      </tspan>
    ),
  ]);
  return (
    <text class="label" x={at.x} y={at.y + 0.28 * size} font-size={size}>
      {factors.length > 0 ? parts : '1'}
    </text>
  );
}

function drawCell(cell: Cell, { notation, count, tints, legible, selected, support }: DrawingProps) {
  const { monomial, center, outline, faces, width, height } = cell;
  const { exponents, role, constraint } = monomial;
  const tint = tints.get(monomial);
  const label = legible ? cell.label : undefined;
  const lit = support && (support.has(monomialKey(exponents)) ? 'lit' : 'unlit');
  const anchor = cell.label ?? center;
  const badge = { x: anchor.x + width / 2 - 4, y: anchor.y - height / 2 + 4 };
  const id = cellId(exponents);
  return (
    <g
      key={id}
      id={id}
      class={`cell ${role} ${lit ?? ''}`}
      role="option"
      aria-selected={monomial === selected}
      aria-label={`${notation.text(exponents)}, ${describeMonomial(monomial, count)}`}
    >
      {faces?.map((face, axis) => <path class={`shape face-${axis}`} d={face} />) ?? (
        <path class="shape" d={outline} />
      )}
      {tint && (
        <path
          class={tint.value < 0 ? 'tint negative' : 'tint'}
          d={outline}
          fill-opacity={0.5 * Math.abs(tint.value)}
        />
      )}
      {label && (
        <MonomialLabel
          {...{ notation, exponents }}
          at={{ x: label.x, y: label.y - (tint ? 5 : 0) }}
          room={width - (role === 'corner' ? 16 : 8)}
        />
      )}
      {label && tint && (
        <text
          class="figure"
          x={label.x}
          y={label.y + 14}
          font-size={Math.min(9.5, (1.6 * width) / tint.text.length)}
        >
          {tint.text}
        </text>
      )}
      {constraint && (
        <g class={`badge ${constraint}`}>
          <circle cx={badge.x} cy={badge.y} r="6.5" />
          <path d={`M${coordinates(badge)}${MARKS[constraint]}`} />
        </g>
      )}
    </g>
  );
}

export function Drawing(props: DrawingProps) {
  const { scene, cells, notation, legible } = props;
  return (
    <>
      <g aria-hidden="true">
        {scene.guides.map(({ kind, path }) => (
          <path class={`guide ${kind}`} d={path} />
        ))}
        {legible &&
          scene.captions.map(({ content, ...at }) =>
            typeof content === 'string' ? (
              <text class="caption" x={at.x} y={at.y + 4}>
                {content}
              </text>
            ) : (
              <MonomialLabel notation={notation} exponents={content} at={at} />
            ),
          )}
      </g>
      {cells.map((cell) => drawCell(cell, props))}
    </>
  );
}
