import { valuesOf } from "@/lib/engine/entity";
import { SIGNATURE } from "@/lib/engine/lifecycles/access-rules";
import type { SigningAction } from "@/lib/engine/lifecycles/model";
import { code } from "@/lib/model/values";
import { operation, seenObject } from "./operation";

const sign = (action: SigningAction, verb: string) =>
  operation(action, {
    input: seenObject.extend({ signature: code }),
    request: ({ signature }) => ({ [SIGNATURE]: [signature] }),
    // An approval clears a rejection, so its signer must have seen that.
    watches: action === "reject" ? undefined : ["rejected"],
    change({ signature }, { title, stored }) {
      const [into, outOf] = action === "reject" ? ["rejected", "signed"] : ["signed", "rejected"];
      return {
        fields: {
          [into]: [...valuesOf(stored, into), signature],
          [outOf]: valuesOf(stored, outOf).filter((id) => id !== signature),
        },
        summary: `${verb} the signature ${signature} of ${title}`,
      };
    },
  });

export const approveObject = sign("approve", "Approved");
export const rejectObject = sign("reject", "Rejected");
export const ignoreSignature = sign("ignore", "Ignored");

export const overrideSignatures = operation("override", {
  input: seenObject,
  watches: ["rejected"],
  change: (_input, { title }) => ({ fields: { overridden: ["true"] }, summary: `Overrode the signatures of ${title}` }),
});
