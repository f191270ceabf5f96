import { deleteMask } from "@/app/actions/lifecycles";
import { guardPage } from "@/app/guard-page";
import { AccessMatrix } from "@/components/lifecycles/access-matrix";
import { EntryHeader } from "@/components/lifecycles/entry-header";
import { MaskForm } from "@/components/lifecycles/mask-form";
import { MASK_MEANS } from "@/components/lifecycles/words";
import { showMask } from "@/lib/lifecycles/masks";

export default guardPage(showMask, ({ mask, name, standing }) => (
  <>
    <EntryHeader
      list={{ label: "Person Masks", href: "/masks" }}
      title={`Mask of ${name}`}
      description={MASK_MEANS}
      standing={standing}
      deleting={{
        action: deleteMask.bind(null, { person: mask.person, startedFrom: standing.revision }),
        means: `${name} then gets all that entries give.`,
      }}
    />
    {standing.mayChange ? (
      <MaskForm mask={mask} startedFrom={standing.revision} />
    ) : (
      <AccessMatrix label="Accesses" place="mask" columns={[{ who: "At most", accesses: mask.accesses }]} />
    )}
  </>
));
