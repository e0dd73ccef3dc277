// Times the steps of every slider in the pages given, and prints "name milliseconds" lines.
"use strict";

const { PHONE, PROJECTOR, launch, open, readyScene } = require("../web/browser.js");

const TURNS = 3;

/** In the browser: from the start of each frame until it has been laid out and painted. */
async function timeSteps(slider) {
  const times = [];
  const stops = Number(slider.max) + 1;
  const { port1, port2 } = new MessageChannel();
  for (let step = 1; step <= 10; step++) {
    const time = await new Promise((resolve) =>
      requestAnimationFrame(() => {
        const start = performance.now();
        slider.value = (slider.valueAsNumber + (stops > 20 ? 7 : 1)) % stops;
        slider.dispatchEvent(new Event("input"));
        port1.onmessage = () => resolve(performance.now() - start);
        port2.postMessage(null);
      }),
    );
    times.push(time);
  }
  return times;
}

const quantile = (times, part) =>
  [...times].sort((a, b) => a - b)[Math.floor(part * (times.length - 1))];

async function main(files) {
  const browser = await launch();
  for (const [name, options] of Object.entries({ projector: PROJECTOR, phone: PHONE })) {
    const scenes = [];
    for (const file of files) {
      const page = await open(browser, file, options);
      const sections = await page.locator("section").all();
      const times = sections.map(() => []);
      // The scenes take turns, so that a slow spell of the machine does not fall on one alone.
      for (let turn = 0; turn < TURNS; turn++) {
        for (const [index, section] of sections.entries()) {
          if ((await section.locator("[type=range]").count()) === 0) continue;
          await readyScene(page, index + 1);
          times[index].push(...(await section.getByRole("slider").first().evaluate(timeSteps)));
        }
      }
      scenes.push(...times.filter(({ length }) => length > 0));
      await page.finish();
    }
    console.log(name, "median", quantile(scenes.flat(), 0.5));
    console.log(name, "slowest", Math.max(...scenes.map((times) => quantile(times, 0.5))));
    console.log(name, "99th", quantile(scenes.flat(), 0.99));
  }
  await browser.close();
}

main(process.argv.slice(2));
