import { familyMember } from './families';
import { commandRun, inSeconds, inTurns, scratchFile, systemPath, table, timeCommand } from './measure';
import { hasMsolve, msolveCells, msolveRuns, NO_MSOLVE } from './msolve';
import { hasSingular, timeBorderBasis, timeStandardBasis } from './singular';

/** msolve is several times slower modulo a prime of 16 bits. */
const PRIME_FIELD = 'GF(1073741827)';
const SINGULAR_LIMIT_SECONDS = 20;

const INFO = {
  command: 'info',
  field: PRIME_FIELD,
  msolveFlags: ['-g', '1', '-l', '44'],
  singular: { name: 'std', time: timeStandardBasis },
};
const COMPUTE = {
  command: 'compute',
  field: 'Q',
  msolveFlags: ['-g', '2'],
  singular: { name: 'borderBasis', time: timeBorderBasis },
};

/** Singular gets the systems in turn, up to the first that it does not finish: list its hardest last. */
function besidePeers({ command, field, msolveFlags, singular }, names, msolveLimitSeconds) {
  const row = table(`\`${command} --threads 1\` over ${field}`, [
    'system',
    'dimension',
    'seconds',
    'MB',
    `msolve \`${msolveFlags.join(' ')}\``,
    'ours / msolve',
    ...(singular ? [`Singular \`${singular.name}\``, 'same answer'] : []),
  ]);
  let withSingular = singular && hasSingular();
  function singularCells(path, answer) {
    if (!withSingular) return [hasSingular() ? 'not run' : 'not installed', ''];
    const { seconds, matches } = singular.time(path, answer, SINGULAR_LIMIT_SECONDS);
    withSingular = seconds !== undefined;
    if (!withSingular) return [`over ${SINGULAR_LIMIT_SECONDS}`, ''];
    if (!matches) process.exitCode = 1;
    return [inSeconds(seconds), matches ? 'yes' : '**no**'];
  }
  for (const name of names) {
    const path = scratchFile('member.bb', familyMember(name, field));
    const [ours, theirs] = inTurns([
      commandRun([command, path, '--threads', '1']),
      ...msolveRuns(path, msolveFlags, msolveLimitSeconds),
    ]);
    const { seconds, megabytes, system } = ours;
    row(
      name,
      system.dimension,
      inSeconds(seconds),
      megabytes,
      ...msolveCells(ours, theirs),
      ...(singular ? singularCells(path, system) : []),
    );
  }
  if (!hasMsolve()) console.log(`\n${NO_MSOLVE}`);
}

export function info() {
  besidePeers(INFO, ['cyclic-7', 'katsura-8', 'noon-8', 'katsura-10', 'katsura-11', 'eco-12', 'eco-13'], 40);
}

export function largeInfo() {
  besidePeers({ ...INFO, singular: undefined }, ['katsura-12'], 120);
}

export function compute() {
  besidePeers(COMPUTE, ['cyclic-6', 'katsura-6', 'katsura-8', 'katsura-9', 'eco-10', 'cyclic-7'], 20);
}

export function points() {
  const row = table('`compute` on points', ['system', 'seconds', 'MB']);
  for (const name of ['points-5-1000-p', 'points-4-100-q']) {
    const { seconds, megabytes } = timeCommand(['compute', systemPath(name)]);
    row(name, inSeconds(seconds), megabytes);
  }
}
