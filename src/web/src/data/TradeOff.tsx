import * as Plot from "@observablehq/plot";
import type { Schemas } from "../api/problem";
import { Chart } from "../ui/Chart";
import { baselineInWords, endInWords, waitInWords } from "./words";

type Trade = Schemas["Trade"];

function inWords({ idleWeight, waitingSavedPerClient, endsLater }: Trade): string {
  const [verb, amount] = waitInWords(waitingSavedPerClient);
  return `At ω ${idleWeight} a client waits ${amount} ${verb === "saved" ? "less" : "more"}, and the day ends ${endInWords(endsLater)}.`;
}

/** Waiting saved against the end of the day, as the weight of idle time varies. The baseline is at the origin. */
export function TradeOff({ backtest: { tradeOff, headline } }: { backtest: Schemas["BacktestResponse"] }) {
  const place = { x: "endsLater", y: "waitingSavedPerClient" };
  const others = (points: Trade[]) => points.filter((point) => point.idleWeight !== headline.idleWeight);
  const named = { ...place, text: (point: Trade) => `ω ${point.idleWeight}`, fill: "var(--ink)" };
  return (
    <div class="stack">
      <Chart
        label={`The trade between waiting and the end of the day. ${tradeOff.map(inWords).join(" ")}`}
        options={{
          height: 300,
          insetLeft: 30,
          insetRight: 30,
          insetTop: 24,
          x: { label: "The day ends later by, min", labelAnchor: "center", labelArrow: false, ticks: 7 },
          y: { label: "Waiting saved per client, min", labelArrow: false, grid: true, ticks: 5, tickSize: 0 },
          marks: [
            Plot.ruleX([0], { stroke: "var(--edge)" }),
            Plot.ruleY([0], { stroke: "var(--edge)" }),
            Plot.line(tradeOff, { ...place, stroke: "var(--accent)", strokeWidth: 2 }),
            Plot.dot(tradeOff, { ...place, fill: "var(--accent)", r: 3.5 }),
            Plot.dot([headline], { ...place, fill: "var(--mark)", stroke: "var(--ink)", r: 7 }),
            Plot.dot([[0, 0]], { fill: "var(--muted)", symbol: "square", r: 5 }),
            Plot.text(others(tradeOff.slice(0, 1)), { ...named, dy: -13 }),
            Plot.text(others(tradeOff.slice(-1)), { ...named, textAnchor: "start", dx: 8, dy: 5 }),
            Plot.text([headline], { ...named, fontWeight: 650, dy: -17 }),
            Plot.tip(tradeOff, Plot.pointer({ ...place, title: inWords })),
          ],
        }}
      />
      <p class="hint">
        The square is {baselineInWords(headline.baseline)}, and the large dot is your balance. Higher means less waiting; further
        left, an earlier end.
      </p>
    </div>
  );
}
