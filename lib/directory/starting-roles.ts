import { may, type Reading } from "@/lib/guard/authorize";
import { SELFADMIN } from "@/lib/presets/b2b/define";
import { directoryWords } from "./directory-words";

/** An organization's new user looks after themselves from the start. Staff choose every role by hand. */
export const startingRoles = async (reading: Reading): Promise<string[]> =>
  !(await directoryWords(reading)).isStaff && (await may(reading, ["grant", "role", SELFADMIN])) ? [SELFADMIN] : [];
