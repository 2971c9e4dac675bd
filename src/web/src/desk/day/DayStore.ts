import { Store } from "../../lib/store";
import { type Day, emptyDay } from "./day";
import { readDay } from "./dayFile";
import { iso, localDate } from "./localTime";

export const dayKey = "adaptive-scheduling.day";
const asidePrefix = `${dayKey}.aside.`;

interface State {
  day: Day;
  undo: { label: string; before: Day; replan: boolean }[];
  /** Counts the changes that make a time on show obsolete, such as a new order. */
  replans: number;
  /** Whether this tab holds changes that the storage lacks. */
  isUnsaved: boolean;
  /** A saved day that is not this tab's to overwrite. */
  obstacle?: { text: string; fault: string };
}

/** The day, kept in a storage that other tabs share and that may be full or blocked. Even reaching it can throw. */
export class DayStore extends Store<State> {
  readonly #storage: () => Storage;
  #seen: string | null = null;

  constructor(storage: () => Storage) {
    super({ day: emptyDay(localDate(Date.now())), undo: [], replans: 0, isUnsaved: false });
    this.#storage = storage;
    this.sync();
  }

  /** Takes in what another tab has saved. */
  sync(): void {
    const text = this.#attempt((storage) => storage.getItem(dayKey));
    if (text === undefined || text === this.#seen) return;
    this.#seen = text;
    if (text === null) {
      this.set({ obstacle: undefined, isUnsaved: true });
      return;
    }

    const { day, fault = "was changed in another tab while this one could not save" } = readDay(text);

    // An undo would wipe out the other tab's work, so the history starts again.
    if (day && !this.state.isUnsaved) this.set({ day, undo: [], obstacle: undefined });
    else this.set({ obstacle: { text, fault } });
  }

  /** Applies a change to the latest day, which another tab may have saved a moment ago. */
  change(label: string, apply: (day: Day) => Day, { replan = false } = {}): void {
    this.sync();
    const { day, undo, replans } = this.state;
    this.set({ day: apply(day), undo: [...undo, { label, before: day, replan }], replans: replans + Number(replan) });
    this.save();
  }

  undo(): void {
    this.sync();
    const { undo, replans } = this.state;
    const last = undo.at(-1);
    if (!last) return;
    this.set({ day: last.before, undo: undo.slice(0, -1), replans: replans + Number(last.replan) });
    this.save();
  }

  save(): void {
    this.sync();
    const text = JSON.stringify(this.state.day);
    const isSaved = !this.state.obstacle && this.#write(dayKey, text);
    if (isSaved) this.#seen = text;
    this.set({ isUnsaved: !isSaved });
  }

  /** Moves the obstacle to a key of its own, and saves this tab's day in its place. False if there is no room for that. */
  setAside(): boolean {
    this.sync();
    const { obstacle } = this.state;
    if (obstacle && !this.#write(`${asidePrefix}${iso(Date.now())}`, obstacle.text)) return false;
    this.set({ obstacle: undefined });
    this.save();
    return true;
  }

  /** The days that were set aside, with the time of it. */
  aside(): { at: string; text: string }[] {
    const list = (storage: Storage) =>
      Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? "")
        .filter((key) => key.startsWith(asidePrefix))
        .map((key) => ({ at: key.slice(asidePrefix.length), text: storage.getItem(key) ?? "" }));
    return this.#attempt(list) ?? [];
  }

  deleteAside(at: string): void {
    this.#attempt((storage) => storage.removeItem(`${asidePrefix}${at}`));
    this.set({});
  }

  #write(key: string, text: string): boolean {
    const write = (storage: Storage) => {
      storage.setItem(key, text);
      return true;
    };
    return this.#attempt(write) ?? false;
  }

  #attempt<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(this.#storage());
    } catch {
      return undefined;
    }
  }
}
