import { useLayoutEffect, useState } from "preact/hooks";

/** A value that outlives any one component. */
export class Store<T> {
  readonly #listeners = new Set<() => void>();
  #state: T;

  constructor(state: T) {
    this.#state = state;
  }

  get state(): T {
    return this.#state;
  }

  set(changes: Partial<T>): void {
    this.#state = { ...this.#state, ...changes };
    for (const listener of [...this.#listeners]) listener();
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}

export function useStore<T>(store: Store<T>): T {
  const [, show] = useState(store.state);
  useLayoutEffect(() => {
    show(store.state);
    return store.subscribe(() => show(store.state));
  }, [store]);
  return store.state;
}
