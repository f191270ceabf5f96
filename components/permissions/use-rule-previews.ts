import { useEffect, useEffectEvent, useState } from "react";
import { previewRules } from "@/app/actions/permissions";
import { callAction } from "@/components/ui/call-action";
import { MOST_PREVIEWED_RULES, type ReachForm, type RuleForm } from "@/lib/permissions/permission-form";
import type { RulePreview } from "@/lib/permissions/preview-rules";

const TYPING_PAUSE = 150;

export interface PreviewState {
  /** While `loading`, the last answer. */
  preview?: RulePreview;
  loading: boolean;
  /** Counts a rule "of the employee" for this one; `""` leaves the choice to the server. */
  tryAs: (person: string) => void;
  person?: string;
  /** Given when the server did not answer. */
  retry?: () => void;
}

interface Answer {
  question: string;
  preview: RulePreview;
  failed: boolean;
}

/** The sentence and count of each rule, by the rule's key. Only rules that changed are asked about again, a few at a time. */
export function useRulePreviews(
  context: ReachForm & { permission?: string; at?: string },
  rules: readonly { key: string; rule: RuleForm }[],
): PreviewState[] {
  const [answers, setAnswers] = useState<Record<string, Answer | undefined>>({});
  const [people, setPeople] = useState<Record<string, string | undefined>>({});
  const asked = rules.map(({ key, rule }) => {
    const input = { rule, person: rule.way === "own" ? people[key] : undefined };
    return { key, input, question: JSON.stringify([context, input]) };
  });
  const open = asked.filter(({ key, question }) => answers[key]?.question !== question).slice(0, MOST_PREVIEWED_RULES);

  const ask = useEffectEvent(async (signal: AbortSignal) => {
    const outcome = await callAction(() => previewRules({ ...context, rules: open.map(({ input }) => input) }));
    if (signal.aborted) return;
    const given = open.map(({ key, question }, index): [string, Answer] => [
      key,
      { question, failed: !outcome.ok, preview: outcome.ok ? outcome.result[index]! : { lacking: outcome.message } },
    ]);
    setAnswers((earlier) => ({ ...earlier, ...Object.fromEntries(given) }));
  });

  const waiting = open.map(({ key, question }) => key + question).join();
  useEffect(() => {
    if (!waiting) return;
    const asking = new AbortController();
    const timer = setTimeout(() => void ask(asking.signal), TYPING_PAUSE);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [waiting]);

  return asked.map(({ key, question, input }) => ({
    preview: answers[key]?.preview,
    loading: answers[key]?.question !== question,
    person: input.person,
    tryAs: (person) => setPeople({ ...people, [key]: person || undefined }),
    retry: answers[key]?.failed ? () => setAnswers({ ...answers, [key]: undefined }) : undefined,
  }));
}
