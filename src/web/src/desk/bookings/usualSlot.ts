import type { Settings } from "../../clinic/contract";
import type { Row } from "./upload";

/**
 * The commonest booked length, if the desk does not know it yet and its usual visit takes another time. Without it, the
 * plan would believe the book and not what the desk was told. A round has no slots: its list says how long each job takes.
 */
export function usualSlot(
  rows: Pick<Row, "minutes">[],
  { slotMinutes, serviceTime, travel }: Pick<Settings, "slotMinutes" | "serviceTime" | "travel">,
): number | undefined {
  if (travel) return undefined;
  const counts = new Map<number, number>();
  for (const { minutes } of rows) if (minutes) counts.set(minutes, (counts.get(minutes) ?? 0) + 1);
  const [commonest] = [...counts].sort(([one, ones], [other, others]) => others - ones || one - other)[0] ?? [];
  return slotMinutes || !serviceTime?.mean || commonest === serviceTime.mean ? undefined : commonest;
}
