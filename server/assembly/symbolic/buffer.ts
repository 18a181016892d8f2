/** Memory that grows by doubling, and is used again from one matrix to the next. */
export class Buffer {
  start: usize = 0;
  private capacity: usize = 0;

  /** Keeps the contents, though not their address. */
  reserve(bytes: usize): usize {
    if (bytes > this.capacity) {
      const capacity = max(bytes, 2 * this.capacity);
      const start = heap.alloc(capacity);
      memory.copy(start, this.start, this.capacity);
      this.start = start;
      this.capacity = capacity;
    }
    return this.start;
  }
}
