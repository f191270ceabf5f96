import { returnFromProvider } from "@/lib/auth/provider-flow";
import { completeSingleSignOn } from "@/lib/auth/single-sign-on";
import { guardRedirect } from "@/lib/guard/guard-redirect";

export const GET = guardRedirect(completeSingleSignOn, returnFromProvider);
