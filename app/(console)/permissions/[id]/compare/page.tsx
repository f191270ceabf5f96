import { guardPage } from "@/app/guard-page";
import { SelectField } from "@/components/form/choice-fields";
import { ParameterForm } from "@/components/form/parameter-form";
import { breadcrumbsTo } from "@/components/permissions/breadcrumbs";
import { PageHeader } from "@/components/ui/page-header";
import { Section } from "@/components/ui/section";
import { DiffView } from "@/components/versions/diff-view";
import { countInWords } from "@/lib/engine/labels";
import { comparePermission } from "@/lib/permissions/compare-permission";

export default guardPage(comparePermission, ({ id, versions, before, after, lines }) => {
  const options = versions.map(({ version, badge }) => ({ value: String(version), label: `Version ${version}: ${badge.text}` }));
  const differences = lines.filter(({ change }) => change !== "same").length;
  return (
    <>
      <PageHeader breadcrumbs={breadcrumbsTo(id)} title={`Compare versions of ${id}`} />
      <ParameterForm defaultValues={{ before: String(before), after: String(after) }} submitLabel="Compare">
        <SelectField name="before" label="Before" options={options} />
        <SelectField name="after" label="After" options={options} />
      </ParameterForm>
      <Section
        title={`From version ${before} to version ${after}`}
        description={differences ? `${countInWords(differences, "difference")}.` : "They say the same."}
      >
        <DiffView label="Differences" lines={lines} />
      </Section>
    </>
  );
});
