import type { Schemas } from "../api/problem";

export type Family = Schemas["ServiceTimeFamily"];

export const familyNames: Record<Family, string> = {
  phaseType: "Standard (phase-type)",
  lognormal: "Lognormal",
  gamma: "Gamma",
  weibull: "Weibull",
};

export const familyChoices = Object.entries(familyNames);

export const isFamily = (name: string): name is Family => Object.hasOwn(familyNames, name);
