import { z } from "zod";
import { checkPeriod, code, optional, period, text } from "@/lib/model/values";

export const linesInput = z.array(z.object({ id: code, ...period }).superRefine(checkPeriod)).max(20_000);

export const versionInput = { description: optional(text), status: z.enum(["draft", "active"]), ...period };
