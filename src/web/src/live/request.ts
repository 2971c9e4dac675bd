import { asProblem, Problem } from "../api/problem";
import { pageAddress } from "./links";

const patienceMs = 15_000;

/** A route, relative to the page, with the token that opens it. */
export interface Door {
  path: string;
  token: string;
}

/** The response if it is a success. The live screens do without the generated client, to stay small. */
export async function open({ path, token }: Door, init: RequestInit): Promise<Response> {
  // A header cannot hold every character that a mangled link can.
  const headers = { ...init.headers, Authorization: `Bearer ${token.replace(/[^!-~]/g, "")}` };
  const response = await fetch(new URL(path, pageAddress()), { ...init, headers, cache: "no-store" });
  if (!response.ok) throw new Problem(response.status, await response.json().catch(() => ({})));
  return response;
}

/** Sends and reads JSON, and throws a `Problem` on any failure. */
export async function request<T>(method: "GET" | "POST" | "PUT" | "DELETE", door: Door, body?: object): Promise<T> {
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), patienceMs);
  try {
    const content = body && { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
    const response = await open(door, { method, signal: giveUp.signal, ...content });
    return (response.status === 204 ? undefined : await response.json()) as T;
  } catch (error) {
    throw asProblem(error);
  } finally {
    clearTimeout(timer);
  }
}
