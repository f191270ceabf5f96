import { guardPage } from "@/app/guard-page";
import { LineForm } from "@/components/administration/line-form";
import { PageHeader } from "@/components/ui/page-header";
import { showNewLine } from "@/lib/administration/show-line";

export default guardPage(showNewLine, ({ revision }) => (
  <>
    <PageHeader breadcrumbs={[{ label: "System Administration", href: "/system-administration" }]} title="New line" />
    <div className="max-w-lg">
      <LineForm revision={revision} />
    </div>
  </>
));
