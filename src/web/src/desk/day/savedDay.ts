import { DayStore } from "./DayStore";

export const savedDay = new DayStore(() => localStorage);

addEventListener("storage", () => savedDay.sync());
addEventListener("pageshow", () => savedDay.sync());
addEventListener("beforeunload", (event) => {
  if (savedDay.state.isUnsaved && savedDay.state.day.clients.length > 0) event.preventDefault();
});
