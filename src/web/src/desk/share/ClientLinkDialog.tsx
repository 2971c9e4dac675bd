import type { Person } from "../../clinic/board";
import type { Clinic } from "../../clinic/useClinic";
import { Dialog } from "../../ui/Dialog";
import { useLinks } from "./address";
import { LinkCard } from "./LinkCard";
import { LocalOnly } from "./LocalOnly";
import { MessageButtons, useMessage } from "./MessageButtons";

export function ClientLinkDialog({ clinic, person, onClose }: { clinic: Clinic; person: Person; onClose: () => void }) {
  const link = useLinks(clinic.desk)({ screen: "status", token: person.ticket.statusToken });
  return (
    <Dialog title={`The link for ${person.name}`} aside={<MessageButtons clinic={clinic} person={person} />} onClose={onClose}>
      <LinkCard title="Their own page" link={link}>
        <p>Their own page shows when to be here and how many are ahead. They can say there that they are late or cannot come.</p>
      </LinkCard>
      <blockquote class="message">{useMessage({ clinic, person })}</blockquote>
      <LocalOnly desk={clinic.desk} />
    </Dialog>
  );
}
