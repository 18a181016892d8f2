import type { Settings } from '../protocol';

export const DEFAULT_SETTINGS: Settings = { timeLimit: 60, threads: 0, computeOnSave: true, method: 'fast' };

/** The section `borderBasis` as an editor sent it. A value of the wrong kind counts as not set. */
export function readSettings(section: unknown): Settings {
  const { timeLimit, threads, computeOnSave, method } = (section ?? {}) as Partial<
    Record<keyof Settings, unknown>
  >;
  return {
    timeLimit: typeof timeLimit === 'number' && timeLimit >= 0 ? timeLimit : DEFAULT_SETTINGS.timeLimit,
    threads:
      typeof threads === 'number' && threads >= 0
        ? Math.min(Math.floor(threads), 256)
        : DEFAULT_SETTINGS.threads,
    computeOnSave: typeof computeOnSave === 'boolean' ? computeOnSave : DEFAULT_SETTINGS.computeOnSave,
    method: method === 'stable-span' ? method : DEFAULT_SETTINGS.method,
  };
}
