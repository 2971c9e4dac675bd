import type { Settings } from "../../clinic/contract";
import type { BookingList } from "./reading";

/**
 * The commonest booked length, if the desk does not know it yet and its usual visit takes another time. Without it, the
 * plan would believe the book and not what the desk was told.
 */
export function usualSlot({ clients }: BookingList, { slotMinutes, serviceTime }: Settings): number | undefined {
  const lengths = clients.flatMap(({ minutes }) => minutes ?? []);
  const countOf = (length: number) => lengths.filter((each) => each === length).length;
  const [commonest] = [...new Set(lengths)].sort((one, other) => countOf(other) - countOf(one) || one - other);
  return slotMinutes || !serviceTime?.mean || commonest === serviceTime.mean ? undefined : commonest;
}
