import { expect, test } from "vitest";
import { readAddress } from "./address";

test.each([
  ["192.168.1.20", "http://192.168.1.20:5080/clinic/"],
  [" desk.local:80 ", "http://desk.local/clinic/"],
  ["https://example.org/times", "https://example.org/times/"],
  ["http://192.168.1.20:5080/#desk", "http://192.168.1.20:5080/"],
  ["ftp://example.org", undefined],
  ["", undefined],
])("“%s” is the address %s", (text, address) => expect(readAddress(text, "http://localhost:5080/clinic/")).toBe(address));
