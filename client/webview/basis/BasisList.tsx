import { useState } from 'preact/hooks';
import { monomialKey } from '../../../server/src/algebra/monomial';
import type { BasisPolynomial } from '../../../server/src/protocol';
import { useAct } from '../actions';
import { Awaiting, Button } from '../controls';
import { useAnswer } from '../hooks';
import { LongList, Row } from '../LongList';
import { counted } from '../notation';
import type { Shown } from '../shown';
import { FIRST_TERMS, PolynomialText } from './PolynomialText';

interface BasisListProps {
  shown: Shown;
  length: number;
  selectedKey: string | undefined;
  onSelect: (key: string) => void;
}

function BasisRow({
  position,
  polynomial,
  ...list
}: BasisListProps & { position: number; polynomial: BasisPolynomial }) {
  const { view, notation } = list.shown;
  const [maximumTerms, setMaximumTerms] = useState<number>();
  const longer = useAnswer(
    'borderBasis/polynomials',
    maximumTerms === undefined ? undefined : { ...view, start: position, count: 1, maximumTerms },
  );
  const border = polynomial.terms[0].exponents;
  const key = monomialKey(border);
  return (
    <Row position={position} length={list.length}>
      <Button
        kind="tool"
        label={`Select ${notation.text(border)}`}
        pressed={key === list.selectedKey}
        onClick={() => list.onSelect(key)}
      >
        {position + 1}
      </Button>
      <div>
        <PolynomialText
          notation={notation}
          polynomial={longer.value?.at(0) ?? polynomial}
          onMore={setMaximumTerms}
        />
        {longer.error !== undefined && <Awaiting answer={longer}>Fetching terms…</Awaiting>}
      </div>
    </Row>
  );
}

function Page({ start, count, ...list }: BasisListProps & { start: number; count: number }) {
  const answer = useAnswer('borderBasis/polynomials', {
    ...list.shown.view,
    start,
    count,
    maximumTerms: FIRST_TERMS,
  });
  if (!answer.value) {
    return (
      <div class="gap" style={{ '--rows': count }}>
        <Awaiting answer={answer}>Fetching polynomials…</Awaiting>
      </div>
    );
  }
  // What a row has unfolded belongs to one order ideal of one result.
  return (
    <div key={JSON.stringify(answer.params)} aria-busy={answer.pending}>
      {answer.value.map((polynomial, offset) => (
        <BasisRow {...list} position={start + offset} polynomial={polynomial} />
      ))}
    </div>
  );
}

export function BasisList(list: BasisListProps) {
  const { view } = list.shown;
  const act = useAct();
  return (
    <section>
      <div class="toolbar heading">
        <h2>{counted(list.length, 'polynomial')}</h2>
        <span class="spacer" />
        <Button kind="link" onClick={() => act('copy', { ...view, format: 'bb' }, 'Copied as .bb text.')}>
          Copy .bb
        </Button>
        <Button kind="link" onClick={() => act('copy', { ...view, format: 'latex' }, 'Copied as LaTeX.')}>
          Copy LaTeX
        </Button>
        <Button kind="link" onClick={() => act('export', view)}>
          Export…
        </Button>
      </div>
      <LongList
        label="Border basis"
        length={list.length}
        rowHeight={34}
        renderPage={(start, count) => <Page {...list} {...{ start, count }} />}
      />
    </section>
  );
}
