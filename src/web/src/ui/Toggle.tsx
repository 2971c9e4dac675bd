interface Props<T> {
  label: string;
  choices: readonly (readonly [value: T, label: string])[];
  value: T;
  onChange: (value: T) => void;
}

/** A few buttons, of which one is pressed. */
export function Toggle<T extends string | number>({ label, choices, value, onChange }: Props<T>) {
  return (
    <fieldset class="toggle" aria-label={label}>
      {choices.map(([choice, text]) => (
        <button key={choice} type="button" aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}
