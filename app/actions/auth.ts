"use server";

import { redirect } from "next/navigation";
import * as account from "@/lib/auth/account";
import * as bindings from "@/lib/auth/bindings";
import { clearSessionCookie, setSessionCookie } from "@/lib/auth/cookie";
import { sendPasswordLink } from "@/lib/auth/mail-links";
import * as links from "@/lib/auth/one-time-links";
import { addressAtProvider } from "@/lib/auth/provider-flow";
import * as entry from "@/lib/auth/sign-in";
import * as singleSignOn from "@/lib/auth/single-sign-on";
import { guardAction } from "@/lib/guard/guard-action";

export const signInWithPassword = guardAction(entry.signInWithPassword, setSessionCookie);
export const signInAsPersona = guardAction(entry.signInAsPersona, setSessionCookie);
export const changePassword = guardAction(account.changePassword, setSessionCookie);
export const issuePasswordLink = guardAction(sendPasswordLink);

export const beginSingleSignOn = guardAction(singleSignOn.beginSingleSignOn, addressAtProvider);
export const removeBinding = guardAction(bindings.removeBinding);
export const confirmAddress = guardAction(bindings.confirmAddress);

/** Setting a cookie renders the page again, which would now say that its link is spent. */
const enterHome = (admission: Parameters<typeof setSessionCookie>[0]): Promise<never> =>
  setSessionCookie(admission).then(() => redirect("/"));

export const choosePassword = guardAction(links.choosePassword, enterHome);
export const completeSetUp = guardAction(links.completeSetUp, enterHome);
export const completeSetUpForProvider = guardAction(links.completeSetUpForProvider, () => redirect("/sign-in"));

export const signOut = guardAction(entry.signOut, async () => {
  await clearSessionCookie();
  redirect("/sign-in");
});
