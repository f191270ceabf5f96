import { guardPage } from "@/app/guard-page";
import { RecordDetails } from "@/components/records/record-details";
import { RecordHeader } from "@/components/records/record-header";
import { RecordRows } from "@/components/records/record-rows";
import { ButtonLink } from "@/components/ui/button";
import { Section } from "@/components/ui/section";
import { showDepartment } from "@/lib/directory/show-department";
import { withParameters } from "@/lib/links";

export default guardPage(showDepartment, ({ record, ...people }) => (
  <>
    <RecordHeader record={record} />
    <RecordDetails record={record} />
    <Section
      title="People"
      actions={
        people.may.create && (
          <ButtonLink href={withParameters(`${people.type.href}/new`, { of: record.id })} icon="add">
            New person
          </ButtonLink>
        )
      }
    >
      <RecordRows
        table={people}
        within={{ department: record.id }}
        bulkActions={[]}
        empty={{
          icon: "people",
          title: "Nobody is in this department",
          description: "A department is chosen on the person's own page.",
          action: <ButtonLink href={people.type.href}>Go to People</ButtonLink>,
        }}
      />
    </Section>
  </>
));
