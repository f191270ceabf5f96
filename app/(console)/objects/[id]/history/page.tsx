import { guardPage } from "@/app/guard-page";
import { HistoryTable } from "@/components/history/history-view";
import { ObjectTabs } from "@/components/objects/object-tabs";
import { PageHeader } from "@/components/ui/page-header";
import { objectHref, objectsHref } from "@/lib/objects/links";
import { objectHistory } from "@/lib/objects/object-history";

export default guardPage(objectHistory.show, ({ type, object, ...page }) => (
  <>
    <PageHeader
      breadcrumbs={[{ label: type.plural, href: objectsHref(type.id) }]}
      title={object.title}
      description="Each change of what you may read now, with who made it."
    />
    <ObjectTabs object={object} onHistory />
    <HistoryTable page={page} href={objectHref(object, "/history").split("?")[0]!} />
  </>
));
