import { useAnswer } from "../api/useAnswer";
import { digitsFor } from "../lib/format";
import { Answered, Card } from "../ui/Card";
import { PolicyTable } from "../ui/PolicyTable";
import { ClinicForm } from "./ClinicForm";
import { type ClinicInputs, toClinic } from "./clinicInputs";
import type { DayQuestion } from "./inputs";
import { askClinic } from "./questions";
import { SlotTemplate } from "./SlotTemplate";

interface Props {
  day: DayQuestion | null;
  inputs: ClinicInputs;
  onChange: (changes: Partial<ClinicInputs>) => void;
}

/** The inputs sit in the card, as the rest of Explore is the paper's day and takes none of them. */
export function ClinicCard({ day, inputs, onChange }: Props) {
  const { clinic, errors: unreadable } = toClinic(inputs);
  const asked = useAnswer(day && clinic && { day, ...clinic }, askClinic);
  return (
    <Card
      title="The same day in a real clinic"
      note="Everything above is for one server with no closing time. Add what your clinic has, and compare on simulated days."
      class="comparison"
    >
      <ClinicForm inputs={inputs} errors={{ ...asked.problem?.byField((path) => path), ...unreadable }} onChange={onChange} />
      <Answered asked={asked}>
        {({ schedule, played }, question) => {
          const digits = digitsFor(question.day.serviceTime.mean);
          const rows = played.map(({ policy, outcome }) => ({
            policy,
            idle: outcome.idle.mean,
            waiting: outcome.waiting.mean,
            overtime: question.conditions.closesAt === undefined ? undefined : outcome.overtime.mean,
            cost: outcome.cost.mean,
          }));
          return (
            <>
              <PolicyTable digits={digits} rows={rows} />
              <SlotTemplate schedule={schedule} digits={digits} isCurrent={asked.isCurrent} />
            </>
          );
        }}
      </Answered>
    </Card>
  );
}
