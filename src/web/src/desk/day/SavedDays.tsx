import { useState } from "preact/hooks";
import { deviceMemory } from "../../live/deviceMemory";
import { FileButton } from "../../ui/FileButton";
import { Notice } from "../../ui/Notice";
import { SavedDayDialog } from "./SavedDayDialog";

// Two hundred clients take under a tenth of this.
const largestFile = 1 << 20;

// Where release 1.0 kept its day, and any that it had set aside.
const savedNames = (): string[] => deviceMemory.namesFrom("day").filter((name) => /^day($|\.aside\.)/.test(name));
const movedMark = (name: string) => `moved.${name}`;

/** Offers each day that this browser saved by itself, until its owner deletes it. */
export function SavedDays() {
  const [opened, open] = useState<string>();
  const [, redraw] = useState(0);

  function remove(name: string) {
    if (!confirm("Delete this browser's copy of the day for good?")) return;
    for (const each of [name, movedMark(name)]) deviceMemory.forget(each);
    redraw((count) => count + 1);
  }

  return (
    <>
      {savedNames().map((name) => (
        <Notice key={name} tone="info" actions={{ "See the saved day": () => open(name), Delete: () => remove(name) }}>
          {deviceMemory.recall(movedMark(name))
            ? "This browser still has its own copy of the day that you sent to the service."
            : "This browser has a day saved from before desks were kept by the service."}
        </Notice>
      ))}
      {opened && (
        <SavedDayDialog
          text={deviceMemory.recall(opened) ?? ""}
          onMoved={() => deviceMemory.keep(movedMark(opened), "yes")}
          onClose={() => open(undefined)}
        />
      )}
    </>
  );
}

export function OpenSavedDay() {
  const [text, setText] = useState<string>();
  const [tooLarge, setTooLarge] = useState<string>();

  async function read(file: File) {
    setTooLarge(file.size > largestFile ? file.name : undefined);
    if (file.size <= largestFile) setText(await file.text().catch(() => ""));
  }

  return (
    <>
      <FileButton label="Open a saved day" class="quiet" onFile={read} />
      {tooLarge && <Notice tone="error">{tooLarge} is too large to be a saved day.</Notice>}
      {text !== undefined && <SavedDayDialog text={text} onClose={() => setText(undefined)} />}
    </>
  );
}
