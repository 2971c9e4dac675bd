import { Store } from "../lib/store";
import { tabMemory } from "../lib/tabMemory";

const memory = tabMemory("apiKey");

/** `wanted` is true from a 401 until the user gives another key. */
export const apiKey = new Store({ key: memory.recall(), wanted: false });

export function giveKey(key: string): void {
  apiKey.set({ key, wanted: false });
  memory.keep(key);
}

/** Resolves when a request that was refused with this key is worth sending again. */
export function keyAfter(refused: string): Promise<void> {
  if (apiKey.state.key !== refused && !apiKey.state.wanted) return Promise.resolve();
  apiKey.set({ wanted: true });
  return new Promise((resolve) => {
    const stop = apiKey.subscribe(() => {
      if (apiKey.state.wanted) return;
      stop();
      resolve();
    });
  });
}
