import type { ReactNode } from "react";
import { formatNumber } from "./counts";
import { Link } from "./link";
import { Card } from "./section";

interface StatProps {
  label: string;
  value: string | number;
  note?: string;
  href?: string;
}

export function Stat({ label, value, note, href }: StatProps): ReactNode {
  return (
    <Card className="relative wrap-anywhere has-[a:hover]:border-line-strong has-[a:hover]:bg-subtle">
      <p className="text-muted">
        {href ? (
          <Link href={href} className="after:absolute after:inset-0">
            {label}
          </Link>
        ) : (
          label
        )}
      </p>
      <p className="mt-1 text-2xl font-semibold tracking-tight tabular-nums">
        {typeof value === "number" ? formatNumber(value) : value}
      </p>
      {note && <p className="mt-0.5 text-xs text-muted">{note}</p>}
    </Card>
  );
}
