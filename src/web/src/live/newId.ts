/** Says nothing about its owner. `randomUUID` is missing on plain HTTP, which a clinic's own network may use. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => byte.toString(16).padStart(2, "0")).join("");
