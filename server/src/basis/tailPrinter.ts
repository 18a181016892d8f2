import type { Field } from '../algebra/fields/field';
import { rationals } from '../algebra/fields/rationals';
import type { SparseVector } from '../algebra/linear/vector';
import { formatSummand } from '../algebra/print';
import { isLifted } from '../modular/liftedVector';
import { PackedFractions } from '../modular/packedFractions';
import { Arena, type Heap } from '../modular/workspace/heap';
import { instantiate } from '../modular/workspace/kernel';

/** The function of server/assembly/summands.ts. Addresses count bytes. */
interface Kernel {
  writeSubtracted(
    records: number,
    count: number,
    indices: number,
    names: number,
    groups: number,
    target: number,
  ): number;
}

/** A word has fewer than 10 digits, and the two words before each fraction pay for its signs. */
const BYTES_PER_WORD = 10;
const SPARE_BYTES = 16;

/** Writes what follows a border monomial: minus its normal form. A basis can have millions of terms. */
export class TailPrinter<Element> {
  private packed: PackedPrinter | undefined;

  /** @param names are those of the order ideal's monomials. */
  constructor(
    private readonly field: Field<Element>,
    private readonly names: readonly string[],
  ) {}

  textOf(normalForm: SparseVector<Element>): string {
    let last = normalForm.indices.length - 1;
    let text = '';
    if (isLifted(normalForm)) {
      const { indices, runs } = normalForm;
      for (const run of runs) {
        if (run instanceof PackedFractions)
          text += (this.packed ??= new PackedPrinter(this.names)).textOf(run, indices, last);
        else text += run.map((value, at) => this.subtracted(rationals, value, indices[last - at])).join('');
        last -= run.length;
      }
    } else {
      const { indices, values } = normalForm;
      for (; last >= 0; last--) text += this.subtracted(this.field, values[last], indices[last]);
    }
    return text;
  }

  private subtracted<Value>(field: Field<Value>, value: Value, index: number): string {
    return formatSummand(field.formatCoefficient(field.negate(value)), this.names[index], false);
  }
}

/** Goes from words to text, without a `bigint` or a string for each term. */
class PackedPrinter {
  private readonly kernel: Kernel;
  private readonly heap: Heap;
  private readonly scratch: Arena;
  private readonly nameStarts: number;
  private readonly nameBytes: number[];
  private readonly encoding: BufferEncoding;

  constructor(names: readonly string[]) {
    const { functions, heap } = instantiate('summands');
    this.kernel = functions as Kernel;
    this.heap = heap;
    this.scratch = new Arena(heap);
    const factors = names.map((name) => (name === '1' ? '' : name));
    const joined = factors.join('');
    const bytes = Buffer.from(joined);
    this.encoding = bytes.length === joined.length ? 'latin1' : 'utf8';
    this.nameBytes = factors.map((name) => Buffer.byteLength(name));
    this.nameStarts = heap.claim(names.length + 1);
    let address = 4 * heap.claim((bytes.length + SPARE_BYTES) / 4);
    bytes.copy(new Uint8Array(heap.words.buffer), address);
    heap.words.set([address, ...this.nameBytes.map((length) => (address += length))], this.nameStarts);
  }

  /** The run starts at the entry `last`. */
  textOf({ length, words }: PackedFractions, indices: Int32Array, last: number): string {
    const { scratch, heap } = this;
    let room = BYTES_PER_WORD * words.length + SPARE_BYTES;
    for (let entry = last; entry > last - length; entry--) room += this.nameBytes[indices[entry]];
    scratch.release();
    const records = 4 * scratch.store(words);
    const lastIndex = 4 * (scratch.store(indices.subarray(last + 1 - length, last + 1)) + length - 1);
    const groups = 4 * scratch.allocate(2 * words.length);
    const start = 4 * scratch.allocate(Math.ceil(room / 4));
    const end = this.kernel.writeSubtracted(records, length, lastIndex, 4 * this.nameStarts, groups, start);
    return Buffer.from(heap.words.buffer, start, (end >>> 0) - start).toString(this.encoding);
  }
}
