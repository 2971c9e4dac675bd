import type { Desk } from "../../clinic/contract";
import { useStore } from "../../lib/store";
import { pageAddress } from "../../live/links";
import { TextField } from "../../ui/Field";
import { needsAddress, readAddress, typeAddress, typedAddress } from "./address";

/** Where a link would say localhost: how to let other devices in. */
export function LocalOnly({ desk }: { desk: Desk }) {
  const { text } = useStore(typedAddress);
  if (!needsAddress(desk)) return null;
  return (
    <div class="notice warning local-only">
      <p>
        <strong>A link to {location.hostname} opens only on this computer.</strong> To let phones on your network in, start the
        service with <code>--urls http://0.0.0.0:{location.port || 80}</code> and enter this computer's address. Clients at home
        need an address on the internet.
      </p>
      <TextField
        label="This computer's address"
        placeholder="192.168.1.20"
        hint="It is in the computer's network settings."
        error={text.trim() && !readAddress(text, pageAddress()) ? "Enter an address such as 192.168.1.20." : undefined}
        value={text}
        onChange={typeAddress}
      />
    </div>
  );
}
