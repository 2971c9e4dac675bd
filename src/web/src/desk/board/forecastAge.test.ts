import { expect, test } from "vitest";
import { millis } from "../../live/time";
import { forecastAge } from "./forecastAge";

const at = (seconds: string) => `2026-03-09T09:00:${seconds}Z`;

test.each([
  ["20", "21", undefined],
  ["20", "25", "forecasts 25 s old"],
  ["05", "50", undefined],
])("a forecast of second 0, in a day sent at %s and read at %s, is noted as %s", (sent, read, note) => {
  expect(forecastAge({ forecastAt: at("00"), now: at(sent), state: "open" }, millis(at(read)))).toBe(note);
});
