import { clock, fixed } from "../../lib/format";
import { Figure } from "../../ui/Figure";
import { statusOf } from "../day/day";
import type { Scene } from "./Timeline";

/** The day in a few figures. */
export function Outlook({ day, plan, now }: Scene) {
  const statuses = day.clients.map(statusOf).filter((status) => status !== "absent");
  const done = statuses.filter((status) => status === "done").length;
  const risk = plan?.overtimeProbability ?? null;
  return (
    <dl class="figures outlook">
      <Figure label="Now" value={clock(now)} />
      <Figure label="Seen" value={`${done} of ${statuses.length}`} />
      <Figure label={done < statuses.length ? "Likely end" : "Ended"} value={plan?.expectedEnd ? clock(plan.expectedEnd) : "–"} />
      {risk !== null && (
        <Figure
          label="Overtime risk"
          value={`${fixed(100 * risk)}%`}
          note={`${fixed(plan?.expectedOvertimeMinutes ?? 0)} min on average`}
        />
      )}
    </dl>
  );
}
