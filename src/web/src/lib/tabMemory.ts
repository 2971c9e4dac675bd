/** Text that outlives a reload of this tab. Without storage it simply does not, which harms nothing. */
export function tabMemory(name: string) {
  const key = `adaptive-scheduling.${name}`;
  return {
    recall(): string {
      try {
        return sessionStorage.getItem(key) ?? "";
      } catch {
        return "";
      }
    },
    keep(text: string): void {
      try {
        sessionStorage.setItem(key, text);
      } catch {}
    },
  };
}
