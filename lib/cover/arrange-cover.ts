import { refuseUnseen } from "@/lib/editing/refuse-unseen";
import { writeForm } from "@/lib/editing/write-form";
import { listInWords, periodInWords } from "@/lib/engine/labels";
import { command } from "@/lib/guard/use-case";
import { authorizationHref } from "@/lib/links";
import { applyOwn } from "@/lib/policy/apply-own";
import { planCover } from "./plan-cover";
import { coverInput } from "./read-cover";

/** Holiday cover: writes the assigned rules that `previewCover` showed, and assigns them to the stand-in. */
export const arrangeCover = command({
  action: "cover.arrange",
  input: coverInput,
  needs: ["update", "console.policy"],
  async run(input, change) {
    const plan = await planCover(change.before, input);
    refuseUnseen(plan, input.seen);
    const { standIn, absent, period, authorizations, apply } = plan;
    const permissions = plan.rules.map(({ permission }) => permission);
    await writeForm(change, { permissions, authorizations });
    if (apply) await applyOwn(change);

    const ids = permissions.map(({ id }) => id);
    const sentence = `${standIn} stands in for ${absent} from ${periodInWords(period)}`;
    return {
      result: { ids, sentence, applied: apply, href: authorizationHref({ person: input.standIn }, authorizations[0]!.version) },
      summary: `${sentence}, by ${listInWords(ids, "and")}, ${apply ? "applied at once" : "to be applied later"}`,
    };
  },
});
