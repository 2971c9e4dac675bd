import { useState } from "preact/hooks";
import { download, downloadCsv } from "../lib/download";
import { FileButton } from "../ui/FileButton";
import { Notice } from "../ui/Notice";
import type { Day } from "./day/day";
import { downloadDay, logRows, readDay } from "./day/dayFile";
import { savedDay } from "./day/savedDay";

// Two hundred clients take under a tenth of this.
const largestFile = 1 << 20;

/** The ways for a day to leave and enter this browser. */
export function DayFiles({ day }: { day: Day }) {
  const [fault, setFault] = useState<string>();

  async function open(file: File) {
    const reading = file.size > largestFile ? { fault: "is too large to be a day" } : readDay(await file.text().catch(() => ""));
    setFault(reading.fault && `${file.name} ${reading.fault}. Your day is unchanged.`);
    const opened = reading.day;
    if (opened) savedDay.change(`${file.name} opened`, () => opened, { replan: true });
  }

  return (
    <>
      {fault && <Notice tone="error">{fault}</Notice>}
      <div class="tools day-files">
        <p class="hint">The day is kept in this browser. Names are never sent to the service.</p>
        <button type="button" class="quiet" onClick={() => downloadCsv(`day-${day.settings.date}.csv`, logRows(day))}>
          Download CSV
        </button>
        <button type="button" class="quiet" onClick={() => downloadDay(day)}>
          Save to file
        </button>
        <FileButton label="Open a file" class="quiet" onFile={open} />
      </div>
      {savedDay.aside().map(({ at, text }) => (
        <Notice
          key={at}
          tone="info"
          actions={{
            Download: () => download("day-set-aside.json", text),
            Delete: () => confirm("Delete this day for good?") && savedDay.deleteAside(at),
          }}
        >
          A day was set aside on {new Date(at).toLocaleString()}.
        </Notice>
      ))}
    </>
  );
}
