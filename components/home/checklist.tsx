import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { Section } from "@/components/ui/section";
import type { Step } from "@/lib/home/first-steps";

export function Checklist({ steps }: { steps: readonly Step[] }): ReactNode {
  const next = steps.find(({ done }) => !done);
  return (
    <Section title="Get started" description="Six steps lead to the first enforced permission.">
      <ol className="divide-y overflow-hidden rounded-lg border">
        {steps.map((step, index) => (
          <li
            key={step.href}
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
              <Link href={step.href} className="font-medium after:absolute after:inset-0">
                {step.title}
              </Link>
              <p className="text-muted">{step.help}</p>
            </div>
            <Icon name="next" className="text-muted" />
          </li>
        ))}
      </ol>
    </Section>
  );
}
