// The commands and their options, from which both the help and the checks on arguments follow.

export const OPTIONS = {
  json: { help: 'print one JSON object and nothing else' },
  system: { value: 'NAME', help: 'only this system' },
  timeout: { value: 'SECONDS', help: 'time limit for each system (default: none)' },
  threads: { value: 'N', help: 'threads for work over Q (default: one for each core)' },
  method: { value: 'METHOD', help: "fast (the default), or stable-span: the paper's algorithm" },
  certify: { help: 'run the exact checks that make the answer proven' },
  relax: { value: 'KIND', help: 'sizes: drop independence; closure (optimize only): drop the sizes too' },
  containment: { help: 'also count, for each monomial, the order ideals that contain it' },
  exchanges: { help: 'also list the exchanges that lead to neighbouring order ideals' },
  limit: { value: 'N', help: 'at most N order ideals' },
  size: { value: 'N', help: 'draw N order ideals, independently (default: 1)' },
  seed: { value: 'S', help: 'a whole number; the same seed gives the same draws (default: 0)' },
  digits: { value: 'N', help: 'significant digits over Q (default: 15)' },
  write: { help: 'rewrite the files in place' },
  check: { help: 'change nothing; fail if a file is not formatted' },
  from: { value: 'FORMAT', help: 'the format, where it is not detected rightly' },
  to: { value: 'FORMAT', help: 'singular, macaulay2, cocoa, sage, msolve, latex or bb' },
  stdio: { help: 'talk over standard input and output' },
} as const;

export type OptionName = keyof typeof OPTIONS;

/** Every command but `lsp` takes these, so that a script can pass one set to all. */
export const COMMON_OPTIONS: readonly OptionName[] = [
  'json',
  'system',
  'timeout',
  'threads',
  'method',
  'certify',
];

interface Command {
  readonly files: '' | 'FILE' | 'FILE...';
  readonly options: readonly OptionName[];
  readonly help: string;
}

export const COMMANDS = {
  info: { files: 'FILE', options: [], help: "dimension, signature and the term ordering's order ideal" },
  optimize: { files: 'FILE', options: ['relax', 'exchanges'], help: 'the chosen order ideal and its score' },
  compute: {
    files: 'FILE',
    options: [],
    help: 'the chosen order ideal, its border basis and the normal forms',
  },
  count: { files: 'FILE', options: ['relax', 'containment'], help: 'the number of order ideals' },
  list: { files: 'FILE', options: ['limit'], help: 'the order ideals' },
  sample: { files: 'FILE', options: ['size', 'seed'], help: 'uniformly random order ideals' },
  polytope: { files: 'FILE', options: [], help: 'the order ideal polytope, in CPLEX LP format' },
  matrices: { files: 'FILE', options: [], help: 'the multiplication matrices' },
  solve: { files: 'FILE', options: ['digits'], help: 'the solutions, with multiplicities' },
  check: { files: 'FILE...', options: [], help: 'faults in the text; computes nothing' },
  format: { files: 'FILE...', options: ['write', 'check'], help: 'the text, tidied' },
  import: { files: 'FILE', options: ['from'], help: ".bb text from another system's file" },
  export: { files: 'FILE', options: ['to'], help: 'a system and its basis for another program' },
  lsp: { files: '', options: ['stdio'], help: 'the language server, for any editor' },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

export function optionsOf(command: CommandName): readonly OptionName[] {
  return command === 'lsp' ? COMMANDS.lsp.options : [...COMMANDS[command].options, ...COMMON_OPTIONS];
}

function optionLines(names: readonly OptionName[]): string[] {
  return names.map((name) => {
    const option = OPTIONS[name];
    return `  ${`--${name} ${'value' in option ? option.value : ''}`.padEnd(19)} ${option.help}`;
  });
}

export function helpText(command?: CommandName): string {
  if (command) {
    const { files, help } = COMMANDS[command];
    const usage = `Usage: bbasis ${[command, files, '[options]'].filter(Boolean).join(' ')}`;
    return [usage, '', `Gives ${help}.`, '', 'Options:', ...optionLines(optionsOf(command))].join('\n');
  }
  return [
    'Usage: bbasis COMMAND FILE [options]',
    '',
    'Border bases of polynomial systems. FILE is a .bb file, or - for standard input.',
    '',
    'Commands:',
    ...Object.entries(COMMANDS).map(
      ([name, { files, help }]) => `  ${`${name} ${files || '--stdio'}`.padEnd(19)} ${help}`,
    ),
    '',
    'Options:',
    ...optionLines(COMMON_OPTIONS),
    `  ${'--help, --version'.padEnd(19)} "bbasis COMMAND --help" shows a command's own options`,
    '',
    'Exit status: 0 all ok; 1 a fault in the input, or a system with no answer; 2 wrong usage; 3 a limit.',
  ].join('\n');
}
