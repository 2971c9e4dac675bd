import { type FieldErrors, NumberReader } from "../lib/numbers";
import { BalanceField } from "../ui/BalanceField";
import { TextField } from "../ui/Field";
import { NumberField } from "../ui/NumberField";
import { type BacktestQuery, termLabels } from "./reading";

type Term = keyof typeof termLabels;

/** The terms of the replay, as typed. What is empty is left to the service. */
export type Terms = Partial<Record<Term, string>> & { idleWeight: string };

export const usualTerms: Terms = { idleWeight: "0.5", noticeMinutes: "15" };

const rarer = {
  turnoverMinutes: { unit: "min", hint: "For cleaning or notes. Empty: learnt if the file has rooms or bookings." },
  breakMinutes: { unit: "min", hint: "A pause this long, such as lunch, is not idle time." },
  overtimeWeight: { symbol: "γ", hint: "What a minute past closing costs. Empty: 0." },
  delayWeight: { symbol: "θ", hint: "From 0 to 1, as a share of waiting here. Empty: 0." },
  maxMovesPerClient: { hint: "Empty: 2." },
  minMoveMinutes: { unit: "min", hint: "Empty: 10." },
};

const rarerTerms = Object.keys(rarer) as (keyof typeof rarer)[];

/** The query is null while a number cannot be read. The service checks the ranges. */
export function readTerms(terms: Terms): { query: BacktestQuery | null; errors: FieldErrors } {
  const read = new NumberReader();
  const numbers = (["noticeMinutes", ...rarerTerms] as const).map((term) => [
    term,
    read.optional(term, terms[term] ?? "") ?? undefined,
  ]);
  const query = {
    ...Object.fromEntries(numbers),
    idleWeight: read.number("idleWeight", terms.idleWeight),
    closesAt: terms.closesAt || undefined,
    tradeOff: true,
  };
  return { query: read.ok ? query : null, errors: read.errors };
}

export function TermsForm({ terms, errors, onChange }: { terms: Terms; errors: FieldErrors; onChange: (terms: Terms) => void }) {
  const wiring = (term: Term | "idleWeight") => ({
    value: terms[term] ?? "",
    error: errors[term],
    onChange: (value: string) => onChange({ ...terms, [term]: value }),
  });

  return (
    <>
      <div class="terms">
        <NumberField
          label={termLabels.noticeMinutes}
          unit="min"
          hint="Empty: tell each as the one before arrives."
          {...wiring("noticeMinutes")}
        />
        <BalanceField {...wiring("idleWeight")} />
      </div>
      <details open={rarerTerms.some((term) => terms[term] !== undefined) || terms.closesAt !== undefined}>
        <summary>Turnover, breaks, closing time and moves</summary>
        <div class="more-terms">
          <TextField type="time" label={termLabels.closesAt} hint="Overtime counts from here." {...wiring("closesAt")} />
          {rarerTerms.map((term) => (
            <NumberField key={term} label={termLabels[term]} {...rarer[term]} {...wiring(term)} />
          ))}
        </div>
      </details>
    </>
  );
}
