import { brief } from "../lib/format";
import { parseNumber } from "../lib/numbers";
import { Field, type FieldProps } from "./Field";

function inWords(weight: number | undefined): string | undefined {
  if (weight === undefined || weight <= 0 || weight >= 1) return undefined;
  if (weight === 0.5) return "A minute idle is as bad as a minute of waiting.";
  return weight > 0.5
    ? `A minute idle is as bad as ${brief(weight / (1 - weight))} minutes of waiting.`
    : `A minute of waiting is as bad as ${brief((1 - weight) / weight)} minutes idle.`;
}

/** The weight of idle time: a slider, and a box for the exact figure. */
export function BalanceField({ value, onChange, error }: Pick<FieldProps, "value" | "onChange" | "error">) {
  const hint = inWords(parseNumber(value));
  return (
    <Field label="What matters more" symbol="ω" hint={hint} error={error}>
      {(wiring) => (
        <div class="balance">
          <input
            {...wiring}
            type="range"
            min="0.01"
            max="0.99"
            step="0.01"
            value={parseNumber(value) ?? 0.5}
            aria-valuetext={hint}
            onInput={(event) => onChange(event.currentTarget.value)}
          />
          <input
            {...wiring}
            id={undefined}
            type="text"
            inputMode="decimal"
            aria-label="Weight of idle time"
            value={value}
            onInput={(event) => onChange(event.currentTarget.value)}
          />
          <span>Short waits</span>
          <span>No idle time</span>
        </div>
      )}
    </Field>
  );
}
