/** Without accents and capitals, for comparing names as people type them. */
export const plain = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
