// Every lesson of the exported course.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const web = require("./browser.js");

const { PHONE, PROJECTOR, open, readyScene } = web;

const LESSONS = fs
  .readdirSync(path.join(__dirname, "../../data/lessons"))
  .map((file) => file.replace(".arcscope", ".html"))
  .sort();

/** In the browser: goes through a scene's steps, and lists what they refer to in vain. */
function danglingReferences(section) {
  const missing = new Set();
  const slider = section.querySelector("[type=range]");
  for (let step = 0; step <= Number(slider?.max ?? 0); step += 5) {
    if (slider) slider.value = step;
    slider?.dispatchEvent(new Event("input"));
    for (const [, id] of section.querySelector(".picture").innerHTML.matchAll(/#(d-?\d+)/g)) {
      if (!document.getElementById(id)) missing.add(id);
    }
  }
  return [...missing];
}

/** In the browser: the steps that come out wrong, when they are shown in a jumbled order. */
function wronglyShown() {
  /* global players */
  const wrong = [];
  for (const [section, { wide }] of players) {
    const { marks, pictures } = wide.drawings;
    const whole = document.createElementNS("http://www.w3.org/2000/svg", "svg");
    for (let turn = 1; turn <= 12; turn++) {
      const step = (turn * turn * 7) % pictures.length;
      wide.show(step);
      whole.innerHTML = pictures[step].map((mark) => marks[mark]).join("");
      if (whole.innerHTML !== wide.svg.innerHTML) wrong.push(`${section.id}, step ${step}`);
    }
  }
  return wrong;
}

async function checkArticle(browser, file, options) {
  const page = await open(browser, `course/${file}`, options);
  await web.assertFitsAcross(page);
  await web.assertAccessible(page);
  const scenes = await page.locator("section").all();
  for (const [index, scene] of scenes.entries()) {
    const moves = (await scene.locator(".controls, .findings").count()) > 0;
    if (moves) await readyScene(page, index + 1);
    assert.deepEqual(await scene.evaluate(danglingReferences), []);
    assert.ok((await scene.getByRole("img").getAttribute("aria-label")).length > 20);
  }
  assert.deepEqual(await page.evaluate(wronglyShown), []);
  await scenes.at(-1).locator("summary").click();
  await scenes.at(-1).getByText("Target reached", { exact: true }).waitFor();
  await page.finish();
}

async function checkSlides(browser, file, viewport) {
  const page = await open(browser, `course/${file}`, { viewport });
  const count = await page.locator("section").count();
  await page.getByRole("button", { name: "Show as slides" }).click();
  for (let number = 1; number <= count + 1; number++) {
    const slide = page.locator(".current");
    const hidden = await slide.evaluate((it) => it.scrollHeight - it.clientHeight);
    assert.ok(hidden <= 1, `slide ${number} is ${hidden} px too tall`);
    assert.ok((await slide.locator(".picture").boundingBox()).height > 0.45 * viewport.height);
    await page.keyboard.press("PageDown");
  }
  await page.finish();
}

const tests = {
  async "the contents lead through every lesson"(browser) {
    assert.deepEqual(fs.readdirSync(`${web.folder}/course`).sort(), [...LESSONS, "index.html"]);
    for (const options of [PHONE, { ...PROJECTOR, colorScheme: "dark" }]) {
      const page = await open(browser, "course/index.html", options);
      await web.assertFitsAcross(page);
      await web.assertAccessible(page);
      const links = await page.locator("h2 a").evaluateAll((all) => all.map((a) => a.href));
      assert.deepEqual(links.map((link) => path.basename(link)), LESSONS);
      await page.finish();
    }
    for (const [index, file] of LESSONS.entries()) {
      const html = fs.readFileSync(`${web.folder}/course/${file}`, "utf8");
      assert.equal(/rel="prev" href="(.*?)"/.exec(html)?.[1], LESSONS[index - 1]);
      assert.equal(/rel="next" href="(.*?)"/.exec(html)?.[1], LESSONS[index + 1]);
    }
  },
};

for (const file of LESSONS) {
  tests[file] = async (browser) => {
    await checkArticle(browser, file, PHONE);
    await checkArticle(browser, file, { ...PROJECTOR, colorScheme: "dark" });
    await checkSlides(browser, file, PROJECTOR.viewport);
    await checkSlides(browser, file, { width: 1024, height: 768 });
  };
}

web.runTests(() => web.arcscope("export", "--course", "--output", "course"), tests);
