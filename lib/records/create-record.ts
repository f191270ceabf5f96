import { isDirectoryType } from "@/lib/engine/entity";
import { nounOf } from "@/lib/engine/labels";
import type { Fields, RecordType } from "@/lib/engine/model";
import { may } from "@/lib/guard/authorize";
import { command, type Change, type Reading } from "@/lib/guard/use-case";
import { recordHref, recordsHref } from "@/lib/links";
import { LONGEST_CODE } from "@/lib/model/values";
import { refuseProblems } from "@/lib/refusal";
import type { Done } from "@/lib/store/commit";
import { loadRecords } from "@/lib/store/find-records";
import { mayChooseId } from "./form-fields";
import { generatedId } from "./generated-id";
import { onlyOrganization } from "./own-organization";
import { pathOfValue, postedForm, readForm, type PostedForm } from "./read-form";
import { needsTo, rightTo, storedType } from "./stored-type";
import { writeRecord } from "./write-record";

async function newId(reading: Reading, type: RecordType, fields: Fields): Promise<string> {
  const [code, company] = [fields.code?.[0], fields.company?.[0]];
  if (code === undefined || !(await mayChooseId(reading))) return generatedId(type.id);
  const wanted = company === undefined ? [code] : [code, `${company}/${code}`];
  const taken = await loadRecords(reading, type.id, wanted);
  if (!isDirectoryType(type.id)) return wanted.find((id) => !taken.has(id) && id.length <= LONGEST_CODE) ?? generatedId(type.id);
  if (taken.has(code)) refuseProblems([{ path: pathOfValue("code"), message: `Another ${nounOf(type)} has the ID ${code}.` }]);
  return code;
}

export async function addRecord(form: PostedForm, change: Change): Promise<Done<{ id: string; href: string }>> {
  const reading = { ...change.before, actor: change.actor };
  const type = storedType(reading.world, form.type);
  // Codes are unique within an organization, so a record without one would meet those of every other.
  const own = await onlyOrganization(reading, type);
  const values = own && !form.values.organization ? { ...form.values, organization: own } : form.values;
  const fields = await readForm(reading, type, { ...form, values });
  const id = await newId(reading, type, fields);
  const { code = [id], name = code, ...others } = fields;
  await writeRecord(change, type, id, { ...others, name, ...(!isDirectoryType(type.id) && { code }) });
  const isVisible = await may({ ...change, loaded: new Map() }, rightTo(change.world, type, "read", id));
  return {
    result: { id, href: isVisible ? recordHref(type.id, id) : recordsHref(type.id) },
    summary: `Created ${nounOf(type)} ${(isDirectoryType(type.id) ? name : code)[0]}`,
    details: { type: type.id, id },
  };
}

export const createRecord = command({ action: "record.create", input: postedForm, needs: needsTo("create"), run: addRecord });
