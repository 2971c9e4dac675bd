import type { DeskDay } from "../../clinic/contract";
import { millis } from "../../live/time";
import { t } from "./texts";

// An ordinary day's plan is up to 10 seconds old. Only a very large day's forecasts lag further behind its taps.
const agedMs = 15_000;

// A new forecast mostly follows a tap within this time, and a note that came and went would only shake the screen.
const patienceMs = 3000;

/** How old the forecasts are, if they lag behind the day on show. */
export function forecastAge(view: Pick<DeskDay, "forecastAt" | "now" | "state">, now: number): string | undefined {
  if (!view.forecastAt || view.state === "over") return undefined;
  const [madeAt, shownAt] = [millis(view.forecastAt), millis(view.now)];
  if (shownAt - madeAt < agedMs || now - shownAt < patienceMs) return undefined;
  return t("forecastAge", { seconds: Math.round((now - madeAt) / 1000) });
}
