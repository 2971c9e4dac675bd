import { assumedSeen } from "../../clinic/board";
import type { Clinic } from "../../clinic/useClinic";
import { brief, fixed } from "../../lib/format";
import { Figure } from "../../ui/Figure";
import { forecastAge } from "./forecastAge";
import { t } from "./texts";

// A smaller difference is within what a few visits give by chance. Settings shows it all the same.
const notableShare = 0.1;

/** The usual visit, once the desk has learnt that it differs from what was entered. */
function LearntPace({ clinic: { view } }: { clinic: Clinic }) {
  const [usual] = view.pace;
  if (!usual || Math.abs(usual.learnt / usual.entered - 1) < notableShare) return null;
  // Before any visit is timed, only the spacing of the bookings can have changed it.
  const note = t(usual.visits > 0 ? "learnt" : "guessed", { entered: brief(usual.entered) });
  return <Figure label={t("usualVisit")} value={t("minutes", { minutes: fixed(usual.learnt) })} note={note} />;
}

/** The day in a few figures. */
export function Outlook({ clinic, onSetHours }: { clinic: Clinic; onSetHours: () => void }) {
  const { people, plan, day, place, now } = clinic.board;
  const expected = people.filter(({ status }) => status !== "absent");
  const done = expected.filter(({ status }) => status === "done").length;
  const untapped = people.filter(assumedSeen).length;
  const { expectedEnd, overtimeProbability: risk, roomFor } = plan;
  const isRunning = done < expected.length;
  return (
    <dl class="figures outlook">
      <Figure label={t("now")} value={place.clock(now)} note={forecastAge(clinic.view, now)} />
      <Figure
        label={t("seen")}
        value={t("seenOf", { done, all: expected.length })}
        note={untapped > 0 ? t("untapped", { count: untapped }) : null}
      />
      <LearntPace clinic={clinic} />
      <Figure
        label={t(isRunning ? "likelyEnd" : "ended")}
        value={expectedEnd ? place.clock(expectedEnd) : "–"}
        note={isRunning && risk !== null ? t("overtimeRisk", { risk }) : null}
      />
      {roomFor !== null && <Figure label={t("roomFor")} value={t("more", { count: roomFor })} />}
      {!day.closesAt && !day.travel && (
        <div>
          <dt>{t("roomForMore")}</dt>
          <dd>
            <button type="button" class="inline" onClick={onSetHours}>
              {t("setClosing")}
            </button>
          </dd>
        </div>
      )}
    </dl>
  );
}
