import { brief } from "../lib/format";
import { useStore } from "../lib/store";
import type { Settings } from "./day/day";
import { instantOn } from "./day/localTime";
import { savedDay } from "./day/savedDay";

function inBrief({ date, kinds, noticeMinutes }: Settings): string {
  return [
    new Date(instantOn(date, "12:00")).toLocaleDateString([], { weekday: "long", day: "numeric", month: "long" }),
    kinds.length > 1
      ? `${kinds.length} kinds of visit`
      : `visits of ${brief(kinds[0].mean)} min, give or take ${brief(kinds[0].spread)}`,
    noticeMinutes === null ? "each told as the one before arrives" : `${brief(noticeMinutes)} min notice`,
  ].join(" · ");
}

export function DeskHead({ actions }: { actions: Record<string, () => void> }) {
  const { day, undo } = useStore(savedDay);
  const last = undo.at(-1);
  return (
    <div class="card-head desk-head">
      <div>
        <h1>Front desk</h1>
        <p class="hint">{inBrief(day.settings)}</p>
      </div>
      <div class={last ? "undo ready" : "undo"}>
        <p role="status">{last?.label}</p>
        <button type="button" aria-disabled={!last} onClick={() => savedDay.undo()}>
          Undo
        </button>
      </div>
      <div class="tools">
        {Object.entries(actions).map(([label, act]) => (
          <button key={label} type="button" onClick={act}>
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}
