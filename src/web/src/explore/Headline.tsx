import type { Schemas } from "../api/problem";
import type { Asked } from "../api/useAnswer";
import { digitsFor, fixed, minutes } from "../lib/format";
import { Answered } from "../ui/Card";
import type { Question } from "./inputs";

type Next = Schemas["NextAppointmentResponse"];

function Advice({ next, question }: { next: Next; question: Question }) {
  const { interarrivalTime: gap, expectedCost } = next;
  const { clientIndex, inSystem, elapsed, serviceTime } = question;
  const digits = digitsFor(serviceTime.mean);
  const when = gap !== null && gap >= 0.5 * 10 ** -digits ? `in ${minutes(gap, digits)}` : "straight away";
  const others = inSystem === 1 ? "has just arrived, is the only one here" : `has just arrived, ${inSystem} are present`;
  const visit = elapsed === 0 ? "has just begun" : `has taken ${elapsed} min so far`;
  return (
    <>
      <p class="sentence">
        {gap === null ? (
          `Client ${clientIndex} is the last: there is nobody left to book`
        ) : (
          <>
            Ask client {clientIndex + 1} to come <strong>{when}</strong>
          </>
        )}
      </p>
      <div class="aside answer-foot">
        <p>
          Client {clientIndex} {others}, and the current visit {visit}.
        </p>
        <p class="exact">
          {gap !== null && (
            <span>
              <var>τ</var> = {fixed(gap, digits + 2)}
            </span>
          )}
          <span>
            Cost to come <var>ξ</var> = {fixed(expectedCost, digits + 2)}
          </span>
        </p>
      </div>
    </>
  );
}

export function Headline({ asked, hasErrors }: { asked: Asked<Question, Next>; hasErrors: boolean }) {
  return (
    <section class="headline" aria-label="Advice" aria-live="polite">
      {hasErrors ? (
        <p class="sentence">Correct the marked field to see the advice</p>
      ) : (
        <Answered asked={asked}>{(next, question) => <Advice next={next} question={question} />}</Answered>
      )}
    </section>
  );
}
