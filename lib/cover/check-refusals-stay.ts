import { listInWords } from "@/lib/engine/labels";
import type { Permission } from "@/lib/engine/model";
import { permissionsById, standingOf } from "@/lib/engine/permissions/versions";
import type { Problem } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/snapshot";
import { coverOf } from "./cover-ids";
import { typesOf } from "./held-rules";

/** A cover's refusals must not expire before what they hold back: the stand-in would get more than the absent person has. */
export function checkRefusalsStay({ world, day }: Snapshot, expiring: readonly string[]): Problem[] {
  const live = [...permissionsById(world.permissions).values()].flatMap((versions) =>
    versions.filter((each) => coverOf(each.id) && ["in-effect", "scheduled"].includes(standingOf(each, versions, day))),
  );
  const typesIn = (permission: Permission, refusing: boolean): string[] =>
    permission.rules.filter(({ level }) => (level === "none") === refusing).flatMap((rule) => typesOf(world, permission, rule));
  return live
    .filter(({ id }) => expiring.includes(id))
    .flatMap((going) => {
      const refused = typesIn(going, true);
      const staying = live
        .filter((each) => coverOf(each.id) === coverOf(going.id) && !expiring.includes(each.id))
        .filter((each) => typesIn(each, false).some((type) => refused.includes(type)));
      const others = listInWords([...new Set(staying.map(({ id }) => id))], "and");
      const message = `${going.id} holds No Permission rules that limit ${others}. Expire them together, from Assigned Rules.`;
      return others ? [{ message }] : [];
    });
}
