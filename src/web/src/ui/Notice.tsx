import type { ComponentChildren } from "preact";

interface Props {
  tone: "info" | "warning" | "error";
  /** Buttons, by their label. */
  actions?: Record<string, () => void>;
  children: ComponentChildren;
}

export function Notice({ tone, actions = {}, children }: Props) {
  return (
    <div class={`notice ${tone}`} role={tone === "info" ? "status" : "alert"}>
      <div>{children}</div>
      {Object.entries(actions).map(([label, act]) => (
        <button key={label} type="button" onClick={act}>
          {label}
        </button>
      ))}
    </div>
  );
}
