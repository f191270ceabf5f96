import { withParameters } from "@/lib/links";

export const exportHref = (asked: { as?: string; format?: string; template?: "true" }): string =>
  withParameters("/exchange/export", asked);
