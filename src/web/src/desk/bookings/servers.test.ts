import { expect, test } from "vitest";
import { serverMeant } from "./servers";

const lanes = ["Dr North", "Ann Søndergård", "Ann Émile", "Room 1"].map((name, index) => ({ id: `s${index}`, name }));

test.each([
  ["NORTH, Ann", "s0"],
  ["dr. emile", "s2"],
  ["s1", "s1"],
  ["Ann", undefined],
  ["Dr", undefined],
  ["Room 12", undefined],
])("“%s” means %s", (written, id) => expect(serverMeant(written, lanes)).toBe(id));
