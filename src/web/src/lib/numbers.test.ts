import { expect, test } from "vitest";
import { parseNumber } from "./numbers";

test.each([
  ["12", 12],
  [" 0.5 ", 0.5],
  ["0,5", 0.5],
  ["0,125", 0.125],
  [".5", 0.5],
  ["12.", 12],
  ["1e-3", 0.001],
  ["-4", -4],
])("%j is read as %d", (text, number) => expect(parseNumber(text)).toBe(number));

test.each(["", " ", "1,200", "1,200.5", "12 min", "0x10", "Infinity", "1e999", "1.2.3"])("%j is not guessed at", (text) =>
  expect(parseNumber(text)).toBeUndefined(),
);
