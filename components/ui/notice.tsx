import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { Tone } from "@/lib/listing/listing";
import { Icon } from "./icon";
import { TONE_CLASSES } from "./tones";

interface NoticeProps {
  tone?: Tone;
  title?: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone = "info", title, action, children }: NoticeProps): ReactNode {
  return (
    <div
      role={tone === "danger" ? "alert" : "status"}
      className={clsx("flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg border px-3.5 py-2.5", TONE_CLASSES[tone])}
    >
      <div className="flex min-w-0 grow basis-64 gap-2.5">
        <Icon name={tone === "neutral" ? "info" : tone} className="mt-0.5" />
        <div className="min-w-0 grow space-y-1 wrap-anywhere">
          {title && <p className="font-medium">{title}</p>}
          {children && <div className="text-ink">{children}</div>}
        </div>
      </div>
      {action && <div className="flex flex-wrap gap-2">{action}</div>}
    </div>
  );
}
