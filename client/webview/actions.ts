import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Method, Params, Result } from './host';

/** A request that the user made. A refusal is shown to them, and gives undefined. */
export type Act = <Name extends Method>(
  method: Name,
  params: Params<Name>,
  confirmation?: string,
) => Promise<Result<Name> | undefined>;

export const ActContext = createContext<Act>(() => Promise.resolve(undefined));

export function useAct(): Act {
  return useContext(ActContext);
}
