import { useState } from "preact/hooks";
import type { Schemas } from "../../api/problem";
import { useAnswer } from "../../api/useAnswer";
import type { Settings } from "../../clinic/contract";
import { deskDoor } from "../../clinic/doors";
import type { Clinic } from "../../clinic/useClinic";
import { brief } from "../../lib/format";
import { request } from "../../live/request";
import { Notice } from "../../ui/Notice";
import { suggested as t } from "./texts";

function inWords({ member, reason }: Schemas["SuggestedChange"], settings: Settings, present: Settings): string[] {
  const value = (number?: number | null) => ({ value: brief(Math.abs(number ?? 0)) });
  const isNew = (kind: object) => !present.kinds?.some((each) => JSON.stringify(each) === JSON.stringify(kind));
  switch (member) {
    case "serviceTime":
      return [t(member, value(settings.serviceTime?.mean))];
    case "slotMinutes":
    case "turnoverMinutes":
    case "walkInsPerHour":
      return [t(member, value(settings[member]))];
    case "noShowProbability":
      return [t(member, { value: settings[member] ?? 0 })];
    case "lateness":
      return [t((settings.lateness?.mean ?? 0) < 0 ? "early" : "late", value(settings.lateness?.mean))];
    case "kinds":
      return (settings.kinds ?? [])
        .filter(isNew)
        .map(({ id, name, serviceTime }) => t(member, { name: name ?? id, ...value(serviceTime.mean) }));
    default:
      return [reason];
  }
}

function noteInWords({ code, values, message }: Schemas["NoteDetail"]): string {
  switch (code) {
    case "tooEven":
    case "tooUneven":
      return t(code);
    case "outliersKept":
      return t(code, { count: Number(values.count), value: brief(Number(values.meanWithout)) });
    case "unlikelyMedian":
      return t(code, { value: brief(Number(values.minutes)) });
    default:
      return message;
  }
}

/** What the desk's own past would set otherwise. Nothing shows until there is enough of it. */
export function Suggestion({ clinic: { token, desk }, onTake }: { clinic: Clinic; onTake: (settings: Settings) => void }) {
  const [isTaken, setTaken] = useState(false);
  const { last } = useAnswer(token, () => request<Schemas["SuggestedSettings"]>("GET", deskDoor(token, "/suggested-settings")));
  if (!last?.answer.settings) return null;
  if (isTaken) return <Notice tone="info">{t("taken")}</Notice>;
  const { settings, changes, noteDetails, visitCount, dayCount } = last.answer;
  const lines = new Set([
    ...changes.flatMap((change) => inWords(change, settings, desk.settings)),
    ...noteDetails.map(noteInWords),
  ]);

  function take() {
    onTake(settings);
    setTaken(true);
  }

  return (
    <Notice tone="info" actions={{ [t("take")]: take }}>
      <strong>{t("from", { visits: visitCount, days: dayCount })}</strong>
      <ul class="notes">
        {[...lines].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </Notice>
  );
}
