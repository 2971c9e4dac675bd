import { useEffect, useState } from "preact/hooks";
import { useAnswer } from "../../api/useAnswer";
import type { Board, Person } from "../../clinic/board";
import type { DeskDay } from "../../clinic/contract";
import { dayDoor, deskDoor } from "../../clinic/doors";
import type { Clinic } from "../../clinic/useClinic";
import { newId } from "../../live/newId";
import { request } from "../../live/request";
import { Dialog } from "../../ui/Dialog";
import { CheckField, Field, SelectField } from "../../ui/Field";
import { FileButton } from "../../ui/FileButton";
import { Notice } from "../../ui/Notice";
import { useForm } from "../useForm";
import { exampleList } from "./example";
import { meantBy } from "./meant";
import { Preview } from "./Preview";
import { ReadingOptions } from "./ReadingOptions";
import { type BookingList, type Chosen, inDeskWords, readBookings } from "./reading";
import { useServerMap } from "./useServerMap";
import { usualSlot } from "./usualSlot";

/** A file, or pasted rows. `turn` tells one from the next. */
interface Source {
  turn: string;
  file?: File;
  text: string;
}

/** Those on the desk with a time whom a list does not mention, as when a booking was deleted or moved to another date. */
function missingFrom({ clients, cancelledIds }: BookingList, board: Board): Person[] {
  const mentioned = new Set([...meantBy(clients, board).map((person) => person?.id), ...cancelledIds]);
  return board.people.filter(({ id, status }) => status === "promised" && !mentioned.has(id));
}

/** Takes a file that is dropped anywhere, which the browser would otherwise open in place of the desk. */
function useDroppedFile(take: (file: File) => void) {
  useEffect(() => {
    function onDrag(event: DragEvent) {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
      const [file] = event.dataTransfer?.files ?? [];
      if (file && event.type === "drop") take(file);
    }

    const types = ["dragover", "drop"] as const;
    for (const type of types) addEventListener(type, onDrag);
    return () => {
      for (const type of types) removeEventListener(type, onDrag);
    };
  }, []);
}

export function BookingsDialog({ clinic, onClose }: { clinic: Clinic; onClose: () => void }) {
  const { token, desk, board, feed } = clinic;
  const [source, setSource] = useState<Source>({ turn: "", text: "" });
  const [chosen, setChosen] = useState<Chosen>({});
  const [isSlotUsual, setSlotUsual] = useState(true);
  const [isWholeDay, setWholeDay] = useState(false);
  const { errors, setErrors, isBusy, send, formError } = useForm(() => ({}));
  const { choices, serverOf, give, additions, clientsOf } = useServerMap(clinic);
  const query = { ...chosen, date: board.date, timeZone: desk.settings.timeZone };
  const hasSource = Boolean(source.file || source.text.trim());
  const { last, problem, isCurrent, retry } = useAnswer(hasSource ? { turn: source.turn, query } : null, (question, signal) =>
    readBookings(source.file ?? new Blob([source.text]), question.query, signal),
  );
  const list = hasSource && !problem ? last?.answer : undefined;
  const slot = list && usualSlot(list, desk.settings);
  const missing = list && !list.hasMorePages && list.clients.length > 0 ? missingFrom(list, board) : [];
  const strangers = list?.servers.filter((written) => !board.lanes.some(({ name }) => name === written)) ?? [];

  function take(text: string, file?: File) {
    setSource({ turn: newId(), text, file });
    setChosen({});
    setErrors({});
  }

  useDroppedFile((file) => take("", file));

  function submit() {
    if (!hasSource) return setErrors({ rows: "Paste the rows, or choose a file." });
    if (!list || !isCurrent) return;
    send(async () => {
      const { name, autoTell, settings } = desk;
      const changes = { ...additions(list), ...(slot && isSlotUsual ? { slotMinutes: slot } : {}) };
      const clients = clientsOf(list);
      if (Object.keys(changes).length > 0)
        await request("PUT", deskDoor(token), { name, autoTell, settings: { ...settings, ...changes } });
      feed.take(
        await request<DeskDay>("PUT", dayDoor(token, board.date, "bookings"), {
          clients,
          cancelledIds: list.cancelledIds,
          removeMissing: isWholeDay && missing.length > 0,
        }),
      );
      onClose();
    });
  }

  const isWaiting = isBusy || (hasSource && !isCurrent);
  return (
    <Dialog
      title="Bring in the bookings"
      action="Bring them in"
      isBusy={isWaiting}
      errors={errors}
      onSubmit={submit}
      onClose={onClose}
    >
      <div class="tools">
        <FileButton label="Choose a file" onFile={(file) => take("", file)} />
        <p class="hint">{source.file?.name ?? "CSV, Excel, a calendar (.ics) or FHIR"}</p>
        <button type="button" class="quiet push" onClick={() => take(exampleList(board))}>
          Try an example
        </button>
      </div>
      <Field label="Or paste the rows" hint="A time and a name are enough. A newer list doubles nobody." error={errors.rows}>
        {(wiring) => (
          <textarea
            {...wiring}
            rows={source.file ? 1 : 4}
            placeholder={source.file ? "" : "09:00  First client\n09:15  Second client"}
            value={source.text}
            onInput={(event) => take(event.currentTarget.value)}
          />
        )}
      </Field>
      {formError}
      {hasSource && problem && (
        <Notice tone="error" actions={problem.isPassing ? { "Try again": retry } : {}}>
          {inDeskWords(problem)}
        </Notice>
      )}
      {hasSource && !list && !problem && <progress aria-label="Reading the bookings" />}
      {list && (
        <div class="answered stack" aria-busy={!isCurrent}>
          <Preview list={list} board={board} />
          {missing.length > 0 && (
            <CheckField
              label="This is the whole day: take off the bookings that it lacks"
              hint={`It lacks ${missing.map(({ name }) => name).join(", ")}. Anyone added by hand stays.`}
              value={isWholeDay}
              onChange={setWholeDay}
            />
          )}
          {slot && (
            <CheckField
              label={`A booking of ${slot} min is our usual visit, which takes ${desk.settings.serviceTime?.mean}`}
              hint="Other lengths are scaled alike. Otherwise each takes as long as it is booked."
              value={isSlotUsual}
              onChange={setSlotUsual}
            />
          )}
          {strangers.length > 0 && (
            <div class="pair">
              {strangers.map((written) => (
                <SelectField
                  key={written}
                  label={`Booked with “${written}”`}
                  choices={choices}
                  value={serverOf(written)}
                  onChange={(server) => give(written, server)}
                />
              ))}
            </div>
          )}
        </div>
      )}
      {hasSource && <ReadingOptions list={list} problem={problem} chosen={chosen} onChange={setChosen} />}
    </Dialog>
  );
}
