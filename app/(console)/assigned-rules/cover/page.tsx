import { guardPage } from "@/app/guard-page";
import { CoverForm } from "@/components/cover/cover-form";
import { PageHeader } from "@/components/ui/page-header";
import { openCover } from "@/lib/cover/open-cover";

export default guardPage(openCover, (page) => (
  <>
    <PageHeader
      breadcrumbs={[{ label: "Assigned Rules", href: "/assigned-rules" }]}
      title="Holiday cover"
      description="One employee stands in for another. It is saved as assigned rules with that period, so it ends by itself."
    />
    <CoverForm {...page} />
  </>
));
