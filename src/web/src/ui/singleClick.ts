/** For a button that another replaces: the second click of a double click must not land on that one. */
export const singleClick = (act: () => void) => (event: MouseEvent) => {
  if (event.detail <= 1) act();
};
