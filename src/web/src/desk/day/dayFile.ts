import * as v from "valibot";
import type { CsvCell } from "../../lib/csv";
import { download } from "../../lib/download";
import { type Day, daySchema, format, kindOf, statusOf } from "./day";
import { localDateTime } from "./localTime";

/** `fault` completes the sentence "This day …". */
export type Reading = { day: Day; fault?: undefined } | { day?: undefined; fault: string };

const newer = v.object({ format: v.pipe(v.number(), v.gtValue(format)) });

export function readDay(text: string): Reading {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return { fault: "cannot be read: it is not JSON" };
  }

  if (v.is(newer, json)) return { fault: `comes from a newer release (format ${json.format})` };
  const result = v.safeParse(daySchema, json);
  if (result.success) return { day: result.output };
  const [issue] = result.issues;
  return { fault: `cannot be read: ${issue.type === "check" ? issue.message : `${v.getDotPath(issue) ?? "it"} is not valid`}` };
}

export const downloadDay = (day: Day): void => download(`day-${day.settings.date}.json`, JSON.stringify(day, null, 2));

/** A visit log, in the form that My data reads. */
export const logRows = ({ settings, clients }: Day): CsvCell[][] => [
  ["Client", "Kind", "Status", "Appointment", "Arrived", "Start", "End"],
  ...clients.map((client) => [
    client.name,
    kindOf(settings, client).name,
    statusOf(client),
    ...[client.appointment, client.arrivedAt, client.startedAt, client.finishedAt].map((time) => time && localDateTime(time)),
  ]),
];
