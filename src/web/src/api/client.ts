import createClient from "openapi-fetch";
import { apiKey, keyAfter } from "./apiKey";
import { Problem } from "./problem";
import type { paths } from "./schema";

// Relative to the page, so that the service can sit under any path prefix.
export const api = createClient<paths>({ baseUrl: new URL(".", location.href).href });

type Send<T> = (common: { headers: Record<string, string>; signal: AbortSignal }) => Promise<{
  data?: T;
  error?: unknown;
  response: Response;
}>;

/** Sends a request with the API key, waits for another key on a 401, and throws any other failure. */
export async function call<T>(signal: AbortSignal, send: Send<T>, patienceSeconds = 45): Promise<T> {
  for (;;) {
    signal.throwIfAborted();
    const { key } = apiKey.state;
    const { data, error, response } = await send({
      headers: key ? { "X-Api-Key": key } : {},
      signal: AbortSignal.any([signal, AbortSignal.timeout(patienceSeconds * 1000)]),
    });
    if (response.ok && data !== undefined) return data;
    if (response.status !== 401) throw new Problem(response.status, typeof error === "object" && error ? error : {});
    await keyAfter(key);
  }
}
