import type { Control } from '../../control';
import { PrimePool } from '../../quotient/f4/lifting/primePool';
import { ResidueKernel } from '../residues/kernel';
import type { Component } from './modularRepresentation';
import { Substitution, type Form } from './substitution';

/** Plain data, for a thread. */
export interface Candidates {
  readonly components: readonly Component<bigint>[];
  readonly generators: readonly Form[];
}

export function substitutionsOf({ components, generators }: Candidates): Substitution[] {
  return components.map((component) => new Substitution(component, generators));
}

export function allVanish(candidates: Candidates, control: Control): boolean {
  const kernel = new ResidueKernel();
  return substitutionsOf(candidates).every((substitution) => substitution.vanishes(control, kernel));
}

/** `allVanish` on another thread, for a caller that has something else to do first. */
export class ThreadedCheck {
  private readonly pool: PrimePool<null, boolean>;

  constructor(private readonly candidates: Candidates) {
    this.pool = new PrimePool(1, { script: 'solveWorker.js', setup: candidates });
    this.pool.supply(() => null, 1);
  }

  /** The thread's, or else found here: waiting for a thread that may have died could last for ever. */
  verdict(control: Control): boolean {
    const arrived = this.pool.collect().at(0);
    this.close();
    return arrived ?? allVanish(this.candidates, control);
  }

  close(): void {
    this.pool.close();
  }
}
