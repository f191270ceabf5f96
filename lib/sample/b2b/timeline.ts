import { COMMAND_LINE } from "@/lib/model/actor";
import { INGRID } from "../erp/actors";
import { importing, writing, type Timeline } from "../step";
import { GROUPS, OLIVIA, ORGANIZATIONS, STEFAN, SUPERADMINS, USERS } from "./customers";
import { customerResources, SHARED_RESOURCES } from "./resources";

/** The customers' portal: three organizations that administer themselves. */
export const b2bTimeline: Timeline = (calendar) => [
  writing(calendar.at(-300, "09:20"), INGRID, "record.create", `Created person ${STEFAN.name}`, { people: SUPERADMINS }),
  importing(
    calendar.at(-300, "11:05"),
    COMMAND_LINE,
    `Imported ${ORGANIZATIONS.length} organizations with their users and groups`,
    {
      organizations: ORGANIZATIONS,
      people: USERS,
      groups: GROUPS,
      records: SHARED_RESOURCES,
    },
  ),
  importing(calendar.at(-45, "07:40"), COMMAND_LINE, "Imported the organizations' units, locations, terms and approvals", {
    records: customerResources(calendar),
  }),
  writing(calendar.at(-30, "15:12"), OLIVIA, "person.set-disabled", "Disabled Lucas Meyer", {
    mode: "merge",
    people: [{ id: "U0008", disabled: true }],
  }),
];
