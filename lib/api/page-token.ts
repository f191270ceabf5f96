import { createHash } from "node:crypto";
import { isObject } from "@/lib/model/same";
import { refuseProblems } from "@/lib/refusal";

const DEFAULT_LIMIT = 1_000;
const LARGEST_LIMIT = 10_000;

export interface Position {
  limit: number;
  after?: string;
}

/** The order of keys means nothing, and neither does `context.time`, which a caller may well set anew for each page. */
const inOrder = (key: string, value: unknown): unknown => {
  if (key === "context.time") return undefined;
  return isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
};

const digestOf = (search: object, { limit, after = "" }: Position): string =>
  createHash("sha256")
    .update(JSON.stringify([search, limit, after], inOrder))
    .digest("base64url")
    .slice(0, 16);

/** A token holds the size and the last id of its page, behind a digest of all that was asked. It gives no access. */
export const tokenFor = (search: object, position: Position): string =>
  [digestOf(search, position), position.limit, Buffer.from(position.after ?? "").toString("base64url")].join(".");

/** Where a page starts. A later page may leave out the limit, as the standard's own example does, but not change it. */
export function positionOf(search: object, page?: { limit?: number | null; token?: string | null } | null): Position {
  const limit = Math.min(page?.limit ?? DEFAULT_LIMIT, LARGEST_LIMIT);
  if (!page?.token) return { limit };
  const [, size, last = ""] = page.token.split(".");
  const position = {
    limit: Math.min(Number(size), LARGEST_LIMIT),
    after: Buffer.from(last, "base64url").toString() || undefined,
  };
  if (tokenFor(search, position) !== page.token)
    refuseProblems([{ path: ["page", "token"], message: "This token is not from this search. Repeat the request unchanged." }]);
  if (typeof page.limit === "number" && limit !== position.limit)
    refuseProblems([
      { path: ["page", "limit"], message: `This search began with the limit ${position.limit}, which cannot change.` },
    ]);
  return position;
}
