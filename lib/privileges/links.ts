import { toSegment, withParameters } from "@/lib/links";

export const FUNCTIONS_PATH = "/privileges/shop-functions";
export const MODES_PATH = "/privileges/tenancy-modes";

export const areaHref = (area: string, at?: string): string => withParameters("/privileges", { area, at });

export const tableHref = (id: string, at?: string): string => withParameters(`/privileges/tables/${toSegment(id)}`, { at });

export const scopeHref = (id: string, at?: string): string => withParameters(`/scopes/${toSegment(id)}`, { at });
