import { useState } from "preact/hooks";
import { api, call } from "../api/client";
import { uploading } from "../api/upload";
import { useAnswer } from "../api/useAnswer";
import type { BacktestQuery } from "./reading";

// A large file on a slow line takes long; the service has its own limit.
const patienceSeconds = 900;

function useUpload<A>(file: File, query: BacktestQuery | null, send: (options: Options, signal: AbortSignal) => Promise<A>) {
  const [sent, setSent] = useState(0);
  const asked = useAnswer(query, (question, signal) =>
    send({ params: { query: question }, body: "", fetch: uploading(file, (share) => signal.aborted || setSent(share)) }, signal),
  );
  return { ...asked, progress: query && !asked.isCurrent && !asked.problem ? sent : undefined };
}

/** The body is empty here, since `fetch` sends the file itself. */
interface Options {
  params: { query: BacktestQuery };
  body: string;
  fetch: ReturnType<typeof uploading>;
}

export const useFit = (file: File, query: BacktestQuery | null) =>
  useUpload(file, query, (options, signal) =>
    call(signal, (common) => api.POST("/v1/history/fit", { ...common, ...options }), patienceSeconds),
  );

export const useBacktest = (file: File, query: BacktestQuery | null) =>
  useUpload(file, query, (options, signal) =>
    call(signal, (common) => api.POST("/v1/history/backtest", { ...common, ...options }), patienceSeconds),
  );
