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
  dateOrder: "Order of dates",
  decimalSeparator: "Decimal mark",
  encoding: "Text encoding",
  timeZone: "Time zone",
} satisfies Partial<Record<keyof BacktestQuery, string>>;

export type Option = keyof typeof labels;
export type Source = "duration" | "span";

/** What the user has said about the file. The service finds out the rest, or says what it needs. */
export type Chosen = Partial<Record<Option, string>> & { source?: Source };

/** Null while the user has picked a source but not yet its columns. The service checks the values. */
export function toQuery({ source, ...options }: Chosen): BacktestQuery | null {
  const needed =
    source === "duration" ? [options.durationColumn] : source === "span" ? [options.startColumn, options.endColumn] : [];
  if (needed.some((column) => !column)) return null;
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value));
}

/** A refusal's account of the file. A 400 or a proxy's error has none. */
export const refusalOf = (problem?: Problem): Partial<Schemas["LogProblem"]> => problem?.body ?? {};

/** The service's words, with the form's labels for its query keys. */
export const inFormWords = (message: string): string =>
  message
    .replace(/'[^']*'|\b[a-z]+(?:Column|Order|Separator|Zone)\b/g, (word) =>
      Object.hasOwn(labels, word) ? `“${labels[word as Option]}”` : word,
    )
    .replace("The dynamic and myopic policies", "“Adaptive” and “One step ahead”")
    .replace("callAhead always gives noticeMinutes", "“Adaptive with notice” always gives the notice");
