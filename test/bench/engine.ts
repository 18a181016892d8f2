import { inSeconds, median, systemPath, table, timeCommand, timeProcess, verdict } from './measure';
import { hasSingular, timeBorderBasis, timeStandardBasis } from './singular';

/** Seconds of Singular 4.3.1's `std` and of msolve 0.10.1, both on one other machine, on one thread. */
const REFERENCE = {
  'katsura-8-p': { std: 1.42, msolve: 0.22 },
  'katsura-9-p31': { std: 18.5, msolve: 0.72 },
  'katsura-10-p': { msolve: 5.8 },
  'cyclic-7-p': { std: 2.12, msolve: 0.42 },
  'eco-11-p': { msolve: 1.32 },
  'noon-7-p': { std: 0.77, msolve: 0.42 },
  'katsura-7-q': { std: 1.88, msolve: 0.17 },
  'katsura-8-q': { std: 13.5, msolve: 0.62 },
  'cyclic-6-q': { std: 0.21, msolve: 0.07 },
  'eco-9-q': { std: 2.08, msolve: 0.22 },
};

const PEER_LIMIT_SECONDS = 40;

export function compute() {
  const peer = hasSingular();
  const row = table('compute', [
    'system',
    'dimension',
    'seconds',
    'MB',
    'Singular',
    'ratio',
    'same basis',
    'target',
  ]);
  for (const name of Object.keys(REFERENCE)) {
    const { seconds, megabytes, system } = timeCommand(['compute', systemPath(name)]);
    const ours = [name, system.dimension, inSeconds(seconds), megabytes];
    if (!peer) {
      row(...ours, 'not installed', '', '', '');
      continue;
    }
    const limit = Math.max(PEER_LIMIT_SECONDS, Math.ceil(12 * seconds));
    const theirs = timeBorderBasis(systemPath(name), system.basis, limit);
    if (theirs.matches === false) process.exitCode = 1;
    const [over, peerSeconds] = theirs.seconds === undefined ? ['over ', limit] : ['', theirs.seconds];
    const ratio = peerSeconds / seconds;
    const same = theirs.matches === undefined ? '' : theirs.matches ? 'yes' : '**no**';
    row(
      ...ours,
      over + inSeconds(peerSeconds),
      over + ratio.toFixed(1),
      same,
      verdict(ratio >= (peerSeconds > 5 ? 10 : 1) && megabytes < 2048),
    );
  }
}

/** msolve is not run. Its time here is estimated from how Singular's `std` compares between the machines. */
export function info() {
  const timed = hasSingular() ? Object.keys(REFERENCE).filter((name) => REFERENCE[name].std) : [];
  const standard = Object.fromEntries(
    timed.map((name) => [name, timeStandardBasis(systemPath(name), 600).seconds]),
  );
  const typicalScale = median(timed.map((name) => standard[name] / REFERENCE[name].std));
  const row = table('info --threads 1', [
    'system',
    'seconds',
    'Singular std',
    'msolve, estimated',
    'ours / msolve',
    'target',
  ]);
  for (const [name, reference] of Object.entries(REFERENCE)) {
    const { seconds } = timeCommand(['info', systemPath(name), '--threads', '1']);
    const msolve = reference.msolve * (standard[name] ? standard[name] / reference.std : typicalScale);
    const comparison = msolve
      ? [
          inSeconds(msolve),
          (seconds / msolve).toFixed(1),
          reference.msolve > 0.5 ? verdict(seconds <= 2 * msolve) : '',
        ]
      : ['', '', ''];
    row(name, inSeconds(seconds), standard[name] ? inSeconds(standard[name]) : '', ...comparison);
  }
}

export function others() {
  const row = table('Points, solving and start-up', [
    'command',
    'seconds',
    'MB',
    'target in seconds',
    'target',
  ]);
  const bareNode = median(
    Array.from({ length: 5 }, () => timeProcess(process.execPath, ['-e', '0']).seconds),
  );
  const runs = [
    ['compute', 'points-5-1000-p', 5],
    ['compute', 'points-4-100-q', 20],
    ['solve', 'katsura-6-q', 2],
    ['solve', 'katsura-8-q', 30],
    ['compute', '../../cases/table-3', 3 * bareNode + 0.15],
  ];
  for (const [command, name, target] of runs) {
    const { seconds, megabytes } = timeCommand([command, systemPath(name)]);
    row(
      `${command} ${name.split('/').at(-1)}`,
      inSeconds(seconds),
      megabytes,
      Number(target.toFixed(2)),
      verdict(seconds <= target),
    );
  }
}
