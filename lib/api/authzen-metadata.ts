import { z } from "zod";
import type { Translation } from "@/lib/guard/guard-route";
import { query } from "@/lib/guard/use-case";
import type { metadata } from "./responses";

export const showMetadata = query({
  input: z.object({ address: z.url() }),
  needs: "nothing",
  run: ({ address }): z.output<typeof metadata> => ({
    policy_decision_point: address,
    access_evaluation_endpoint: `${address}/access/v1/evaluation`,
    access_evaluations_endpoint: `${address}/access/v1/evaluations`,
    search_subject_endpoint: `${address}/access/v1/search/subject`,
    search_resource_endpoint: `${address}/access/v1/search/resource`,
    search_action_endpoint: `${address}/access/v1/search/action`,
  }),
});

/** A caller must find the address that it used. The answer is never cached, so a false Host misleads only its sender. */
function addressOf({ headers, url }: Request): string {
  const scheme = headers.get("x-forwarded-proto")?.startsWith("https") ? "https" : "http";
  return (process.env.AMBIT_URL || `${scheme}://${headers.get("host") ?? new URL(url).host}`).replace(/\/+$/, "");
}

export const answerMetadata: Translation<z.output<typeof metadata>> = (request, call) => call({ address: addressOf(request) });
