import { guardPage } from "@/app/guard-page";
import { MaskForm } from "@/components/lifecycles/mask-form";
import { MASK_MEANS } from "@/components/lifecycles/words";
import { PageHeader } from "@/components/ui/page-header";
import { showNewMask } from "@/lib/lifecycles/masks";

export default guardPage(showNewMask, (mask) => (
  <>
    <PageHeader breadcrumbs={[{ label: "Person Masks", href: "/masks" }]} title="New mask" description={MASK_MEANS} />
    <MaskForm mask={mask} />
  </>
));
