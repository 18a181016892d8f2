import { fork, type ChildProcess } from 'node:child_process';
import { flagsForAddressSpace } from '../addressSpace';
import { assetPath } from '../assets';
import { timeLimitReached } from '../control';
import type { Failure } from '../questions/failure';
import { CANCELLED, OUT_OF_MEMORY, type FromEngine, type FromWorker, type Job, type ToEngine } from './job';
import { HEAP_MEGABYTES } from './memory';
import { splitSystem } from './wire';

/** A task has this long to stop by itself, which keeps its partial result and the worker's cache. */
const CANCEL_GRACE_MILLISECONDS = 120;
const TIMEOUT_GRACE_MILLISECONDS = 2000;
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;

const LOST: Failure = {
  kind: 'crashed',
  message: 'The engine stopped unexpectedly, perhaps for lack of memory. Compute again to restart it.',
};

export function startEngineProcess(heapMegabytes = HEAP_MEGABYTES): ChildProcess {
  return fork(assetPath('engineProcess.js'), [String(heapMegabytes)], {
    // Under VS Code the executable is Electron's, which would otherwise open a window.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    execArgv: flagsForAddressSpace(),
    serialization: 'advanced',
    // The server's standard streams may be the LSP channel.
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
}

/** The server's handle on one engine's process. */
export class Engine {
  /** The ideals that the worker holds, each with the time that its quotient took; Infinity until then. */
  readonly costs = new Map<string, number>();
  alive = true;
  /** The memory of its process, as last reported. */
  bytes = 0;
  private current: { job: Job; since?: number; startClock: () => void; cleanUp: () => void } | undefined;

  constructor(
    private readonly child: ChildProcess,
    private readonly onFree: () => void,
    private readonly onMemory: () => void,
  ) {
    let lastWords = '';
    child.stderr?.on(
      'data',
      (chunk: Buffer) => (lastWords = (lastWords + chunk.toString()).slice(0, 10_000)),
    );
    child.on('message', (message: FromEngine) => this.receive(message));
    child.on('error', (error) =>
      this.kill({ kind: 'crashed', message: `The engine failed: ${error.message}` }),
    );
    // V8 says so when it aborts for lack of memory. The operating system does not.
    child.on('close', () =>
      this.kill(/out of memory|\bOOM\b|invalid size/i.test(lastWords) ? OUT_OF_MEMORY : LOST),
    );
  }

  get isIdle(): boolean {
    return this.current === undefined;
  }

  /** A worker's start-up does not count: another one would start no faster. */
  get busyMilliseconds(): number {
    return this.current?.since === undefined ? 0 : performance.now() - this.current.since;
  }

  start(job: Job): void {
    const { task, parameters, subject, timeoutSeconds, threads, signal } = job;
    const timers: NodeJS.Timeout[] = [];
    const killAfter = (milliseconds: number, failure: Failure) =>
      timers.push(setTimeout(() => this.kill(failure), Math.min(milliseconds, LONGEST_TIMER_MILLISECONDS)));
    const cancel = () => {
      this.post({ kind: 'cancel' });
      killAfter(CANCEL_GRACE_MILLISECONDS, CANCELLED);
    };
    signal?.addEventListener('abort', cancel);
    const startClock = () => {
      if (timeoutSeconds === undefined) return;
      const { message } = timeLimitReached(timeoutSeconds);
      killAfter(1000 * timeoutSeconds + TIMEOUT_GRACE_MILLISECONDS, { kind: 'limit', message });
    };
    const cleanUp = () => {
      signal?.removeEventListener('abort', cancel);
      timers.forEach(clearTimeout);
    };
    this.current = { job, startClock, cleanUp };

    let onWire;
    if (subject) {
      const { key, system, method, proven } = subject;
      const { ideal, clauses } = splitSystem(system);
      onWire = { key, method, proven, clauses, ideal: this.costs.has(key) ? undefined : ideal };
      if (onWire.ideal) this.costs.set(key, Infinity);
    }
    this.post({ kind: 'run', task, parameters, subject: onWire, timeoutSeconds, threads });
  }

  /** Frees every ideal but these and the one being worked on. */
  retain(wanted: ReadonlySet<string>): void {
    const keys = [...this.costs.keys()].filter(
      (key) => !wanted.has(key) && key !== this.current?.job.subject?.key,
    );
    for (const key of keys) this.costs.delete(key);
    if (keys.length > 0) this.post({ kind: 'forget', keys });
  }

  kill(failure: Failure = CANCELLED): void {
    if (!this.alive) return;
    this.alive = false;
    this.child.kill('SIGKILL');
    this.finish((job) => job.fail(failure));
  }

  private post(message: ToEngine): void {
    // A message is lost only with the process, whose end is reported.
    this.child.send(message, () => undefined);
  }

  private receive(message: FromEngine): void {
    if (message.kind === 'died') this.kill(message.failure);
    else if (message.kind === 'memory') {
      this.bytes = message.bytes;
      this.onMemory();
    } else this.followJob(message);
  }

  private followJob(message: FromWorker): void {
    if (!this.current) return;
    const { job } = this.current;
    switch (message.kind) {
      case 'started':
        this.current.since = performance.now();
        this.current.startClock();
        break;
      case 'progress':
        job.onProgress?.(message.progress);
        break;
      case 'incumbent':
        job.onIncumbent?.(message.analysis);
        break;
      case 'cached':
        if (job.subject) this.costs.set(job.subject.key, message.milliseconds);
        break;
      case 'result':
        this.finish(() => job.succeed(message.result));
        break;
      case 'failure':
        this.finish(() => job.fail(message.failure));
    }
  }

  private finish(settle: (job: Job) => void): void {
    const { current } = this;
    this.current = undefined;
    current?.cleanUp();
    if (current) settle(current.job);
    this.onFree();
  }
}
