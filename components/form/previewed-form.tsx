"use client";

import { clsx } from "clsx";
import { type ComponentProps, type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { type FieldValues, useWatch } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { callAction } from "@/components/ui/call-action";
import { FailureNotice } from "@/components/ui/failure-notice";
import type { Outcome } from "@/lib/outcome";
import { Form } from "./form";
import { FormSection } from "./form-layout";

const TYPING_PAUSE = 200;

interface Answer<Preview> {
  question: string;
  outcome: Outcome<Preview>;
}

interface PreviewProps<Preview> {
  preview: (values: unknown) => Promise<Outcome<Preview>>;
  show: (preview: Preview) => ReactNode;
}

interface LiveProps<Preview> extends PreviewProps<Preview> {
  answer?: Answer<Preview>;
  onAnswer: (answer: Answer<Preview>) => void;
  /** Goes up to ask the same question again. */
  attempt: number;
  retry: () => void;
}

function LivePreview<Preview>({ preview, show, answer, onAnswer, attempt, retry }: LiveProps<Preview>) {
  const values = useWatch();
  const question = JSON.stringify([attempt, values]);
  const ask = useEffectEvent(async (signal: AbortSignal) => {
    const outcome = await callAction(() => preview(values));
    if (!signal.aborted) onAnswer({ question, outcome });
  });
  useEffect(() => {
    const asking = new AbortController();
    const timer = setTimeout(() => void ask(asking.signal), TYPING_PAUSE);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [question]);

  const outcome = answer?.outcome;
  const isLoading = answer?.question !== question;
  return (
    <div
      role="region"
      aria-label="Preview"
      aria-busy={isLoading}
      className={clsx("flex min-w-0 flex-col gap-4", outcome && isLoading && "opacity-60")}
    >
      {outcome?.ok ? (
        show(outcome.result)
      ) : outcome && outcome.code !== "invalid" ? (
        <FailureNotice failure={outcome} action={<Button onClick={retry}>Try again</Button>} />
      ) : (
        <p className="rounded-lg border border-dashed px-4 py-5 text-center wrap-anywhere text-muted">
          {outcome ? `No preview yet. ${outcome.problems[0]?.message ?? outcome.message}` : "Working out the preview…"}
        </p>
      )}
    </div>
  );
}

type Props<Values extends FieldValues, Result, Preview> = ComponentProps<typeof Form<Values, Result>> &
  PreviewProps<Preview> & { previewDescription: string; wide?: boolean };

/** A form that ends in a live preview. It sends the fingerprint of the one on show as `seen`, for the server to hold itself to. */
export function PreviewedForm<Values extends FieldValues, Result, Preview extends { fingerprint: string }>(
  props: Props<Values, Result, Preview>,
): ReactNode {
  const { action, preview, show, previewDescription, wide, children, ...form } = props;
  const [answer, setAnswer] = useState<Answer<Preview>>();
  const [attempt, setAttempt] = useState(0);
  const retry = () => setAttempt((count) => count + 1);

  async function save(values: Values) {
    const outcome = await action({ ...values, seen: answer?.outcome.ok ? answer.outcome.result.fingerprint : "" });
    if (!outcome.ok) retry();
    return outcome;
  }

  return (
    <Form<Values, Result> {...form} action={save}>
      {children}
      <FormSection title="Preview" description={previewDescription} wide={wide}>
        <LivePreview {...{ preview, show, answer, attempt, retry }} onAnswer={setAnswer} />
      </FormSection>
    </Form>
  );
}
