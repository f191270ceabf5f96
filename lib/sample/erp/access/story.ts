import type { Written } from "@/lib/bundle/bundle";
import type { Actor } from "@/lib/model/actor";
import { FIRST_DAY } from "../../calendar";
import { importing, writing, type Step, type Timeline } from "../../step";
import { ERP_FEED, INGRID, RAVI } from "../actors";
import { HANDED_OVER } from "../records/master-data";
import { personalAccess } from "./personal-access";
import { policySteps } from "./policy-steps";
import { standingPolicy } from "./standing-policy";

const EMERGENCY_DAY = -45;

/** Everything that changed someone's access, other than a change of job. */
export const story: Timeline = (calendar) => {
  const administer = (day: number, time: string, by: Actor, summary: string, line: Written): Step =>
    writing(calendar.at(day, time), by, "system-administration.save", summary, { systemAdministration: [line] });
  const [from, day] = [calendar.workday(FIRST_DAY), calendar.workday(EMERGENCY_DAY)];
  const emergency = { id: "EMERGENCY", person: "E0015", kind: "support-user", access: "full", from: day, to: day };
  return [
    ...[...standingPolicy(calendar), ...personalAccess(calendar)].flatMap((event) => policySteps(calendar, event)),
    administer(FIRST_DAY, "15:02", RAVI, "Gave the EDI interface full access", {
      id: "EDI",
      person: "E0023",
      kind: "system-interface",
      access: "full",
      from,
    }),
    administer(FIRST_DAY, "15:06", RAVI, "Closed all data to the release test account", {
      id: "TEST",
      person: "E0024",
      kind: "test-user",
      access: "none",
      from,
    }),
    administer(EMERGENCY_DAY, "14:05", INGRID, "Gave Mei Tanaka full access, to free a blocked shipment", emergency),
    administer(EMERGENCY_DAY, "14:15", INGRID, "Ended the emergency access of Mei Tanaka", { ...emergency, active: false }),
    importing(
      calendar.at(calendar.lastSpring, "12:00"),
      ERP_FEED,
      `Changed the buyer of ${HANDED_OVER.name} from Pieter Hoekstra to Amara Okafor`,
      {
        mode: "merge",
        records: [{ type: "erp.business-partner", id: HANDED_OVER.id, fields: { buyer: HANDED_OVER.to } }],
      },
    ),
  ];
};
