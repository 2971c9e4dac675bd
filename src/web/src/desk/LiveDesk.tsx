import { useEffect, useState } from "preact/hooks";
import { route } from "../app/route";
import { UndoBar } from "../clinic/UndoBar";
import { type Clinic, useClinic } from "../clinic/useClinic";
import { useStore } from "../lib/store";
import { NotYet, OutOfDate, Unsent } from "../live/Freshness";
import { Notice } from "../ui/Notice";
import { Found } from "./board/Found";
import { Lanes } from "./board/Lanes";
import { Outlook } from "./board/Outlook";
import { Timeline } from "./board/Timeline";
import { Calls } from "./calls/Calls";
import { ClientNews } from "./calls/ClientNews";
import { DeskFoot } from "./DeskFoot";
import { DeskHead } from "./DeskHead";
import { SavedDays } from "./day/SavedDays";
import { AddClient } from "./edit/AddClient";
import { controlsOf } from "./edit/controls";
import { forgetDesk, rememberDesk, setUpHash } from "./knownDesks";
import { OpenDialog } from "./OpenDialog";
import { offeredKinds } from "./offeredKinds";
import type { OpenPanel, Panel } from "./panels";

function EmptyDay({ open }: { open: OpenPanel }) {
  return (
    <section class="welcome" aria-label="An empty day">
      <h2 class="sentence">Nobody is on the list yet</h2>
      <p>Bring in the day's bookings, or add clients below. Those without a time are called when there is room for them.</p>
      <button type="button" class="primary large" onClick={() => open({ name: "bookings" })}>
        Bring in the bookings
      </button>
    </section>
  );
}

function Day({ clinic, onDemo }: { clinic: Clinic; onDemo: () => void }) {
  const { token, desk, view, board, feed, outbox } = clinic;
  const [panel, open] = useState<Panel>();
  const [isRemembered, setRemembered] = useState(true);
  const { kinds } = useStore(offeredKinds);
  const [sought, seek] = useState("");
  const controls = controlsOf(clinic, open);
  const hasClients = board.people.length > 0;
  useEffect(() => setRemembered(rememberDesk(token, desk.name)), [token, desk.name]);
  // A dialog closes when the address changes, so this one waits until the desk is on show.
  const isOnShow = useStore(route).view === "desk";
  useEffect(() => (kinds && isOnShow ? open({ name: "settings" }) : undefined), [kinds, isOnShow]);

  return (
    <div class="stack desk">
      <DeskHead clinic={clinic} open={open} sought={sought} onSeek={seek} />
      <OutOfDate feed={feed} place={board.place} advice="Carry on: your taps are kept." />
      {!isRemembered && <Notice tone="warning">This browser cannot save. Bookmark this page to find the desk again.</Notice>}
      <SavedDays />
      {sought.trim() && <Found board={board} controls={controls} text={sought.trim()} />}
      {hasClients ? (
        <div class="desk-top">
          <Calls key={view.date} clinic={clinic} />
          <Outlook board={board} onSetHours={() => open({ name: "hours" })} />
        </div>
      ) : (
        <EmptyDay open={open} />
      )}
      <ClientNews clinic={clinic} />
      <AddClient clinic={clinic} />
      {hasClients && !sought.trim() && <Lanes board={board} controls={controls} />}
      {hasClients && <Timeline board={board} />}
      <DeskFoot clinic={clinic} onDemo={onDemo} />
      <div class="at-hand">
        <Unsent outbox={outbox} />
        <UndoBar clinic={clinic} />
      </div>
      {panel && <OpenDialog panel={panel} clinic={clinic} onClose={() => open(undefined)} />}
    </div>
  );
}

export function LiveDesk({ token, date, onDemo }: { token: string; date: string; onDemo: () => void }) {
  const { feed, clinic } = useClinic("desk", token, date);
  if (clinic) return <Day clinic={clinic} onDemo={onDemo} />;
  const isRefused = feed.state.problem?.status === 401;
  return (
    <div class="stack">
      <SavedDays />
      <NotYet feed={feed} whereToAsk="A device on which the desk works has the present link under Share." />
      {isRefused && (
        <a class="footnote" href={setUpHash} onClick={() => forgetDesk(token)}>
          Set up a new desk
        </a>
      )}
    </div>
  );
}
