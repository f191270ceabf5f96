import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { Section } from "@/components/ui/section";
import type { Step } from "@/lib/home/first-steps";
import { StepLink } from "./guide";

export function Checklist({ steps }: { steps: readonly Step[] }): ReactNode {
  const next = steps.find(({ done }) => !done);
  return (
    <Section title="Get started" description="Six steps lead from your spreadsheets to a first enforced permission.">
      <ol className="divide-y overflow-hidden rounded-lg border">
        {steps.map((step, index) => (
          <li
            key={step.title}
            aria-current={step === next ? "step" : undefined}
            className="relative flex items-center gap-3 px-3.5 py-2.5 hover:bg-subtle aria-[current]:bg-accent-soft"
          >
            <span
              className={clsx(
                "grid size-6 shrink-0 place-items-center rounded-full border text-xs font-medium",
                step.done ? "border-transparent bg-good-soft text-good" : "border-control",
              )}
            >
              {step.done ? <Icon name="check" /> : index + 1}
              {step.done && <span className="sr-only">Done</span>}
            </span>
            <div className="min-w-0 grow">
              <StepLink href={step.href} className="font-medium after:absolute after:inset-0">
                {step.title}
              </StepLink>
              <p className="text-muted">{step.help}</p>
            </div>
            <Icon name="next" className="text-muted" />
          </li>
        ))}
      </ol>
    </Section>
  );
}
