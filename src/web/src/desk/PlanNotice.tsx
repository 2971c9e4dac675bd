import type { Problem } from "../api/problem";
import { clock } from "../lib/format";
import { Notice } from "../ui/Notice";
import type { Day } from "./day/day";
import { inPlainWords, type Plan, planErrors } from "./plan/askPlan";

interface Props {
  cause: Problem;
  day: Day;
  plan?: Plan;
  onRetry: () => void;
}

/** Why the plan on show is old, or missing. */
export function PlanNotice({ cause, day, plan, onRetry }: Props) {
  const age = plan ? ` The forecast is from ${clock(plan.now)}.` : "";
  if (cause.isPassing) {
    return (
      <Notice tone="warning" actions={{ "Try now": onRetry }}>
        {cause.message} Carry on: every tap is recorded, and the plan will catch up.{age}
      </Notice>
    );
  }

  const faults = Object.entries(planErrors(cause, day)).map(([path, message]) =>
    path.includes(".") ? "Correct the marked client." : `${path}: ${message}`,
  );
  return (
    <Notice tone="error">
      There is no new plan. {[...new Set(faults)].join(" ") || inPlainWords(cause.message, day)}
      {age}
    </Notice>
  );
}
