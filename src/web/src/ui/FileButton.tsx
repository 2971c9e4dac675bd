import { useRef } from "preact/hooks";

export function FileButton({ label, class: kind, onFile }: { label: string; class?: string; onFile: (file: File) => void }) {
  const input = useRef<HTMLInputElement>(null);

  function take({ currentTarget }: { currentTarget: HTMLInputElement }) {
    const file = currentTarget.files?.[0];
    // Emptied, so that the same file can be chosen again.
    currentTarget.value = "";
    if (file) onFile(file);
  }

  return (
    <>
      <button type="button" class={kind} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input ref={input} type="file" hidden onChange={take} />
    </>
  );
}
