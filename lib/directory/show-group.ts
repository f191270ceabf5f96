import { z } from "zod";
import { all } from "@/lib/engine/condition";
import { listInWords } from "@/lib/engine/labels";
import { reachOf } from "@/lib/guard/authorize";
import type { Reading } from "@/lib/guard/use-case";
import { defineListing } from "@/lib/listing/define-listing";
import { having } from "@/lib/records/stored-type";
import { countRecords } from "@/lib/store/find-records";
import { directoryView } from "./directory-view";
import { holderLinks, passedOverIn } from "./holder-links";
import { peopleTable } from "./list-people";
import { memberControl } from "./member-control";
import { namedPeople } from "./named-people";

/** For a manager who knows the members by name but may not read them. Undefined where the table of people shows them all. */
async function namesOnly(reading: Reading, members: readonly string[]): Promise<{ id: string; name: string }[] | undefined> {
  const { world } = reading;
  const named = await namedPeople(reading, members);
  const where = all([having(world, "user", "id", members), await reachOf(reading, "read", "user")]);
  if ((await countRecords(reading, { type: "user", where })) >= named.length) return undefined;
  return named.map((id) => ({ id, name: world.people.get(id)!.name }));
}

export const showGroup = defineListing({
  input: z.object({ id: z.string() }),
  needs: ["read", "group"],
  async run({ id }, query, reading, purpose) {
    const record = await directoryView(reading, "group", id);
    const { members } = reading.world.groups.get(id)!;
    const links = await holderLinks(reading, { group: id });
    return {
      ...(await peopleTable(reading, { group: id }, query, purpose)),
      record,
      links,
      names: await namesOnly(reading, members),
      control: links.authorization === undefined ? undefined : await memberControl(reading, { group: id }),
      passedOver: listInWords(await passedOverIn(reading, id, members), "and"),
    };
  },
}).show;
