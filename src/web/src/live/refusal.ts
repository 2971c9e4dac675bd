import type { Problem } from "../api/problem";

/** Why the service would not take something, in a form that can be stored. */
export interface Refusal {
  code?: string;
  message: string;
}

export function refusalOf({ body, faults, message }: Problem): Refusal {
  const code = "code" in body && typeof body.code === "string" ? body.code : undefined;
  return { code: faults[0]?.code ?? code, message: faults.map((fault) => fault.message).join(" ") || message };
}

const ownWords: Partial<Record<string, string>> = {
  alreadyStarted: "Their visit has already begun.",
  alreadyFinished: "Their visit is already over.",
  staleAdvice: "The plan has changed meanwhile, so that time is no longer on offer.",
  slotTaken: "That time has gone to someone else.",
  unknownClient: "They are no longer on this day's list.",
  alreadySent: "Its message has already gone out.",
  cannotUndo: "More has happened to them since, which must be undone first.",
  inFuture: "That time is still in the future.",
  outOfOrder: "That puts an end before its beginning.",
  serverBusy: "Someone else's visit is still under way there.",
  unknownServer: "That doctor or room does not work on this day.",
  dayOver: "This day is over.",
};

export const inWords = ({ code = "", message }: Refusal): string => ownWords[code] ?? message;
