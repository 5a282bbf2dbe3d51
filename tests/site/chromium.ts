import { chromium } from "playwright-core";
import { needs } from "../programs.js";

export const chromiumPath = needs("chromium", "chromium-browser", "google-chrome");

/** With the browser's own network traffic turned off. */
export function launchChromium() {
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
  return chromium.launch({ executablePath: chromiumPath, args });
}
