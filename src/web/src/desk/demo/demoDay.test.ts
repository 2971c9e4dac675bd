import { expect, test } from "vitest";
import { losses } from "./demoDay";

// Visits of 12, 31 and 22 minutes: the second client comes 4 minutes after the first ends, the third 15 before the second does.
test("idle time and waiting add up as by hand", () => expect(losses([0, 16, 32])).toEqual({ idle: 4, waiting: 15 }));
