import { withParameters } from "@/lib/links";

interface Asked {
  from?: string;
  to?: string;
  type?: string;
  record?: string;
}

export const accessChangesHref = (asked: Asked & { person?: string; group?: string; show?: string; revision?: number }): string =>
  withParameters("/audit/access-changes", { ...asked });

export const duringPeriodHref = (asked: Asked & { action?: string }): string =>
  withParameters("/audit/during-a-period", { ...asked });
