import { useEffect, useEffectEvent, useState } from "react";
import type { Outcome } from "@/lib/outcome";
import { callAction } from "./call-action";

export type Search<Item> = (text: string) => Promise<Outcome<readonly Item[]>>;

const TYPING_PAUSE = 180;

/** Whether every word of `text` is somewhere in `texts`, whatever the case or accents. */
export function matchesWords(text: string, ...texts: (string | undefined)[]): boolean {
  const fold = (words: string) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const all = fold(texts.join(" "));
  return fold(text)
    .split(/\s+/)
    .every((word) => all.includes(word));
}

/** Asks the server once typing pauses. While `loading`, the items are those of the last answer; a late answer is dropped. */
export function useSearch<Item>(
  search: Search<Item> | undefined,
  text: string,
): { items: readonly Item[]; loading: boolean; error?: string } {
  const [answer, setAnswer] = useState<{ text: string; outcome: Outcome<readonly Item[]> }>();
  const enabled = search !== undefined;
  const ask = useEffectEvent((signal: AbortSignal) => {
    if (!search) return;
    void callAction(() => search(text)).then((outcome) => {
      if (!signal.aborted) setAnswer({ text, outcome });
    });
  });

  useEffect(() => {
    if (!enabled) return;
    const asking = new AbortController();
    const timer = setTimeout(() => ask(asking.signal), text ? TYPING_PAUSE : 0);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [enabled, text]);

  if (!enabled || !answer) return { items: [], loading: enabled };
  const loading = answer.text !== text;
  return answer.outcome.ok
    ? { items: answer.outcome.result, loading }
    : { items: [], loading, error: loading ? undefined : answer.outcome.message };
}
