import { unstable_rethrow, type useRouter } from "next/navigation";
import type { Outcome } from "@/lib/outcome";

/** An action never throws, but the network can. Call this within a transition, where Next.js catches an action's redirect. */
export async function callAction<Result>(action: () => Promise<Outcome<Result>>): Promise<Outcome<Result>> {
  try {
    return await action();
  } catch (error) {
    unstable_rethrow(error);
    return { ok: false, code: "fault", message: "Ambit did not answer. Check your connection and try again.", problems: [] };
  }
}

/** Shows the result of a change, here or on another page. Moving alone would keep the sidebar and its counts as they were. */
export function showAfresh(router: ReturnType<typeof useRouter>, href?: string): void {
  if (href) router.push(href);
  router.refresh();
}
