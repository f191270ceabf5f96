export const THEME_COOKIE = "ambit-theme";
export const THEMES = ["system", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

export const readTheme = (text: string | undefined): Theme => THEMES.find((theme) => theme === text) ?? "system";

/** Switches now, and leaves a cookie from which the root layout starts the next page in the same theme. */
export function switchTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  document.cookie = `${THEME_COOKIE}=${theme}; path=/; max-age=${YEAR_IN_SECONDS}; samesite=lax`;
}
