import type { SearchSpace } from '../searchSpace';
import { Bundler } from './bundles';
import { BlockMatroid } from './matroid/blockMatroid';
import { CandidateVectors } from './matroid/candidateVectors';
import { stateOf, type State } from './state';

/** A search space with what all searches in it share. */
export class Terrain {
  readonly vectors: CandidateVectors;
  readonly isRequired: Uint8Array;
  /** Scratch space, one entry for each candidate; all zero between uses. */
  readonly marks: Int32Array;
  readonly bundler = new Bundler();
  private readonly matroids = new Map<number, BlockMatroid>();

  constructor(readonly space: SearchSpace) {
    this.vectors = new CandidateVectors(space);
    this.isRequired = new Uint8Array(space.candidates.length);
    for (const position of space.required ?? []) this.isRequired[position] = 1;
    this.marks = new Int32Array(space.candidates.length);
  }

  matroid(level: number): BlockMatroid {
    let matroid = this.matroids.get(level);
    if (!matroid)
      this.matroids.set(level, (matroid = new BlockMatroid(this.vectors, this.space.blocks[level])));
    return matroid;
  }

  /** Every candidate of the first block is allowed. */
  firstState(): State {
    const block = this.space.blocks.at(0);
    return stateOf(block, new Array<undefined>(block?.end ?? 0).keys());
  }
}
