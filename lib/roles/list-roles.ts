import { z } from "zod";
import { all } from "@/lib/engine/condition";
import { valuesOf } from "@/lib/engine/entity";
import { processLabel } from "@/lib/engine/labels";
import { may, reachOf, type Reading } from "@/lib/guard/authorize";
import { permissionHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import type { DerivedColumn } from "@/lib/records/record-columns";
import { recordTable } from "@/lib/records/record-table";
import { having, storedType } from "@/lib/records/stored-type";
import { findRecords } from "@/lib/store/find-records";
import { visibleRoles } from "./find-role";
import { linkedPermission } from "./link";
import { processesToLink } from "./link-roles";

const holderCount = (reading: Reading): DerivedColumn => ({
  id: "*holders",
  label: "Holders",
  look: "number",
  async cellsOf(roles) {
    const ids = roles.map(({ id }) => id);
    const where = all([await reachOf(reading, "read", "user"), having(reading.world, "user", "roles", ids)]);
    const holders = await findRecords(reading, { type: "user", where });
    return ids.map((id) => holders.filter((person) => valuesOf(person, "roles").includes(id)).length);
  },
});

const screenCount: DerivedColumn = {
  id: "*screens",
  label: "Screens set",
  look: "number",
  cellsOf: (roles) => roles.map((role) => valuesOf(role, "screens").length),
};

const linkColumn = (reading: Reading): DerivedColumn => ({
  id: "*linked",
  label: "Linked authorization role",
  cellsOf: (roles) =>
    roles.map(({ id }) => {
      const permission = linkedPermission(reading, id);
      return permission && { text: id, href: permissionHref(id), note: processLabel(reading.world, permission.process) };
    }),
});

export const listRoles = defineListing({
  input: z.object({}),
  needs: ["read", "role"],
  async run(_input, query, reading, purpose) {
    const links = (await may(reading, ["read", "console.policy"])) ? [linkColumn(reading)] : [];
    const derived = [holderCount(reading), screenCount, ...links];
    const usual = ["name", "code", "area"];
    const processes = await processesToLink(reading);
    const roles = processes.length > 0 ? await visibleRoles(reading) : [];
    return {
      ...(await recordTable(reading, storedType(reading.world, "role"), query, { purpose, usual, derived })),
      title: "Application Roles",
      linking: {
        processes,
        roles: roles.map(({ id, name }) => ({ value: id, label: name, note: name === id ? undefined : id })),
      },
    };
  },
});
