import { csvFormatRows } from "d3-dsv";

export type CsvCell = string | number | null | undefined;

/** A spreadsheet runs text that starts like a formula, also after a separator of another locale; an apostrophe stops it. */
const asText = (text: string) => text.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");

/** The byte-order mark makes Excel read the names as UTF-8. */
export function toCsv(rows: CsvCell[][]): string {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === "string" ? asText(cell) : String(cell ?? ""))));
  return `\uFEFF${csvFormatRows(cells)}\n`;
}
