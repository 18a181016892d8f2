import { parseFile } from '../../server/src/language/parse';

/** The first system of a text that has no errors. */
export function systemOf(text) {
  const { entries, diagnostics } = parseFile(text);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join('\n'));
  if (!entries[0]?.system) throw new Error('The text holds no system.');
  return entries[0].system;
}
