import { useEffect } from "react";

let formsWithEdits = 0;

const confirmLoss = () => window.confirm("You have unsaved changes. Leave without saving them?");

/** Asks first, if a form on the page has unsaved edits. */
export const mayLeave = (): boolean => formsWithEdits === 0 || confirmLoss();

/** While `unsaved`, the user is asked before a link, the back button or closing the tab loses their edits. */
export function useUnsavedWarning(unsaved: boolean): void {
  useEffect(() => {
    if (!unsaved) return;
    const listening = new AbortController();
    const { signal } = listening;
    const beforeGoingBack = (event: NavigateEvent) => {
      if (event.navigationType === "traverse" && event.cancelable && !confirmLoss()) event.preventDefault();
    };
    window.addEventListener("beforeunload", (event) => event.preventDefault(), { signal });
    window.navigation?.addEventListener("navigate", beforeGoingBack, { signal });
    formsWithEdits += 1;
    return () => {
      formsWithEdits -= 1;
      listening.abort();
    };
  }, [unsaved]);
}
