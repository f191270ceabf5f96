import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 text-base font-semibold tracking-tight">
      <svg aria-hidden viewBox="0 0 32 32" className="size-6 fill-on-primary">
        <rect width="32" height="32" rx="8" className="fill-primary" />
        <path
          d="M24.5 16a8.5 8.5 0 1 1-8.5-8.5"
          strokeWidth="2.5"
          strokeLinecap="round"
          className="fill-none stroke-on-primary"
        />
        <circle cx="16" cy="16" r="3" />
        <circle cx="22" cy="10" r="2" opacity="0.7" />
      </svg>
      Ambit
    </span>
  );
}
