import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Problem, Schemas } from "../api/problem";
import { type FieldErrors, NumberReader } from "../lib/numbers";
import { BalanceField } from "../ui/BalanceField";
import { Answered, Card } from "../ui/Card";
import { Notice } from "../ui/Notice";
import { NumberField } from "../ui/NumberField";
import { Replay, Saving } from "./Backtest";
import { ColumnsForm } from "./ColumnsForm";
import { FitCard } from "./FitCard";
import { Progress } from "./Progress";
import { RowsRead } from "./RowsRead";
import { type Chosen, inFormWords, refusalOf, toQuery } from "./reading";
import { useBacktest, useFit } from "./useUpload";

function fieldErrors(problem?: Problem): FieldErrors {
  const wanted = (refusalOf(problem).options ?? []).map(({ name }) => [name, "Choose this to go on."]);
  return { ...Object.fromEntries(wanted), ...problem?.byField((path) => path) };
}

function Refusal({ problem, retry }: { problem: Problem; retry: () => void }) {
  return (
    <Notice
      tone={refusalOf(problem).options?.length ? "warning" : "error"}
      actions={problem.isPassing ? { "Try again": retry } : {}}
    >
      {inFormWords(problem.message)}
    </Notice>
  );
}

/** One file: how it is read, its fit and its backtest. The service keeps nothing, so each question sends the file again. */
export function Analysis({ file, preset, tools }: { file: File; preset: Chosen; tools: ComponentChildren }) {
  const [chosen, choose] = useState(preset);
  const [notice, setNotice] = useState("15");
  const [balance, setBalance] = useState("0.5");
  const read = new NumberReader();
  const terms = {
    idleWeight: read.number("idleWeight", balance),
    noticeMinutes: read.optional("noticeMinutes", notice) ?? undefined,
  };
  const query = toQuery(chosen);
  const fit = useFit(file, query);
  const backtest = useBacktest(file, fit.isCurrent && read.ok ? { ...query, ...terms } : null);
  const errors = { ...fieldErrors(backtest.problem), ...fieldErrors(fit.problem), ...read.errors };

  // The form keeps the latest account of the file, be it from an answer or from a refusal.
  const account = useRef<Partial<Pick<Schemas["LogProblem"], "columns" | "readAs">>>({});
  if (fit.isCurrent && fit.last) account.current = fit.last.answer;
  else if (refusalOf(fit.problem).readAs) account.current = refusalOf(fit.problem);
  const { columns = [], readAs } = account.current;
  const dayColumn = backtest.last?.answer.readAs.dayColumn ?? null;
  const hasFit = fit.last && query && !fit.problem;
  const said = fit.last ? [...fit.last.answer.notes, ...fit.last.answer.overall.warnings] : [];
  const unsaid = (lines: string[]) => lines.filter((line) => !said.includes(line));
  const doubts = backtest.isCurrent && backtest.last ? unsaid(backtest.last.answer.notes) : [];

  return (
    <div class="workbench">
      <Card title="Check the columns" note={<bdi>{file.name}</bdi>} tools={tools}>
        <ColumnsForm
          chosen={chosen}
          columns={columns}
          readAs={readAs && { ...readAs, dayColumn }}
          errors={errors}
          onChange={choose}
        />
        {fit.isCurrent && fit.last && <RowsRead fit={fit.last.answer} />}
      </Card>
      <div class="stack">
        {fit.progress !== undefined && <Progress share={fit.progress} work="Reading the file…" />}
        {backtest.progress !== undefined && <Progress share={backtest.progress} work="Replaying your days…" />}
        {fit.problem && <Refusal problem={fit.problem} retry={fit.retry} />}
        {!query && <Notice tone="info">Choose the columns that say how long each visit took.</Notice>}
        {hasFit && !backtest.problem && (
          <section class="headline" aria-label="Saving" aria-live="polite">
            <Answered asked={backtest}>{(answer) => <Saving backtest={answer} />}</Answered>
          </section>
        )}
        {hasFit && doubts.length > 0 && <Notice tone="warning">{doubts.map(inFormWords).join(" ")}</Notice>}
        {hasFit && fit.last && <FitCard fit={fit.last.answer} isCurrent={fit.isCurrent} />}
        {hasFit && (
          <Card title="Your own days, replayed" note="Minutes a day, had you booked the later half of your days in each way.">
            <div class="terms">
              <NumberField
                label="Notice for clients"
                unit="min"
                hint="Empty: tell each as the one before arrives."
                value={notice}
                onChange={setNotice}
                error={errors.noticeMinutes}
              />
              <BalanceField value={balance} onChange={setBalance} error={errors.idleWeight} />
            </div>
            {backtest.problem && backtest.problem.status !== 400 ? (
              <Refusal problem={backtest.problem} retry={backtest.retry} />
            ) : (
              <Answered asked={backtest}>
                {(answer) => <Replay backtest={{ ...answer, warnings: unsaid(answer.warnings) }} />}
              </Answered>
            )}
          </Card>
        )}
      </div>
    </div>
  );
}
