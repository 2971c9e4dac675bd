import { expect, test } from "vitest";
import { Place } from "../live/Place";
import { timeOnDay } from "./timeOnDay";

const place = new Place("UTC");
const between = (opensAt: string, closesAt: string) => ({ idleWeight: 0.5, clients: [], opensAt, closesAt });
const night = between("2026-03-09T20:00Z", "2026-03-10T04:00Z");
const daytime = between("2026-03-09T09:00Z", "2026-03-09T17:00Z");

test.each([
  [night, "19:30", "2026-03-09T19:30"],
  [night, "00:10", "2026-03-10T00:10"],
  [night, "05:00", "2026-03-10T05:00"],
  [daytime, "07:00", "2026-03-09T07:00"],
])("a typed time goes to the date that is nearer to the day's hours: %#", (day, typed, instant) => {
  expect(timeOnDay({ date: "2026-03-09", day, place, now: Date.parse(day.opensAt) }, typed)).toBe(`${instant}:00.000Z`);
});

test("after midnight on a day that has overrun, a typed time is the nearer to now", () => {
  const board = { date: "2026-03-09", day: daytime, place, now: Date.parse("2026-03-10T00:20Z") };
  expect([timeOnDay(board, "23:50"), timeOnDay(board, "00:10")]).toEqual([
    "2026-03-09T23:50:00.000Z",
    "2026-03-10T00:10:00.000Z",
  ]);
});

test("a day that is long over keeps its own date", () => {
  expect(timeOnDay({ date: "2026-03-09", day: daytime, place, now: Date.parse("2026-03-10T09:00Z") }, "09:10")).toBe(
    "2026-03-09T09:10:00.000Z",
  );
});
