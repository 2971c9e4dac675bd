import "./desk.css";
import "./board/timeline.css";
import { useRef, useState } from "preact/hooks";
import { Demo } from "./demo/Demo";
import { LiveDesk } from "./LiveDesk";

export function Desk() {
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

  // The real desk stays alive behind the demo, so that a time on show is still there afterwards.
  return (
    <>
      <div hidden={demo > 0}>
        <LiveDesk onDemo={play} />
      </div>
      {demo > 0 && <Demo key={demo} onReplay={play} onClose={close} />}
    </>
  );
}
