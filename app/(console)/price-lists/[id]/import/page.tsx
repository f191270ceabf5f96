import { guardPage } from "@/app/guard-page";
import { ImportPanel } from "@/components/exchange/import-panel";
import { belowList } from "@/components/pricing/breadcrumbs";
import { PageHeader } from "@/components/ui/page-header";
import { showListToChange } from "@/lib/pricing/show-list-to-change";

export default guardPage(showListToChange, (list) => (
  <>
    <PageHeader
      breadcrumbs={belowList(list)}
      title="Import prices"
      description={`Each row needs an item and a price${list.currency ? ` in ${list.currency}` : ""}, and may have a unit and the quantity that it holds from. You see what would change before anything is saved.`}
    />
    <ImportPanel
      kinds={[{ id: "prices", label: "Prices", href: list.href, fillsLists: true }]}
      mayImportBundle={false}
      into={{ id: list.id, exportPath: `${list.href}/export` }}
    />
  </>
));
