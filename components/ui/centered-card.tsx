import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Logo } from "./logo";
import { PageTitle } from "./page-title";

interface CenteredCardProps {
  title: string;
  description?: ReactNode;
  footer?: ReactNode;
  wide?: boolean;
  children?: ReactNode;
}

/** A whole page outside the shell: signing in, setting up, errors. */
export function CenteredCard({ title, description, footer, wide, children }: CenteredCardProps): ReactNode {
  return (
    <main className="flex min-h-dvh flex-col items-center justify-center gap-6 bg-canvas px-4 pt-10 pb-[12dvh]">
      <Logo />
      <div className={clsx("w-full rounded-xl border bg-surface p-6 shadow-xs sm:p-8", wide ? "max-w-2xl" : "max-w-100")}>
        <PageTitle className="text-lg font-semibold tracking-tight wrap-anywhere">{title}</PageTitle>
        {description && <div className="mt-1 wrap-anywhere text-muted">{description}</div>}
        {children && <div className="mt-6 flex flex-col gap-4">{children}</div>}
      </div>
      {footer && <div className="max-w-100 text-center text-xs text-muted">{footer}</div>}
    </main>
  );
}
