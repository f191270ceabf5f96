import { z } from "zod";
import { all, type Condition } from "@/lib/engine/condition";
import { may, reachOf } from "@/lib/guard/authorize";
import { query, type Reading } from "@/lib/guard/use-case";
import { defineListing } from "@/lib/listing/define-listing";
import type { DerivedColumn } from "@/lib/records/record-columns";
import { recordTable } from "@/lib/records/record-table";
import { recordForm, type RecordForm } from "@/lib/records/show-record-form";
import { having, storedType, type TypeSummary } from "@/lib/records/stored-type";
import { countRecords } from "@/lib/store/find-records";

/** An office is a department of one kind, and has a department's page. */

const KIND = "project-management-office";

const OFFICES: TypeSummary = {
  id: "erp.department",
  label: "Project management office",
  plural: "Project Management Offices",
  noun: ["office", "offices"],
  href: "/project-management-offices",
};

const countIn = (reading: Reading, type: string, field: string, office: string, among: Condition): Promise<number> =>
  countRecords(reading, { type, where: all([among, having(reading.world, type, field, [office])]) });

const countPeople = async (reading: Reading, office: string): Promise<number> =>
  countIn(reading, "user", "department", office, await reachOf(reading, "read", "user"));

/** Whoever reads the policy learns how many projects a rule matches anyway. Anyone else counts only those that they may view. */
async function countProjects(reading: Reading, office: string): Promise<number> {
  const among = (await may(reading, ["read", "console.policy"])) || (await reachOf(reading, "view", "erp.project"));
  return countIn(reading, "erp.project", "projectManagementOffice", office, among);
}

export const listOffices = defineListing({
  input: z.object({}),
  needs: ["read", OFFICES.id],
  async run(_input, query, reading, purpose) {
    const counted = (id: string, label: string, count: typeof countPeople): DerivedColumn => ({
      ...{ id, label, look: "number" },
      cellsOf: (offices) => Promise.all(offices.map((office) => count(reading, office.id))),
    });
    const table = await recordTable(reading, storedType(reading.world, OFFICES.id), query, {
      purpose,
      within: having(reading.world, OFFICES.id, "kind", [KIND]),
      usual: ["code", "name", "enterpriseUnit"],
      derived: [counted("*people", "People", countPeople), counted("*projects", "Projects", countProjects)],
    });
    return { ...table, title: OFFICES.plural, type: OFFICES };
  },
});

export const showNewOfficeForm = query({
  input: z.object({}),
  needs: ["create", OFFICES.id],
  async run(_input, reading): Promise<RecordForm> {
    const form = await recordForm(reading, storedType(reading.world, OFFICES.id), undefined, { kind: [KIND] });
    return { ...form, type: OFFICES, fields: form.fields.filter(({ name }) => name !== "kind") };
  },
});
