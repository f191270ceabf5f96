import type { Asker } from "@/lib/engine/asker";
import { holds } from "@/lib/engine/holds";
import { personName } from "@/lib/engine/labels";
import { accessLabel } from "@/lib/engine/lifecycles/accesses";
import { isMeant, lists, weigh } from "@/lib/engine/lifecycles/entries";
import { isOwnedBy, stageOf } from "@/lib/engine/lifecycles/fields";
import { grantsOn, standingOfGrant } from "@/lib/engine/lifecycles/grant-standing";
import type { AccessEntry } from "@/lib/engine/lifecycles/model";
import { labelOf, ruleName, whoInWords } from "@/lib/engine/lifecycles/words";
import type { Entity } from "@/lib/engine/model";
import type { Origin } from "@/lib/engine/origin";
import { reasonInWords } from "@/lib/engine/reason-in-words";
import { trace, type Reason } from "@/lib/engine/trace";
import { evidenceInWords } from "./evidence";
import type { Miss, Refused } from "./miss";

/** The two halves of an entry, tested apart: whether it names the person, and whether the object passes its filter. */
function tried(asker: Asker, entity: Entity, entry: AccessEntry, origin: Origin): { names: boolean; reason: Reason } {
  const { world, person, lookup } = asker;
  const type = world.types.get(entity.type)!;
  const names = entry.who === "owner" ? holds(isOwnedBy(person.id, type), entity, lookup) : isMeant(world, person, entry.who);
  const { given } = weigh(asker, type, [{ entry: { ...entry, who: { person: person.id } }, origin, where: true }], false);
  return { names, reason: trace(given, entity, lookup)[0]! };
}

function nearEntry(asker: Asker, entity: Entity, entry: AccessEntry, origin: Origin, gives: string): Miss[] {
  const { names, reason } = tried(asker, entity, entry, origin);
  const passes = reason.effect === "allows";
  if (names === passes) return [];
  if (!names) {
    const gap = entry.who === "owner" ? "Not an owner" : entry.who === "public" ? "Not an employee" : "Not among them";
    return [
      {
        kind: "not-named",
        text: `${gives} to ${whoInWords(asker.world, entry.who)}, and so not to this person`,
        reason,
        gaps: { who: gap },
      },
    ];
  }
  const values = reason.evidence.length ? ` on ${evidenceInWords(asker, reason)}` : "";
  return [
    {
      kind: "condition",
      text: `${gives} under a filter, which fails${values}`,
      reason,
      gaps: { condition: "Not met", value: "Does not match" },
    },
  ];
}

function missesFor(asker: Asker, reason: Reason): Miss[] {
  const { world } = asker;
  const { origin, entity } = reason;
  if (origin.kind === "signer") return [{ kind: "not-named", text: reasonInWords(world, reason), reason }];
  if (origin.kind === "grant") {
    const grant = grantsOn(world, entity.type, entity.id).find(
      ({ grantor, accesses }) => grantor === origin.grantor && accesses.includes(origin.access),
    );
    const why = (grant && standingOfGrant(asker, grant).why?.replace(/\.$/, "")) ?? "Its grantor no longer backs it";
    const text = `${personName(world, origin.grantor)} granted ${accessLabel(origin.access)}, but the grant has lapsed. ${why}`;
    return [{ kind: "lapsed-grant", text, reason, gaps: { grant: why } }];
  }
  if (origin.kind !== "access" && origin.kind !== "access-rule") return [];
  const { access } = origin;
  const giving = (entries: readonly AccessEntry[]): [number, AccessEntry][] =>
    [...entries.entries()].filter(([, entry]) => !entry.revoke && lists(entry, access));
  if (origin.kind === "access-rule") {
    const { rule } = origin;
    return giving(rule.entries).flatMap(([index, entry]) =>
      nearEntry(
        asker,
        entity,
        entry,
        { kind: "rule-entry", access, rule, entry: index },
        `The rule on the ${ruleName(rule)} gives ${accessLabel(access)}`,
      ),
    );
  }
  const stage = stageOf(world, entity);
  return (stage?.lifecycle.states ?? []).flatMap((state) =>
    giving(state.entries).flatMap(([index, entry]): Miss[] => {
      const ofEntry: Origin = { kind: "entry", access, lifecycle: stage!.lifecycle, state, entry: index };
      const gives = `The state ${labelOf(state)} gives ${accessLabel(access)}`;
      if (state === stage!.state) return nearEntry(asker, entity, entry, ofEntry, gives);
      const { names, reason: there } = tried(asker, entity, entry, ofEntry);
      const gap = `The object is in ${labelOf(stage!.state)}`;
      const text = `${gives} to this person, but the object is in ${labelOf(stage!.state)}`;
      return names && there.effect === "allows" ? [{ kind: "other-state", text, reason: there, gaps: { state: gap } }] : [];
    }),
  );
}

export const lifecycleMisses = ({ asker, unmet }: Refused): Miss[] => unmet.flatMap((reason) => missesFor(asker, reason));
