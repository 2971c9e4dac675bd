import * as v from "valibot";
import type { Schemas } from "../../api/problem";

// Format 1 is in people's browsers and files. To change it, add a format 2 and convert this one in dayFile.ts.
export const format = 1;

const id = v.pipe(v.string(), v.nonEmpty());
const number = v.pipe(v.number(), v.finite());
const instant = v.optional(v.pipe(v.string(), v.isoTimestamp()));
const timeOfDay = v.nullable(v.pipe(v.string(), v.isoTime()));

// Strict, because a member that this release dropped on reading would be lost at the next save.
const kind = v.strictObject({
  id,
  name: v.string(),
  mean: number,
  spread: number,
  family: v.picklist(["phaseType", "lognormal", "gamma", "weibull"]),
});

const client = v.strictObject({
  id,
  name: v.string(),
  kind: id,
  noShowProbability: v.optional(number),
  appointment: instant,
  arrivedAt: instant,
  startedAt: instant,
  finishedAt: instant,
  absent: v.optional(v.boolean()),
});

const settings = v.strictObject({
  date: v.pipe(v.string(), v.isoDate()),
  opens: timeOfDay,
  closes: timeOfDay,
  idleWeight: number,
  noticeMinutes: v.nullable(number),
  roundToMinutes: number,
  graceMinutes: number,
  kinds: v.tupleWithRest([kind], kind),
});

export const daySchema = v.pipe(
  v.strictObject({ format: v.literal(format), settings, clients: v.array(client) }),
  v.check((day) => new Set(day.clients.map((each) => each.id)).size === day.clients.length, "two clients share an id"),
  v.check(
    (day) => day.clients.every((each) => day.settings.kinds.some((known) => known.id === each.kind)),
    "a client has an unknown kind of visit",
  ),
);

export type Day = v.InferOutput<typeof daySchema>;
export type Settings = Day["settings"];
export type Client = v.InferOutput<typeof client>;
export type Kind = v.InferOutput<typeof kind>;

/** Says nothing about its owner. `randomUUID` is missing on plain HTTP, which a clinic's own network may use. */
export const newId = (): string => crypto.getRandomValues(new BigUint64Array(1)).join("");

export const usualVisit = "Usual visit";

export const emptyDay = (date: string): Day => ({
  format,
  settings: {
    date,
    opens: null,
    closes: null,
    idleWeight: 0.5,
    noticeMinutes: 15,
    roundToMinutes: 5,
    graceMinutes: 10,
    kinds: [{ id: "usual", name: usualVisit, mean: 20, spread: 14, family: "phaseType" }],
  },
  clients: [],
});

export const kindOf = ({ kinds }: Settings, { kind }: Client): Kind => kinds.find((each) => each.id === kind) ?? kinds[0];

/** Worked out here as well as by the service, so that the desk keeps going without it. */
export function statusOf(client: Client): Schemas["ClientStatus"] {
  if (client.absent) return "absent";
  if (client.finishedAt) return "done";
  if (client.startedAt) return "inService";
  if (client.arrivedAt) return "waiting";
  return client.appointment ? "promised" : "unscheduled";
}
