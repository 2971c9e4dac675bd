import { beforeEach, expect, test } from "vitest";
import { withNewClient } from "./changes";
import { DayStore, dayKey } from "./DayStore";

const items = new Map<string, string>();
let isFull = false;

const storage: Storage = {
  get length() {
    return items.size;
  },
  key: (index) => [...items.keys()][index] ?? null,
  getItem: (key) => items.get(key) ?? null,
  removeItem: (key) => items.delete(key),
  clear: () => items.clear(),
  setItem(key, text) {
    if (isFull) throw new DOMException("Full", "QuotaExceededError");
    items.set(key, text);
  },
};

const openTab = () => new DayStore(() => storage);
const add = (tab: DayStore, name: string) => tab.change(name, (day) => withNewClient(day, name, "usual", Date.now()));
const names = (tab: DayStore) => tab.state.day.clients.map((client) => client.name);

beforeEach(() => {
  items.clear();
  isFull = false;
});

test("two tabs keep each other's changes, even before they are told of them", () => {
  const [one, other] = [openTab(), openTab()];
  add(one, "A");
  add(other, "B");
  add(one, "C");
  expect(names(openTab())).toEqual(["A", "B", "C"]);
});

test("undo goes back step by step, but never over another tab's change", () => {
  const tab = openTab();
  for (const name of ["A", "B", "C"]) add(tab, name);
  tab.undo();
  tab.undo();
  add(openTab(), "D");
  tab.undo();
  expect(names(openTab())).toEqual(["A", "D"]);
});

test("a full storage is reported, and the next save catches up", () => {
  const tab = openTab();
  isFull = true;
  add(tab, "A");
  expect(tab.state.isUnsaved).toBe(true);
  isFull = false;
  add(tab, "B");
  expect([tab.state.isUnsaved, names(openTab())]).toEqual([false, ["A", "B"]]);
});

test("unsaved changes and another tab's saved ones both survive", () => {
  const tab = openTab();
  isFull = true;
  add(tab, "A");
  isFull = false;
  add(openTab(), "B");
  add(tab, "C");
  expect(tab.state.obstacle?.fault).toContain("another tab");
  expect([names(tab), names(openTab())]).toEqual([["A", "C"], ["B"]]);
});

test.each(["{broken", "", '{"format":2}'])("the saved text %j is kept until it is safely set aside", (text) => {
  items.set(dayKey, text);
  const tab = openTab();
  add(tab, "A");
  isFull = true;
  expect(tab.setAside()).toBe(false);
  expect(items.get(dayKey)).toBe(text);
  isFull = false;
  expect(tab.setAside()).toBe(true);
  expect([names(openTab()), tab.aside().map((each) => each.text)]).toEqual([["A"], [text]]);
});

test("a day that is cleared from the storage stays in the tab, marked as unsaved", () => {
  const tab = openTab();
  add(tab, "A");
  items.clear();
  tab.sync();
  expect([tab.state.isUnsaved, names(tab)]).toEqual([true, ["A"]]);
});
