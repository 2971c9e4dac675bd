import type { Problem } from "../../api/problem";
import { dateOrders } from "../../ui/dateOrders";
import { type Choices, SelectField } from "../../ui/Field";
import { type BookingList, type Chosen, columnLabels } from "./reading";

interface Props {
  list?: BookingList;
  problem?: Problem;
  chosen: Chosen;
  onChange: (chosen: Chosen) => void;
}

const otherLabels: Partial<Record<string, string>> = {
  sheet: "Sheet",
  unit: "Unit of the lengths",
  dateOrder: "Order of dates",
  encoding: "Text encoding",
};

const asChoices = (values: readonly string[]): Choices => values.map((value) => [value, value]);

const units = asChoices(["seconds", "minutes", "hours"]);

/** How the file was read, to correct. It opens by itself where the service asks for a choice. */
export function ReadingOptions({ list, problem, chosen, onChange }: Props) {
  const asked = problem?.body.options ?? [];
  const columns = list?.columns ?? problem?.body.columns ?? [];
  const readAs: Partial<Record<string, unknown>> = list?.readAs ?? {};
  const choices = new Map<string, Choices>(asked.map((option) => [option.name, asChoices(option.choices)]));
  if ((list?.readAs.sheets?.length ?? 0) > 1) choices.set("sheet", asChoices(list?.readAs.sheets ?? []));
  if (readAs.unit || chosen.unit) choices.set("unit", units);
  if (readAs.dateOrder || chosen.dateOrder || choices.has("dateOrder")) choices.set("dateOrder", dateOrders);
  for (const key of columns.length > 0 ? Object.keys(columnLabels) : []) {
    choices.set(key, [...asChoices(columns), ...(key === "timeColumn" ? [] : [["none", "None"] as const])]);
  }
  for (const [key, value] of Object.entries(chosen)) if (value && !choices.has(key)) choices.set(key, asChoices([value]));
  if (choices.size === 0) return null;

  return (
    <details open={asked.length > 0 || undefined}>
      <summary>How the file is read</summary>
      <div class="fields">
        {[...choices].map(([key, values]) => (
          <SelectField
            key={key}
            label={{ ...otherLabels, ...columnLabels }[key] ?? key}
            choices={[["", "Find out"], ...values]}
            value={chosen[key] ?? String(readAs[key] ?? "")}
            error={asked.some(({ name }) => name === key) ? "Choose this." : undefined}
            onChange={(value) => onChange({ ...chosen, [key]: value || undefined })}
          />
        ))}
      </div>
    </details>
  );
}
