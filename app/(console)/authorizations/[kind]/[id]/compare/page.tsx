import { guardPage } from "@/app/guard-page";
import { SelectField } from "@/components/form/choice-fields";
import { ParameterForm } from "@/components/form/parameter-form";
import { PageHeader } from "@/components/ui/page-header";
import { DiffView } from "@/components/versions/diff-view";
import { compareAuthorizations } from "@/lib/authorizations/compare-authorizations";
import { authorizationHref } from "@/lib/links";

export default guardPage(compareAuthorizations, ({ holder, name, versions, before, after, lines }) => {
  const options = versions.map(({ version, badge }) => ({ value: String(version), label: `Version ${version} (${badge.text})` }));
  return (
    <>
      <PageHeader
        breadcrumbs={[
          { label: "Employee Authorizations", href: "/authorizations" },
          { label: name, href: authorizationHref(holder) },
        ]}
        title={`From version ${before} to version ${after}`}
      />
      <ParameterForm defaultValues={{ before: String(before), after: String(after) }} submitLabel="Compare">
        <SelectField name="before" label="Before" options={options} />
        <SelectField name="after" label="After" options={options} />
      </ParameterForm>
      <DiffView label="Differences" lines={lines} />
    </>
  );
});
