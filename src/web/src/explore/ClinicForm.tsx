import type { FieldErrors } from "../lib/numbers";
import { NumberField } from "../ui/NumberField";
import { type ClinicInputs, hasClosing } from "./clinicInputs";

interface Props {
  inputs: ClinicInputs;
  errors: FieldErrors;
  onChange: (changes: Partial<ClinicInputs>) => void;
}

export function ClinicForm({ inputs, errors, onChange }: Props) {
  const bind = (key: keyof ClinicInputs) => ({
    value: inputs[key],
    error: errors[key],
    onChange: (value: string) => onChange({ [key]: value }),
  });

  return (
    <form class="fields" aria-label="The clinic" onSubmit={(event) => event.preventDefault()}>
      <NumberField label="Servers" isCount hint="They share one queue." {...bind("serverCount")} />
      <NumberField label="Turnover" unit="min" hint="After each visit." {...bind("turnover")} />
      <NumberField label="No-shows" unit="%" {...bind("noShowPercent")} />
      <NumberField label="Notice" unit="min" hint="Before a call or a move." {...bind("notice")} />
      <NumberField label="Open for" unit="min" hint="Then it is overtime." {...bind("closesAt")} />
      {hasClosing(inputs) && (
        <NumberField label="Overtime weight" symbol="γ" hint="The cost of a minute." {...bind("overtimeWeight")} />
      )}
    </form>
  );
}
