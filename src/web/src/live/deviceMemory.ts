const prefix = "adaptive-scheduling.";

/** Storage may be full or blocked, and even reaching it can throw. */
function attempt<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** Text that this browser keeps for all its tabs. */
export const deviceMemory = {
  recall: (name: string): string | undefined => attempt((storage) => storage.getItem(prefix + name)) ?? undefined,

  /** False if the browser would not keep it. */
  keep: (name: string, text: string): boolean =>
    attempt((storage) => {
      storage.setItem(prefix + name, text);
      return true;
    }) ?? false,

  forget: (name: string): void => attempt((storage) => storage.removeItem(prefix + name)),

  namesFrom(start: string): string[] {
    const keys = attempt((storage) => Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? "")) ?? [];
    return keys.filter((key) => key.startsWith(prefix + start)).map((key) => key.slice(prefix.length));
  },
};

/** Reads back JSON that the page itself wrote. Anything else counts as nothing. */
export function parseOwn<T>(text: string | undefined): T | undefined {
  try {
    return text ? (JSON.parse(text) as T) : undefined;
  } catch {
    return undefined;
  }
}
