import { Echelon } from '../../../algebra/echelon';
import { linearCombination, toDense } from '../../../algebra/vector';
import type { Control } from '../../../control';
import type { VectorCache } from './candidateVectors';

const CIRCUITS_PER_VECTOR = 64;

/**
 * Dependences in one block, proven in exact arithmetic and remembered by their circuits.
 * A vector goes by its candidate's position, but the unit vector of coordinate c by ~c.
 */
export class Circuits {
  /** The number of questions that took exact arithmetic. */
  eliminations = 0;
  private readonly known = new Map<number, (readonly number[])[]>();

  constructor(
    private readonly exact: VectorCache<unknown>,
    private readonly rank: number,
  ) {}

  /** Whether a vector lies in the span of some independent others. */
  isSpanned(vector: number, spanning: readonly number[], control: Control): boolean {
    const members = new Set(spanning).add(vector);
    if (this.known.get(vector)?.some((circuit) => circuit.every((member) => members.has(member))))
      return true;
    this.eliminations++;
    const circuit = this.circuitOf(vector, spanning, control);
    if (!circuit) return false;
    for (const member of circuit) {
      this.known.set(member, [circuit, ...(this.known.get(member) ?? []).slice(0, CIRCUITS_PER_VECTOR - 1)]);
    }
    return true;
  }

  /** The unit vectors among `spanning` take no elimination: their coordinates are just left out. */
  private circuitOf(vector: number, spanning: readonly number[], control: Control): number[] | undefined {
    const { exact } = this;
    const { field } = exact.quotient.ring;
    const units = new Set(spanning.filter((member) => member < 0));
    const general = spanning.filter((member) => member >= 0);
    const columns = [
      ...exact.of(general, control),
      ...(vector < 0 ? [{ indices: [~vector], values: [field.one] }] : exact.of([vector], control)),
    ];

    const echelon = new Echelon(field);
    let factors: unknown[] | undefined;
    for (const column of columns) {
      control.checkpoint();
      factors = echelon.addOrExpress(
        toDense(field, column, this.rank).filter((_, index) => !units.has(~index)),
      );
    }
    if (!factors) return undefined;
    const relation = [...factors, field.negate(field.one)];
    const remainder = linearCombination(
      field,
      columns.map((column, index) => [relation[index], column]),
    );
    return [
      vector,
      ...general.filter((_, index) => !field.isZero(relation[index])),
      ...Array.from(remainder.indices, (index) => ~index),
    ];
  }
}
