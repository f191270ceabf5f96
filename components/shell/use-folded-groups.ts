import { useSyncExternalStore } from "react";

const KEY = "ambit-folded";

function subscribe(notify: () => void): () => void {
  window.addEventListener("storage", notify);
  return () => window.removeEventListener("storage", notify);
}

/** The labels of the sidebar groups that this browser's user has folded away, and a way to fold or unfold one. */
export function useFoldedGroups(): [folded: string[], toggle: (label: string) => void] {
  const stored = useSyncExternalStore(
    subscribe,
    () => localStorage.getItem(KEY) ?? "",
    () => "",
  );
  const folded = stored.split("\n").filter(Boolean);
  function toggle(label: string): void {
    localStorage.setItem(
      KEY,
      (folded.includes(label) ? folded.filter((other) => other !== label) : [...folded, label]).join("\n"),
    );
    // A browser tells only the other tabs.
    window.dispatchEvent(new StorageEvent("storage", { key: KEY }));
  }
  return [folded, toggle];
}
