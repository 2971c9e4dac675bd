import type { Schemas } from "../api/problem";
import { count, fixed } from "../lib/format";
import { inFormWords } from "./reading";

const reasons: Record<Schemas["SkipReason"], string> = {
  missingDuration: "without a length",
  zeroDuration: "of no length",
  negativeDuration: "ending before the start",
  unreadableDuration: "with an unreadable time",
  missingDay: "without a day",
  totalRow: "with a total",
  repeatedHeader: "repeating the header",
  extraCells: "with too many cells",
  cancelled: "for a cancelled booking",
  noShow: "for a client who did not come",
  filteredOut: "as you chose",
  finishRow: "ending a visit that is counted at its start",
  otherEvent: "with neither a start nor a finish",
};

const rowsListed = 8;

export function skippedInWords({ reason, count: total, rows }: Schemas["SkippedRows"]): string {
  const more = total > rowsListed ? ` and ${fixed(total - rowsListed)} more` : "";
  return `Left out ${count(total, "row")} ${reasons[reason]}: ${rows.slice(0, rowsListed).join(", ")}${more}.`;
}

export function Notes({ lines }: { lines: string[] }) {
  return lines.length === 0 ? null : (
    <ul class="notes hint">
      {lines.map((line) => (
        <li key={line}>{inFormWords(line)}</li>
      ))}
    </ul>
  );
}

/** An account of every row of the file. */
export function RowsRead({ fit }: { fit: Schemas["FitResponse"] }) {
  return (
    <div role="status">
      <p>
        Read {count(fit.rowsUsed, "visit")}
        {fit.skipped.length === 0 && ", and left no row out"}.
      </p>
      <Notes lines={[...fit.skipped.map(skippedInWords), ...fit.notes]} />
    </div>
  );
}
