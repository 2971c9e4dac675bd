import type { Door } from "../live/request";

/** A desk's token holds the desk's id as its second part. */
export const deskIdOf = (token: string): string => token.split(".")[1] || "unknown";

/** A route under `/v1/desks/{desk}`. */
export const deskDoor = (token: string, rest = ""): Door => ({
  path: `v1/desks/${encodeURIComponent(deskIdOf(token))}${rest}`,
  token,
});

export const dayDoor = (token: string, date: string, rest: string): Door =>
  deskDoor(token, `/days/${encodeURIComponent(date)}/${rest}`);
