import type { Schemas } from "../api/problem";
import { type FieldErrors, NumberReader, parseNumber } from "../lib/numbers";
import { type Family, isFamily } from "../ui/families";
import { clinicDefaults } from "./clinicInputs";

/** The form as typed. Its names are the keys in the address. The spread is in minutes, unless `scv` is there instead. */
export type Inputs = typeof defaults & { scv?: string };

const defaults = {
  mean: "20",
  spread: "14",
  family: "phaseType",
  idleWeight: "0.5",
  clientCount: "12",
  clientIndex: "4",
  inSystem: "2",
  elapsed: "10",
  ...clinicDefaults,
};

export interface DayQuestion {
  serviceTime: Schemas["ServiceTimeRequest"] & { mean: number; family: Family };
  idleWeight: number;
  clientCount: number;
}

export interface Question extends DayQuestion {
  clientIndex: number;
  inSystem: number;
  elapsed: number;
}

/** A client who has just arrived and is alone has only just begun, whatever the form says. */
export const elapsedWith = (inSystem: number, elapsed: number): number => (inSystem === 1 ? 0 : elapsed);

const isKey = (key: string): key is keyof Inputs => key === "scv" || Object.hasOwn(defaults, key);

/** `ignored` has the keys that are unknown or given twice: a typo in a link must not pass for a default. */
export function fromQuery(query: string): { inputs: Inputs; ignored: string[] } {
  const inputs: Inputs = { ...defaults };
  const [seen, ignored] = [new Set<string>(), [] as string[]];
  for (const [key, value] of new URLSearchParams(query)) {
    const meaning = key === "scv" ? "spread" : key;
    if (isKey(key) && !seen.has(meaning)) inputs[key] = value;
    else ignored.push(`${key}=${value}`);
    seen.add(meaning);
  }
  return { inputs, ignored };
}

/** Every input is written out, so that a link keeps its meaning if a default changes. */
export function toQuery({ mean, spread, scv, ...rest }: Inputs): string {
  return new URLSearchParams({ mean, ...(scv === undefined ? { spread } : { scv }), ...rest }).toString();
}

/** The same spread in the other unit, if the form holds one. */
export function otherSpread({ mean, spread, scv }: Inputs): number | undefined {
  const [average, given] = [parseNumber(mean), parseNumber(scv ?? spread)];
  if (average === undefined || given === undefined || average <= 0 || given < 0) return undefined;
  return Number((scv === undefined ? (given / average) ** 2 : average * Math.sqrt(given)).toPrecision(6));
}

export function toQuestion(inputs: Inputs): { question: Question | null; errors: FieldErrors } {
  const read = new NumberReader();
  const spread = read.number("spread", inputs.scv ?? inputs.spread);
  const family = isFamily(inputs.family) ? inputs.family : undefined;
  const mean = read.number("mean", inputs.mean);
  const rest = {
    idleWeight: read.number("idleWeight", inputs.idleWeight),
    clientCount: read.whole("clientCount", inputs.clientCount),
    clientIndex: read.whole("clientIndex", inputs.clientIndex),
    inSystem: read.whole("inSystem", inputs.inSystem),
    elapsed: read.number("elapsed", inputs.elapsed),
  };
  if (!family) read.errors.family = "Choose a shape from the list.";
  if (rest.elapsed < 0) read.errors.elapsed = "Must be 0 or more.";
  if (rest.clientIndex > rest.clientCount) read.errors.clientIndex = `The day has only ${rest.clientCount}.`;
  if (rest.inSystem > rest.clientIndex) read.errors.inSystem = `Only ${rest.clientIndex} can have come so far.`;
  if (!read.ok || !family) return { question: null, errors: read.errors };
  const serviceTime = { mean, family, ...(inputs.scv === undefined ? { standardDeviation: spread } : { scv: spread }) };
  return { question: { serviceTime, ...rest }, errors: {} };
}
