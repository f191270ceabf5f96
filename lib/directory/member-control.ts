import type { Warning } from "@/lib/authorizations/holder";
import { check } from "@/lib/engine/decide";
import { listInWords } from "@/lib/engine/labels";
import type { Holder } from "@/lib/engine/model";
import { decideEach } from "@/lib/store/decide";
import type { Snapshot } from "@/lib/store/snapshot";

/** Who can add members to a group, and so hand out its permissions, without being able to assign permissions themselves. */
export async function memberControl(snapshot: Snapshot, holder: Holder): Promise<Warning | undefined> {
  const { groups, people, organizations } = snapshot.world;
  const group = groups.get(holder.group ?? "");
  if (!group) return undefined;
  const controlling = await decideEach(snapshot, [...people.values()], (situation, { id: person, name }) => {
    const mayUpdate = (type: string, id: string): boolean => check(situation, { person, action: "update", type, id });
    return mayUpdate("group", group.id) && !mayUpdate("console.policy", "console.policy") ? [name] : [];
  });
  const names = controlling.flat().sort((a, b) => a.localeCompare(b, "en"));
  const organization = organizations.get(group.organization ?? "")?.name;
  if (names.length === 0 && !organization) return undefined;
  const who = names.length ? listInWords(names, "and", 10) : "Any future admin of that organization";
  return {
    title: organization ? `${organization} controls who is in this group` : "Others control who is in this group",
    text: `${who} can change its members without a security administrator. Any employee whom they add gets the group's permissions at once.`,
  };
}
