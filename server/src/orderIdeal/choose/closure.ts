import type { Problem } from './problem';

/**
 * The smallest of the heaviest sets that are closed under division and hold the required candidates:
 * the source's side of a minimum cut, after Picard. Dinic's algorithm on integers finds it exactly.
 */
export function heaviestClosure({ space, weights, required, control }: Problem): number[] {
  const [source, sink] = [weights.length, weights.length + 1];
  const unbounded = weights.reduce((sum, weight) => sum + (weight < 0n ? -weight : weight), 1n);
  // Arcs 2i and 2i + 1 are each other's reverse.
  const heads: number[] = [];
  const residuals: bigint[] = [];
  const arcsFrom = Array.from({ length: weights.length + 2 }, (): number[] => []);
  const connect = (tail: number, head: number, capacity: bigint) => {
    arcsFrom[tail].push(heads.length);
    arcsFrom[head].push(heads.length + 1);
    heads.push(head, tail);
    residuals.push(capacity, 0n);
  };
  weights.forEach((weight, candidate) => {
    if (weight > 0n) connect(source, candidate, weight);
    if (weight < 0n) connect(candidate, sink, -weight);
    for (const divisor of space.divisors[candidate]) connect(candidate, divisor, unbounded);
  });
  for (const candidate of required) connect(source, candidate, unbounded);

  while (true) {
    const levels = new Int32Array(arcsFrom.length).fill(-1);
    levels[source] = 0;
    const reached = [source];
    for (const node of reached) {
      for (const arc of arcsFrom[node]) {
        if (residuals[arc] === 0n || levels[heads[arc]] >= 0) continue;
        levels[heads[arc]] = levels[node] + 1;
        reached.push(heads[arc]);
      }
    }
    if (levels[sink] < 0) return reached.slice(1);

    const tried = new Uint32Array(arcsFrom.length);
    const path: number[] = [];
    for (let node = source; node !== source || tried[source] < arcsFrom[source].length;) {
      const arc = arcsFrom[node].at(tried[node]);
      if (node === sink) {
        control.checkpoint();
        const flow = path.reduce(
          (least, step) => (residuals[step] < least ? residuals[step] : least),
          unbounded,
        );
        for (const step of path.splice(0)) {
          residuals[step] -= flow;
          residuals[step ^ 1] += flow;
        }
      } else if (arc === undefined) {
        levels[node] = -1;
        path.pop();
      } else if (residuals[arc] > 0n && levels[heads[arc]] === levels[node] + 1) path.push(arc);
      else tried[node]++;
      node = path.length > 0 ? heads[path[path.length - 1]] : source;
    }
  }
}
