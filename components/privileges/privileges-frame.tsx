import type { ReactNode } from "react";
import { MomentField } from "@/components/audit/moment-field";
import { ParameterForm } from "@/components/form/parameter-form";
import { Button, ButtonLink } from "@/components/ui/button";
import { LinkTabs } from "@/components/ui/link-tabs";
import { Menu, MenuGroup, MenuItem } from "@/components/ui/menu";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { PrintButton } from "@/components/ui/print-button";
import { ReportHeader } from "@/components/ui/report-header";
import { withParameters } from "@/lib/links";
import { type Area, AREA_IDS, AREAS } from "@/lib/privileges/areas";
import { areaHref, FUNCTIONS_PATH, MODES_PATH } from "@/lib/privileges/links";
import type { PrivilegesReport } from "@/lib/privileges/privileges-report";
import { PendingPrivileges } from "./pending-privileges";
import { ScopeLegend } from "./scope-legend";

/** The areas that open on a view of their own, which is computed from their tables. */
const OVERVIEWS: Partial<Record<Area | "all", { label: string; path: string }>> = {
  shops: { label: "Functions", path: FUNCTIONS_PATH },
  tenancy: { label: "Both modes", path: MODES_PATH },
};

function ExportItems({
  label,
  path,
  parameters,
}: {
  label: string;
  path: string;
  parameters: Record<string, string | undefined>;
}) {
  return (
    <MenuGroup label={label}>
      <MenuItem download href={withParameters(`${path}/export`, { ...parameters, format: "csv" })}>
        CSV
      </MenuItem>
      <MenuItem download href={withParameters(`${path}/export`, { ...parameters, format: "xlsx" })}>
        Excel (XLSX)
      </MenuItem>
    </MenuGroup>
  );
}

interface FrameProps {
  report: PrivilegesReport;
  area: Area | "all";
  isOverview?: boolean;
  children: ReactNode;
}

export function PrivilegesFrame({ report, area, isOverview, children }: FrameProps): ReactNode {
  const { title, at, moment, cautions, statement } = report;
  const overview = OVERVIEWS[area];
  const hrefOf = (each: Area): string => (OVERVIEWS[each] ? withParameters(OVERVIEWS[each].path, { at }) : areaHref(each, at));
  const [path, parameters] = isOverview && overview ? [overview.path, {}] : ["/privileges", { area }];
  return (
    <>
      <span hidden data-paper="report" />
      <PageHeader
        title="Privilege Tables"
        description="What each role may do, and on which records. Nothing is allowed unless a table allows it, and a refusal wins."
        actions={
          <>
            <ButtonLink href="/scopes" icon="filter">
              Scopes
            </ButtonLink>
            <PrintButton />
            <Menu trigger={<Button icon="export">Export</Button>}>
              <ExportItems label="This view" path={path} parameters={{ ...parameters, at }} />
              <ExportItems label="The tables of all areas" path="/privileges" parameters={{ area: "all", at }} />
            </Menu>
          </>
        }
      />
      <ReportHeader title={title} items={statement!.facts.map(([label, value]) => ({ label, value }))} />
      <LinkTabs
        label="Areas"
        tabs={AREA_IDS.map((each) => ({ label: AREAS[each], href: hrefOf(each), current: each === area }))}
      />
      <details open={at !== undefined} className="print:hidden">
        <summary className="w-fit rounded-xs py-0.5 text-muted hover:text-ink">
          {at === undefined ? "As of now. Choose another date" : statement!.facts[0]!.join(" ")}
        </summary>
        <div className="mt-2">
          <ParameterForm defaultValues={{ at: moment.at }}>
            <MomentField moment={moment} />
          </ParameterForm>
        </div>
      </details>
      {cautions.map(({ tone, title, lines }) => (
        <Notice key={title} tone={tone} title={title}>
          {lines.join(" ")}
        </Notice>
      ))}
      <PendingPrivileges pending={report.pending} />
      {overview && (
        <LinkTabs
          label="Views"
          tabs={[
            { label: overview.label, href: withParameters(overview.path, { at }), current: !!isOverview },
            { label: "Tables", href: areaHref(area, at), current: !isOverview },
          ]}
        />
      )}
      {children}
      <ScopeLegend legend={report.legend} />
    </>
  );
}
