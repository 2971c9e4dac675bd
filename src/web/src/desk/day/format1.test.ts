import { expect, test } from "vitest";
import format1 from "./format-1.json?raw";
import { readDay } from "./format1";
import { bookingsOf, deskOf } from "./migration";

// format-1.json stands for the days in people's browsers. It must never be edited to make this pass.
test("a day of format 1 becomes a desk and its bookings with nothing lost", () => {
  const { day, fault } = readDay(format1);
  if (!day) throw new Error(fault);
  expect(deskOf(day, "Europe/London").settings).toEqual({
    timeZone: "Europe/London",
    opensAt: "09:00",
    closesAt: "11:30",
    idleWeight: 0.6,
    noticeMinutes: 20,
    roundToMinutes: 5,
    graceMinutes: 10,
    serviceTime: { mean: 15, standardDeviation: 8, family: "phaseType" },
    kinds: [
      { id: "usual", name: "Follow-up", serviceTime: { mean: 15, standardDeviation: 8, family: "phaseType" } },
      { id: "4417", name: "First visit", serviceTime: { mean: 30, standardDeviation: 12.5, family: "lognormal" } },
    ],
  });
  expect(bookingsOf(day).map(({ label, ...rest }) => ({ name: label, ...rest }))).toEqual(JSON.parse(format1).clients);
});

test("the kind that every day began with becomes the desk's usual visit", () => {
  const { day, fault } = readDay(format1.replace("Follow-up", "Usual visit"));
  if (!day) throw new Error(fault);
  expect(deskOf(day, "UTC").settings).toMatchObject({ serviceTime: { mean: 15 }, kinds: [{ id: "4417" }] });
  expect(bookingsOf(day).flatMap(({ kind }) => kind ?? [])).toEqual(["4417", "4417"]);
});

test.each([
  ['"format": 1', '"format": 2', "comes from a newer release (format 2)"],
  ['"clients": [', '"clients": ', "it is not JSON"],
  ['"mean": 15', '"mean": "15"', "settings.kinds.0.mean"],
  ['"absent": true', '"absent": true, "phone": "1"', "clients.1.phone"],
  ["2026-03-09T09:36:00.000Z", "soon", "clients.3.arrivedAt"],
  ['"id": "107"', '"id": "106"', "two clients share an id"],
  ['"id": "4417"', '"id": "other"', "unknown kind of visit"],
])("with %s changed to %s, the fault is named", (from, to, fault) => {
  expect(readDay(format1.replace(from, to))).toEqual({ fault: expect.stringContaining(fault) });
});
