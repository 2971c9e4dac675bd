import { inPlainWords } from "../plan/askPlan";
import type { Scene } from "./Timeline";

export function Assumptions({ day, plan }: Pick<Scene, "day" | "plan">) {
  const lines = (plan?.assumptions ?? []).flatMap(({ clientId, code, message }) => {
    const client = day.clients.find((each) => each.id === clientId);
    return client ? (
      <li key={`${clientId} ${code}`}>
        <bdi>{client.name}</bdi>: {inPlainWords(message, day)}
      </li>
    ) : (
      []
    );
  });
  return lines.length === 0 ? null : (
    <section class="assumptions" aria-label="What the plan assumes">
      <h3>What the plan assumes</h3>
      <ul class="notes">{lines}</ul>
    </section>
  );
}
