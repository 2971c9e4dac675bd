import { api, call } from "../api/client";
import type { Schemas } from "../api/problem";
import type { DayQuestion, Question } from "./inputs";

export const askNext = (body: Question, signal: AbortSignal) =>
  call(signal, (common) => api.POST("/v1/next-appointment", { ...common, body }));

export type PolicyQuestion = DayQuestion & { elapsed: number };

/** The route sends CSV only to those who ask for it. */
export const askPolicy = (question: PolicyQuestion, signal: AbortSignal) =>
  call(signal, (common) => api.POST("/v1/policy", { ...common, body: { ...question, aloneJustBegun: true } })) as Promise<
    Schemas["PolicyResponse"]
  >;

export const askComparison = (body: DayQuestion, signal: AbortSignal) =>
  call(signal, (common) => api.POST("/v1/comparison", { ...common, body }));

export type CurveQuestion = Omit<Question, "elapsed"> & { upTo: number };

export interface CurvePoint {
  elapsed: number;
  gap: number;
}

const curveSteps = 16;

/** One point after another, so that a curve never crowds other users out of the service's queue. */
export async function askCurve({ upTo, ...state }: CurveQuestion, signal: AbortSignal): Promise<CurvePoint[]> {
  const points: CurvePoint[] = [];
  for (let step = 0; step <= curveSteps; step++) {
    // The curve bends most near zero.
    const elapsed = upTo * (step / curveSteps) ** 1.5;
    const { interarrivalTime } = await askNext({ ...state, elapsed }, signal);
    if (interarrivalTime === null) break;
    points.push({ elapsed, gap: interarrivalTime });
  }
  return points;
}
