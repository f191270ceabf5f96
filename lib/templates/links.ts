import { withParameters } from "@/lib/links";

export const templateHref = (id: string): string => `/templates/${id}`;

/** What a template made, and what is left to do. */
export const draftedHref = (id: string, prefix: string): string => withParameters(`${templateHref(id)}/drafted`, { prefix });
