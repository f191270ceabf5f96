import { hashOfToken, newToken } from "@/lib/auth/token";
import { listInWords } from "@/lib/engine/labels";
import { COMMAND_LINE } from "@/lib/model/actor";
import { SECURITY_ADMIN } from "@/lib/presets/core";
import { FIRST_DAY, TIME_ZONE } from "../calendar";
import { writing, type Step, type Timeline } from "../step";
import { APPLICATION_ROLES } from "./access/application-roles";
import { ERP_FEED, HR_FEED, INGRID, RAVI } from "./actors";
import { COMPANIES, COMPANY_SETS, HOLDING } from "./company";

/** The key itself is thrown away, so nobody can call with it. */
const creatingKey = (at: Date, { id, name, scopes }: typeof HR_FEED | typeof ERP_FEED): Step => ({
  at,
  actor: RAVI,
  action: "key.create",
  summary: `Created the API key ${name}, for ${listInWords(scopes, "and")}`,
  write: ({ db }) => db.apiKey.create({ data: { id, name, scopes, hash: hashOfToken(newToken()), created: at } }),
});

/** The first morning. */
export const setUp: Timeline = (calendar) => {
  const at = (time: string): Date => calendar.at(FIRST_DAY, time);
  return [
    writing(at("08:05"), COMMAND_LINE, "import", `Made ${INGRID.name} and ${RAVI.name} security administrators`, {
      settings: { timeZone: TIME_ZONE },
      people: [INGRID, RAVI].map(({ id, name }) => ({ id, name, employee: true, roles: [SECURITY_ADMIN] })),
    }),
    writing(at("08:31"), INGRID, "company.save", `Added ${COMPANIES.length} companies and ${COMPANY_SETS.length} company sets`, {
      settings: { definitionCompany: HOLDING },
      companies: COMPANIES,
      companySets: COMPANY_SETS,
    }),
    writing(at("08:52"), INGRID, "role.save", `Added ${APPLICATION_ROLES.length} application roles with their screen levels`, {
      roles: APPLICATION_ROLES,
    }),
    creatingKey(at("09:10"), HR_FEED),
    creatingKey(at("09:12"), ERP_FEED),
  ];
};
