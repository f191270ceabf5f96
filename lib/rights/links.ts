import { withParameters } from "@/lib/links";

export const whoCanHref = (asked: { type?: string; record?: string; person?: string; at?: string }): string =>
  withParameters("/audit/who-can", asked);
