import type { FieldErrors } from "../lib/numbers";
import type { components } from "./schema";

export type Schemas = components["schemas"];

/** Why there is no answer. Status 0 means that the service was not reached. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly body: Schemas["HttpValidationProblemDetails"] & Partial<Schemas["LogProblem"]> = {},
  ) {
    super(body.detail ?? (status === 0 ? "The service cannot be reached." : `The service answered with error ${status}.`));
  }

  /** Whether the same request may succeed later. */
  get isPassing(): boolean {
    return this.status === 0 || this.status === 408 || this.status === 429 || this.status >= 500;
  }

  /** The messages of a 400, under the names that a form has for the API's field paths. */
  byField(fieldOf: (path: string) => string): FieldErrors {
    const errors: FieldErrors = {};
    for (const [path, messages] of Object.entries(this.body.errors ?? {})) errors[fieldOf(path)] = messages.join(" ");
    return errors;
  }
}

/** `fetch` reports a broken connection as a TypeError, and a proxy's page in place of JSON ends in a SyntaxError. */
export function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const isTimeout = error instanceof DOMException && error.name === "TimeoutError";
  return new Problem(0, isTimeout ? { detail: "The service did not answer in time." } : {});
}

export const lastPart = (path: string): string => path.slice(path.lastIndexOf(".") + 1);
