import type { Problem, Schemas } from "../api/problem";
import type { paths } from "../api/schema";

export type BacktestQuery = NonNullable<paths["/v1/history/backtest"]["post"]["parameters"]["query"]>;

export const labels = {
  sheet: "Sheet",
  durationColumn: "Length of the visit",
  unit: "Unit",
  startColumn: "Start",
  endColumn: "End",
  groupColumn: "Kind of visit",
  dayColumn: "Day",
  serverColumn: "Doctor or room",
  pooled: "Queues",
  bookedColumn: "Booked time",
  arrivalColumn: "Arrival time",
  clientColumn: "Client",
  statusColumn: "Cancelled or no-show",
  filterColumn: "Choose rows by",
  keep: "Keep only",
  drop: "Leave out",
  eventColumn: "Start or finish",
  caseColumn: "What pairs the rows",
  compactTimes: "Numbers like 830",
  dateOrder: "Order of dates",
  decimalSeparator: "Decimal mark",
  encoding: "Text encoding",
  timeZone: "Time zone",
} satisfies Partial<Record<keyof BacktestQuery, string>>;

export const termLabels = {
  noticeMinutes: "Notice for clients",
  turnoverMinutes: "Time between visits",
  closesAt: "Closing time",
  overtimeWeight: "Weight of overtime",
  delayWeight: "Weight of standing by",
  maxMovesPerClient: "Moves per client",
  minMoveMinutes: "Smallest move",
  breakMinutes: "Shortest break",
} satisfies Partial<Record<keyof BacktestQuery, string>>;

export type Option = keyof typeof labels;
export type Source = "duration" | "span" | "events";

/** The columns that give the lengths. */
export const columnsOf: Record<Source, Option[]> = {
  duration: ["durationColumn"],
  span: ["startColumn", "endColumn"],
  events: ["eventColumn"],
};

/** What the user has said about the file. The service finds out the rest, or says what it needs. */
export type Chosen = Partial<Record<Option, string>> & { source?: Source };

/** Null while the user has picked a source but not yet its columns. The service checks the values. */
export function toQuery({ source, ...options }: Chosen): BacktestQuery | null {
  if (source && columnsOf[source].some((option) => !options[option])) return null;

  // A column to choose rows by means nothing until it has values.
  const filter = options.filterColumn && (options.keep || options.drop) ? {} : { filterColumn: "", keep: "", drop: "" };
  return Object.fromEntries(Object.entries({ ...options, ...filter }).filter(([, value]) => value));
}

/** A refusal's account of the file. A 400 or a proxy's error has none. */
export const refusalOf = (problem?: Problem): Partial<Schemas["LogProblem"]> => problem?.body ?? {};

const formWords: Record<string, string> = { ...labels, ...termLabels };

/** The service's words, with the form's labels for its query keys. What it quotes from the file stays as it is. */
export const inFormWords = (message: string): string =>
  message.replace(/(?<!\w)'[^']*'|\b(?:[a-z]+[A-Z]\w+)\b/g, (word) =>
    Object.hasOwn(formWords, word) ? `“${formWords[word]}”` : word,
  );
