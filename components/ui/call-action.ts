import { unstable_rethrow, type useRouter } from "next/navigation";
import { FORM_TOO_LARGE } from "@/lib/limits";
import type { Outcome } from "@/lib/outcome";

/** An action never throws, but the network can. Call this within a transition, where Next.js catches an action's redirect. */
export async function callAction<Result>(action: () => Promise<Outcome<Result>>): Promise<Outcome<Result>> {
  try {
    return await action();
  } catch (error) {
    unstable_rethrow(error);
    if (error instanceof Error && error.message === FORM_TOO_LARGE)
      return { ok: false, code: "too-large", message: FORM_TOO_LARGE, problems: [] };
    return { ok: false, code: "fault", message: "Ambit did not answer. Check your connection and try again.", problems: [] };
  }
}

/** Shows the result of a change, here or on another page. Moving alone would keep the sidebar and its counts as they were. */
export function showAfresh(router: ReturnType<typeof useRouter>, href?: string): void {
  if (href) router.push(href);
  router.refresh();
}
