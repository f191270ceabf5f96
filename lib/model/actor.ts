import type { Scope } from "./collections";

/** Who did something, as the audit log and pending changes remember it. */
export interface Author {
  kind: Actor["kind"];
  id: string;
  name: string;
}

/** Who is asking. An operator has the database's own credentials, so no policy could bind them. */
export type Actor = { id: string; name: string } & (
  | { kind: "operator" | "visitor" }
  /** `company` is the one that they have switched to in the console. */
  | { kind: "person"; company?: string }
  | { kind: "key"; scopes: readonly Scope[] }
);

export const COMMAND_LINE: Actor = { kind: "operator", id: "command-line", name: "Command line" };
export const AMBIT_ITSELF: Actor = { kind: "operator", id: "ambit", name: "Ambit" };

/** Someone who is not signed in is known only by their network address. */
export const visitorFrom = (address: string | null): Actor => ({
  kind: "visitor",
  id: address ?? "unknown",
  name: "Not signed in",
});

export const authorOf = ({ kind, id, name }: Author): Author => ({ kind, id, name });

export const authorInWords = ({ kind, name }: Author): string => (kind === "key" ? `API key ${name}` : name);
