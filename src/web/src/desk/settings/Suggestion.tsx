import { useState } from "preact/hooks";
import type { Schemas } from "../../api/problem";
import { useAnswer } from "../../api/useAnswer";
import type { Settings } from "../../clinic/contract";
import { deskDoor } from "../../clinic/doors";
import { count } from "../../lib/format";
import { request } from "../../live/request";
import { Notice } from "../../ui/Notice";

/** What the desk's own past would set otherwise. Nothing shows until there is enough of it. */
export function Suggestion({ token, onTake }: { token: string; onTake: (settings: Settings) => void }) {
  const [isTaken, setTaken] = useState(false);
  const { last } = useAnswer(token, () => request<Schemas["SuggestedSettings"]>("GET", deskDoor(token, "/suggested-settings")));
  if (!last?.answer.settings) return null;
  if (isTaken) return <Notice tone="info">The settings now follow your past days. Save to use them.</Notice>;
  const { settings, changes, notes, visitCount, dayCount } = last.answer;

  function take() {
    onTake(settings);
    setTaken(true);
  }

  return (
    <Notice tone="info" actions={{ "Fill these in": take }}>
      <strong>
        From your last {count(visitCount, "visit")}, on {count(dayCount, "day")}:
      </strong>
      <ul class="notes">
        {[...changes.map(({ reason }) => reason), ...notes].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </Notice>
  );
}
