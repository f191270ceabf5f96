import { z } from "zod";
import { holderName } from "@/lib/engine/labels";
import type { Authorization } from "@/lib/engine/model";
import { authorizationsByHolder, permissionVersions, standingOf, versionInEffect } from "@/lib/engine/permissions/versions";
import { may } from "@/lib/guard/authorize";
import { query, type Reading } from "@/lib/guard/use-case";
import { keyOf } from "@/lib/model/collections";
import { isSame } from "@/lib/model/same";
import { namedCompaniesInWords } from "@/lib/permissions/permission-words";
import { ruleWords } from "@/lib/permissions/value-names";
import { editedWorld } from "@/lib/store/state";
import { findTemplate } from "./catalog";
import { findDrafted, isLoneDraft } from "./drafted-permissions";

/** Today's authorizations, pending ones included, that name any of these permissions. */
const holdersOf = ({ state, day }: Reading, ids: readonly string[]): Authorization[] =>
  [...authorizationsByHolder(editedWorld(state).authorizations).values()]
    .flatMap((versions) => versionInEffect(versions, day) ?? [])
    .filter(({ permissions }) => permissions.some(({ id }) => ids.includes(id)));

/** What a template made, and how far it has come: activated, assigned, applied. */
export const showDraftedRole = query({
  input: z.object({ id: z.string(), prefix: z.string().catch("") }),
  needs: ["read", "console.policy"],
  async run({ id, prefix }, reading) {
    const { state, world, day, revision } = reading;
    const template = findTemplate(id);
    const drafted = findDrafted(state, template, prefix);
    const holders = holdersOf(
      reading,
      drafted.map((each) => each.id),
    );
    const permissions = drafted.map(async (permission) => ({
      id: permission.id,
      sentences: await Promise.all(
        permission.rules
          .filter(({ active }) => active)
          .map(async (rule) => (await ruleWords(reading, permission, rule)).sentence),
      ),
      companies: namedCompaniesInWords(world, permission.companies),
      standing: standingOf(permission, permissionVersions(editedWorld(state), permission.id), day),
      isApplied: isSame(world.permissions.get(keyOf(permission)), permission),
      canActivate: isLoneDraft(state, permission),
    }));
    return {
      ...{ template: id, name: template.name, prefix, revision },
      permissions: await Promise.all(permissions),
      holders: holders.map((holder) => ({
        name: holderName(world, holder),
        isApplied: isSame(world.authorizations.get(keyOf(holder)), holder),
      })),
      mayUpdate: await may(reading, ["update", "console.policy"]),
    };
  },
});
