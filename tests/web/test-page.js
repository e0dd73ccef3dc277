// A lecture's page as an article.
"use strict";

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const web = require("./browser.js");

const { PHONE, PROJECTOR, TALK, open, readyScene } = web;

const drawn = (scene, shape = "wide") => scene.locator(`.${shape}`).innerHTML();
const description = (scene) => scene.getByRole("img").getAttribute("aria-label");

/** From now on, time passes only when a test says so. */
async function stopClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(1e9);
}

web.runTests(() => web.arcscope("export", TALK, "--output", "talk.html"), {
  async "text stays text"(browser) {
    const page = await open(browser, "talk.html", PROJECTOR);
    assert.equal(await page.title(), '</title><script>window.broken = 1</script> & "co"');
    assert.equal(await page.locator("#title-1").textContent(), "1 A motion <b>of</b> α");
    assert.equal(
      await page.locator("#scene-1 .caption").innerText(),
      'Watch e. </script><img src=x onerror="window.broken = 1"> &amp; <!-- %s\nA second line',
    );
    assert.match(await page.locator("#scene-2 .answer p").textContent(), /<\/details><script>/);
    assert.equal(await page.evaluate(() => window.broken), undefined);
    await page.finish();
  },

  async "a slider shows the program's own figures"(browser) {
    const page = await open(browser, "talk.html", PROJECTOR);
    const scene = await readyScene(page, 1);
    const slider = scene.getByRole("slider", { name: "Arc α" });
    const still = await drawn(scene);
    await slider.fill("69");
    await slider.press("ArrowRight");
    assert.equal(await scene.locator(".value").textContent(), "170.0°");
    assert.equal(await slider.getAttribute("aria-valuetext"), "170.0°");
    assert.match(await scene.locator("figcaption").textContent(), /α = 170.00°/);
    const report = JSON.parse(web.arcscope("report", TALK, "--at", "0.7", "--json"));
    const error = `max |e| = ${(1e3 * report.max_radial).toFixed(3)}×10⁻³`;
    assert.ok((await description(scene)).includes(error), error);
    assert.notEqual(await drawn(scene), still);
    await slider.fill("20");
    assert.equal(await drawn(scene), still);
    await page.finish();
  },

  async "space plays and stops"(browser) {
    const page = await open(browser, "talk.html#scene-1", PROJECTOR);
    const scene = await readyScene(page, 1);
    const place = () => scene.getByRole("slider").inputValue();
    await stopClock(page);
    await page.keyboard.press("Space");
    await page.clock.runFor(2500);
    assert.equal(await place(), "50");
    assert.equal(await scene.getByRole("button", { name: "Pause" }).count(), 1);
    await page.keyboard.press("Space");
    await page.clock.runFor(1000);
    assert.equal(await place(), "50");
    await scene.getByRole("button", { name: "Play" }).press("Enter");
    await page.clock.runFor(2600);
    assert.equal(await place(), "100");
    assert.equal(await scene.getByRole("button", { name: "Play" }).count(), 1);
    await page.finish();
  },

  async "space leaves a scene that is out of view"(browser) {
    const page = await open(browser, "talk.html#scene-1", PROJECTOR);
    const scene = await readyScene(page, 1);
    await stopClock(page);
    const { x, y } = await scene.getByRole("button").boundingBox();
    await page.mouse.dblclick(x + 20, y + 20);
    await page.locator("#scene-4").evaluate((section) => section.scrollIntoView());
    await page.keyboard.press("Space");
    assert.equal(await scene.getByRole("button").getAttribute("aria-label"), "Play");
    await page.finish();
  },

  async "reduced motion shows a picture a second"(browser) {
    const page = await open(browser, "talk.html", { ...PROJECTOR, reducedMotion: "reduce" });
    const scene = await readyScene(page, 1);
    await stopClock(page);
    await page.keyboard.press("Space");
    for (const place of ["0", "20", "40"]) {
      await page.clock.runFor(950);
      assert.equal(await scene.getByRole("slider").inputValue(), place);
      await page.clock.runFor(50);
    }
    await page.finish();
  },

  async "an exercise says when its target is reached"(browser) {
    const page = await open(browser, "talk.html", PROJECTOR);
    const scene = await readyScene(page, 2);
    const field = scene.getByRole("textbox");
    async function type(text) {
      await field.fill(text);
      await field.press("Enter");
      return [await field.inputValue(), (await scene.getByRole("status").textContent()).trim()];
    }
    assert.equal(await scene.getByText("It is 4/3").isVisible(), false);
    assert.deepEqual(await type("1,4"), ["1.4", ""]);
    assert.deepEqual(await type("4/3"), ["1.3333333", "Target reached"]);
    assert.deepEqual(await type("1.401"), [
      "1.4",
      "This page has no picture for 1.401, so all this is for 1.4.",
    ]);
    assert.deepEqual(await type("five"), ["five", "Type a number, such as 0.55 or 4/3."]);
    assert.deepEqual(await type("1"), ["1", ""]);
    assert.equal((await type("1e300"))[0], "2");
    await scene.getByText("Answer").click();
    await scene.getByText("Target reached").waitFor();
    assert.equal(await scene.getByText("It is 4/3").isVisible(), true);
    await page.finish();
  },

  async "an answer glides, and goes back"(browser) {
    const page = await open(browser, "talk.html", PROJECTOR);
    const scene = await readyScene(page, 3);
    const start = await drawn(scene);
    assert.match(await scene.locator(".note").innerText(), /not on this page/);
    await scene.getByText("Answer", { exact: true }).click();
    await scene.getByText("Target reached").waitFor();
    await scene.getByText("Answer", { exact: true }).click();
    await scene.getByText("Target reached").waitFor({ state: "detached" });
    assert.equal(await drawn(scene), start);
    await page.finish();
  },

  async "a phone stacks the panels, also after it is turned"(browser) {
    const page = await open(browser, "talk.html", PHONE);
    const scene = await readyScene(page, 1);
    const { width, height } = await scene.locator(".narrow").boundingBox();
    assert.ok(width === 375 && height > 1.5 * width);
    await web.assertFitsAcross(page);
    const stills = [await drawn(scene, "narrow"), await drawn(scene)];
    await scene.getByRole("slider").fill("100");
    assert.notEqual(await drawn(scene, "narrow"), stills[0]);
    await page.setViewportSize({ width: 667, height: 375 });
    const turned = (still) => document.querySelector(".wide").innerHTML !== still;
    await page.waitForFunction(turned, stills[1]);
    assert.equal(await scene.locator(".narrow").isVisible(), false);
    await page.finish();
  },

  async "the pictures follow light and dark, and print light"(browser) {
    const page = await open(browser, "talk.html", PROJECTOR);
    const papers = () =>
      page.evaluate(() => [
        getComputedStyle(document.documentElement).backgroundColor,
        getComputedStyle(document.querySelector(".wide :is(rect, path)")).fill,
      ]);
    const [white, dark] = ["rgb(255, 255, 255)", "rgb(22, 23, 29)"];
    assert.deepEqual(await papers(), [white, white]);
    await page.emulateMedia({ colorScheme: "dark" });
    assert.deepEqual(await papers(), [dark, dark]);
    await page.emulateMedia({ media: "print" });
    assert.deepEqual(await papers(), [white, white]);
    await page.finish();
  },

  async "print shows the stills"(browser) {
    const page = await open(browser, "talk.html", PROJECTOR);
    const scene = await readyScene(page, 1);
    await scene.getByRole("slider").fill("100");
    fs.writeFileSync(`${web.folder}/talk.pdf`, await page.pdf());
    const text = execFileSync("pdftotext", [`${web.folder}/talk.pdf`, "-"], { encoding: "utf8" });
    assert.match(text, /α = 120.00°/);
    assert.doesNotMatch(text, /200.0|slides|It is 4\/3/);
    assert.equal(await scene.locator(".value").textContent(), "200.0°");
    await page.finish();
  },

  async "without scripts it shows the stills and the answers"(browser) {
    const still = await open(browser, "talk.html", { ...PROJECTOR, javaScriptEnabled: false });
    const live = await open(browser, "talk.html", PROJECTOR);
    assert.equal(await still.getByRole("img").count(), 4);
    assert.equal(await still.getByRole("slider").count(), 0);
    assert.equal(await still.getByRole("button").count(), 0);
    assert.equal(await still.getByRole("textbox").isEditable(), false);
    assert.equal(await still.getByText("stand still").isVisible(), true);
    assert.equal(await live.getByText("stand still").isVisible(), false);
    await still.locator("#scene-2 summary").press("Enter");
    assert.equal(await still.getByText("It is 4/3").isVisible(), true);
    await Promise.all([still.finish(), live.finish()]);
  },

  async "the lecture can be saved"(browser) {
    for (const javaScriptEnabled of [true, false]) {
      const page = await open(browser, "talk.html", { ...PROJECTOR, javaScriptEnabled });
      const coming = page.waitForEvent("download");
      await page.getByText("Save the lecture").press("Enter");
      const download = await coming;
      assert.equal(download.suggestedFilename(), "talk.arcscope");
      await download.saveAs(`${web.folder}/saved.arcscope`);
      assert.match(fs.readFileSync(`${web.folder}/saved.arcscope`, "utf8"), /^# A comment/);
      await page.finish();
    }
    web.arcscope("export", "saved.arcscope", "--output", "again.html");
    const read = (name) => fs.readFileSync(`${web.folder}/${name}`, "utf8");
    assert.ok(read("again.html").replace("again.arcscope", "talk.arcscope") === read("talk.html"));
  },

  async "axe-core finds nothing"(browser) {
    for (const options of [PHONE, PROJECTOR]) {
      for (const colorScheme of ["light", "dark"]) {
        const page = await open(browser, "talk.html", { ...options, colorScheme });
        const scene = await readyScene(page, 2);
        await scene.getByText("Answer").click();
        await scene.getByText("Target reached").waitFor();
        await web.assertAccessible(page);
        await page.finish();
      }
    }
  },
});
