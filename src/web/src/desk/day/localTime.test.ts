import { expect, test } from "vitest";
import { emptyDay } from "./day";
import { instantIn, localDateTime } from "./localTime";

// New York's clocks go forward in the night after this date.
const hours = (opens: string | null, closes: string | null) => ({ ...emptyDay("2026-03-07").settings, opens, closes });

test("a time of an ordinary day is on its date", () => {
  expect(instantIn(hours("09:00", "17:00"), "08:30")).toBe("2026-03-07T13:30:00.000Z");
  expect(localDateTime(instantIn(hours(null, null), "23:30"))).toBe("2026-03-07T23:30:00");
});

test.each([
  ["21:45", "2026-03-08T02:45:00.000Z"],
  ["01:00", "2026-03-08T06:00:00.000Z"],
  ["06:00", "2026-03-08T10:00:00.000Z"],
  ["06:20", "2026-03-08T10:20:00.000Z"],
])("%s of a night shift is %s", (time, instant) => expect(instantIn(hours("22:00", "06:00"), time)).toBe(instant));
