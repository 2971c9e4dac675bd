import { expect, test } from "vitest";
import { fromQuery, otherSpread, toQuery, toQuestion } from "./inputs";

test("a link with an SCV asks with that SCV, and survives a round trip", () => {
  const { inputs } = fromQuery("mean=1&scv=0.25");
  expect(toQuestion(inputs).question?.serviceTime).toEqual({ mean: 1, scv: 0.25, family: "phaseType" });
  expect(otherSpread(inputs)).toBe(0.5);
  expect(fromQuery(toQuery(inputs))).toEqual({ inputs, ignored: [] });
});

test("unknown and repeated keys are named", () =>
  expect(fromQuery("meen=5&spread=3&scv=1&elapsed=1&elapsed=2").ignored).toEqual(["meen=5", "scv=1", "elapsed=2"]));

test("every unreadable field is named, and nothing is asked", () => {
  const { question, errors } = toQuestion(fromQuery("mean=abc&clientCount=12.5&family=normal&inSystem=9").inputs);
  expect(question).toBeNull();
  expect(Object.keys(errors).sort()).toEqual(["clientCount", "family", "inSystem", "mean"]);
});
