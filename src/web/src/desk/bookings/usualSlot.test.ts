import { expect, test } from "vitest";
import { usualSlot } from "./usualSlot";

const rows = [20, 50, 20].map((minutes) => ({ minutes }));
const serviceTime = { mean: 35, scv: 0.25 };

test("a clinic's commonest booking is taken for its usual visit", () => {
  expect(usualSlot(rows, { serviceTime })).toBe(20);
});

test("a round's jobs keep their lengths", () => {
  expect(usualSlot(rows, { serviceTime, travel: {} })).toBeUndefined();
});
