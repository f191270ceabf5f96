import { guardPage } from "@/app/guard-page";
import { Home } from "@/components/home/home";
import { showHome } from "@/lib/home/show-home";

export default guardPage(showHome, (home) => <Home {...home} />);
