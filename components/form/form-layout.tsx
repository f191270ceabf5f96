import type { ReactNode } from "react";

interface FormSectionProps {
  title: string;
  description?: ReactNode;
  children: ReactNode;
}

/** Where there is room, the title stands beside the fields. `wide` keeps it above, for rows of many controls. */
export function FormSection({ title, description, wide, children }: FormSectionProps & { wide?: boolean }): ReactNode {
  return (
    <section className="@container mt-2 border-t pt-6 first:mt-0 first:border-0 first:pt-0">
      <div className={wide ? "grid gap-4" : "grid gap-x-10 gap-y-4 @4xl:grid-cols-[15rem_minmax(0,44rem)]"}>
        <div>
          <h2 className="text-[0.9375rem]/5 font-semibold tracking-tight">{title}</h2>
          {description && <div className="mt-1 text-muted">{description}</div>}
        </div>
        <div className="flex min-w-0 flex-col gap-4">{children}</div>
      </div>
    </section>
  );
}

/** Fields side by side, as many as fit. */
export function FormRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,11rem),1fr))] items-start gap-4">{children}</div>;
}
