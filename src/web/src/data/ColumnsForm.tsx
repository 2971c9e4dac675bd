import type { Schemas } from "../api/problem";
import type { FieldErrors } from "../lib/numbers";
import { type Choices, SelectField } from "../ui/Field";
import { Toggle } from "../ui/Toggle";
import { type Chosen, labels, type Option, type Source } from "./reading";

interface Props {
  chosen: Chosen;
  columns: string[];
  readAs?: Schemas["ReadAs"] | null;
  errors: FieldErrors;
  onChange: (chosen: Chosen) => void;
}

const named = (names: string[]): Choices => names.map((name) => [name, name]);

const sources = [
  ["span", "Start and end"],
  ["duration", "Lengths"],
] as const;

const rarer = {
  dateOrder: Object.entries({ dayFirst: "Day, month, year", monthFirst: "Month, day, year", yearFirst: "Year, month, day" }),
  decimalSeparator: Object.entries({ point: "Point, as in 12.5", comma: "Comma, as in 12,5" }),
  encoding: Object.entries({
    "utf-8": "Unicode (UTF-8)",
    "windows-1252": "Western European",
    "windows-1250": "Central European",
    "windows-1251": "Cyrillic",
    "windows-1253": "Greek",
    "windows-1254": "Turkish",
    "windows-1255": "Hebrew",
    "windows-1256": "Arabic",
    shift_jis: "Japanese",
    gbk: "Simplified Chinese",
    big5: "Traditional Chinese",
    "euc-kr": "Korean",
  }),
  timeZone: named(Intl.supportedValuesOf("timeZone")),
} satisfies Partial<Record<Option, Choices>>;

/** How the file was read, with every part of it open to correction. */
export function ColumnsForm({ chosen, columns, readAs, errors, onChange }: Props) {
  const found: Partial<Record<Option, string | null>> = readAs ?? {};
  const shown = (option: Option) => chosen[option] ?? found[option] ?? "";
  const source = chosen.source ?? (readAs?.endColumn || (errors.endColumn && !errors.durationColumn) ? "span" : "duration");
  const rarerOptions = Object.keys(rarer) as (keyof typeof rarer)[];

  // Correcting one column keeps the other that is on show.
  const pinned = (to: Source): Chosen => ({
    ...chosen,
    source: to,
    durationColumn: to === "duration" ? shown("durationColumn") : undefined,
    startColumn: to === "span" ? shown("startColumn") : undefined,
    endColumn: to === "span" ? shown("endColumn") : undefined,
  });

  function select(option: Option, choices: Choices, blank: string, base = chosen) {
    return (
      <SelectField
        key={option}
        label={labels[option]}
        choices={[["", blank], ...choices]}
        value={shown(option)}
        error={errors[option]}
        onChange={(value) => onChange({ ...base, [option]: value })}
      />
    );
  }

  return (
    <>
      {readAs && readAs.sheets.length > 1 && select("sheet", named(readAs.sheets), "Choose…", {})}
      {columns.length > 0 && (
        <>
          <Toggle label="What the file has" choices={sources} value={source} onChange={(to) => onChange(pinned(to))} />
          <div class="pair">
            {source === "span"
              ? (["startColumn", "endColumn"] as const).map((option) => select(option, named(columns), "Choose…", pinned(source)))
              : select("durationColumn", named(columns), "Choose…", pinned(source))}
            {(source === "duration" || errors.unit || chosen.unit) &&
              select("unit", named(["seconds", "minutes", "hours"]), "As written")}
          </div>
          {select("groupColumn", named(columns), "All visits alike")}
          {select("dayColumn", named(columns), "The date of the start")}
        </>
      )}
      <details open={rarerOptions.some((option) => errors[option] || chosen[option] !== undefined)}>
        <summary>Dates, decimals and encoding</summary>
        <div class="stack">{rarerOptions.map((option) => select(option, rarer[option], "As the file shows"))}</div>
      </details>
    </>
  );
}
