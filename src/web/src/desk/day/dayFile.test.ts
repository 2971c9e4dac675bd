import { expect, test } from "vitest";
import { statusOf } from "./day";
import { readDay } from "./dayFile";
import format1 from "./format-1.json?raw";

// format-1.json stands for the days in people's browsers. It must never be edited to make this pass.
test("a day of format 1 opens with nothing lost", () => {
  const { day } = readDay(format1);
  expect(day?.clients.map(statusOf)).toEqual([
    "done",
    "absent",
    "inService",
    "waiting",
    "promised",
    "unscheduled",
    "unscheduled",
  ]);
  expect(day).toMatchObject({ ...JSON.parse(format1), format: expect.any(Number) });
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
