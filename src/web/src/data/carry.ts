import type { Schemas } from "../api/problem";
import { type Kind, usualVisit } from "../desk/offeredKinds";

type Fitted = Schemas["FittedServiceTime"];

/** Short figures for a form. The spread is rounded towards the mean, so that a fit at a limit of the SCV stays inside it. */
export function inMinutes({ mean, scv, family }: Fitted): Pick<Kind, "mean" | "spread" | "family"> {
  const shortMean = Number(mean.toPrecision(4));
  const spread = shortMean * Math.sqrt(scv);
  const step = 10 ** (Math.floor(Math.log10(spread)) - 3);
  return { mean: shortMean, spread: Number(((scv < 1 ? Math.ceil : Math.floor)(spread / step) * step).toPrecision(5)), family };
}

/** The overall fit becomes the usual visit, and each group with enough visits a kind of its name. */
export const kindsOf = (overall: Fitted, groups: Pick<Schemas["GroupFit"], "name" | "serviceTime" | "tooSmall">[]): Kind[] => [
  { name: usualVisit, ...inMinutes(overall) },
  ...groups.filter((each) => !each.tooSmall).map(({ name, serviceTime }) => ({ name, ...inMinutes(serviceTime) })),
];
