// The manifest's host permissions. The user can take either away in the browser's settings.

export const SERVICE_ACCESS = { origins: ["http://127.0.0.1/*"] };
export const SITE_ACCESS = { origins: ["http://*/*", "https://*/*"] };
