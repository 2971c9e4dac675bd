import { api, call } from "../../api/client";
import type { Problem, Schemas } from "../../api/problem";
import type { paths } from "../../api/schema";
import { uploading } from "../../api/upload";

export type BookingList = Schemas["BookingList"];
export type Query = paths["/v1/bookings/read"]["post"]["parameters"]["query"];

export const columnLabels = {
  timeColumn: "Time",
  dateColumn: "Date",
  nameColumn: "Name",
  serverColumn: "With",
  kindColumn: "Kind of visit",
  lengthColumn: "Length",
  statusColumn: "Status",
  idColumn: "Booking number",
} satisfies Partial<Record<keyof Query, string>>;

/** What the user has said about the file. The service finds out the rest, or says what it needs. */
export type Chosen = Partial<Record<string, string>>;

const patienceSeconds = 300;

/** The body is empty here, since `fetch` sends the file itself. */
export const readBookings = (file: Blob, query: Query, signal: AbortSignal): Promise<BookingList> =>
  call(
    signal,
    (common) =>
      api.POST("/v1/bookings/read", { ...common, params: { query }, body: "", fetch: uploading(file, () => undefined) }),
    patienceSeconds,
  );

/** The service's own words for these name query keys, which a desk never sees. */
const questions: Partial<Record<Schemas["LogFault"], string>> = {
  missingColumn: "It is not clear which column is which.",
  ambiguousColumn: "It is not clear which column is which.",
  ambiguousSheet: "Several sheets could hold the bookings.",
  missingUnit: "It is not clear whether the lengths are seconds, minutes or hours.",
  ambiguousDateOrder: "The order of day and month is not clear, or does not fit all the dates.",
};

export function inDeskWords({ body: { fault }, message }: Problem): string {
  const question = fault && questions[fault];
  return question ? `${question} Choose below.` : message;
}

export const skipReasons: Record<Schemas["BookingSkip"], string> = {
  otherDate: "on another date",
  cancelled: "cancelled",
  noShow: "did not come",
  finished: "over already",
  notBooked: "free or not booked",
  allDay: "all day",
  missingTime: "without a time",
  unreadableTime: "with a time that cannot be read",
  duplicate: "twice in the file",
  totalRow: "a total",
  repeatedHeader: "a repeated header",
  extraCells: "with too many cells",
};
