import type { Timeline } from "../step";
import { story } from "./access/story";
import { erpFeed } from "./records/erp-feed";
import { setUp } from "./set-up";
import { hireStaff } from "./staff/hire-staff";
import { hrFeed } from "./staff/hr-feed";

/** The manufacturer: its people, its records, and who had access to them. */
export const erpTimeline: Timeline = (calendar) => {
  const staff = hireStaff();
  return [...setUp(calendar), ...hrFeed(calendar, staff), ...erpFeed(calendar, staff), ...story(calendar)];
};
