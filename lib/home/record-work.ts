import { listedTypes } from "@/lib/console/record-areas";
import { all, type Condition } from "@/lib/engine/condition";
import { codeOf, valuesOf } from "@/lib/engine/entity";
import { simplify } from "@/lib/engine/simplify";
import type { RecordType } from "@/lib/engine/model";
import { may, type Reading } from "@/lib/guard/authorize";
import { recordHref, withParameters } from "@/lib/links";
import { isGeneratedId } from "@/lib/records/generated-id";
import { namingActor, ownRecordsHref } from "@/lib/records/own-records";
import { readRecords, shownFields } from "@/lib/records/shown-fields";
import { readReach, rightTo, summaryOf, titleOf } from "@/lib/records/stored-type";
import { firstFew, noteOf, type WorkList } from "./work-list";

const MOST_OWN_LISTS = 4;
/** Someone with fewer lists of their own also gets the latest documents. */
const FEWEST_LISTS = 2;

async function listOf(reading: Reading, type: RecordType, whose: "own" | "latest"): Promise<WorkList[]> {
  const fields = await shownFields(reading, type);
  const isDated = fields.some(({ name, open }) => name === "date" && open);
  const within: Condition = simplify(whose === "own" ? namingActor(reading, type, fields) : isDated);
  if (within === false) return [];
  const filter = { type: type.id, where: all([await readReach(reading, type), within]) };
  const excerpt = await firstFew(
    reading,
    filter,
    isDated ? { field: "date", descending: true } : { field: "code" },
    async (found) =>
      (await readRecords(reading, type, found)).map(({ entity }) => {
        const [text, code] = [titleOf(entity), codeOf(entity)];
        const note = noteOf(
          code !== text && !isGeneratedId(code) && code,
          valuesOf(entity, "status")[0],
          valuesOf(entity, "date")[0],
        );
        return { text, note, href: recordHref(type.id, entity.id) };
      }),
  );
  if (excerpt.total === 0) return [];
  const { href, noun } = summaryOf(type);
  const sort = isDated ? "-date" : undefined;
  const mayAdd = await may(reading, rightTo(reading.world, type, "create"));
  return [
    {
      title: `${whose === "own" ? "Your" : "Latest"} ${noun[1]}`,
      href: whose === "own" ? ownRecordsHref(type, fields, sort) : withParameters(href, { sort }),
      excerpt,
      add: mayAdd ? { label: `New ${noun[0]}`, href: `${href}/new` } : undefined,
    },
  ];
}

/** Of these types, the records that name the actor, and then the latest documents. It goes by the fields, so it serves any type. */
export async function recordWork(reading: Reading, reachable: readonly RecordType[]): Promise<WorkList[]> {
  const [lists, others]: [WorkList[], RecordType[]] = [[], []];
  for (const type of listedTypes(reachable).filter(({ fields, follows }) => !follows || fields.date)) {
    const own = lists.length < MOST_OWN_LISTS ? await listOf(reading, type, "own") : [];
    lists.push(...own);
    if (own.length === 0) others.push(type);
  }
  for (const type of others) if (lists.length < FEWEST_LISTS) lists.push(...(await listOf(reading, type, "latest")));
  return lists;
}
