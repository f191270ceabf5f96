import { signOut } from "@/app/actions/auth";
import { searchConsole } from "@/app/actions/console";
import { guardPage } from "@/app/guard-page";
import { Guide } from "@/components/home/guide";
import { ImpactOffer } from "@/components/impact/impact-preview";
import { CompanySwitcher, OtherCompanyNotice } from "@/components/settings/company-switcher";
import type { NavigationGroup } from "@/components/shell/navigation";
import { Shell } from "@/components/shell/shell";
import { showConsole } from "@/lib/console/show-console";

export default guardPage(showConsole, ({ person, navigation, company, isSample, mayAudit, guide }, { children }) => (
  <Shell
    person={person}
    navigation={navigation as NavigationGroup[]}
    accountHref="/account"
    signOut={signOut}
    search={searchConsole}
    switcher={company && <CompanySwitcher {...company} />}
    banner={isSample ? "Sample data. The company, its people and their history are made up." : undefined}
  >
    {company && <OtherCompanyNotice {...company} />}
    {guide && <Guide {...guide} />}
    <ImpactOffer offered={mayAudit}>{children}</ImpactOffer>
  </Shell>
));
