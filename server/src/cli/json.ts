import type { Output } from './output';

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** Writes lazy lists item by item. Where one throws, the brackets are still closed. */
export function writeJson(output: Output, value: unknown): void {
  if (!isList(value) || (Array.isArray(value) && !isList(value[0]))) {
    output.write(JSON.stringify(value));
    return;
  }
  output.write('[');
  try {
    let separator = '\n';
    for (const item of value) {
      output.write(separator);
      writeJson(output, item);
      separator = ',\n';
    }
  } finally {
    output.write(']');
  }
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
