import "./data.css";
import { useRef, useState } from "preact/hooks";
import { api, call } from "../api/client";
import { asProblem } from "../api/problem";
import { FileButton } from "../ui/FileButton";
import { Notice } from "../ui/Notice";
import { Analysis } from "./Analysis";
import type { Chosen } from "./reading";

export function MyData() {
  const [log, setLog] = useState<{ file: File; preset: Chosen; turn: number }>();
  const [fault, setFault] = useState<string>();
  const [isOver, setOver] = useState(false);
  const example = useRef<AbortController | null>(null);

  function open(file: File, preset: Chosen = {}) {
    example.current?.abort();
    setFault(undefined);
    setLog((old) => ({ file, preset, turn: (old?.turn ?? 0) + 1 }));
  }

  async function openExample() {
    example.current?.abort();
    example.current = new AbortController();
    const { signal } = example.current;
    try {
      const csv = await call(signal, (common) => api.GET("/v1/history/example", { ...common, parseAs: "blob" }));
      if (!signal.aborted) open(new File([csv], "Made-up example"), { groupColumn: "Type" });
    } catch (error) {
      if (!signal.aborted) setFault(asProblem(error).message);
    }
  }

  function onDrag(event: DragEvent) {
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type !== "drop") return;
    const [file, another] = event.dataTransfer?.files ?? [];
    if (file && !another) open(file);
    else setFault("Drop one file at a time.");
  }

  return (
    <section aria-label="My data" class={isOver ? "drop over" : "drop"} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <h1 class="unseen">My data</h1>
      {fault && <Notice tone="error">{fault}</Notice>}
      {log ? (
        <Analysis key={log.turn} file={log.file} preset={log.preset} tools={<FileButton label="Another file" onFile={open} />} />
      ) : (
        <div class="welcome">
          <h2 class="sentence">What would it have saved you?</h2>
          <p>
            Drop an export from your booking system here: a CSV file or workbook with a row for each visit, and either its start
            and end or its length. With booked times, it is your own bookings that are replayed.
          </p>
          <div class="tools">
            <FileButton label="Choose a file" class="primary" onFile={open} />
            <button type="button" onClick={openExample}>
              Try the example
            </button>
          </div>
          <p class="hint">The file goes to this service, which keeps nothing of it. It needs no names.</p>
        </div>
      )}
    </section>
  );
}
