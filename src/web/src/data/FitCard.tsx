import { useState } from "preact/hooks";
import type { Schemas } from "../api/problem";
import { linkTo, route } from "../app/route";
import { offerKinds } from "../desk/offeredKinds";
import { fromQuery, toQuery } from "../explore/inputs";
import { brief, fixed } from "../lib/format";
import { Card } from "../ui/Card";
import { SelectField } from "../ui/Field";
import { Figure } from "../ui/Figure";
import { inMinutes, kindsOf } from "./carry";
import { Histogram } from "./Histogram";
import { Notes } from "./RowsRead";

function toExplore(group: Schemas["GroupFit"]) {
  const { mean, spread, family } = inMinutes(group.serviceTime);
  const { inputs } = fromQuery(route.state.exploreQuery);
  location.hash = linkTo("explore", toQuery({ ...inputs, mean: String(mean), spread: String(spread), scv: undefined, family }));
}

function toDesk({ overall, groups }: Schemas["FitResponse"]) {
  offerKinds(kindsOf(overall.serviceTime, groups));
  location.hash = linkTo("desk");
}

export function FitCard({ fit, isCurrent }: { fit: Schemas["FitResponse"]; isCurrent: boolean }) {
  const [chosen, choose] = useState("");
  const keyOf = (group: Schemas["GroupFit"]) => (group === fit.overall ? "" : `group ${group.name}`);
  const group = fit.groups.find((each) => keyOf(each) === chosen) ?? fit.overall;
  const { mean, meanInterval: range, scv, median, p95 } = group;
  const tools = (
    <>
      <button type="button" disabled={!isCurrent} onClick={() => toExplore(group)}>
        Use in Explore
      </button>
      <button type="button" class="primary" disabled={!isCurrent} onClick={() => toDesk(fit)}>
        Use at the front desk
      </button>
    </>
  );

  return (
    <Card title="How long your visits take" tools={tools}>
      <div class="answered stack" aria-busy={!isCurrent}>
        <div class="fit-head">
          <dl class="figures">
            <Figure
              label="Average"
              value={`${brief(mean)} min`}
              note={range && `likely ${brief(range.low)} to ${brief(range.high)}`}
            />
            {scv !== null && (
              <Figure label="Give or take" value={`${brief(mean * Math.sqrt(scv))} min`} note={`SCV ${brief(scv)}`} />
            )}
            <Figure label="Half take under" value={`${brief(median)} min`} />
            <Figure label="1 in 20 takes over" value={`${brief(p95)} min`} />
          </dl>
          {fit.groups.length > 0 && (
            <SelectField
              label="Show"
              choices={[fit.overall, ...fit.groups].map((each) => [
                keyOf(each),
                `${each === fit.overall ? "All visits" : each.name} (${fixed(each.count)})`,
              ])}
              value={keyOf(group)}
              onChange={choose}
            />
          )}
        </div>
        <Histogram group={group} />
        <Notes lines={group.warnings} />
        {fit.groups.some((each) => each.tooSmall) && (
          <p class="hint">Kinds with too few visits are not taken to the front desk.</p>
        )}
      </div>
    </Card>
  );
}
