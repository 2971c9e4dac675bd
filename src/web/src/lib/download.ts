import { type CsvCell, toCsv } from "./csv";

export function download(name: string, text: string, type = "application/json"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const downloadCsv = (name: string, rows: CsvCell[][]): void => download(name, toCsv(rows), "text/csv");
