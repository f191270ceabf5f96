import { guardPage } from "@/app/guard-page";
import { belowList } from "@/components/pricing/breadcrumbs";
import { RepriceForm } from "@/components/pricing/reprice-form";
import { PageHeader } from "@/components/ui/page-header";
import { showListToChange } from "@/lib/pricing/show-list-to-change";

export default guardPage(showListToChange, (list) => (
  <>
    <PageHeader breadcrumbs={belowList(list)} title="Raise or lower prices" />
    <RepriceForm list={list} />
  </>
));
