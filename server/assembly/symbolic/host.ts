// What the module asks of quotient/f4/groebner/symbolicKernel.ts. Either call may throw.

export declare function chargeMeter(work: u32): void;
export declare function refuseDegree(): void;

/** A call to the host costs as much as several steps, so charges are collected. */
const SMALLEST_CHARGE: u32 = 256;
let owed: u32 = 0;

export function forgetCharges(): void {
  owed = 0;
}

export function charge(work: u32): void {
  owed += work;
  if (owed < SMALLEST_CHARGE) return;
  chargeMeter(owed);
  owed = 0;
}
