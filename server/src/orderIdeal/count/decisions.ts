import { EXCLUDED, INCLUDED, OPEN, type Consequences } from './matroid/minor';
import { addMember, emptyState, membersOf, type State } from './state';
import type { Terrain } from './terrain';

/** Looking further up prunes little more, and would make deep staircases take quadratic time. */
const BLOCKS_AHEAD = 4;

/**
 * The verdicts on one block's allowed candidates, with what divisibility makes of them there and
 * in the next blocks. Its elements are numbered from 0, block by block.
 */
export class Decisions implements Consequences {
  /** Each element's candidate. */
  readonly positions: number[];
  /** The elements below this belong to the block itself. */
  readonly size: number;
  readonly verdicts: number[] = [];
  /** The decided elements, in order. */
  readonly trail: number[] = [];
  /** For each block in view, how many more elements it can lose. */
  private readonly slack: number[] = [];
  private readonly heights: number[] = [];
  private readonly multiples: number[][] = [];
  private readonly nextEnd: number;
  private readonly state: State;

  constructor(
    private readonly terrain: Terrain,
    private readonly level: number,
    state: Readonly<State>,
  ) {
    const { blocks } = terrain.space;
    const { start, rank } = blocks[level];
    this.positions = membersOf(state).map((offset) => start + offset);
    this.size = this.positions.length;
    this.slack.push(this.size - rank);
    this.state = emptyState(blocks.at(level + 1));
    this.nextEnd = this.size;
    for (let first = 0, height = 0; height < this.slack.length; height++) {
      const end = this.positions.length;
      const above =
        height < BLOCKS_AHEAD && this.slack[height] >= 0 ? blocks.at(level + height + 1) : undefined;
      for (let element = first; element < end; element++) {
        this.verdicts.push(OPEN);
        this.heights.push(height);
        this.multiples.push([]);
      }
      if (above) {
        this.admitMultiples(first, end);
        this.slack.push(this.positions.length - end - above.rank);
      }
      if (height === 0) this.nextEnd = this.positions.length;
      first = end;
    }
    // A single block holds all candidates, each as the element of its own number.
    if (terrain.space.scope === 'all') this.multiples = terrain.space.multiples as number[][];
    for (let element = 0; element < this.size; element++) {
      if (terrain.isRequired[this.positions[element]]) this.include(element);
    }
  }

  /** Whether each block in view has enough elements left. */
  get viable(): boolean {
    return this.slack.every((slack) => slack >= 0);
  }

  include(element: number): void {
    const { verdicts, trail } = this;
    if (verdicts[element] !== OPEN) return;
    verdicts[element] = INCLUDED;
    const first = trail.push(element) - 1;
    const { scope, divisors } = this.terrain.space;
    if (scope !== 'all') return;
    for (let next = first; next < trail.length; next++) {
      for (const divisor of divisors[trail[next]]) {
        if (verdicts[divisor] !== OPEN) continue;
        verdicts[divisor] = INCLUDED;
        trail.push(divisor);
      }
    }
  }

  exclude(element: number): boolean {
    const { verdicts, trail, slack, heights } = this;
    if (verdicts[element] !== OPEN) return verdicts[element] === EXCLUDED;
    verdicts[element] = EXCLUDED;
    let next = trail.push(element) - 1;
    if (--slack[0] < 0) return false;
    for (; next < trail.length; next++) {
      const multiples = this.multiples[trail[next]];
      for (let index = 0; index < multiples.length; index++) {
        const multiple = multiples[index];
        if (verdicts[multiple] === EXCLUDED) continue;
        verdicts[multiple] = EXCLUDED;
        trail.push(multiple);
        if (--slack[heights[multiple]] < 0) return false;
      }
    }
    return true;
  }

  /** Takes back all but the first `length` decisions. */
  undo(length: number): void {
    const { verdicts, trail } = this;
    while (trail.length > length) {
      const element = trail.pop() ?? 0;
      if (verdicts[element] === EXCLUDED) this.slack[this.heights[element]]++;
      verdicts[element] = OPEN;
    }
  }

  /** How many immediate multiples would be lost with this element. */
  influence(element: number): number {
    const multiples = this.multiples[element];
    let count = 0;
    for (let index = 0; index < multiples.length; index++)
      if (this.verdicts[multiples[index]] === OPEN) count++;
    return count;
  }

  /** The included candidates. */
  included(): number[] {
    return this.trail
      .filter((element) => this.verdicts[element] === INCLUDED)
      .map((element) => this.positions[element]);
  }

  /** The next block's state, once no open element has influence. The next call overwrites it. */
  nextState(): Readonly<State> {
    const { state, positions, verdicts } = this;
    const { end } = this.terrain.space.blocks[this.level];
    for (let word = 0; word < state.length; word++) state[word] = 0;
    for (let element = this.size; element < this.nextEnd; element++) {
      if (verdicts[element] === OPEN) addMember(state, positions[element] - end);
    }
    return state;
  }

  /** Adds the candidates whose divisors all lie among the elements from `first` up to `end`. */
  private admitMultiples(first: number, end: number): void {
    const { marks, space } = this.terrain;
    const { positions } = this;
    for (let element = first; element < end; element++) marks[positions[element]] = element + 1;
    for (let element = first; element < end; element++) {
      for (const multiple of space.multiples[positions[element]]) {
        const divisors = space.divisors[multiple];
        // Each multiple is looked at from its first divisor only.
        let present = 0;
        if (divisors[0] === positions[element])
          while (present < divisors.length && marks[divisors[present]]) present++;
        if (present < divisors.length) continue;
        for (const divisor of divisors) this.multiples[marks[divisor] - 1].push(positions.length);
        positions.push(multiple);
      }
    }
    for (let element = first; element < end; element++) marks[positions[element]] = 0;
  }
}
