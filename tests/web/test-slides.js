// A lecture's page as slides.
"use strict";

const assert = require("node:assert/strict");
const web = require("./browser.js");

const { PHONE, PROJECTOR, TALK, open } = web;

/** The scenes that can be seen after these keys. */
async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  return page.locator("section:visible").evaluateAll((all) => all.map(({ id }) => id).join(" "));
}

async function openSlides(browser, address, options) {
  const page = await open(browser, address, options);
  await page.keyboard.press("f");
  await page.waitForFunction(() => document.fullscreenElement);
  return page;
}

web.runTests(() => web.arcscope("export", TALK, "--output", "talk.html"), {
  async "a clicker goes through scenes and answers"(browser) {
    const page = await openSlides(browser, "talk.html", PROJECTOR);
    assert.equal(await press(page, "PageUp"), "scene-1");
    assert.equal(await press(page, "PageDown"), "scene-2");
    assert.equal(await page.getByText("It is 4/3").isVisible(), false);
    assert.equal(await press(page, "ArrowRight"), "scene-2");
    assert.equal(await page.getByText("It is 4/3").isVisible(), true);
    assert.equal(await press(page, "ArrowDown"), "scene-3");
    assert.equal(await page.locator(".count").textContent(), "3 / 4");
    assert.match(page.url(), /#scene-3$/);
    assert.equal(await press(page, "End", "PageDown"), "scene-4");
    assert.equal(await press(page, "ArrowLeft", "F5"), "scene-3");
    assert.equal(await press(page, "Escape"), "scene-1 scene-2 scene-3 scene-4");
    await page.waitForFunction(() => !document.fullscreenElement);
    await page.finish();
  },

  async "they start at a scene's address"(browser) {
    const page = await openSlides(browser, "talk.html#scene-3", PROJECTOR);
    assert.equal(await press(page), "scene-3");
    await page.evaluate(() => (location.hash = "#scene-2"));
    await page.locator("#scene-2").waitFor();
    await page.finish();
  },

  async "a slider keeps its arrows, and a field its letters"(browser) {
    const page = await openSlides(browser, "talk.html#scene-2", PROJECTOR);
    await page.waitForSelector("#scene-2.ready");
    assert.equal(await press(page, "Tab", "Tab", "ArrowLeft"), "scene-2");
    assert.equal(await page.getByRole("textbox").inputValue(), "1.445");
    assert.equal(await press(page, "Tab", "1", ".", "f"), "scene-2");
    assert.equal(await page.getByRole("textbox").inputValue(), "1.f");
    assert.equal(await press(page, "PageUp"), "scene-1");
    await page.finish();
  },

  async "a blank screen waits for a key"(browser) {
    const page = await openSlides(browser, "talk.html", PROJECTOR);
    const cover = () => page.evaluate(() => getComputedStyle(document.body, "::after").content);
    await page.waitForSelector("#scene-1.ready");
    await press(page, "Space", ".");
    assert.equal(await page.locator(".playing").count(), 0);
    assert.equal(await cover(), '""');
    assert.equal(await press(page, "PageDown"), "scene-1");
    assert.equal(await cover(), "none");
    await page.finish();
  },

  async "buttons do for keys"(browser) {
    const page = await open(browser, "talk.html", PHONE);
    await page.getByRole("button", { name: "Show as slides" }).tap();
    await page.getByRole("button", { name: "Next scene" }).tap();
    assert.equal(await press(page), "scene-2");
    await web.assertAccessible(page);
    await page.getByRole("button", { name: "Leave the slides" }).tap();
    assert.equal(await press(page), "scene-1 scene-2 scene-3 scene-4");
    await page.finish();
  },

  async "axe-core finds nothing"(browser) {
    const page = await openSlides(browser, "talk.html#scene-2", PROJECTOR);
    await web.assertAccessible(page);
    await page.finish();
  },
});
