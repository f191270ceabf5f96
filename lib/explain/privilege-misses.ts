import { explain } from "@/lib/engine/decide";
import { rolesInWords } from "@/lib/engine/labels";
import { withPuts } from "@/lib/model/collections";
import { conditionInWords, rowsOn, unmetParts } from "@/lib/rights/row-conditions";
import type { Miss, Refused } from "./miss";
import { sourceInWords } from "./source-words";

/** The rows for the person's roles whose condition failed, those that failed on least first. */
function unmetRows({ asker, unmet }: Refused): Miss[] {
  const rows = unmet.flatMap((reason) => {
    const { origin, entity } = reason;
    return origin.kind === "row" ? { reason, parts: unmetParts(asker, entity, origin.table.rows[origin.row]!.when ?? true) } : [];
  });
  return rows
    .filter(({ parts }) => parts.length > 0)
    .sort((a, b) => a.parts.length - b.parts.length)
    .map(({ reason, parts }) => {
      const unmet = conditionInWords(asker.world, reason.entity.type, { all: parts });
      return {
        kind: "condition",
        text: `${sourceInWords(asker.world, reason)}, fails on: ${unmet}`,
        reason,
        gaps: { condition: "Not met", value: "Does not match" },
      };
    });
}

/** Asks the engine whether the roles of another row would have allowed it. */
function otherRoles({ asker, type, question }: Refused): Miss[] {
  const { world, person } = asker;
  const lacks = (role: string): boolean => !person.roles.includes(role);
  const misses = rowsOn(world, type.id).flatMap((row) => {
    const [oneOf, allOf] = [row.roles?.every(lacks) ? row.roles : [], (row.alsoRoles ?? []).filter(lacks)];
    if (row.effect === "deny" || !row.actions.includes(question.action) || oneOf.length + allOf.length === 0) return [];
    const entry = { ...person, roles: [...person.roles, ...oneOf.slice(0, 1), ...allOf] };
    const { allowed, reasons } = explain(
      { ...asker, world: withPuts(world, [{ collection: "people", key: person.id, entry }]) },
      question,
    );
    const reason = reasons.find(({ origin }) => origin.kind === "row" && origin.table.rows[origin.row] === row);
    if (!allowed || !reason) return [];
    const lacking = [rolesInWords(world, oneOf, "or"), rolesInWords(world, allOf, "and")].filter(Boolean).join(", with ");
    const miss: Miss = {
      kind: "role",
      text: `The role ${lacking} would allow it`,
      reason,
      gaps: { role: oneOf.length ? "Not held" : `Lacks ${lacking}` },
    };
    return { miss, distance: Number(oneOf.length > 0) * 2 + allOf.length };
  });
  return misses.sort((a, b) => a.distance - b.distance).map(({ miss }) => miss);
}

export const privilegeMisses = (refused: Refused): Miss[] => [...unmetRows(refused), ...otherRoles(refused)];
