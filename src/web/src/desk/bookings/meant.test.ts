import { expect, test } from "vitest";
import type { Board } from "../../clinic/board";
import { meantBy } from "./meant";
import type { BookingList } from "./reading";

const at = (time: string) => `2026-03-09T${time}:00Z`;
const person = (id: string, time: string, more = {}) => ({ id, ticket: { label: "Jo" }, appointment: at(time), ...more });

function meant(people: object[], times: Record<string, string>) {
  const rows = Object.entries(times).map(([id, time]) => ({ id, label: "Jo", appointment: at(time) }));
  return meantBy(rows as BookingList["clients"], { people } as Board).map((each) => each?.id);
}

test("namesakes keep their places when their ids shift", () => {
  const people = [person("1", "11:00"), person("2", "12:00")];
  expect(meant(people, { 1: "12:00" })).toEqual(["2"]);
  expect(meant(people, { 1: "10:30", 2: "11:00", 3: "12:00" })).toEqual([undefined, "1", "2"]);
});

test("a new time means the same client, unless their visit began well before it", () => {
  expect(meant([person("1", "11:00")], { 1: "14:00" })).toEqual(["1"]);
  expect(meant([person("1", "11:00", { startedAt: at("11:02") })], { 1: "14:00" })).toEqual([undefined]);
});
