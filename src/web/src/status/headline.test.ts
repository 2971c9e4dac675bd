import { expect, test } from "vitest";
import type { ClientView } from "../clinic/contract";
import { Place } from "../live/Place";
import { millis } from "../live/time";
import { headlineOf } from "./headline";

test("a client who has stepped out is told when to be back, until that time has passed", () => {
  const view = { status: "waiting", steppedOut: true, lateUntil: "2026-03-09T10:10Z" } as ClientView;
  const detailAt = (now: string) => headlineOf(view, new Place("UTC"), millis(now)).detail;
  expect(detailAt("2026-03-09T10:00Z")).toContain("back by 10:10");
  expect(detailAt("2026-03-09T10:11Z")).toBe("You keep your place. Please tell us when you are back.");
});
