import type { Lane } from "../../clinic/board";
import { plain } from "../../lib/plain";

const titles = new Set(["dr", "doctor", "prof", "mr", "mrs", "ms", "md"]);

const wordsOf = (name: string): string[] => (plain(name).match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !titles.has(word));

const isWithin = (some: string[], all: string[]): boolean => some.length > 0 && some.every((word) => all.includes(word));

/** The desk's server whom a file's name can only mean, such as "Dr North" for "NORTH, Ann". */
export function serverMeant(written: string, lanes: Pick<Lane, "id" | "name">[]): string | undefined {
  const exact = lanes.find(({ id, name }) => id === written || name === written);
  const words = wordsOf(written);
  const alike = lanes.filter(({ name }) => isWithin(wordsOf(name), words) || isWithin(words, wordsOf(name)));
  return (exact ?? (alike.length === 1 ? alike[0] : undefined))?.id;
}
