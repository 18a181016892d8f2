// In `x/a*a` the parameter cancels before `at` gives it a value. Only this record shows the division.

/** They only serve a warning, so further ones go unrecorded. */
const MOST_DIVISORS = 100;

/** Coefficients with parameters by which a text divides. */
export type Divisors = ReadonlySet<unknown>;

export class DivisorRecord {
  private divisors: Set<unknown> | undefined;

  add(divisors: Iterable<unknown> | undefined): void {
    if (!divisors) return;
    this.divisors ??= new Set();
    for (const divisor of divisors) if (this.divisors.size < MOST_DIVISORS) this.divisors.add(divisor);
  }

  /** Those added since the last call. */
  take(): Divisors | undefined {
    const { divisors } = this;
    this.divisors = undefined;
    return divisors;
  }
}
