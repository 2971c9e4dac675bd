import { Store } from "../lib/store";

/** How many clients the desk wants told, for the title and the tabs to show from any view. */
export const callsDue = new Store({ count: 0 });
