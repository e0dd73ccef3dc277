// Exporting with the real program, which $ARCSCOPE names, and opening the result in Chromium.
"use strict";

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");

const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };
const PROJECTOR = { viewport: { width: 1920, height: 1080 } };

// In milliseconds. It only ends a wait for something that will never come.
const PATIENCE = 300_000;

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "arcscope-web-"));
process.on("exit", () => fs.rmSync(folder, { recursive: true }));

function findChromium() {
  const places = process.env.PATH.split(path.delimiter);
  const names = ["chromium", "chromium-browser"];
  return names.flatMap((name) => places.map((place) => path.join(place, name))).find(fs.existsSync);
}

function hasTools() {
  try {
    return Boolean(require.resolve("playwright-core") && findChromium());
  } catch {
    return false;
  }
}

function arcscope(...words) {
  const env = { ...process.env, LC_ALL: "C.UTF-8", LANGUAGE: "" };
  return execFileSync(process.env.ARCSCOPE, words, { cwd: folder, env, encoding: "utf8" });
}

function launch() {
  return require("playwright-core").chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  });
}

/** Closing it fails if it has logged anything or asked for another file. */
async function open(browser, address, options) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const url = new URL(address, pathToFileURL(`${folder}/`));
  const faults = [];
  page.setDefaultTimeout(PATIENCE);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => faults.push(message.text()));
  page.on("request", (request) => request.isNavigationRequest() || faults.push(request.url()));
  await page.goto(url.href);
  page.finish = async () => {
    await context.close();
    assert.deepEqual(faults, []);
  };
  return page;
}

/** A scene by its number, once it is in view and has its steps. */
async function readyScene(page, number) {
  const scene = page.locator(`#scene-${number}`);
  await scene.evaluate((section) => section.scrollIntoView());
  await page.waitForSelector(`#scene-${number}.ready`);
  return scene;
}

async function assertAccessible(page) {
  await page.evaluate(require("axe-core").source);
  const { violations, passes } = await page.evaluate(() => window.axe.run());
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
  assert.deepEqual(found, []);
  assert.ok(passes.length > 10);
}

async function assertFitsAcross(page) {
  const { width } = page.viewportSize();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
}

/** Runs each function with a browser, after `prepare`, and prints the results as TAP. */
async function runTests(prepare, tests) {
  if (!hasTools()) {
    console.log("1..0 # SKIP Chromium or playwright-core is missing: run build-aux/test");
    return;
  }
  console.log(`1..${Object.keys(tests).length}`);
  prepare();
  const browser = await launch();
  for (const [index, [name, test]] of Object.entries(tests).entries()) {
    try {
      await test(browser);
      console.log(`ok ${index + 1} ${name}`);
    } catch (error) {
      console.log(`not ok ${index + 1} ${name}\n${error.stack.replace(/^/gm, "# ")}`);
    }
  }
  await browser.close();
}

module.exports = {
  PHONE,
  PROJECTOR,
  TALK: path.join(__dirname, "talk.arcscope"),
  arcscope,
  assertAccessible,
  assertFitsAcross,
  folder,
  launch,
  open,
  readyScene,
  runTests,
};
