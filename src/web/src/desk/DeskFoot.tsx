import { deskDoor } from "../clinic/doors";
import type { Clinic } from "../clinic/useClinic";
import { statusNames } from "../clinic/words";
import { download, downloadCsv } from "../lib/download";
import { count } from "../lib/format";
import { open } from "../live/request";
import { OpenSavedDay } from "./day/SavedDays";
import { setUpHash } from "./knownDesks";
import { useForm } from "./useForm";

/** The day with its names, from what is on screen, so that it also works without the service. My data reads it. */
function downloadDay({ board: { date, people, place, kinds, lanes } }: Clinic) {
  const rows = people.map(({ ticket, name, server, status, appointment, arrivedAt, startedAt, finishedAt }) => [
    ticket.ticket,
    name,
    lanes.find((lane) => lane.id === server)?.name,
    kinds.find((kind) => kind.id === ticket.kind)?.name ?? ticket.kind ?? undefined,
    statusNames[status],
    ...[appointment, arrivedAt, startedAt, finishedAt].map((time) => (time ? place.dateTime(time) : undefined)),
  ]);
  const header = ["Ticket", "Client", "Server", "Kind", "Status", "Appointment", "Arrived", "Start", "End"];
  downloadCsv(`day-${date}.csv`, [header, ...rows]);
}

/** What the service keeps, and the ways in and out. */
export function DeskFoot({ clinic, onDemo }: { clinic: Clinic; onDemo: () => void }) {
  const { send, formError } = useForm(() => ({}));
  const { token, desk } = clinic;
  const downloadPast = async () =>
    download("visits.csv", await (await open(deskDoor(token, "/visits.csv"), {})).text(), "text/csv");
  const actions = {
    "Download this day": () => downloadDay(clinic),
    "Download past visits": () => send(downloadPast),
    "Another desk": () => location.assign(setUpHash),
    Demo: onDemo,
  };
  return (
    <>
      {formError}
      <div class="tools desk-foot">
        <p class="hint">
          The service keeps names for {count(desk.labelDays, "day")}, and times for {count(desk.retentionDays, "day")}.
        </p>
        <OpenSavedDay />
        {Object.entries(actions).map(([label, act]) => (
          <button key={label} type="button" class="quiet" onClick={act}>
            {label}
          </button>
        ))}
      </div>
    </>
  );
}
