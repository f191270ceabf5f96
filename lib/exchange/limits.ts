import { LIMITS, MEGABYTE } from "@/lib/limits";

export const MOST_MEGABYTES = LIMITS.tableBytes / MEGABYTE;
export const MOST_PROBLEMS = LIMITS.problemsListed;
