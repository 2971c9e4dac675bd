import { expect, test } from "vitest";
import { browserZone, Place } from "./Place";

const amsterdam = new Place("Europe/Amsterdam");

test("times are on the place's wall, not on the device's", () => {
  expect(amsterdam.timeOfDay("2026-03-09T23:41:59Z")).toBe("00:41");
  expect(amsterdam.date("2026-03-09T23:41:59Z")).toBe("2026-03-10");
  expect(new Place("Asia/Kathmandu").timeOfDay("2026-03-09T09:00:00-04:00")).toBe("18:45");
});

test("a range names the half of the day once, unless it passes noon, and no line can end in it", () => {
  const range = (from: string, to: string) => amsterdam.range(`2026-03-09T${from}+01:00`, `2026-03-09T${to}+01:00`);
  expect(range("10:55", "11:13")).toMatch(/^10:55–11:13[^ ]AM$/);
  expect(range("11:55", "12:13")).toMatch(/^11:55[^ ]AM–12:13[^ ]PM$/);
});

test.each([
  ["2026-03-29", "01:30", "2026-03-29T00:30"],
  ["2026-03-29", "02:30", "2026-03-29T01:30"],
  ["2026-03-29", "09:00", "2026-03-29T07:00"],
  ["2026-10-25", "02:30", "2026-10-25T00:30"],
  ["2026-10-25", "09:00", "2026-10-25T08:00"],
])("as the clocks change, %s at %s is %s UTC", (date, time, instant) => {
  expect(amsterdam.instant(date, time)).toBe(`${instant}:00.000Z`);
});

test("a zone that the browser does not know follows the offset of the service's times", () => {
  const place = new Place("Nowhere/New", "2026-03-09T09:00:00-03:30");
  expect(place.timeOfDay("2026-03-09T12:30:00Z")).toBe("09:00");
  expect(new Place("+03:00").instant("2026-03-09", "09:00")).toBe("2026-03-09T06:00:00.000Z");
});

test("a zone that the browser cannot name, or names wrongly, becomes its offset", () => {
  expect(browserZone()).toBe("America/New_York");
  expect(browserZone("Etc/Unknown")).toMatch(/^-0[45]:00$/);
  expect(browserZone("+03:00")).toMatch(/^-0[45]:00$/);
});
