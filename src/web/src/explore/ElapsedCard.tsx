import * as Plot from "@observablehq/plot";
import { useAnswer } from "../api/useAnswer";
import { brief } from "../lib/format";
import { Answered, Card } from "../ui/Card";
import { Chart } from "../ui/Chart";
import type { Question } from "./inputs";
import { askCurve, type CurvePoint, type CurveQuestion } from "./questions";

/** The axis grows in steps of three visits, so that the curve is not asked for again at every change of the elapsed time. */
function curveQuestion({ elapsed, ...state }: Question): CurveQuestion {
  const span = 3 * state.serviceTime.mean;
  return { ...state, upTo: span * Math.max(1, Math.ceil(elapsed / span)) };
}

function Curve({ points, now }: { points: CurvePoint[]; now: CurvePoint[] }) {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return <p class="empty">After the last client there is no appointment to set.</p>;
  const at = { x: "elapsed", y: "gap" };
  const title = ({ elapsed, gap }: CurvePoint) => `After ${brief(elapsed)} min:\ncome in ${brief(gap)} min`;
  return (
    <Chart
      label={`The time to the next client goes from ${brief(first.gap)} minutes at the start of the current visit to ${brief(
        last.gap,
      )} after ${brief(last.elapsed)} minutes.`}
      options={{
        height: 340,
        x: { label: "Current visit so far, min", labelAnchor: "center", labelArrow: false, ticks: 6 },
        y: { label: "Next client in, min", labelArrow: false, zero: true, nice: true, grid: true, ticks: 5, tickSize: 0 },
        marks: [
          Plot.areaY(points, { ...at, curve: "monotone-x", fill: "var(--accent)", fillOpacity: 0.08 }),
          Plot.lineY(points, { ...at, curve: "monotone-x", stroke: "var(--accent)", strokeWidth: 2.5 }),
          Plot.ruleX(now, { ...at, strokeDasharray: "2 4" }),
          Plot.dot(now, { ...at, r: 7, fill: "var(--mark)", stroke: "var(--ink)" }),
          Plot.text(now, { ...at, text: () => "now", dy: -18, dx: 8, fill: "var(--ink)", fontWeight: 600 }),
          Plot.tip(points, Plot.pointerX({ ...at, title })),
        ],
      }}
    />
  );
}

/** `now` is the current advice, or empty while there is none. */
export function ElapsedCard({ question, now }: { question: Question | null; now: CurvePoint[] }) {
  const asked = useAnswer(question && curveQuestion(question), askCurve);
  return (
    <Card title="As the visit runs on" note="How the advice depends on the time that the current visit has taken.">
      <Answered asked={asked}>{(points) => <Curve points={points} now={asked.isCurrent ? now : []} />}</Answered>
    </Card>
  );
}
