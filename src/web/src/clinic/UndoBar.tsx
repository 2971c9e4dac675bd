import type { Clinic } from "./useClinic";
import { describeEvent } from "./words";

/** Takes back this screen's last tap, and never another device's. */
export function UndoBar({ clinic: { lastTap, board, tap } }: { clinic: Clinic }) {
  const isReady = lastTap.length > 0;
  const undo = () => tap(...lastTap.map(({ id }) => ({ type: "undone" as const, eventId: id })));
  return (
    <div class={isReady ? "undo ready" : "undo"}>
      <p role="status">
        <bdi>
          {lastTap
            .map((event) => describeEvent(event, board))
            .reverse()
            .join(", ")}
        </bdi>
      </p>
      <button type="button" aria-disabled={!isReady} onClick={undo}>
        Undo
      </button>
    </div>
  );
}
