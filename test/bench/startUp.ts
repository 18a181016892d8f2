import { COMMAND, inSeconds, median, scratchFile, table, timeProcess } from './measure';

const RUNS = 21;

export function startUp() {
  const path = scratchFile('small.bb', 'ring Q[x, y]\nideal I = x^2 + y^2 - 4, x*y - 1\n');
  const commands = {
    'Node.js alone': [scratchFile('empty.cjs', '')],
    ...Object.fromEntries(
      ['check', 'info', 'compute', 'solve'].map((name) => [`\`bbasis ${name}\``, [COMMAND, name, path]]),
    ),
  };
  const row = table(`Start-up, on two conics: the median of ${RUNS} runs`, ['command', 'seconds']);
  const rounds = Array.from({ length: RUNS }, () =>
    Object.values(commands).map((words) => timeProcess(process.execPath, words)),
  );
  for (const [index, name] of Object.keys(commands).entries()) {
    const runs = rounds.map((round) => round[index]);
    if (runs.some(({ status }) => status !== 0)) throw new Error(`${name} failed.`);
    row(name, inSeconds(median(runs.map(({ seconds }) => seconds))));
  }
}
