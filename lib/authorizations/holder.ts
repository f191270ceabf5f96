import { z } from "zod";
import { countInWords, holderName, listInWords, personName } from "@/lib/engine/labels";
import type { Holder, World } from "@/lib/engine/model";
import { holderKey } from "@/lib/engine/permissions/versions";
import type { Option } from "@/lib/listing/listing";
import { Refusal } from "@/lib/refusal";

export const holderKind = z.enum(["person", "group"]);
export type HolderKind = z.output<typeof holderKind>;

export const holderOf = (kind: HolderKind, id: string): Holder => (kind === "person" ? { person: id } : { group: id });

export const holderExists = (world: World, { person, group }: Holder): boolean =>
  person === undefined ? world.groups.has(group!) : world.people.has(person);

/** The holder that a URL's segments name. */
export function findHolder(world: World, { kind, id }: { kind: string; id: string }): Holder {
  const { data } = holderKind.safeParse(kind);
  if (data && holderExists(world, holderOf(data, id))) return holderOf(data, id);
  throw new Refusal("not-found", `There is no ${data ?? "holder"} "${id}".`);
}

/** The inverse of `holderKey`, for a holder that exists. */
export function holderOfKey(world: World, key: string): Holder | undefined {
  const { data: kind } = holderKind.safeParse(key.split(":")[0]);
  const holder = kind && holderOf(kind, key.slice(kind.length + 1));
  return holder && holderExists(world, holder) ? holder : undefined;
}

/** For a picker that offers people and groups together. */
export function holderOption(world: World, holder: Holder): Option {
  const label = holderName(world, holder);
  return { value: holderKey(holder), label, note: holder.group ? "Group" : label === holder.person ? undefined : holder.person };
}

export interface Warning {
  title: string;
  text: string;
}

/** Only employees get data permissions, so authorizing anyone else is most likely a mistake. */
export function nonEmployeeWarning(world: World, holder: Holder): Warning | undefined {
  const people = holder.person === undefined ? (world.groups.get(holder.group!)?.members ?? []) : [holder.person];
  const names = people.filter((id) => world.people.get(id)?.employee === false).map((person) => personName(world, person));
  if (names.length === 0) return undefined;
  if (holder.person !== undefined)
    return {
      title: `${names[0]} is not an employee`,
      text: "Only employees get data permissions, so these give them no access.",
    };
  return {
    title: `${countInWords(names.length, "member")} of this group ${names.length === 1 ? "is not an employee" : "are not employees"}`,
    text: `Only employees get data permissions, so these give ${listInWords(names, "and")} no access.`,
  };
}
