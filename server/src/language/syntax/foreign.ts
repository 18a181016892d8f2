// BitBake recipes and Babashka scripts also end in .bb.
import { hint, type Diagnostic } from '../diagnostics';

const LANGUAGES: readonly (readonly [string, RegExp])[] = [
  [
    'a BitBake recipe',
    /^(?:[A-Z][\w:${}.[\]-]*[ \t]*(?:\?\?|[?:+.])?=[+.]?[ \t]*["']|inherit[ \t]+[a-z$]|(?:require|include)[ \t]+\S+\.(?:inc|bb)\b|(?:python[ \t]+)?do_[\w:-]+[ \t]*\(\))/m,
  ],
  [
    'a Babashka script',
    /^(?:#!.*\bbb\b|\((?:ns|def|defn-?|defmacro|require|println|prn|let|when|doseq|->>?|[a-z][\w.-]+\/[a-z][\w-]+)\s)/m,
  ],
];

/** A line that only a Border Basis file would hold, however broken the rest is. */
const OWN_STATEMENT = /^[ \t\ufeff]*(?:ring\b[^\n\r"]{0,40}\[|(?:ideal|points)\b(?![^\n\r]{0,200}"))/im;

/** Where these languages show themselves at the latest. */
const OPENING_LENGTH = 20_000;

/** The one diagnostic for a file in another language. */
export function foreignLanguage(text: string): Diagnostic | undefined {
  if (OWN_STATEMENT.test(text)) return undefined;
  const opening = text.slice(0, OPENING_LENGTH);
  for (const [language, pattern] of LANGUAGES) {
    const match = pattern.exec(opening);
    if (!match) continue;
    const message = `This looks like ${language}, not a Border Basis file. In VS Code, choose its language with "Change Language Mode", or for good with the setting "files.associations".`;
    return hint('foreign-language', message, {
      start: match.index,
      end: match.index + match[0].trimEnd().length,
    });
  }
  return undefined;
}
