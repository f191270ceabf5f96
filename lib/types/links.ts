import { toSegment } from "@/lib/links";

export const typeHref = (id: string): string => `/types/${toSegment(id)}`;
