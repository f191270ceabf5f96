import { may, type Reading } from "@/lib/guard/authorize";
import { recordsHref } from "@/lib/links";
import type { TypeSummary } from "@/lib/records/stored-type";

export interface DirectoryWords {
  /** Looks after the installation's own directory, where people are mostly employees and groups carry permissions. */
  isStaff: boolean;
  user: TypeSummary;
  group: TypeSummary;
}

const summary = (id: string, label: string, plural: string, ...noun: TypeSummary["noun"]): TypeSummary => ({
  ...{ id, label, plural, noun },
  href: recordsHref(id),
});

/** What the screens call people and groups. To a delegated admin they are users, and nobody is an employee. */
export async function directoryWords(reading: Reading): Promise<DirectoryWords> {
  const isStaff = await may(reading, ["read", "console.policy"]);
  return {
    isStaff,
    user: isStaff ? summary("user", "Person", "People", "person", "people") : summary("user", "User", "Users", "user", "users"),
    group: summary("group", "Group", isStaff ? "Employee Groups" : "User groups", "group", "groups"),
  };
}
