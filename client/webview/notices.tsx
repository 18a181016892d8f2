// The states without a result. Each says what to do next.
import type { ComponentChildren } from 'preact';
import type { Failure, SystemAddress } from '../../server/src/protocol';
import type { HostRequests, Subject } from '../src/messages';
import { useAct } from './actions';
import { Button } from './controls';

function Notice({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <section class="notice" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function Open({ what, children }: HostRequests['open']['params'] & { children: string }) {
  const act = useAct();
  return <Button onClick={() => act('open', { what })}>{children}</Button>;
}

function Reveal({ address, children }: { address: SystemAddress; children: string }) {
  const act = useAct();
  return <Button onClick={() => act('reveal', address)}>{children}</Button>;
}

function Compute({ address, children }: { address: SystemAddress; children: string }) {
  const act = useAct();
  return (
    <Button kind="primary" onClick={() => act('borderBasis/compute', address)}>
      {children}
    </Button>
  );
}

export function NoSubject({ subject }: { subject: Exclude<Subject, { kind: 'system' }> }) {
  const act = useAct();
  const unpin = <Button onClick={() => act('pin', { pinned: false })}>Follow the cursor</Button>;
  switch (subject.kind) {
    case 'no-file':
      return (
        <Notice title="No system to show">
          <p>Open a .bb file and put the cursor in a system, or start a new one.</p>
          <Open what="new-file">New file</Open> <Open what="import">Import…</Open>
        </Notice>
      );
    case 'loading':
      return (
        <Notice title={`Reading ${subject.fileName}`}>
          <p>If this lasts, the output says why.</p>
          <Open what="output">Show output</Open>
        </Notice>
      );
    case 'no-system':
      return (
        <Notice title={`No system in ${subject.fileName}`}>
          <p>Write a ring and an ideal, then save:</p>
          <pre>{'ring Q[x, y]\nideal I = x^2 + y^2 - 1, x*y'}</pre>
        </Notice>
      );
    case 'closed':
      return (
        <Notice title={`${subject.fileName} is closed`}>
          <p>The panel is pinned to its system {subject.address.name}.</p>
          <Reveal address={subject.address}>Open the file</Reveal> {unpin}
        </Notice>
      );
    case 'gone':
      return (
        <Notice title={`${subject.address.name} is no longer in ${subject.fileName}`}>
          <p>The pinned system was renamed or removed.</p>
          {unpin}
        </Notice>
      );
  }
}

export function NotComputed({ address, running }: { address: SystemAddress; running: boolean }) {
  return running ? (
    <Notice title="Computing">
      <p>The result will appear here. You can go on editing, or cancel above.</p>
    </Notice>
  ) : (
    <Notice title="Not computed yet">
      <p>Compute this system to see its order ideal and border basis.</p>
      <Compute address={address}>Compute</Compute>
    </Notice>
  );
}

export function NoSolutions({ address }: { address: SystemAddress }) {
  return (
    <Notice title="No solutions">
      <p>
        The generators give the unit ideal: the order ideal is empty and the border basis is 1. If you
        expected solutions, leave out one equation at a time to find those that contradict each other.
      </p>
      <Reveal address={address}>Go to the system</Reveal>
    </Notice>
  );
}

const FAILURES: Record<Failure, { title: string; advice: string }> = {
  invalid: { title: 'The system has errors', advice: 'Correct the marked text, then save.' },
  'not-zero-dimensional': {
    title: 'Not zero-dimensional',
    advice:
      'A border basis needs finitely many solutions. Add an equation, or take an unused variable out of the ring.',
  },
  'no-order-ideal': {
    title: 'No order ideal fits',
    advice: 'Drop a require, forbid or order ideal item, or widen the search with “scope all”.',
  },
  limit: {
    title: 'Stopped at a limit',
    advice: 'If time ran out, raise the time limit. The same system over GF(p) is often much quicker.',
  },
  cancelled: { title: 'Cancelled', advice: 'Compute again when you are ready.' },
  crashed: {
    title: 'The computation failed',
    advice: 'Compute again. If it fails again, the output has the details.',
  },
};

export function FailureNotice({
  address,
  kind,
  message,
}: {
  address: SystemAddress;
  kind: Failure;
  message: string;
}) {
  const { title, advice } = FAILURES[kind];
  const inText = kind === 'invalid' || kind === 'not-zero-dimensional' || kind === 'no-order-ideal';
  return (
    <Notice title={title}>
      <blockquote>{message}</blockquote>
      <p>{advice}</p>
      {inText ? (
        <Reveal address={address}>Go to the system</Reveal>
      ) : (
        <Compute address={address}>Compute again</Compute>
      )}{' '}
      {kind === 'invalid' && <Open what="problems">Show problems</Open>}
      {kind === 'limit' && <Open what="settings">Open settings</Open>}
      {kind === 'crashed' && <Open what="output">Show output</Open>}
    </Notice>
  );
}

export function StaleNotice({ address }: { address: SystemAddress }) {
  const act = useAct();
  return (
    <div class="banner warning">
      <span>Out of date: the system has changed.</span>
      <Button kind="link" onClick={() => act('borderBasis/compute', address)}>
        Recompute
      </Button>
    </div>
  );
}

export function Progress({ uri, message, fraction }: { uri: string; message: string; fraction?: number }) {
  const act = useAct();
  return (
    <div class="banner">
      {/* A screen reader hears of the work once, and not of each step. */}
      <span aria-live="off" title={message}>
        {message}
      </span>
      <progress
        aria-label="Computing"
        {...(fraction !== undefined && { value: fraction })}
        key={fraction === undefined}
      />
      <Button kind="link" onClick={() => act('borderBasis/cancel', { uri })}>
        Cancel
      </Button>
    </div>
  );
}
