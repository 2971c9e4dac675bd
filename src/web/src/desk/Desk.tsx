import "./desk.css";
import "./board/timeline.css";
import { useState } from "preact/hooks";
import { Demo } from "./demo/Demo";
import { LiveDesk } from "./LiveDesk";

export function Desk() {
  const [demo, setDemo] = useState(0);
  const play = () => setDemo(demo + 1);

  // The real desk stays alive behind the demo, so that a time on show is still there afterwards.
  return (
    <>
      <div hidden={demo > 0}>
        <LiveDesk onDemo={play} />
      </div>
      {demo > 0 && <Demo key={demo} onReplay={play} onClose={() => setDemo(0)} />}
    </>
  );
}
