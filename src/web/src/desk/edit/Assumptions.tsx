import type { Schemas } from "../../api/problem";
import { isOver, personOf } from "../../clinic/board";
import type { Step } from "../../clinic/useClinic";
import { singleClick } from "../../ui/singleClick";
import type { RowProps } from "./RowActions";

type Explained = [sentence: string, settle?: Record<string, () => void>];

/** An assumption in the desk's words, with the taps that settle it beyond the row's own. */
function explain({ code, message, otherClientIds }: Schemas["PlanAssumption"], props: RowProps): Explained {
  const { clinic, person, lane, open } = props;
  const clientId = person.id;
  const others = otherClientIds.flatMap((id) => personOf(clinic.board, id) ?? []);
  const names = others.map((other) => other.name).join(", ") || "someone else";
  const record = (step: Step) => () => clinic.tap({ clientId, ...step });
  const [notComing, edit] = [record({ type: "absent" }), () => open({ name: "client", clientId })];
  const toSettings = () => open({ name: "settings" });
  const explained: Record<Schemas["AssumptionCode"], Explained> = {
    arrivingLate: ["Still expected at any moment.", { "Not coming": notComing }],
    notComing: ["So late that the plan goes on without them.", { "Not coming": notComing }],
    serverResumes: ["The plan takes it that they start now."],
    clockDrift: ["A time just ahead of the clock counts as now."],
    afterClosing: ["Their time is after closing, so someone must stay.", { "Change the hours": () => open({ name: "hours" }) }],
    awaitingPromise: ["Nobody else is called until they are here.", { "Set a notice": toSettings }],
    goesAhead: [`Came early, and goes before ${names}.`, { "Keep the booked order": toSettings }],
    assumedFinished: [
      `No finish was tapped, so taken to have ended when ${names} started.`,
      { "That's right": record({ type: "finished", at: others[0]?.startedAt }), "Enter the end": edit },
    ],
    longVisit: ["Far longer than usual, and taken to go on.", { "Enter the end": edit }],
    longWait: ["Waiting for hours while later clients were seen.", { "They left": notComing, "Enter the visit": edit }],
    otherDay: ["Their times are on another day, so the plan leaves them out.", { Remove: record({ type: "removed" }) }],
    notAfterMissed: [
      "Unlikely to start by their latest time.",
      { "Make urgent": record({ type: "changed", client: { priority: 1 } }) },
    ],
    assumedServer: [
      `Taken to be with ${lane?.name ?? "whoever was free"}.`,
      { "That's right": record({ type: "changed", client: { server: lane?.id } }), "Someone else": edit },
    ],
    breakFollows: [
      "Started when a break was due. The rest of the break is taken to follow this visit.",
      { "The break is over": () => clinic.tap({ type: "back", server: lane?.id }) },
    ],
  };
  // A newer service may have more codes than a page that is still open.
  return explained[code] ?? [message];
}

function explainWarning({ code, name, message }: Schemas["DeskWarning"], { person, open }: RowProps): Explained {
  const edit = () => open({ name: "client", clientId: person.id });
  const explained: Record<Schemas["DeskWarningCode"], Explained> = {
    unknownServer: [`Booked with ${name}, who does not work today, so planned for anyone.`, { Choose: edit }],
    unknownKind: [`The desk has no length for “${name}”.`, { "Give it one": () => open({ name: "settings" }) }],
    bookingOverruled:
      name === "absent"
        ? ["The list of bookings still expects them.", { "They are coming": edit }]
        : ["The list of bookings has them at a later time. If that is a second visit, add it."],
  };
  return explained[code] ?? [message];
}

export function Assumptions(props: RowProps) {
  const { clinic, person } = props;
  const isPlanned = !person.startedAt && !isOver(person);
  const warnings = clinic.view.warnings.filter(
    ({ clientId, code }) => clientId === person.id && (isPlanned || code === "bookingOverruled"),
  );
  const lines = [
    ...person.assumptions.map((each) => explain(each, props)),
    ...warnings.map((each) => explainWarning(each, props)),
  ];
  return lines.map(([sentence, settle = {}]) => (
    <div key={sentence} class="assumption">
      <p>{sentence}</p>
      {Object.entries(settle).map(([label, act]) => (
        <button key={label} type="button" aria-label={`${label}: ${person.name}`} onClick={singleClick(act)}>
          {label}
        </button>
      ))}
    </div>
  ));
}
