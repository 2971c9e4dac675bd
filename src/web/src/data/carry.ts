import type { Schemas } from "../api/problem";
import { type Day, type Kind, newId, usualVisit } from "../desk/day/day";

type Fitted = Schemas["FittedServiceTime"];

/** Short figures for a form. The spread is rounded towards the mean, so that a fit at a limit of the SCV stays inside it. */
export function inMinutes({ mean, scv, family }: Fitted): Pick<Kind, "mean" | "spread" | "family"> {
  const shortMean = Number(mean.toPrecision(4));
  const spread = shortMean * Math.sqrt(scv);
  const step = 10 ** (Math.floor(Math.log10(spread)) - 3);
  return { mean: shortMean, spread: Number(((scv < 1 ? Math.ceil : Math.floor)(spread / step) * step).toPrecision(5)), family };
}

/** The overall fit becomes the usual visit, and each group with enough visits a kind of its name. No kind is removed. */
export function withFit(
  day: Day,
  overall: Fitted,
  groups: Pick<Schemas["GroupFit"], "name" | "serviceTime" | "tooSmall">[],
): Day {
  const kinds: Day["settings"]["kinds"] = [...day.settings.kinds];
  for (const { name, serviceTime } of [{ name: usualVisit, serviceTime: overall }, ...groups.filter((each) => !each.tooSmall)]) {
    const place = kinds.findIndex((kind) => kind.name === name);
    kinds[place < 0 ? kinds.length : place] = { id: kinds[place]?.id ?? newId(), name, ...inMinutes(serviceTime) };
  }
  return { ...day, settings: { ...day.settings, kinds } };
}
