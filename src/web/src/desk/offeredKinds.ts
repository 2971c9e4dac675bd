import { Store } from "../lib/store";
import type { Family } from "../ui/families";

/** A kind of visit, in minutes. */
export interface Kind {
  name: string;
  mean: number;
  spread: number;
  family: Family;
}

export const usualVisit = "Usual visit";

/** Visit lengths from another view, which the desk shows in its form for the user to accept. The first is the usual visit. */
export const offeredKinds = new Store<{ kinds?: Kind[] }>({});

export const offerKinds = (kinds: Kind[]): void => offeredKinds.set({ kinds });
