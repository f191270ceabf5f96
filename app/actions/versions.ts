"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as versions from "@/lib/versions/change-versions";

export const activateVersion = guardAction(versions.activateVersion);
export const newVersion = guardAction(versions.newVersion);
export const expireVersion = guardAction(versions.expireVersion);
export const endVersion = guardAction(versions.endVersion);
export const deleteVersion = guardAction(versions.deleteVersion);
