import { explainLevel } from "@/lib/engine/decide";
import { codeOf, nameOf } from "@/lib/engine/entity";
import { nounOf } from "@/lib/engine/labels";
import { decideEach } from "@/lib/store/decide";
import { loadRecord } from "@/lib/store/find-records";
import type { Access, Inquiry } from "./access";
import { screenLimit } from "./cells";
import { auditedType, recordOption } from "./choices";
import { decidingFields, decidingType, recordInWords } from "./deciding-fields";
import type { Occasion } from "./occasion";
import { openSettings } from "./open-settings";
import { cautionOfSettings, type Fact } from "./report";

/** Everyone's level on one record. */
export async function accessToRecord(occasion: Occasion, typeId: string, id: string): Promise<Inquiry> {
  const { then, reading } = occasion;
  const { world, day } = then;
  const type = auditedType(occasion, typeId);
  const entity = await loadRecord(then, type.id, id);
  const named = entity ?? (await loadRecord(reading, type.id, id));
  const about = `${nounOf(type)} ${named ? recordInWords(named) : id}`;
  const record = named && recordOption(named);
  if (!entity) {
    const missing = then.tense === "past" ? "did not exist then" : "does not exist. If it was deleted, ask about an earlier date";
    return { about, record, accesses: [], instead: `This record ${missing}.` };
  }

  const accesses = await decideEach(then, [...world.people.values()], (situation, person): Access => {
    const { level, reasons } = explainLevel(situation, person.id, entity);
    return { person, level, grounds: reasons, limit: screenLimit(world, person, type, level) };
  });
  const { process } = decidingType(world, type);
  const opening = new Set(accesses.flatMap(({ grounds }) => grounds.map(({ origin }) => origin.kind)));
  const companies = accesses.flatMap(({ grounds }) => grounds).find(({ origin }) => origin.kind === "unenforced")?.evidence;
  const settings = openSettings(world, day).filter(
    (setting) =>
      opening.has(setting.kind) &&
      (setting.process ?? process) === process &&
      (!setting.company || companies?.some(({ values }) => values.includes(setting.company!))),
  );
  const facts: Fact[] = [["Code", codeOf(entity)], ["Name", nameOf(entity)], ...(await decidingFields(then, type, entity))];
  return {
    about,
    record,
    accesses,
    subject: { title: "The record's deciding fields", facts },
    cautions: cautionOfSettings(settings),
  };
}
