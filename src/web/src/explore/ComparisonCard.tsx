import { useAnswer } from "../api/useAnswer";
import { digitsFor } from "../lib/format";
import { Answered, Card } from "../ui/Card";
import { PolicyTable } from "../ui/PolicyTable";
import type { DayQuestion } from "./inputs";
import { askComparison } from "./questions";

export function ComparisonCard({ question }: { question: DayQuestion | null }) {
  const asked = useAnswer(question, askComparison);
  return (
    <Card
      title="What adapting is worth"
      note="An average day: your idle time, and all clients' waiting added up. The cost weighs the two by what matters more."
      class="comparison"
    >
      <Answered asked={asked}>
        {({ results }, { serviceTime }) => (
          <PolicyTable
            digits={digitsFor(serviceTime.mean)}
            rows={results.map((each) => ({
              policy: each.policy,
              idle: each.expectedIdle,
              waiting: each.expectedWaiting,
              cost: each.expectedCost,
            }))}
          />
        )}
      </Answered>
    </Card>
  );
}
