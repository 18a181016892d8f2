// Reduces what people paste from PDFs, slides and other keyboards to the characters of the grammar.

/** Everything that ends a line, and with it a comment. */
export const LINE_END = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/;

/** The line end that a text uses. */
export function lineEndOf(text: string): string {
  return /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
}

const SOFT_HYPHEN = '\u00ad';
const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/[\u0085\u2028\u2029]/, '\n'],
  [/[\u2010-\u2015\u2212\ufe58\ufe63]/, '-'],
  [/[·×∗∙⋅•⨯\u0387\u2062]/, '*'],
  [/[÷⁄∕]/, '/'],
  [/ˆ/, '^'],
  [/∆/, 'Δ'],
  [/[\u061c\u200b-\u200f\u202a-\u202e\u2060\u2061\u2066-\u2069\ufeff]/, ''],
];

/** Raised and lowered characters, fractions and the like would change their meaning if flattened. */
const KEEPS_ITS_MEANING = /^[\p{Lu}\p{Ll}\p{Zs}\p{Nd}\uff01-\uff5e]/u;

function plainForm(character: string): string {
  const lookAlike = LOOK_ALIKES.find(([pattern]) => pattern.test(character));
  if (lookAlike) return lookAlike[1];
  return KEEPS_ITS_MEANING.test(character) ? character.normalize('NFKC') : character;
}

/** Elsewhere than inside a word, a soft hyphen may be a minus sign that a PDF has garbled. */
function isInsideWord(text: string, offset: number): boolean {
  return /^\p{L}\u00ad\p{L}/u.test(text.slice(offset - 1, offset + 2));
}

export interface PlainText {
  readonly text: string;
  /** The offset in the original of each character, and of the end. Undefined where none has moved. */
  readonly origins: Int32Array | undefined;
}

export function plainText(original: string): PlainText {
  if (!/[\u0080-\uffff]/.test(original)) return { text: original, origins: undefined };
  const forms = new Map<string, string>();
  const resized: [offset: number, before: number, after: number][] = [];
  const text = original.replace(/\p{L}\p{M}+|\P{ASCII}/gu, (character, offset: number) => {
    let form = forms.get(character);
    if (form === undefined) forms.set(character, (form = plainForm(character)));
    if (character === SOFT_HYPHEN && isInsideWord(original, offset)) form = '';
    if (form.length !== character.length) resized.push([offset, character.length, form.length]);
    return form;
  });
  if (resized.length === 0) return { text, origins: undefined };

  const origins = new Int32Array(text.length + 1);
  let [source, target] = [0, 0];
  for (const [offset, before, after] of resized) {
    while (source < offset) origins[target++] = source++;
    origins.fill(source, target, target + after);
    source += before;
    target += after;
  }
  while (target <= text.length) origins[target++] = source++;
  return { text, origins };
}

/** Subscript and superscript digits and signs as ordinary ones, and LaTeX's `x_{1}` as `x_1`. */
export function onTheLine(word: string): string {
  return /^[\w.]*$/.test(word) ? word : word.normalize('NFKC').replace('−', '-').replace(/[{}]/g, '');
}
