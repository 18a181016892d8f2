import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, '..', 'cases');

/** Answers from Singular and exact enumeration, by the name of the case. */
export const expectedAnswers = JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8'));

export const casePath = (name) => join(FOLDER, `${name}.bb`);
export const caseText = (name) => readFileSync(casePath(name), 'utf8');

/** The pairs [name, expected] of the cases that state the given key. */
export const casesWith = (key) => Object.entries(expectedAnswers).filter(([, expected]) => key in expected);
