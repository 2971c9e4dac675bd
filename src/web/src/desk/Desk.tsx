import "../clinic/clinic.css";
import "./desk.css";
import { useRef, useState } from "preact/hooks";
import { route } from "../app/route";
import { useStore } from "../lib/store";
import { readLink } from "../live/links";
import { Demo } from "./demo/Demo";
import { FirstUse } from "./FirstUse";
import { knownDesks, setUpHash } from "./knownDesks";
import { LiveDesk } from "./LiveDesk";

/** The desk and date that the address names, or else the desk that this browser last had open. */
function useShown(): { token?: string; date?: string } {
  const { view, hash } = useStore(route);
  const shown = useRef<{ hash?: string; token?: string; date?: string }>({});
  if (view === "desk" && hash !== shown.current.hash) {
    const link = readLink(hash);
    const token = hash === setUpHash ? undefined : (link?.token ?? shown.current.token ?? knownDesks()[0]?.token);
    shown.current = { hash, token, date: link?.part };
  }
  return shown.current;
}

export function Desk() {
  const { token, date = "today" } = useShown();
  const [demo, setDemo] = useState(0);
  const opener = useRef<Element | null>(null);

  function play() {
    if (demo === 0) opener.current = document.activeElement;
    setDemo(demo + 1);
  }

  function close() {
    setDemo(0);
    requestAnimationFrame(() => opener.current instanceof HTMLElement && opener.current.focus());
  }

  // The real desk stays alive behind the demo, so that its calls still count in the title.
  return (
    <>
      <div hidden={demo > 0}>
        {token ? <LiveDesk key={token} token={token} date={date} onDemo={play} /> : <FirstUse onDemo={play} />}
      </div>
      {demo > 0 && <Demo key={demo} onReplay={play} onClose={close} />}
    </>
  );
}
