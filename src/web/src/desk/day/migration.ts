import type { ClientChanges, DeskRequest } from "../../clinic/contract";
import { firstName } from "../settings/draft";
import type { SavedDay } from "./format1";

type Kind = SavedDay["settings"]["kinds"][number];

const visitOf = ({ mean, spread, family }: Kind) => ({ mean, standardDeviation: spread, family });

/** Format 1 has no zone: its hours were on the browser's clock. */
export function deskOf({ settings }: SavedDay, timeZone: string): DeskRequest {
  const { date, opens, closes, kinds, ...rules } = settings;
  return {
    name: firstName,
    settings: {
      ...rules,
      timeZone,
      opensAt: opens,
      closesAt: closes,
      serviceTime: visitOf(kinds[0]),
      kinds: kinds.map((kind) => ({ id: kind.id, name: kind.name, serviceTime: visitOf(kind) })),
    },
  };
}

export const bookingsOf = ({ clients }: SavedDay): ClientChanges[] =>
  clients.map(({ name, ...client }) => ({ ...client, label: name }));
