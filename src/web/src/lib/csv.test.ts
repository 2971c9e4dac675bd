import { expect, test } from "vitest";
import { type CsvCell, toCsv } from "./csv";

const line = (...cells: CsvCell[]) => toCsv([cells]).slice(1, -1);

test.each(["=1+1", "+1", "-1", "@SUM(A1)", " =1", "＝1"])("the name %j stays text", (name) =>
  expect(line(name)).toBe(`'${name}`),
);

test("a formula after a semicolon stays text", () => expect(line("a;=1")).toBe("a;'=1"));

test("numbers, blanks and ordinary names are left alone", () =>
  expect(line(-1.5, null, "Room 2-b", 'a "b", c')).toBe('-1.5,,Room 2-b,"a ""b"", c"'));
