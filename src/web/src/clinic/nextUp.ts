import { millis } from "../live/time";
import { type Board, inTurn, isToCome, type Lane, maySee, type Person, personOf } from "./board";

/** Those here whom a server may see, first in turn first. */
export const waitingFor = (lane: Lane, board: Board): Person[] =>
  inTurn(board.people.filter((person) => person.status === "waiting" && maySee(lane.id, person)));

/** Whom a server sees next, here yet or not. The plan may be older than the last tap, which then outranks it. */
export function nextUp(lane: Lane, board: Board): Person | undefined {
  const planned = personOf(board, lane.plan?.nextClientId);
  if (planned?.status === "waiting") return planned;
  const [first] = waitingFor(lane, board);
  const isEarly = first?.appointment && millis(first.appointment) > board.now && !first.priority;
  const expected = planned && isToCome(planned) ? planned : undefined;
  return expected && (!first || isEarly) ? expected : first;
}

/** Whom a server starts on becoming free now. Nobody starts in a break. */
export function toStart(lane: Lane, board: Board): Person | undefined {
  const [next, [first]] = [nextUp(lane, board), waitingFor(lane, board)];
  if (lane.awayUntil || next?.status !== "waiting") return undefined;
  // The plan keeps the first in turn for whoever is likely to be free first, which has turned out to be this server.
  const isOverdue = first && !(first.appointment && millis(first.appointment) > board.now);
  return isOverdue ? first : next;
}
