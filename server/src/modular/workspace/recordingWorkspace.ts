import type { WordField } from '../../algebra/fields/field';
import type { Arena } from './heap';
import { SimdWorkspace } from './simdWorkspace';
import type { StoredVector } from './workspace';

/** A recording keeps every intermediate vector, so it is given up past this many words. */
const MAXIMUM_WORDS = 2 ** 26;

type Lists = readonly ArrayLike<number>[];

/** False where the prime leaves the recorded path. */
type Step = () => boolean;

interface Recording {
  readonly lanes: number;
  readonly inputs: { readonly index: number; readonly address: number }[];
  readonly steps: Step[];
  readonly outputs: { readonly address: number; readonly length: number }[];
  outputLength: number;
}

/**
 * Records the kernel's calls for one prime, and repeats them for others without the code that chose them.
 * Those choices rest only on which entries vanish. So a replay checks that the entries that were zero are
 * zero again, and that no pivot is: then it has computed what the task would have.
 */
export class RecordingWorkspace extends SimdWorkspace {
  private complete: Recording | undefined;
  private current: Recording | undefined;
  private inputIndices = new Map<ArrayLike<number>, number>();
  /** The lanes, as bits, that must be zero at these columns once their supports have been taken. */
  private unchecked: { lanes: number; candidates: number; count: number } | undefined;

  /**
   * Runs a task from a fresh start, and records it if it has a result. Whatever it stores must be
   * one of the inputs, known by identity, or else the same numbers for every prime.
   */
  record<Result>(
    field: WordField<number>,
    inputs: Lists,
    task: () => Result | undefined,
  ): Result | undefined {
    this.restart(field);
    this.inputIndices = new Map(inputs.map((list, index) => [list, index]));
    this.current = { lanes: this.lanes, inputs: [], steps: [], outputs: [], outputLength: 0 };
    this.heap.keepsAll = true;
    try {
      const result = task();
      this.checkVanished();
      if (result !== undefined) this.complete = this.current;
      return result;
    } finally {
      this.stopRecording();
    }
  }

  /** All that the recorded task read, one list after another. Undefined without a recording that fits. */
  replay(field: WordField<number>, inputs: Lists): Int32Array | undefined {
    const recording = this.complete;
    if (!recording) return undefined;
    this.changeField(field);
    if (this.lanes !== recording.lanes) return undefined;
    const { words } = this.heap;
    for (const { index, address } of recording.inputs) words.set(inputs[index], address);
    if (!recording.steps.every((step) => step())) return undefined;
    const joined = new Int32Array(recording.outputLength);
    let end = 0;
    for (const { address, length } of recording.outputs) {
      joined.set(words.subarray(address, address + length), end);
      end += length;
    }
    return joined;
  }

  override restart(field: WordField<number>): void {
    this.complete = undefined;
    super.restart(field);
  }

  override store(values: ArrayLike<number>, arena: Arena): number {
    const address = super.store(values, arena);
    const { current } = this;
    const index = current && this.inputIndices.get(values);
    if (index !== undefined) current?.inputs.push({ index, address });
    // A list that comes after a reading may have been computed from it.
    else if (current && current.outputs.length > 0) this.stopRecording();
    return address;
  }

  override read(address: number, length: number): ArrayLike<number> {
    if (this.current) {
      this.current.outputs.push({ address, length });
      this.current.outputLength += length;
    }
    return super.read(address, length);
  }

  override place(lane: number, vector: StoredVector): void {
    this.checkVanished();
    this.perform(() => (super.place(lane, vector), true));
  }

  override placeMinusOne(lane: number, column: number): void {
    this.checkVanished();
    this.perform(() => (super.placeMinusOne(lane, column), true));
  }

  override substitute(rules: number, count: number): void {
    if (this.heap.size > MAXIMUM_WORDS) this.stopRecording();
    this.checkVanished();
    this.perform(() => (super.substitute(rules, count), true));
  }

  override addRandomCombination(rules: number, count: number): void {
    this.stopRecording();
    super.addRandomCombination(rules, count);
  }

  /** Other primes may occupy more columns, which only a check of all candidates would notice. */
  override occupied(candidates: number, count: number, arena: Arena) {
    return this.current ? { columns: candidates, length: count } : super.occupied(candidates, count, arena);
  }

  override support(lane: number, candidates: number, count: number, target: number): number {
    if (this.unchecked?.candidates !== candidates || this.unchecked.count !== count) this.checkVanished();
    if (this.current) (this.unchecked ??= { lanes: 0, candidates, count }).lanes |= 1 << lane;
    return super.support(lane, candidates, count, target);
  }

  protected override moveOut(lane: number, columns: number, length: number, target: number): void {
    this.perform(() => (super.moveOut(lane, columns, length, target), true));
  }

  protected override moveOutSolved(lane: number, columns: number, length: number, target: number): boolean {
    return this.perform(() => super.moveOutSolved(lane, columns, length, target));
  }

  private perform(step: Step): boolean {
    this.current?.steps.push(step);
    return step();
  }

  private checkVanished(): void {
    if (!this.unchecked) return;
    const { lanes, candidates, count } = this.unchecked;
    this.unchecked = undefined;
    // It fails at once for a task that looks at a support and leaves it in the lane.
    if (!this.perform(() => this.kernel.vanishes(lanes, candidates, count) !== 0)) this.stopRecording();
  }

  private stopRecording(): void {
    this.current = this.unchecked = undefined;
    this.heap.keepsAll = false;
  }
}
