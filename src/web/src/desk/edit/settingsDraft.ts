import { type FieldErrors, NumberReader } from "../../lib/numbers";
import { isFamily } from "../../ui/families";
import type { Day, Kind, Settings } from "../day/day";

export type KindDraft = Record<keyof Kind, string>;
export type SettingsDraft = Record<Exclude<keyof Settings, "kinds">, string> & { kinds: KindDraft[] };

export const kindDraft = (kind: Kind): KindDraft => ({ ...kind, mean: String(kind.mean), spread: String(kind.spread) });

export const toDraft = (settings: Settings): SettingsDraft => ({
  date: settings.date,
  opens: settings.opens ?? "",
  closes: settings.closes ?? "",
  idleWeight: String(settings.idleWeight),
  noticeMinutes: String(settings.noticeMinutes ?? ""),
  roundToMinutes: String(settings.roundToMinutes),
  graceMinutes: String(settings.graceMinutes),
  kinds: settings.kinds.map(kindDraft),
});

export function fromDraft(draft: SettingsDraft): { settings?: Settings; errors: FieldErrors } {
  const read = new NumberReader();
  const [first, ...others] = draft.kinds.map(({ id, name, mean, spread, family }): Kind => {
    if (!name.trim()) read.errors[`${id}.name`] = "Enter a name.";
    return {
      id,
      name: name.trim(),
      mean: read.number(`${id}.mean`, mean),
      spread: read.number(`${id}.spread`, spread),
      family: isFamily(family) ? family : "phaseType",
    };
  });
  const rest = {
    date: draft.date,
    opens: draft.opens || null,
    closes: draft.closes || null,
    idleWeight: read.number("idleWeight", draft.idleWeight),
    noticeMinutes: read.optional("noticeMinutes", draft.noticeMinutes),
    // Whole minutes, since times are shown and told without seconds.
    roundToMinutes: read.whole("roundToMinutes", draft.roundToMinutes),
    graceMinutes: read.number("graceMinutes", draft.graceMinutes),
  };
  if (rest.roundToMinutes < 1) read.errors.roundToMinutes = "Enter 1 or more.";
  if (!/^\d{4}-\d\d-\d\d$/.test(draft.date)) read.errors.date = "Enter a date.";
  return { settings: read.ok && first ? { ...rest, kinds: [first, ...others] } : undefined, errors: read.errors };
}

/** A day with one client of each kind, under that kind's id, which makes the service judge every setting. */
export const trialDay = (day: Day, settings: Settings): Day => ({
  ...day,
  settings,
  clients: settings.kinds.map(({ id, name }) => ({ id, name, kind: id })),
});

const fields: [RegExp, string][] = [
  [/\.serviceTime\.standardDeviation$/, ".spread"],
  [/\.serviceTime(\.mean)?$/, ".mean"],
  [/^(opens|closes)At$/, "$1"],
];

export const settingOf = (path: string): string | undefined =>
  ["now", "timeZone", "clients"].includes(path) ? undefined : fields.reduce((name, [from, to]) => name.replace(from, to), path);

/** Keeps any kind that a client has been given since the form was opened. */
export function withSettings(day: Day, settings: Settings): Day {
  const isMissed = ({ id }: Kind) =>
    day.clients.some((each) => each.kind === id) && !settings.kinds.some((each) => each.id === id);
  return { ...day, settings: { ...settings, kinds: [...settings.kinds, ...day.settings.kinds.filter(isMissed)] } };
}
