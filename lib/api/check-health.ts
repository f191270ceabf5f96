import { z } from "zod";
import { query } from "@/lib/guard/use-case";

/** Like every query it first reads the last revision, so it answers only when the database does. */
export const checkHealth = query({ input: z.object({}), needs: "nothing", run: () => ({ status: "ok" }) });
