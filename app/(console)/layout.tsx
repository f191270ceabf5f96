import { signOut } from "@/app/actions/auth";
import { searchConsole } from "@/app/actions/console";
import { guardPage } from "@/app/guard-page";
import type { NavigationGroup } from "@/components/shell/navigation";
import { Shell } from "@/components/shell/shell";
import { showConsole } from "@/lib/console/show-console";

export default guardPage(showConsole, ({ person, navigation, isSample }, { children }) => (
  <Shell
    person={person}
    navigation={navigation as NavigationGroup[]}
    accountHref="/account"
    signOut={signOut}
    search={searchConsole}
    banner={isSample ? "Sample data. The company, its people and their history are made up." : undefined}
  >
    {children}
  </Shell>
));
