import { Monomial } from './monomials';
import { Support } from './outlines';

/** Where a matrix's columns hold the first `filled` products of a support with a multiplier. */
@unmanaged
export class SharedList {
  support: usize = 0;
  multiplier: usize = 0;
  /** It is free in any other matrix. */
  matrix: u32 = 0;
  offset: i32 = 0;
  filled: i32 = 0;
}

/** One list of columns serves all multiples of a shared support that have the same multiplier. */
export class SharedLists {
  private slots: usize = 0;
  private slotCount: u32 = 0;
  private size: u32 = 0;
  private matrix: u32 = 1;

  clear(): void {
    this.matrix++;
    this.size = 0;
  }

  /** A new one has the offset -1. Valid until the next call. */
  of(support: Support, multiplier: Monomial): SharedList {
    if (this.size >= this.slotCount >> 1) this.grow();
    const list = this.slotOf(changetype<usize>(support), changetype<usize>(multiplier));
    if (list.matrix != this.matrix) {
      list.support = changetype<usize>(support);
      list.multiplier = changetype<usize>(multiplier);
      list.matrix = this.matrix;
      list.offset = -1;
      list.filled = 0;
      this.size++;
    }
    return list;
  }

  private slotOf(support: usize, multiplier: usize): SharedList {
    const hash = (<u32>support * 0x9e3779b1 + <u32>multiplier) * 0x2c1b3c6d;
    let slot = hash >> (clz(this.slotCount) + 1);
    let list = listAt(this.slots, slot);
    while (list.matrix == this.matrix && (list.support != support || list.multiplier != multiplier)) {
      slot = (slot + 1) & (this.slotCount - 1);
      list = listAt(this.slots, slot);
    }
    return list;
  }

  private grow(): void {
    const old = this.slots;
    const oldCount = this.slotCount;
    this.slotCount = max<u32>(64, 2 * oldCount);
    this.slots = heap.alloc(offsetof<SharedList>() * this.slotCount);
    memory.fill(this.slots, 0, offsetof<SharedList>() * this.slotCount);
    for (let slot: u32 = 0; slot < oldCount; slot++) {
      const list = listAt(old, slot);
      if (list.matrix != this.matrix) continue;
      const place = this.slotOf(list.support, list.multiplier);
      memory.copy(changetype<usize>(place), changetype<usize>(list), offsetof<SharedList>());
    }
  }
}

function listAt(slots: usize, slot: u32): SharedList {
  return changetype<SharedList>(slots + offsetof<SharedList>() * slot);
}
