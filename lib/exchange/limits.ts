/** The limits of an upload, which the browser and the server both know. */
export const MOST_MEGABYTES = 64;
export const MOST_PROBLEMS = 1_000;
