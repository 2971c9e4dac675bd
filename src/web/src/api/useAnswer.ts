import { useEffect, useState } from "preact/hooks";
import { asProblem, type Problem } from "./problem";

export interface Asked<Q, A> {
  /** The latest answer with its own question, kept on show while the next is under way. */
  last?: { question: Q; answer: A };
  problem?: Problem;
  /** Whether `last` answers the current question. */
  isCurrent: boolean;
  retry: () => void;
}

const typingPauseMs = 120;

/** Keeps an answer in step with a question. A superseded request is cancelled, and its answer is ignored if it still comes. */
export function useAnswer<Q, A>(question: Q | null, ask: (question: Q, signal: AbortSignal) => Promise<A>): Asked<Q, A> {
  const [attempt, setAttempt] = useState(0);
  const [state, setState] = useState<Pick<Asked<Q, A>, "last" | "problem"> & { key?: string }>({});
  const key = JSON.stringify([question, attempt]);

  // The key stands for the question, which is a new object at each render.
  useEffect(() => {
    if (question === null) return;
    const request = new AbortController();
    const timer = setTimeout(async () => {
      try {
        const answer = await ask(question, request.signal);
        if (!request.signal.aborted) setState({ key, last: { question, answer } });
      } catch (error) {
        if (!request.signal.aborted) setState(({ last }) => ({ key, last, problem: asProblem(error) }));
      }
    }, typingPauseMs);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [key]);

  return {
    last: state.last,
    problem: state.key === key ? state.problem : undefined,
    isCurrent: state.key === key && !state.problem,
    retry: () => setAttempt(attempt + 1),
  };
}
