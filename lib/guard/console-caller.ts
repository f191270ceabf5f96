import { headers } from "next/headers";
import { cache } from "react";
import { sessionInCookie } from "@/lib/auth/cookie";
import { actorOfSession } from "@/lib/auth/sessions";
import { visitorFrom } from "@/lib/model/actor";
import { companyInCookie } from "@/lib/settings/company-cookie";
import { servedStore } from "@/lib/store/store";
import type { Caller } from "./use-case";

/** Who sent this request to the console. A layout and its page ask once between them. */
export const consoleCaller = cache(async (): Promise<Caller> => {
  const address = (await headers()).get("x-ambit-client");
  const [store, session] = [servedStore(), await sessionInCookie()];
  const actor = (session && (await actorOfSession(store, session))) || visitorFrom(address);
  return { store, actor: actor.kind === "person" ? { ...actor, company: await companyInCookie(actor.id) } : actor };
});
