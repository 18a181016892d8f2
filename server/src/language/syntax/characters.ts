// Reduces what people paste from PDFs, slides and other keyboards to the characters of the grammar.

/** Everything that ends a line, and with it a comment. */
export const LINE_END = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/;

/** The line end that a text uses. */
export function lineEndOf(text: string): string {
  return /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
}

const SOFT_HYPHEN = 0xad;
/** It starts the colour codes that a terminal leaves in saved output. */
const ESCAPE = 0x1b;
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
const keepsItsMeaning = (character: string) => /^[\p{Lu}\p{Ll}\p{Zs}\p{Nd}\uff01-\uff5e]/u.test(character);

function plainForm(character: string): string {
  const lookAlike = LOOK_ALIKES.find(([pattern]) => pattern.test(character));
  if (lookAlike) return lookAlike[1];
  return keepsItsMeaning(character) ? character.normalize('NFKC') : character;
}

/** Elsewhere than inside a word, a soft hyphen may be a minus sign that a PDF has garbled. */
function isInsideWord(text: string, offset: number): boolean {
  return /^\p{L}\u00ad\p{L}/u.test(text.slice(offset - 1, offset + 2));
}

export interface PlainText {
  readonly text: string;
  /** The offset in the original of each character, and of the end. Undefined for ASCII. */
  readonly origins: Int32Array | undefined;
}

export function plainText(original: string): PlainText {
  if (!/[\u0080-\uffff]/.test(original) && !original.includes('\x1b'))
    return { text: original, origins: undefined };
  const forms = new Map<number, string>();
  let units = new Uint16Array(original.length);
  let origins = new Int32Array(original.length + 1);
  let length = 0;
  const append = (unit: number, origin: number) => {
    // A ligature is longer in its plain form.
    if (length === units.length)
      [units, origins] = [doubled(units, Uint16Array), doubled(origins, Int32Array)];
    units[length] = unit;
    origins[length++] = origin;
  };
  for (let offset = 0; offset < original.length; offset++) {
    const code = original.codePointAt(offset) ?? 0;
    const colour = code === ESCAPE && /^\[[\d;]*m/.exec(original.slice(offset + 1, offset + 40));
    if (colour) offset += colour[0].length;
    else if (code < 128) append(code, offset);
    else if (code !== SOFT_HYPHEN || !isInsideWord(original, offset)) {
      let form = forms.get(code);
      if (form === undefined) forms.set(code, (form = plainForm(String.fromCodePoint(code))));
      for (let index = 0; index < form.length; index++) append(form.charCodeAt(index), offset);
      if (code > 0xffff) offset++;
    }
  }
  origins[length] = original.length;
  return { text: Buffer.from(units.buffer, 0, 2 * length).toString('utf16le'), origins };
}

function doubled<Numbers extends Uint16Array | Int32Array>(
  numbers: Numbers,
  kind: new (length: number) => Numbers,
): Numbers {
  const longer = new kind(2 * numbers.length);
  longer.set(numbers);
  return longer;
}

/** Subscript and superscript digits and signs as ordinary ones, and LaTeX's `x_{1}` as `x_1`. */
export function onTheLine(word: string): string {
  return /^[\w.]*$/.test(word)
    ? word
    : word
        .normalize('NFKC')
        .replace('−', '-')
        .replace(/_\{(\w*)\}?/g, '_$1');
}
