"use server";

import * as members from "@/lib/directory/change-members";
import * as invitation from "@/lib/directory/invite-person";
import * as waiting from "@/lib/directory/invite-waiting";
import * as status from "@/lib/directory/set-disabled";
import { guardAction } from "@/lib/guard/guard-action";

export const addMembers = guardAction(members.addMembers);
export const removeMembers = guardAction(members.removeMembers);
export const searchGroups = guardAction(members.searchGroups);
export const setDisabled = guardAction(status.setDisabled);
export const invitePerson = guardAction(invitation.invitePerson);
export const inviteWaiting = guardAction(waiting.inviteWaiting);
