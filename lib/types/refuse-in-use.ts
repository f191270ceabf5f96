import { Refusal } from "@/lib/refusal";

/** A removal is refused by the checks of what it would break. This says so first, and keeps their places. */
export async function refusingInUse(what: string, removal: Promise<unknown>): Promise<void> {
  try {
    await removal;
  } catch (error) {
    if (!(error instanceof Refusal) || error.code !== "invalid") throw error;
    const places = error.problems.map(({ place, message }) => ({ place, message }));
    throw new Refusal("conflict", `${what} is still in use, so it stays.`, places);
  }
}
