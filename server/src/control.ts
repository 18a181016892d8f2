import { getHeapStatistics } from 'node:v8';

export interface Progress {
  /** What is being done, in the user's words: "degree 7, matrix 1200 × 3400". */
  readonly message: string;
  /** The finished share, from 0 to 1, where it is known. */
  readonly fraction?: number;
}

export type StopReason = 'timeout' | 'cancelled' | 'memory' | 'size';

/** A computation ended early. Whatever throws this leaves cached objects valid. */
export class Stopped extends Error {
  constructor(
    readonly reason: StopReason,
    message: string,
  ) {
    super(message);
  }
}

export interface ControlOptions {
  readonly timeoutSeconds?: number;
  readonly threads?: number;
  readonly isCancelled?: () => boolean;
  readonly onProgress?: (progress: Progress) => void;
}

const MEMORY_CHECK_MILLISECONDS = 50;
const PROGRESS_MILLISECONDS = 100;
/** A full heap aborts the process without an exception, so the work stops short of it. */
const USABLE_HEAP_SHARE = 0.8;

/** In milliseconds. The first use of `performance` would load ten of Node's modules. */
export function clock(): number {
  const time = process.hrtime();
  return 1000 * time[0] + time[1] / 1e6;
}

/** A long computation's link to its caller: time limit, cancellation, memory and progress. */
export class Control {
  readonly threads: number;
  private deadline: number;
  private nextMemoryCheck = clock() + MEMORY_CHECK_MILLISECONDS;
  private nextProgress = 0;

  constructor(private readonly options: ControlOptions = {}) {
    this.threads = options.threads ?? 1;
    this.deadline = clock() + 1000 * (options.timeoutSeconds ?? Infinity);
  }

  get remainingSeconds(): number {
    return Math.max(0, this.deadline - clock()) / 1000;
  }

  /** The same control, with only a share of the remaining time: the rest is kept for a later step. */
  withShareOfTime(share: number): Control {
    return this.withTime(share * this.remainingSeconds);
  }

  /** The same control, with at most this time. */
  withTime(seconds: number): Control {
    const part = new Control(this.options);
    part.deadline = Math.min(this.deadline, clock() + 1000 * seconds);
    return part;
  }

  /** Throws `Stopped` when the work must end. Long loops call it at least every 20 ms or so. */
  checkpoint(): void {
    if (this.options.isCancelled?.()) throw new Stopped('cancelled', 'Cancelled.');
    const now = clock();
    if (now >= this.deadline) throw timeLimitReached(this.options.timeoutSeconds ?? 0);
    if (now >= this.nextMemoryCheck) {
      this.nextMemoryCheck = now + MEMORY_CHECK_MILLISECONDS;
      const heap = getHeapStatistics();
      if (heap.used_heap_size > USABLE_HEAP_SHARE * heap.heap_size_limit) throw outOfMemory();
    }
  }

  /** Passes on at most ten reports a second. */
  report(message: string, fraction?: number): void {
    const now = clock();
    if (now < this.nextProgress) return;
    this.nextProgress = now + PROGRESS_MILLISECONDS;
    this.options.onProgress?.({ message, fraction });
  }
}

export function timeLimitReached(seconds: number): Stopped {
  return new Stopped('timeout', `Stopped at the time limit of ${seconds} s.`);
}

export function outOfMemory(): Stopped {
  return new Stopped('memory', 'The computation ran out of memory.');
}

/** The stop that an error stands for. JavaScript reports a failed allocation as a RangeError. */
export function asStopped(error: unknown): Stopped | undefined {
  if (error instanceof Stopped) return error;
  const allocation =
    /allocation failed|invalid (typed )?array( buffer)? length|invalid string length|maximum (\w+ )?(size|memory)|too big|out of memory|could not allocate|unable to grow/i;
  return error instanceof RangeError && allocation.test(error.message) ? outOfMemory() : undefined;
}

/** Throws the error on, unless it is a stop. */
export function ignoreStop(error: unknown): void {
  if (!asStopped(error)) throw error;
}
