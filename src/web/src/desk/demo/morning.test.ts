import { expect, test } from "vitest";
import { hour } from "../../live/time";
import { idleInAll, lengths, opening, slot, unmovedUntil, waitingSoFar } from "./morning";

test("the morning without moves loses what Lindley's recursion says", () => {
  let [waiting, idle] = [0, 0];
  for (const own of Object.values(lengths)) {
    let wait = 0;
    for (const length of own.slice(0, -1)) {
      idle += Math.max(0, slot - wait - length);
      wait = Math.max(0, wait + length - slot);
      waiting += wait;
    }
  }

  const noon = opening + 3 * hour;
  expect([waitingSoFar(unmovedUntil(noon), noon), idleInAll(unmovedUntil(noon))]).toEqual([waiting, idle]);
});
