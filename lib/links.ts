import type { Holder } from "./engine/model";

/** Where things are in the console. Ids are users' text, so they reach a URL only through here. */

/** Segments that a browser resolves, or that a route of ours already has. */
const RESERVED = [".", "..", "new", "export", "import"];

export const toSegment = (id: string): string => encodeURIComponent(RESERVED.includes(id) || id.startsWith("~") ? `~${id}` : id);

export function fromSegment(segment: string): string {
  try {
    return decodeURIComponent(segment).replace(/^~/, "");
  } catch {
    return segment;
  }
}

type Parameter = string | number | readonly string[] | undefined;

export function withParameters(path: string, parameters: Record<string, Parameter>): string {
  const query = new URLSearchParams();
  for (const [name, given] of Object.entries(parameters))
    for (const value of [given ?? []].flat()) query.append(name, String(value));
  return query.size ? `${path}${path.includes("?") ? "&" : "?"}${query}` : path;
}

const OWN_SCREENS = new Map([
  ["user", "/people"],
  ["group", "/groups"],
  ["organization", "/organizations"],
  ["role", "/roles"],
  ["erp.department", "/departments"],
  ["plm.object", "/objects"],
  ["b2b.price-list", "/price-lists"],
  ["b2b.price-adjustment", "/price-adjustments"],
]);

export const recordsHref = (type: string): string => OWN_SCREENS.get(type) ?? `/records/${toSegment(type)}`;

export const recordHref = (type: string, id: string): string => `${recordsHref(type)}/${toSegment(id)}`;

export const personHref = (id: string): string => recordHref("user", id);

export const groupHref = (id: string): string => recordHref("group", id);

export const roleHref = (id: string): string => recordHref("role", id);

export const administrationHref = (id: string): string => `/system-administration/${toSegment(id)}`;

export const companyHref = (id: string): string => `/companies/${toSegment(id)}`;

export const companySetHref = (id: string): string => `/company-sets/${toSegment(id)}`;

/** With `at`, the version as it was then. */
export const permissionHref = (id: string, version?: number, at?: string): string =>
  withParameters(`/permissions/${toSegment(id)}`, { version, at });

export const authorizationHref = ({ person, group }: Holder, version?: number, at?: string): string =>
  withParameters(`/authorizations/${person === undefined ? `group/${toSegment(group!)}` : `person/${toSegment(person)}`}`, {
    version,
    at,
  });

export const permissionsOnDateHref = (asked: { people?: string[]; groups?: string[]; at?: string }): string =>
  withParameters("/audit/permissions-on-date", asked);

export const authorizedEmployeesHref = (asked: { type?: string; record?: string; process?: string; at?: string }): string =>
  withParameters("/audit/authorized-employees", asked);

export const documentPermissionsHref = (asked: { person?: string; type?: string; level?: string; at?: string }): string =>
  withParameters("/audit/document-permissions", asked);

/** The History tab of the page at `href`. */
export const historyHref = (href: string): string => `${href}/history`;

export const oneTimeLinkHref = (token: string): string => `/welcome/${token}`;

/** Where to go after signing in: only ever a page of this console. */
export const localHref = (href: unknown): string =>
  typeof href === "string" && /^\/[!-~]*$/.test(href) && !/^[^?]*(\/\/|\\)/.test(href) ? href : "/";
