import { z } from "zod";
import { conditionInput } from "@/lib/conditions/condition-input";

/** A form's entries. The write checks the rest of each. */
export const entriesInput = z.array(
  z
    .looseObject({ when: conditionInput.optional() })
    .transform(({ when, ...entry }) => ({ ...entry, when: when === true ? undefined : when })),
);
