"use client";

import { Command } from "cmdk";
import type { ComponentProps, ReactNode } from "react";
import { Icon } from "./icon";

/** The search line above a list of options. */
export function CommandInput({ loading, ...props }: ComponentProps<typeof Command.Input> & { loading: boolean }): ReactNode {
  return (
    <div className="flex shrink-0 items-center gap-2 border-b px-3">
      <Icon name={loading ? "spinner" : "search"} className={loading ? "animate-spin text-muted" : "text-muted"} />
      <Command.Input {...props} className="h-10 min-w-0 grow text-base outline-none sm:text-sm" />
    </div>
  );
}
