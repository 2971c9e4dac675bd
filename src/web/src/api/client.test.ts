import { afterEach, expect, test, vi } from "vitest";
import { uploading } from "./upload";

vi.stubGlobal("location", { href: "http://localhost/" });
const { call } = await import("./client");

afterEach(() => vi.useRealTimers());

const neverAnswered = ({ signal }: { signal: AbortSignal }) =>
  new Promise<never>((_, reject) => signal.addEventListener("abort", () => reject(new DOMException("", "AbortError"))));

test("a service that stays silent is named when patience runs out", async () => {
  vi.useFakeTimers();
  const outcome = expect(call(new AbortController().signal, neverAnswered, 3)).rejects.toThrow("did not answer in time");
  await vi.advanceTimersByTimeAsync(3000);
  await outcome;
});

test("a cancelled request is stopped, and is no time-out", async () => {
  const caller = new AbortController();
  const answer = call(caller.signal, neverAnswered);
  caller.abort();
  await expect(answer).rejects.toMatchObject({ name: "AbortError" });
});

test("an upload has one content type", () => {
  const setRequestHeader = vi.fn();
  vi.stubGlobal(
    "XMLHttpRequest",
    class {
      upload = {};
      open = vi.fn();
      send = vi.fn();
      setRequestHeader = setRequestHeader;
    },
  );
  const request = new Request("http://localhost/", { method: "POST", headers: { "Content-Type": "application/json" } });
  void uploading(new Blob(["a"]), () => {})(request);
  expect(setRequestHeader.mock.calls).toEqual([["content-type", "application/octet-stream"]]);
});
