import { expect, test } from "vitest";
import { inFormWords, toQuery } from "./reading";
import { endInWords, waitInWords } from "./words";

test("a loss is never worded as a gain", () => {
  expect([6.14, -12.4, -0.01].map(waitInWords)).toEqual([
    ["saved", "6.1 minutes"],
    ["cost", "12 minutes"],
    ["saved", "0.0 minutes"],
  ]);
  expect([31.8, -1.2, 0.4].map(endInWords)).toEqual(["32 minutes later", "1 minute earlier", "at the same time"]);
});

test("query keys become labels, except in the file's own text", () =>
  expect(inFormWords("A day's 'dayColumn' needs serverColumn or breakMinutes, not iPhone.")).toBe(
    "A day's 'dayColumn' needs “Doctor or room” or “Shortest break”, not iPhone.",
  ));

test("a filter is sent only when it is whole", () => {
  expect(toQuery({ filterColumn: "Site" })).toEqual({});
  expect(toQuery({ filterColumn: "", keep: "A" })).toEqual({});
  expect(toQuery({ filterColumn: "Site", keep: "A" })).toEqual({ filterColumn: "Site", keep: "A" });
});
