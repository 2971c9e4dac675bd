import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

export interface FieldProps {
  label: string;
  /** The paper's symbol. */
  symbol?: string;
  hint?: string;
  error?: string;
  value: string;
  onChange: (value: string) => void;
}

interface Wiring {
  id: string;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

/** A label, a control, and under it the error or else the hint. */
export function Field(props: Omit<FieldProps, "value" | "onChange"> & { children: (wiring: Wiring) => ComponentChildren }) {
  const id = useId();
  return (
    <div class="field">
      <div class="field-head">
        <label for={id}>{props.label}</label>
        {props.symbol && <var>{props.symbol}</var>}
      </div>
      {props.children({ id, "aria-invalid": props.error !== undefined, "aria-describedby": `${id}-note` })}
      <p id={`${id}-note`} class={props.error ? "field-error" : "hint"} aria-live={props.error ? "polite" : "off"}>
        {props.error ?? props.hint}
      </p>
    </div>
  );
}

interface TextProps extends FieldProps {
  type?: "text" | "password" | "time" | "date";
  placeholder?: string;
}

export function TextField({ type = "text", placeholder, ...props }: TextProps) {
  return (
    <Field {...props}>
      {(wiring) => (
        <input
          {...wiring}
          type={type as "text"}
          placeholder={placeholder}
          autocomplete="off"
          value={props.value}
          onInput={(event) => props.onChange(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}

export type Choices = readonly (readonly [value: string, label: string])[];

export function SelectField(props: FieldProps & { choices: Choices }) {
  const isListed = props.choices.some(([value]) => value === props.value);
  return (
    <Field {...props}>
      {(wiring) => (
        <select {...wiring} value={props.value} onChange={(event) => props.onChange(event.currentTarget.value)}>
          {!isListed && <option value={props.value}>{props.value}</option>}
          {props.choices.map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function CheckField(props: { label: string; hint?: string; value: boolean; onChange: (value: boolean) => void }) {
  const id = useId();
  return (
    <div class="check">
      <input
        id={id}
        type="checkbox"
        checked={props.value}
        aria-describedby={`${id}-note`}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      <label for={id}>{props.label}</label>
      <p id={`${id}-note`} class="hint">
        {props.hint}
      </p>
    </div>
  );
}
