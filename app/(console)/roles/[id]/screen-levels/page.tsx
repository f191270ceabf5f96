import { guardPage } from "@/app/guard-page";
import { ScreenLevelLegend } from "@/components/roles/screen-level-legend";
import { ScreenLevelMatrix } from "@/components/roles/screen-level-matrix";
import { PageHeader } from "@/components/ui/page-header";
import { roleHref } from "@/lib/links";
import { showScreenLevelForm } from "@/lib/roles/set-screen-levels";

export default guardPage(showScreenLevelForm, (shown) => (
  <>
    <PageHeader
      breadcrumbs={[
        { label: "Roles", href: "/roles" },
        { label: shown.name, href: roleHref(shown.id) },
      ]}
      title={`Screen levels of ${shown.name}`}
      description="A change counts for its holders as soon as it is saved. Tab moves between rows, the arrow keys between levels."
    />
    <ScreenLevelLegend />
    <ScreenLevelMatrix {...shown} />
  </>
));
