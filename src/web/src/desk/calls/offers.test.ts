import { expect, test } from "vitest";
import type { ClientRecord } from "../../clinic/contract";
import { type Offer, offersFor } from "./offers";

const at = (time: string) => `2026-03-09T${time}:00Z`;

const view = (clients: ClientRecord[], calls: Record<string, string>) => ({
  version: 1,
  deskVersion: 1,
  state: "open" as const,
  day: { clients },
  calls: Object.entries(calls).map(([clientId, time]) => ({ clientId, appointment: at(time), movedFrom: null })),
});

const inShort = (offers: Offer[]) => offers.map(({ clientId, appointment }) => `${clientId} ${appointment.slice(11, 16)}`);
const [a, b] = [{ id: "a" }, { id: "b" }];
const shown = offersFor(view([a, b], { a: "09:15" }), []);

test("a time on show outlasts newer advice, and a client added behind", () => {
  expect(inShort(offersFor(view([a, b], { a: "09:20" }), shown))).toEqual(["a 09:15"]);
  expect(inShort(offersFor(view([a, b, { id: "c" }], {}), shown))).toEqual(["a 09:15"]);
});

test.each([
  ["the order changes", view([b, a], { b: "09:15", a: "09:30" }), ["b 09:15", "a 09:30"]],
  ["the slot is advised for another", view([a, { ...b, priority: 1 }], { b: "09:15" }), ["b 09:15"]],
  ["another is given a time", view([a, { ...b, appointment: at("09:15") }], { a: "09:30" }), ["a 09:30"]],
  ["they are told elsewhere", view([{ ...a, appointment: at("09:20") }, b], {}), []],
  ["they walk in", view([{ ...a, arrivedAt: at("09:01") }, b], {}), []],
])("it goes when %s", (_, next, offers) => expect(inShort(offersFor(next, shown))).toEqual(offers));
