import type { ClientRecord, DeskDay, DeskEvent } from "./contract";

type Records = Pick<DeskDay, "day" | "tickets">;
type Server = NonNullable<DeskDay["day"]["servers"]>[number];

function withClient(records: Records, { clientId }: Pick<DeskEvent, "clientId">, changes: Partial<ClientRecord>): Records {
  const clients = records.day.clients.map((client) => (client.id === clientId ? { ...client, ...changes } : client));
  return { ...records, day: { ...records.day, clients } };
}

function withBreaks(
  records: Records,
  { server }: DeskEvent,
  change: (breaks: NonNullable<Server["breaks"]>) => Server["breaks"],
) {
  const servers = records.day.servers?.map((each) =>
    each.id === server ? { ...each, breaks: change(each.breaks ?? []) } : each,
  );
  return { ...records, day: { ...records.day, servers } };
}

function withNewClient({ day, tickets }: Records, { clientId, client }: DeskEvent): Records {
  if (!clientId || tickets.some((ticket) => ticket.clientId === clientId)) return { day, tickets };
  const { label = null, kind = null, minutes = null, ...record } = client ?? {};
  return {
    day: { ...day, clients: [...day.clients, { ...record, id: clientId }] },
    tickets: [...tickets, { clientId, label, kind, minutes, ticket: "", statusToken: "", lateUntil: null }],
  };
}

function withEvent(records: Records, event: DeskEvent): Records {
  const at = event.at ?? "";
  switch (event.type) {
    case "added":
      return withNewClient(records, event);
    case "arrived":
      return withClient(records, event, { arrivedAt: at, absent: false });
    case "started":
      return withClient(records, event, { startedAt: at, server: event.server, absent: false });
    case "finished":
      return withClient(records, event, { finishedAt: at });
    case "absent":
      return withClient(records, event, { absent: true });
    case "calledAway":
      return withBreaks(records, event, (breaks) => [...breaks, { from: event.from ?? at, to: event.until }]);
    case "back":
      return withBreaks(records, event, (breaks) => breaks.filter(({ from }) => Date.parse(from) > Date.parse(at)));
    default:
      return records;
  }
}

const withoutEvent: Partial<Record<DeskEvent["type"], Partial<ClientRecord>>> = {
  arrived: { arrivedAt: null },
  started: { startedAt: null },
  finished: { finishedAt: null },
  absent: { absent: false },
};

/**
 * The records as they will be once these events are in, so that the desk keeps going without the service. Only the taps of
 * a running day show; the plan stays as it was.
 */
export function withUnsent(view: Pick<DeskDay, "day" | "tickets" | "events">, unsent: DeskEvent[]): Records {
  const undone = new Set(unsent.map((event) => event.eventId));
  const takenBack = view.events.filter((event) => undone.has(event.id) && !event.undone);
  const before = takenBack.reduce<Records>((records, event) => withClient(records, event, withoutEvent[event.type] ?? {}), view);
  return unsent.filter((event) => !undone.has(event.id)).reduce(withEvent, before);
}
