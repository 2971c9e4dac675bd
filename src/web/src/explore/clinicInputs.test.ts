import { expect, test } from "vitest";
import { clinicDefaults, toClinic } from "./clinicInputs";

test("the weight of overtime is sent only with a closing time", () => {
  const typed = { ...clinicDefaults, serverCount: "2", noShowPercent: "12,5", overtimeWeight: "3" };
  const open = { serverCount: 2, turnover: 0, noShowProbability: 0.125 };
  expect(toClinic(typed).clinic?.conditions).toEqual(open);
  expect(toClinic({ ...typed, closesAt: "240" }).clinic?.conditions).toEqual({ ...open, closesAt: 240, overtimeWeight: 3 });
});

test("every unreadable field is named, and nothing is asked", () => {
  const { clinic, errors } = toClinic({ ...clinicDefaults, serverCount: "1.5", closesAt: "17:00", noShowPercent: "100" });
  expect(clinic).toBeNull();
  expect(Object.keys(errors).sort()).toEqual(["closesAt", "noShowPercent", "serverCount"]);
});
