import { Store } from "../lib/store";

const storageName = "adaptive-scheduling.apiKey";

function recall(): string {
  try {
    return sessionStorage.getItem(storageName) ?? "";
  } catch {
    return "";
  }
}

/** `wanted` is true from a 401 until the user gives another key. */
export const apiKey = new Store({ key: recall(), wanted: false });

export function giveKey(key: string): void {
  apiKey.set({ key, wanted: false });
  try {
    sessionStorage.setItem(storageName, key);
  } catch {
    // Without storage the key lasts until the page is reloaded.
  }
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
