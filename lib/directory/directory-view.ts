import { fieldLabel } from "@/lib/engine/labels";
import type { Reading } from "@/lib/guard/use-case";
import { recordView, type RecordView } from "@/lib/records/show-record";
import { storedType } from "@/lib/records/stored-type";
import { directoryWords } from "./directory-words";
import { needlessFields } from "./needless-fields";

/** A person or a group in the actor's words. Only staff have a use for the id, and the status says who is disabled. */
export async function directoryView(reading: Reading, typeId: "user" | "group", id: string): Promise<RecordView> {
  const [type, words] = [storedType(reading.world, typeId), await directoryWords(reading)];
  const view = await recordView(reading, type, id);
  const needless = typeId === "user" ? await needlessFields(reading) : [];
  const left = [
    ...needless.map((field) => fieldLabel(type, field)),
    ...(words.isStaff ? [] : ["ID", fieldLabel(type, "disabled")]),
  ];
  return { ...view, type: words[typeId], details: view.details.filter(({ label }) => !left.includes(label)) };
}
