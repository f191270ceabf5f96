"use client";

import { usePathname, useSearchParams } from "next/navigation";
import type { ComponentProps, ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { useStored } from "@/components/ui/use-stored";
import type { Step } from "@/lib/home/first-steps";

const useGuided = () => useStored("sessionStorage", "ambit-guided");

/** A step of the checklist. Whoever follows one is guided from then on, in this tab. */
export function StepLink(props: ComponentProps<typeof Link>): ReactNode {
  const [, setGuided] = useGuided();
  return <Link {...props} onClick={() => setGuided("true")} />;
}

/** The checklist in one line, on every other page, so that nobody has to go home for the next step. */
export function Guide({ steps, resultHref }: { steps: readonly Step[]; resultHref: string }): ReactNode {
  const [guided, setGuided] = useGuided();
  const [pathname, parameters] = [usePathname(), useSearchParams()];
  if (!guided || pathname === "/") return null;
  const next = steps.find(({ done }) => !done);
  const [path, query] = next?.href.split("?") ?? [];
  const isThere =
    pathname === next?.continuesAt ||
    (path === pathname && [...new URLSearchParams(query)].every(([name, value]) => parameters.get(name) === value));
  return (
    <aside
      aria-label="Get started"
      className="flex items-center gap-3 rounded-lg border border-accent/20 bg-accent-soft py-1.5 pr-1.5 pl-3.5 print:hidden"
    >
      <Icon name={next ? "info" : "good"} className="text-accent max-sm:hidden" />
      <div className="flex min-w-0 grow flex-wrap items-center gap-x-4 gap-y-1.5">
        <p role="status" className="min-w-0 grow basis-56">
          {!next ? (
            "That was the last step: your first permission is applied."
          ) : isThere ? (
            <>
              <span className="font-medium">{`Step ${steps.indexOf(next) + 1} of ${steps.length}: ${next.title}.`}</span>{" "}
              {next.help}
            </>
          ) : (
            `${steps.filter(({ done }) => done).length} of ${steps.length} steps are done.`
          )}
        </p>
        {!next && (
          <ButtonLink href={resultHref} variant="primary" size="small" onClick={() => setGuided("")}>
            See what someone can reach now
          </ButtonLink>
        )}
        {next && !isThere && (
          <ButtonLink href={next.href} variant="primary" size="small">
            {`Next: ${next.title}`}
          </ButtonLink>
        )}
      </div>
      <Button variant="ghost" size="small" icon="close" aria-label="Hide the steps" onClick={() => setGuided("")} />
    </aside>
  );
}
