import { api, call } from "../api/client";
import type { DeskRequest } from "../clinic/contract";

/** Returns the new desk's token. This is the one step for which a service with API keys asks for one. */
export async function makeDesk(body: DeskRequest): Promise<string> {
  const { deskToken } = await call(new AbortController().signal, (common) => api.POST("/v1/desks", { ...common, body }));
  return deskToken;
}
