import { FormulaRecords, isStreamed, TextChunks } from '../questions/streaming';
import type { Output } from './output';

/** Writes streams piece by piece. Where one throws, the brackets and quotes are still closed. */
function writeJson(output: Output, value: unknown): void {
  if (value instanceof TextChunks) {
    output.write('"');
    try {
      for (const chunk of value.chunks) output.write(JSON.stringify(chunk).slice(1, -1));
    } finally {
      output.write('"');
    }
  } else if (isStreamed(value)) {
    output.write('[');
    try {
      const writeItem = value instanceof FormulaRecords ? writeUnescaped : writeJson;
      let separator = '\n';
      for (const item of value) {
        output.write(separator);
        writeItem(output, item);
        separator = ',\n';
      }
    } finally {
      output.write(']');
    }
  } else output.write(JSON.stringify(value));
}

/** Looking for characters to escape would take a tenth of the time of a large basis. */
function writeUnescaped(output: Output, record: unknown): void {
  let before = '{';
  for (const [key, text] of Object.entries(record as Record<string, string>)) {
    output.write(`${before}"${key}":"${text}"`);
    before = ',';
  }
  output.write('}');
}

/** Writes an object's members without its braces; `separator` goes before the first. */
export function writeMembers(output: Output, members: object, separator = ','): void {
  let before = separator;
  for (const [key, value] of Object.entries(members)) {
    if (value === undefined) continue;
    output.write(`${before}${JSON.stringify(key)}:`);
    before = ',';
    writeJson(output, value);
  }
}
