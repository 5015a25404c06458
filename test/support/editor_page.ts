// The device dialog, as a builder works it. Nothing is typed but search words and labels.
import { button } from "./setup.ts";

export const dialog = (page) => page.locator("dialog[open]");

/** Searches, and picks the result that has this name. */
export async function search(within, words, name) {
  await within.getByRole("combobox", { name: "Search" }).fill(words);
  await within
    .getByRole("option")
    .filter({ hasText: new RegExp(`${name} `) })
    .first()
    .click();
}

export const choosePin = (page, slot, pin) => dialog(page).getByLabel(slot).selectOption({ label: pin });

export async function save(page) {
  await dialog(page).locator('button[type="submit"][aria-disabled="false"]').click();
  await page.locator(".toast.done", { hasText: "Saved" }).waitFor();
}

export async function addDevice(page, kind) {
  await button(page, "Add device").click();
  await (kind ? button(page, kind).click() : page.getByRole("heading", { name: "Move it now" }).waitFor());
}

export async function openDetails(page, id, action) {
  await page.locator(`[data-device="${id}"] .legend`).click();
  await button(page, action).click();
}
