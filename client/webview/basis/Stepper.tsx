// Looking at the other order ideals, which changes nothing until one is kept.
import { useState } from 'preact/hooks';
import { useAct } from '../actions';
import { Button, ToolButton } from '../controls';
import { groupDigits } from '../notation';
import type { Shown, Visit } from '../shown';

interface StepperProps {
  shown: Shown;
  visit: Visit | undefined;
  onVisit: (visit?: Visit) => void;
}

export function Stepper({ shown: { address, summary }, visit, onVisit }: StepperProps) {
  const act = useAct();
  const { resultId, count } = summary;
  const [busy, setBusy] = useState(false);
  /** Without a count, the length of the listing shows when a step passes its end. */
  const [end, setEnd] = useState<{ resultId: number; length: number }>();
  const total = count?.exact ? count.value : end?.resultId === resultId ? end.length : undefined;
  const index = typeof visit?.position === 'number' ? visit.position : -1;

  const go = async (position: Visit['position']): Promise<void> => {
    setBusy(true);
    const orderIdeal = await act('borderBasis/browse', { ...address, resultId, position });
    setBusy(false);
    if (orderIdeal) onVisit({ position, orderIdeal });
    else if (orderIdeal === null) setEnd({ resultId, length: position === 'random' ? 0 : position });
  };
  const numbered = `Order ideal ${groupDigits(index + 1)}${total === undefined ? '' : ` of ${groupDigits(total)}`}`;
  return (
    <div class="stepper" role="group" aria-label="Order ideals to look at">
      <ToolButton
        icon="previous"
        label="Previous order ideal"
        disabled={busy || !visit}
        onClick={() => (index > 0 ? go(index - 1) : onVisit())}
      />
      <ToolButton
        icon="next"
        label="Next order ideal"
        disabled={busy || index + 1 >= Number(total ?? Infinity)}
        onClick={() => go(index + 1)}
      />
      <ToolButton
        icon="dice"
        label="Random order ideal"
        disabled={busy || Number(total) === 0}
        onClick={() => go('random')}
      />
      <span aria-live="polite">
        {visit
          ? index < 0
            ? 'Random order ideal'
            : numbered
          : `${summary.origin === 'given' ? 'Given' : 'Chosen'} order ideal`}
      </span>
    </div>
  );
}

export function VisitBanner({ shown: { address, summary, stale }, visit, onVisit }: StepperProps) {
  const act = useAct();
  if (visit) {
    const change = { kind: 'keep', orderIdeal: visit.orderIdeal } as const;
    const keep = async (): Promise<void> => {
      await act('change', { ...address, change });
      // Keeping the one that is given already brings no new result to end the visit.
      if (summary.origin === 'given') onVisit();
    };
    return (
      <div class="aside">
        <span>The file is unchanged.</span>
        <Button kind="primary" disabled={stale} onClick={keep}>
          Keep this one
        </Button>
        <Button onClick={() => onVisit()}>Back</Button>
      </div>
    );
  }
  if (summary.origin !== 'given') return null;
  return (
    <div class="aside">
      <span>
        Fixed by <code>order ideal</code>: weights do not move it.
      </span>
      <Button disabled={stale} onClick={() => act('change', { ...address, change: { kind: 'release' } })}>
        Release
      </Button>
    </div>
  );
}
