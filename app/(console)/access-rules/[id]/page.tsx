import { deleteAccessRule } from "@/app/actions/lifecycles";
import { guardPage } from "@/app/guard-page";
import { AccessMatrix } from "@/components/lifecycles/access-matrix";
import { EntryHeader } from "@/components/lifecycles/entry-header";
import { RULE_MEANS } from "@/components/lifecycles/words";
import { accessRuleHref } from "@/lib/lifecycles/links";
import { showAccessRule } from "@/lib/lifecycles/show-access-rule";

export default guardPage(showAccessRule, ({ on, name, title, columns, standing }) => (
  <>
    <EntryHeader
      list={{ label: "Access Rules", href: "/access-rules" }}
      {...{ title, standing }}
      description={RULE_MEANS[on]}
      editHref={`${accessRuleHref({ on, name })}/edit`}
      deleting={{
        action: deleteAccessRule.bind(null, { on, name, startedFrom: standing.revision }),
        means:
          on === "program" || on === "form"
            ? `Nobody can then use the ${on}.`
            : `The ${on} is then open to whoever has the access on its objects.`,
      }}
    />
    {columns.length ? (
      <AccessMatrix label="Accesses" place={on} columns={columns} />
    ) : (
      <p>It has no entry, so nobody has access.</p>
    )}
  </>
));
