import { guardPage } from "@/app/guard-page";
import { TemplateEditor } from "@/components/templates/template-editor";
import { TemplateOutline } from "@/components/templates/template-outline";
import { Badge } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { showTemplate } from "@/lib/templates/show-template";

export default guardPage(showTemplate, (page) => (
  <>
    <PageHeader
      breadcrumbs={[{ label: "Role Templates", href: "/templates" }]}
      title={page.name}
      badges={<Badge>{page.area}</Badge>}
      description={page.purpose}
    />
    {page.caveat && <Notice>{page.caveat}</Notice>}
    {page.mayUpdate ? <TemplateEditor {...page} /> : <TemplateOutline {...page} />}
  </>
));
