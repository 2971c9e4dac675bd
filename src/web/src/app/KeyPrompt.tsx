import { useState } from "preact/hooks";
import { apiKey, giveKey } from "../api/apiKey";
import { useStore } from "../lib/store";
import { Dialog } from "../ui/Dialog";
import { TextField } from "../ui/Field";
import { Notice } from "../ui/Notice";

export function KeyPrompt() {
  const { key, wanted } = useStore(apiKey);
  return wanted ? <Prompt wasRefused={key !== ""} /> : null;
}

function Prompt({ wasRefused }: { wasRefused: boolean }) {
  const [isOpen, setOpen] = useState(true);
  const [text, setText] = useState("");
  const [error, setError] = useState(wasRefused ? "The service did not accept that key." : undefined);

  function submit() {
    // An HTTP header can hold nothing else.
    if (/^[ -~]+$/.test(text.trim())) giveKey(text.trim());
    else setError("Enter the key. It has only plain letters, digits and signs.");
  }

  return isOpen ? (
    <Dialog title="This service needs a key" action="Use this key" onSubmit={submit} onClose={() => setOpen(false)}>
      <TextField
        label="API key"
        type="password"
        value={text}
        onChange={setText}
        error={error}
        hint="Ask whoever runs the service. The key is kept until you close this tab."
      />
    </Dialog>
  ) : (
    <Notice tone="warning" actions={{ "Enter the key": () => setOpen(true) }}>
      Nothing can be worked out until the service has an API key.
    </Notice>
  );
}
