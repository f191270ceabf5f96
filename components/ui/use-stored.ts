import { useSyncExternalStore } from "react";

function subscribe(notify: () => void): () => void {
  window.addEventListener("storage", notify);
  return () => window.removeEventListener("storage", notify);
}

/** A text that the browser keeps, for good or for as long as the tab. On the server it is empty. */
export function useStored(where: "localStorage" | "sessionStorage", key: string): [string, (text: string) => void] {
  const stored = useSyncExternalStore(
    subscribe,
    () => window[where].getItem(key) ?? "",
    () => "",
  );
  function store(text: string): void {
    window[where].setItem(key, text);
    // A browser tells only the other tabs.
    window.dispatchEvent(new StorageEvent("storage", { key }));
  }
  return [stored, store];
}
