import { useState } from "preact/hooks";
import type { DeskTokens } from "../../clinic/contract";
import { deskDoor } from "../../clinic/doors";
import type { Clinic } from "../../clinic/useClinic";
import { downloadCsv } from "../../lib/download";
import type { Link } from "../../live/links";
import { request } from "../../live/request";
import { Dialog } from "../../ui/Dialog";
import { Toggle } from "../../ui/Toggle";
import { goToDesk, rememberDesk } from "../knownDesks";
import { useForm } from "../useForm";
import { useLinks } from "./address";
import { LinkCard } from "./LinkCard";
import { LocalOnly } from "./LocalOnly";

interface Screen {
  title: string;
  about: string;
  link: Link;
}

const forStaff = "Keep it among staff: it opens the whole desk.";

const screensOf = ({ token, desk, board }: Clinic): [Screen, ...Screen[]] => [
  {
    title: "Waiting room",
    about: "For a television or tablet on the wall. It shows tickets and times, and no names.",
    link: { screen: "display", token: desk.displayToken },
  },
  ...board.lanes.map(({ id, name }) => ({
    title: name,
    about: `For the phone or tablet in the room: who is next, and one button to go on. ${forStaff}`,
    link: { screen: "room" as const, token, part: id },
  })),
  { title: "This desk", about: `There is no password, so save this link. ${forStaff}`, link: { screen: "desk", token } },
];

export function ShareDialog({ clinic, onClose }: { clinic: Clinic; onClose: () => void }) {
  const [chosen, choose] = useState(0);
  const { send, formError } = useForm(() => ({}));
  const screens = screensOf(clinic);
  const { title, about, link } = screens[chosen] ?? screens[0];
  const addressOf = useLinks(clinic.desk);

  function downloadLinks() {
    const { people, place, date } = clinic.board;
    const rows = people.map(({ ticket, name, appointment }) => [
      ticket.ticket,
      name,
      appointment ? place.dateTime(appointment) : "",
      addressOf({ screen: "status", token: ticket.statusToken }),
    ]);
    downloadCsv(`links-${date}.csv`, [["Ticket", "Client", "Appointment", "Link"], ...rows]);
  }

  async function replaceLinks() {
    if (!confirm("Replace the links? Every other desk, room and display will need its new link. Those of clients stay.")) return;
    const { deskToken } = await request<DeskTokens>("POST", deskDoor(clinic.token, "/tokens"));
    rememberDesk(deskToken, clinic.desk.name);
    goToDesk(deskToken);
  }

  const aside = (
    <button type="button" class="danger" onClick={() => send(replaceLinks)}>
      Replace the links
    </button>
  );

  return (
    <Dialog title="Share" aside={aside} onClose={onClose}>
      <Toggle label="Screen" choices={screens.map((screen, index) => [index, screen.title])} value={chosen} onChange={choose} />
      <LinkCard title={title} link={addressOf(link)}>
        <p>{about}</p>
      </LinkCard>
      <p class="hint">
        Each client's own link is behind the QR button in their row.{" "}
        <button type="button" class="inline" onClick={downloadLinks}>
          Download them all
        </button>
      </p>
      <LocalOnly desk={clinic.desk} />
      {formError}
    </Dialog>
  );
}
