import { expect, test } from "vitest";
import { emptyDay } from "../desk/day/day";
import { inMinutes, withFit } from "./carry";

const fitted = (mean: number, scv = 0.25) => ({ mean, scv, family: "gamma" as const });

test.each([0.01, 10])("a fit with an SCV of %d stays within the service's limits when it is shortened", (scv) => {
  for (let mean = 0.0137; mean < 5000; mean *= 1.37) {
    const short = inMinutes(fitted(mean, scv));
    const ratio = (short.spread / short.mean) ** 2 / scv;
    expect(scv < 1 ? ratio : 1 / ratio).toBeGreaterThan(1 - 1e-12);
    expect(ratio).toBeCloseTo(1, 2);
  }
});

test("a second fit updates the kinds of the first, whose ids the clients hold", () => {
  const group = (name: string, mean: number, tooSmall = false) => ({ name, serviceTime: fitted(mean), tooSmall });
  const first = withFit(emptyDay("2026-03-09"), fitted(10), [group("Short", 6), group("Long", 30), group("Rare", 9, true)]);
  const { kinds } = withFit(first, fitted(12), [group("Long", 40)]).settings;
  expect(kinds.map(({ name, mean }) => `${name} ${mean}`)).toEqual(["Usual visit 12", "Short 6", "Long 40"]);
  expect(kinds.map((kind) => kind.id)).toEqual(first.settings.kinds.map((kind) => kind.id));
});
