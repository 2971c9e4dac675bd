import type { Board } from "../../clinic/board";
import type { Choices } from "../../ui/Field";
import { usualVisit } from "../offeredKinds";

export const serverChoices = ({ lanes }: Board): Choices => [["", "Anyone"], ...lanes.map(({ id, name }) => [id, name] as const)];

export const kindChoices = ({ kinds }: Board): Choices => [
  ["", usualVisit],
  ...kinds.map(({ id, name }) => [id, name ?? id] as const),
];
