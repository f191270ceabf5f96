import { useSyncExternalStore } from "react";

const subscribeToNothing = () => () => {};

/** False until the page's scripts run. Controls stay locked till then, as a click or a keystroke would be lost. */
export const useHydrated = (): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
