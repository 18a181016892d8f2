import type { Tab } from '../src/messages';
import { BasisTab } from './basis/BasisTab';
import { useCounter, useAnswer, useChoice } from './hooks';
import { save, saved } from './host';
import { MatricesTab } from './MatricesTab';
import { NoSolutions } from './notices';
import type { Shown, Visit } from './shown';
import { SolutionsTab } from './solutions/SolutionsTab';
import { Certainty, SummaryFacts } from './SummaryFacts';

/** A picture of more monomials, or of more exponents in all, takes seconds and waits to be asked for. */
const MOST_MONOMIALS_UNASKED = 20_000;
const MOST_EXPONENTS_UNASKED = 1_000_000;

const TABS: readonly (readonly [Tab, string])[] = [
  ['basis', 'Border basis'],
  ['matrices', 'Matrices'],
  ['solutions', 'Solutions'],
];

function Tabs({ current, onChange }: { current: Tab; onChange: (tab: Tab) => void }) {
  const moveOnKey = (event: KeyboardEvent): void => {
    const step = ['ArrowLeft', undefined, 'ArrowRight'].indexOf(event.key);
    if (step < 0) return;
    const position = TABS.findIndex(([tab]) => tab === current) + step - 1;
    const [tab] = TABS[(position + TABS.length) % TABS.length];
    onChange(tab);
    document.getElementById(`tab-${tab}`)?.focus();
  };
  return (
    <div role="tablist" aria-label="Views" onKeyDown={moveOnKey}>
      {TABS.map(([tab, title]) => (
        <button
          role="tab"
          id={`tab-${tab}`}
          aria-selected={tab === current}
          tabIndex={tab === current ? 0 : -1}
          onClick={() => onChange(tab)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

export function Result({ runId, ...result }: Omit<Shown, 'view'> & { runId: string }) {
  const { address, summary, scope } = result;
  const { resultId, dimension, borderSize, variables } = summary;
  const [, redraw] = useCounter();
  const [visit, setVisit] = useChoice<Visit>('visit', `${scope} ${runId} ${resultId}`);
  const [drawAnyway, setDrawAnyway] = useChoice<boolean>('drawAnyway', `${scope} ${dimension}`);
  const shown = { ...result, view: { ...address, resultId, orderIdeal: visit?.orderIdeal } };
  const size = dimension + borderSize;
  const quick = size <= MOST_MONOMIALS_UNASKED && size * variables.length <= MOST_EXPONENTS_UNASKED;
  const drawn = dimension > 0 && (quick || drawAnyway);
  const picture = useAnswer(
    'borderBasis/picture',
    drawn ? shown.view : undefined,
    JSON.stringify(summary.count),
  );
  if (dimension === 0) {
    return (
      <>
        <NoSolutions address={address} />
        <Certainty shown={shown} />
      </>
    );
  }

  const tab = saved().tab ?? 'basis';
  const setTab = (chosen: Tab): void => {
    save({ tab: chosen });
    redraw();
  };
  return (
    <>
      <SummaryFacts shown={shown} picture={picture.pending ? undefined : picture.value} />
      <Tabs current={tab} onChange={setTab} />
      <div role="tabpanel" aria-labelledby={`tab-${tab}`}>
        {tab === 'basis' && (
          <BasisTab
            {...{ shown, picture, visit }}
            onVisit={setVisit}
            onDraw={drawn ? undefined : () => setDrawAnyway(true)}
          />
        )}
        {tab === 'matrices' && <MatricesTab shown={shown} picture={picture} />}
        {tab === 'solutions' && <SolutionsTab key={`${resultId} ${String(summary.proven)}`} shown={shown} />}
      </div>
    </>
  );
}
