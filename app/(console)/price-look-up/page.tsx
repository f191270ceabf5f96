import { guardPage } from "@/app/guard-page";
import { LookUpAnswer } from "@/components/pricing/look-up-answer";
import { LookUpForm } from "@/components/pricing/look-up-form";
import { PageHeader } from "@/components/ui/page-header";
import { lookUpPrice } from "@/lib/pricing/look-up-price";

export default guardPage(lookUpPrice, (page) => (
  <>
    <PageHeader
      title="Price look-up"
      description="How a list, its quantity breaks and the adjustments give the price on a date."
    />
    <LookUpForm asked={page.asked} buyers={page.buyers} />
    <LookUpAnswer page={page} />
  </>
));
