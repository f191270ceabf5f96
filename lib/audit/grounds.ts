import { codeOf } from "@/lib/engine/entity";
import { humanize, personName, typeLabel, uncapitalize } from "@/lib/engine/labels";
import type { World } from "@/lib/engine/model";
import type { Origin } from "@/lib/engine/origin";
import { pathOf } from "@/lib/engine/path";
import { companiesInWords, ruleInWords } from "@/lib/engine/permissions/sentences";
import { heldThrough, reasonInWords } from "@/lib/engine/reason-in-words";
import type { Reason } from "@/lib/engine/trace";
import { authorizationHref, permissionHref } from "@/lib/links";
import type { Column, RichCell } from "@/lib/listing/listing";
import { targetOf } from "./deciding-fields";
import type { Occasion } from "./occasion";

/** What a level rests on. On a record, it is a `Reason`. */
export type Ground = Pick<Reason, "origin"> & Partial<Pick<Reason, "entity" | "evidence">>;

/** "Matched purchase office: D1", naming the record if it is another than the one asked about. */
function matchInWords(world: World, { entity, evidence = [] }: Ground, askedType?: string): string {
  if (!entity || evidence.length === 0) return "";
  const matches = evidence.map(({ path: text, values }) => {
    const path = pathOf(world, entity.type, text);
    const steps = [...new Set([...path.hops.map(({ field }) => field), path.field])].map((step) => uncapitalize(humanize(step)));
    const namesPeople = targetOf(world, entity.type, path) === "user";
    const shown = values.map((value) => (namesPeople ? personName(world, value) : value));
    return `${steps.join(" › ")}: ${shown.join(", ") || "blank"}`;
  });
  const other =
    entity.type === askedType ? "" : ` on ${uncapitalize(typeLabel(world.types.get(entity.type)!))} ${codeOf(entity)}`;
  return `Matched ${matches.join(" and ")}${other}`;
}

function whyCell(world: World, ground: Ground, askedType?: string): RichCell {
  const { origin } = ground;
  const match = matchInWords(world, ground, askedType);
  if (origin.kind !== "rule") return { text: reasonInWords(world, ground), note: match || undefined };
  const { permission, rule, authorization } = origin;
  const way = uncapitalize(heldThrough(world, authorization));
  const source = `${permission.id} version ${permission.version}, rule ${rule + 1}, ${way}`;
  // A sentence names no companies, so without a record it would claim too much.
  const detail = match || (permission.companies && companiesInWords(permission.companies));
  return { text: ruleInWords(world, permission, permission.rules[rule]!), note: detail ? `${source}. ${detail}` : source };
}

export const rulesAmong = (grounds: readonly Ground[]): Extract<Origin, { kind: "rule" }>[] =>
  grounds.flatMap(({ origin }) => (origin.kind === "rule" ? [origin] : []));

const distinct = (cells: RichCell[]): RichCell[] => [...new Map(cells.map((cell) => [cell.href, cell])).values()];

export const GROUND_COLUMNS = {
  why: { id: "why", label: "Why", look: "prose" },
  permission: { id: "permission", label: "Permission" },
  held: { id: "held", label: "Held" },
} satisfies Record<string, Column>;

/** Why someone has a level. The links open the permission and the authorization as they were. */
export function groundCells(
  { then: { world }, at }: Occasion,
  grounds: readonly Ground[],
  askedType?: string,
): Record<keyof typeof GROUND_COLUMNS, RichCell[]> {
  const rules = rulesAmong(grounds);
  return {
    why: grounds.map((ground) => whyCell(world, ground, askedType)),
    permission: distinct(rules.map(({ permission: { id, version } }) => ({ text: id, href: permissionHref(id, version, at) }))),
    held: distinct(
      rules.map(({ authorization }) => ({
        text: heldThrough(world, authorization),
        href: authorizationHref(authorization, authorization.version, at),
      })),
    ),
  };
}

/** Whether someone was shut out on purpose, rather than merely given nothing. */
export const isRefusal = (origin: Origin): boolean =>
  (origin.kind === "rule" && origin.permission.rules[origin.rule]!.level === "none") ||
  (origin.kind === "administration" && origin.line.access === "none");
