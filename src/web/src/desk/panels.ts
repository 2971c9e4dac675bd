/** A dialog of the desk. */
export type Panel =
  | { name: "settings" | "share" | "bookings" | "hours" }
  | { name: "client" | "link"; clientId: string }
  | { name: "away"; server: string };

export type OpenPanel = (panel: Panel) => void;
