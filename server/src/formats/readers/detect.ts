import type { ImportFormat } from '../import';
import { isNumericLine } from './table/rows';

const EXTENSIONS: Record<string, ImportFormat> = {
  ms: 'msolve',
  phc: 'phcpack',
  xml: 'symbolicdata',
  sing: 'singular',
  lib: 'singular',
  m2: 'macaulay2',
  cocoa: 'cocoa',
  cocoa5: 'cocoa',
  coc: 'cocoa',
  sage: 'sage',
  py: 'sage',
  csv: 'csv',
  tsv: 'tsv',
  tab: 'tsv',
};

/** Marks that only a declaration of a ring in that language leaves, the most telling first. */
const SIGNATURES: readonly (readonly [ImportFormat, RegExp])[] = [
  ['symbolicdata', /^\s*<[?!A-Za-z]/],
  ['singular', /(?:^|[;}])[ \t]*q?ring\s+[\w@]+\s*[=;]|^[ \t]*(?:ideal|poly)[ \t]+\w+[ \t]*=/m],
  ['cocoa', /::=|^[ \t]*[uU]se[ \t]+\w[^[\n]{0,40}\[[^\n;]{0,400};/m],
  ['sage', /\w\.<|PolynomialRing\s*\(|\w\.ideal\s*\(|^[ \t]*sage: |(?:QQ|\))\[['"]/m],
  ['macaulay2', /\b(?:QQ|ZZ|RR|CC|GF)\b[^[\n]{0,80}\[|^[ \t]*\w+[ \t]*=[ \t]*ideal\b/m],
];

/** The content decides. The file's name settles only what the content leaves open. */
export function detectFormat(source: string, fileName = ''): ImportFormat | 'bb' {
  const hint = Object.entries(EXTENSIONS).find(([extension]) =>
    fileName.toLowerCase().endsWith(`.${extension}`),
  )?.[1];
  const text = source.replace(/(?:\/\/|#|--(?=\s|-)).*/g, '');
  if (/^[ \t]*ring[ \t]+(?:QQ?|GF[ \t]*\([^)\n]{0,700}\))[ \t]*\[/im.test(text)) return 'bb';
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const matching = [
    ...(isPhcpack(text) ? (['phcpack'] as const) : []),
    ...SIGNATURES.filter(([, signature]) => signature.test(text)).map(([format]) => format),
    ...(isMsolve(lines) ? (['msolve'] as const) : []),
  ];
  const isTable =
    lines.some(isNumericLine) && !lines.slice(lines.findIndex(isNumericLine)).some(isPolynomialLine);
  if (isTable && !matching.includes('phcpack')) matching.push(hint === 'tsv' ? 'tsv' : 'csv');
  if (hint && matching.includes(hint)) return hint;
  const isTableByName = hint === 'csv' || hint === 'tsv';
  return (
    matching.at(0) ??
    (isTableByName && lines.length > 0 && lines.every(isPolynomialLine) ? 'list' : (hint ?? 'list'))
  );
}

/** A letter that is not a number's e, beside an operator. */
function isPolynomialLine(line: string): boolean {
  return !isNumericLine(line) && /\p{L}/u.test(line) && /[*^+=²³]|\p{L}\d* ?- ?\w/u.test(line);
}

function isPhcpack(text: string): boolean {
  const first = /^\s*\d+(?:[ \t]+\d+)?[ \t]*[\r\n]([^;,]*);/.exec(text)?.[1];
  return first !== undefined && /(?<![\d.])\p{L}/u.test(first);
}

/** A column of numbers below a name starts the same way, but has no letters further down. */
function isMsolve([variables = '', characteristic = '', ...rest]: readonly string[]): boolean {
  const isList = variables.split(',').every((name) => /^(\p{L}[\p{L}\d_]*)?$/u.test(name.trim()));
  const hasPolynomials = variables.includes(',') || !rest.every(isNumericLine);
  return isList && /^\d+$/.test(characteristic.trim()) && rest.length > 0 && hasPolynomials;
}
