import type { ReactNode } from "react";
import { Icon } from "./icon";
import { Link } from "./link";
import { PageTitle } from "./page-title";

interface PageHeaderProps {
  /** The pages above this one. */
  breadcrumbs?: readonly { label: string; href: string }[];
  title: string;
  badges?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
}

export function PageHeader({ breadcrumbs, title, badges, description, actions }: PageHeaderProps): ReactNode {
  return (
    <header className="space-y-1 print:[main:has([data-report-header])_&]:hidden">
      {breadcrumbs && (
        <nav aria-label="Breadcrumbs" className="print:hidden">
          <ol className="flex flex-wrap items-center gap-x-1 text-muted">
            {breadcrumbs.map(({ label, href }) => (
              <li key={href} className="flex items-center gap-1">
                <Link href={href} className="rounded-xs py-0.5 wrap-anywhere hover:text-ink">
                  {label}
                </Link>
                <Icon name="next" className="size-3" />
              </li>
            ))}
          </ol>
        </nav>
      )}
      <div className="flex flex-wrap items-start gap-x-6 gap-y-3">
        <div className="min-w-0 grow basis-72">
          <div className="flex min-h-8 flex-wrap items-center gap-x-2.5 gap-y-1">
            <PageTitle className="text-xl font-semibold tracking-tight wrap-anywhere">{title}</PageTitle>
            {badges}
          </div>
          {description && <div className="mt-0.5 max-w-3xl wrap-break-word text-muted">{description}</div>}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2 print:hidden">{actions}</div>}
      </div>
    </header>
  );
}
