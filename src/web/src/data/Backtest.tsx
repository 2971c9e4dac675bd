import type { Schemas } from "../api/problem";
import { brief, count, fixed } from "../lib/format";
import { PolicyTable } from "../ui/PolicyTable";
import { Notes, skippedInWords } from "./RowsRead";

type Backtest = Schemas["BacktestResponse"];

function range({ low, high }: Schemas["Interval"]): string {
  if (low > -0.5) return `${fixed(low)} to ${fixed(high)}% better`;
  return high <= 0 ? `${fixed(-high)} to ${fixed(-low)}% worse` : `${fixed(-low)}% worse to ${fixed(high)}% better`;
}

/** The saving of the policy that the front desk would run: with notice if there is one. */
export function Saving({ backtest: { results, idleWeight, noticeMinutes, testDays } }: { backtest: Backtest }) {
  const saving = results.find((each) => each.policy === (noticeMinutes === null ? "dynamic" : "callAhead"))?.saving;
  if (!saving || saving.percent === null) return <p class="sentence">Equal slots would have lost no time on these days</p>;
  const { percent, percentInterval: interval, daysBetter } = saving;
  const doubt = !interval || (interval.low < 0 && interval.high > 0) ? " The difference may be chance." : "";
  return (
    <>
      <p class="sentence">
        Adapting would have <strong>{`${percent < 0 ? "added" : "saved"} ${fixed(Math.abs(percent))}%`}</strong>{" "}
        {percent < 0 ? "to" : "of"} the lost time
      </p>
      <p class="aside">
        Against equal slots. Lost time is your idle time and clients' waiting,{" "}
        {idleWeight === 0.5 ? "added up" : "weighed as you chose"}.
        {noticeMinutes !== null && ` Every client gets ${brief(noticeMinutes)} min notice.`} Better on {daysBetter} of{" "}
        {count(testDays, "day")}
        {interval && `; in the long run likely ${range(interval)}`}.{doubt}
      </p>
    </>
  );
}

export function Replay({ backtest }: { backtest: Backtest }) {
  const { results, train, test, trainDays, testDays, skipped, warnings, assumptions } = backtest;
  return (
    <div class="stack">
      <PolicyTable
        rows={results.map(({ saving: { percentInterval }, ...row }) => ({
          ...row,
          range: percentInterval && row.policy !== "equalSlots" ? range(percentInterval) : undefined,
        }))}
      />
      <Notes lines={[...skipped.filter((each) => each.reason === "missingDay").map(skippedInWords), ...warnings]} />
      <details>
        <summary>How this was worked out</summary>
        <Notes
          lines={[
            `Visit lengths were learnt on ${count(trainDays, "day")}, ${train.firstDay} to ${train.lastDay}.`,
            `Each way of booking was then replayed on ${count(testDays, "day")}, ${test.firstDay} to ${test.lastDay}.`,
            "The range under each saving is its 95% confidence interval.",
            ...assumptions,
          ]}
        />
      </details>
    </div>
  );
}
