import type { Choices } from "./Field";

export const dateOrders: Choices = Object.entries({
  dayFirst: "Day, month, year",
  monthFirst: "Month, day, year",
  yearFirst: "Year, month, day",
});
