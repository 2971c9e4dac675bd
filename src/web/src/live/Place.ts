import { locale } from "../language/language";
import { fullDay, iso, millis, minute, type Time } from "./time";

/** A format for the language on show. Each is made once, as making one is slow. */
function formatOf(options: Intl.DateTimeFormatOptions): () => Intl.DateTimeFormat {
  const made: Record<string, Intl.DateTimeFormat> = {};
  return () => (made[locale()] ??= new Intl.DateTimeFormat(locale(), { ...options, timeZone: "UTC" }));
}

const timeFormat = formatOf({ timeStyle: "short" });
const dateFormat = formatOf({ weekday: "long", day: "numeric", month: "long" });

/** The offset at the end of a timestamp or of a zone's name, such as `+03:00`, in milliseconds. */
function writtenOffset(text: string): number {
  const [, sign, hours = "0", minutes = "0"] = /([+-])(\d\d)(?::(\d\d))?$/.exec(text) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * minute;
}

function rulesOf(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    const digits = { year: "numeric", month: "numeric", day: "numeric", hour: "numeric", minute: "numeric" } as const;
    return new Intl.DateTimeFormat("en-US", { ...digits, hourCycle: "h23", timeZone });
  } catch {
    return undefined;
  }
}

/** The clock on the wall of a desk, wherever the device that shows it may be. */
export class Place {
  readonly #rules?: Intl.DateTimeFormat;
  readonly #fixedOffset: number;

  /** An old browser knows neither fixed offsets nor the newest names. There the offset of `localNow` stands in. */
  constructor(zone: string, localNow = zone) {
    this.#rules = rulesOf(zone);
    this.#fixedOffset = writtenOffset(localNow);
  }

  /** As the reader writes a time of day. No line may end between it and its AM or PM. */
  clock = (time: Time): string => timeFormat().format(this.#onTheWall(time)).replaceAll(" ", "\u00a0");

  /** Without AM or PM, for where the times around it tell. */
  shortClock = (time: Time): string => {
    const last = timeFormat().formatToParts(this.#onTheWall(time)).at(-1);
    return last?.type === "dayPeriod" ? this.clock(time).slice(0, -last.value.length).trimEnd() : this.clock(time);
  };

  range = (from: Time, to: Time): string => {
    const [first, last] = [this.clock(from), this.clock(to)];
    const isMorning = (time: Time) => this.timeOfDay(time) < "12:00";
    return first === last ? first : `${isMorning(from) === isMorning(to) ? this.shortClock(from) : first}–${last}`;
  };

  /** As `09:41`, for a time field. */
  timeOfDay = (time: Time): string => iso(this.#onTheWall(time)).slice(11, 16);

  date = (time: Time): string => iso(this.#onTheWall(time)).slice(0, 10);

  /** As `2026-03-09 09:41:00`, for a spreadsheet. */
  dateTime = (time: Time): string => iso(this.#onTheWall(time)).slice(0, 19).replace("T", " ");

  /** When the wall shows this date and time. Where the clocks change, the offset from before the change is used. */
  instant(date: string, timeOfDay: string): string {
    const wall = millis(`${date}T${timeOfDay}Z`);
    const [before, after] = [wall - this.offsetAt(wall - fullDay), wall - this.offsetAt(wall + fullDay)];
    return iso(this.#onTheWall(before) !== wall && this.#onTheWall(after) === wall ? after : before);
  }

  offsetAt(time: Time): number {
    if (!this.#rules) return this.#fixedOffset;
    const wholeMinute = Math.floor(millis(time) / minute) * minute;
    const parts = this.#rules.formatToParts(wholeMinute);
    const part = (type: string) => Number(parts.find((each) => each.type === type)?.value);
    return Date.UTC(part("year"), part("month") - 1, part("day"), part("hour"), part("minute")) - wholeMinute;
  }

  #onTheWall(time: Time): number {
    return millis(time) + this.offsetAt(time);
  }
}

/** A date such as `2026-03-09` in words. */
export const longDate = (date: string): string => dateFormat().format(millis(date));

/** This browser's zone by name. One that it cannot name, such as `Etc/Unknown`, becomes its present offset. */
export function browserZone(named: string | undefined = Intl.DateTimeFormat().resolvedOptions().timeZone): string {
  const offset = -new Date().getTimezoneOffset();
  const isUsable = named && named !== "Etc/Unknown" && new Place(named).offsetAt(Date.now()) === offset * minute;
  return isUsable ? named : `${offset < 0 ? "-" : "+"}${iso(Math.abs(offset) * minute).slice(11, 16)}`;
}
