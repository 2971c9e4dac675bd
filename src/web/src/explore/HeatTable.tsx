import { useLayoutEffect, useRef } from "preact/hooks";
import { fixed } from "../lib/format";

export interface Cell {
  clientIndex: number;
  inSystem: number;
}

interface Props {
  /** Indexed [clientIndex - 1][inSystem - 1]. */
  values: number[][];
  digits: number;
  caption: string;
  current: Cell;
  onPick: (cell: Cell) => void;
}

const mostLines = 20;
const arrows: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The numbers 1 to `total`, or of a long day the block that holds `current`. */
function linesAround(current: number, total: number): number[] {
  const first = Math.max(0, Math.min(Math.floor((current - 1) / mostLines) * mostLines, total - mostLines)) + 1;
  return Array.from({ length: Math.min(total, mostLines) }, (_, offset) => first + offset);
}

/** A triangle of values. It is one stop for Tab, and the arrow keys move within it. */
export function HeatTable({ values, digits, caption, current, onPick }: Props) {
  const table = useRef<HTMLTableElement>(null);
  const followsKeys = useRef(false);
  const valueAt = (clientIndex: number, inSystem: number) => values[clientIndex - 1]?.[inSystem - 1];
  const stopRow = Math.max(1, Math.min(current.clientIndex, values.length));
  const stopColumn = Math.max(1, Math.min(current.inSystem, stopRow));
  const rows = linesAround(stopRow, values.length);
  const columns = linesAround(stopColumn, rows.at(-1) ?? 0);
  const shown = rows.flatMap((row) => columns.flatMap((column) => valueAt(row, column) ?? []));
  const [low, high] = [Math.min(...shown), Math.max(...shown)];

  useLayoutEffect(() => {
    if (followsKeys.current) table.current?.querySelector<HTMLElement>("[tabindex='0']")?.focus();
    followsKeys.current = false;
  });

  function onKeyDown(event: KeyboardEvent) {
    const move = arrows[event.key];
    if (!move) return;
    event.preventDefault();
    const clientIndex = stopRow + move[0];
    const inSystem = Math.min(stopColumn + move[1], clientIndex);
    if (valueAt(clientIndex, inSystem) === undefined) return;
    followsKeys.current = true;
    onPick({ clientIndex, inSystem });
  }

  function cell(clientIndex: number, inSystem: number) {
    const value = valueAt(clientIndex, inSystem);
    if (value === undefined) return <td key={inSystem} />;
    return (
      <td key={inSystem}>
        <button
          type="button"
          style={{ "--heat": (value - low) / (high - low || 1) }}
          tabIndex={clientIndex === stopRow && inSystem === stopColumn ? 0 : -1}
          aria-current={clientIndex === current.clientIndex && inSystem === current.inSystem}
          aria-label={`Client ${clientIndex}, ${inSystem} present: ${fixed(value, digits)}`}
          onClick={() => onPick({ clientIndex, inSystem })}
          onKeyDown={onKeyDown}
        >
          {fixed(value, digits)}
        </button>
      </td>
    );
  }

  return (
    <>
      <div class="heat">
        <span class="heat-across">Clients present</span>
        <span class="heat-down">Client who has just arrived</span>
        <div class="scroller">
          <table ref={table} aria-label={caption}>
            <thead>
              <tr>
                <td />
                {columns.map((column) => (
                  <th key={column} scope="col" class={column === current.inSystem ? "on" : ""}>
                    {column}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <tr key={row}>
                  <th scope="row" class={row === current.clientIndex ? "on" : ""}>
                    {row}
                  </th>
                  {columns.map((column) => cell(row, column))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
      {values.length > mostLines && (
        <p class="hint">
          Showing clients {rows[0]} to {rows.at(-1)}, with {columns[0]} to {columns.at(-1)} present. The download has them all.
        </p>
      )}
    </>
  );
}
