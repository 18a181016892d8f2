import { useMemo } from 'preact/hooks';
import { monomialKey } from '../../../server/src/algebra/monomial';
import { useAct } from '../actions';
import { Awaiting, Button, Select } from '../controls';
import { useAnswer, useChoice, type Answer } from '../hooks';
import { counted } from '../notation';
import { layoutsFor, type Layout } from '../picture/layouts';
import { OVERLAYS, type Overlay } from '../picture/overlay';
import { PictureView } from '../picture/PictureView';
import type { Shown, Visit } from '../shown';
import { BasisList } from './BasisList';
import { Inspector } from './Inspector';
import { Stepper, VisitBanner } from './Stepper';

interface BasisTabProps {
  shown: Shown;
  picture: Answer<'borderBasis/picture'>;
  visit: Visit | undefined;
  onVisit: (visit?: Visit) => void;
  /** Present while the picture waits to be asked for. */
  onDraw: (() => void) | undefined;
}

export function BasisTab({ shown, picture, visit, onVisit, onDraw }: BasisTabProps) {
  const { address, summary, scope } = shown;
  const act = useAct();
  const layouts = layoutsFor(summary.variables.length);
  const [layout = layouts[0][0], setLayout] = useChoice<Layout>('layout', scope);
  const [overlay = 'weights', setOverlay] = useChoice<Overlay>('overlay');
  const [selectedKey, select] = useChoice<string>('selected', scope);
  const monomials = picture.value?.monomials;
  const selected = useMemo(
    () => monomials?.find(({ exponents }) => monomialKey(exponents) === selectedKey),
    [monomials, selectedKey],
  );

  // A position in the basis belongs to the picture that gave it, which may be one result behind.
  const start = selected?.polynomial;
  const polynomial = useAnswer(
    'borderBasis/polynomials',
    picture.params && start !== undefined ? { ...picture.params, start, count: 1 } : undefined,
  );
  const terms = polynomial.pending ? undefined : polynomial.value?.at(0)?.terms;
  const support = useMemo(
    () => terms && new Set(terms.map(({ exponents }) => monomialKey(exponents))),
    [terms],
  );

  const hasShares = summary.count?.shares;
  const count = (): unknown => act('borderBasis/count', address);
  const chooseOverlay = (chosen: Overlay): void => {
    setOverlay(chosen);
    if (chosen === 'share' && !hasShares && !shown.stale) count();
  };
  return (
    <>
      <div class="toolbar">
        <Stepper {...{ shown, visit, onVisit }} />
        <span class="spacer" />
        {layouts.length > 1 && (
          <Select label="Picture" options={layouts} value={layout} onChange={setLayout} />
        )}
        <Select label="Overlay" options={OVERLAYS} value={overlay} onChange={chooseOverlay} />
      </div>
      <VisitBanner {...{ shown, visit, onVisit }} />
      {monomials ? (
        <div aria-busy={picture.pending}>
          <PictureView
            key={layout}
            {...{ shown, monomials, layout, overlay, selected, support }}
            onSelect={select}
          />
          {overlay === 'share' && hasShares && (
            <p class="note caption">
              The share of the order ideals that contain each monomial; without a figure, none does.
            </p>
          )}
          {overlay === 'share' && !hasShares && (
            <p class="note caption">
              Shares need the exact count.{' '}
              <Button kind="link" disabled={shown.stale} onClick={count}>
                Count order ideals
              </Button>
            </p>
          )}
          <Inspector
            shown={{ ...shown, view: picture.params ?? shown.view, stale: shown.stale || picture.pending }}
            {...{ monomials, selected, polynomial }}
          />
        </div>
      ) : onDraw ? (
        <p class="awaiting">
          The picture has {counted(summary.dimension + summary.borderSize, 'monomial')} and may take a while.{' '}
          <Button onClick={onDraw}>Draw it</Button>
        </p>
      ) : (
        <Awaiting answer={picture}>Drawing…</Awaiting>
      )}
      <BasisList
        shown={shown}
        length={picture.value?.borderSize ?? summary.borderSize}
        selectedKey={selectedKey}
        onSelect={select}
      />
    </>
  );
}
