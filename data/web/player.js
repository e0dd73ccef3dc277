// The controls of one scene.
"use strict";
/* exported Player */
/* global Picture, partOf */

/** The same query as in article.css. */
const PHONE = matchMedia(
  "screen and (max-width: 560px), screen and (max-width: 700px) and (orientation: portrait)",
);
const CALM = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * A decimal or a fraction as people type it, or NaN.
 * @param {string} text
 */
function typedNumber(text) {
  const parts = text.replace(/\s/g, "").replaceAll(",", ".").replaceAll("−", "-").split("/");
  if (parts.length > 2 || parts.includes("")) return NaN;
  return Number(parts[0]) / Number(parts[1] ?? 1);
}

class Player {
  /**
   * @param {HTMLElement} section
   * @param {Track} track
   */
  constructor(section, track) {
    this.section = section;
    this.track = track;
    this.step = track.still;
    this.animation = 0;
    this.wide = new Picture(partOf(section, ".wide", SVGSVGElement), track.wide, track.still);
    this.narrow = new Picture(partOf(section, ".narrow", SVGSVGElement), track.narrow, track.still);
    this.sliders = [...section.querySelectorAll("input")].filter(({ type }) => type === "range");
    this.values = [...section.querySelectorAll(".value")];
    this.button = section.querySelector("button");
    this.answer = section.querySelector("details");
    /** The steps before this one are those that the sliders reach. */
    this.stops = this.sliders.reduce((count, slider) => count * (Number(slider.max) + 1), 1);
    this.listen();
    // The viewer may have been quicker than the unpacking.
    const touched = this.sliders.some((slider) => slider.value !== slider.defaultValue);
    this.show(touched ? this.slidStep() : track.still);
    if (this.answer?.open) this.solve();
  }

  listen() {
    for (const slider of this.sliders) {
      slider.addEventListener("input", () => this.jump(this.slidStep()));
    }
    const field = this.values[0];
    if (field instanceof HTMLInputElement) {
      field.readOnly = false;
      field.addEventListener("focus", () => field.select());
      field.addEventListener("change", () => this.type(field));
    }
    this.button?.addEventListener("click", () => this.playOrPause());
    if (this.track.solved >= 0) {
      this.answer?.addEventListener("toggle", () => {
        if (this.answer?.open) this.solve();
        else this.jump(this.track.still);
      });
    }
    PHONE.addEventListener("change", () => this.show(this.step));
  }

  slidStep() {
    return this.sliders.reduce(
      (step, slider) => step * (Number(slider.max) + 1) + slider.valueAsNumber,
      0,
    );
  }

  /**
   * @param {string} selector
   * @param {string} text
   */
  say(selector, text) {
    const element = this.section.querySelector(selector);
    if (element && element.textContent !== text) element.textContent = text;
  }

  /** @param {number} index */
  show(index) {
    const step = this.track.steps[index];
    this.step = index;
    (PHONE.matches ? this.narrow : this.wide).show(index);
    partOf(this.section, ".picture", HTMLElement).setAttribute("aria-label", step.description);
    this.say("figcaption", step.legend);
    this.say(".verdict", step.verdict);
    this.say(".remark", "");

    let rest = index < this.stops ? index : 0;
    for (let i = this.sliders.length - 1; i >= 0; i--) {
      const [slider, value] = [this.sliders[i], this.values[i]];
      const stops = Number(slider.max) + 1;
      const words = step.values[i];
      slider.valueAsNumber = rest % stops;
      slider.setAttribute("aria-valuetext", words || `${slider.valueAsNumber + 1} / ${stops}`);
      rest = Math.floor(rest / stops);
      if (value instanceof HTMLInputElement) value.value = words;
      else value.textContent = words;
    }
  }

  /** @param {number} step */
  jump(step) {
    this.pause();
    this.show(step);
  }

  /**
   * Of the sliders' steps, whose places rise.
   * @param {number} place
   */
  nearest(place) {
    const { steps } = this.track;
    let index = 0;
    while (index + 1 < this.stops && 2 * place > steps[index].place + steps[index + 1].place) {
      index++;
    }
    return index;
  }

  /** @param {HTMLInputElement} field */
  type(field) {
    const typed = field.value.trim();
    const number = typedNumber(typed);
    if (!Number.isFinite(number)) {
      this.say(".remark", field.dataset.invalid ?? "");
      return;
    }
    this.jump(this.nearest(number));
    const shown = [this.track.steps[this.step].place, typedNumber(field.value)];
    if (!shown.some((value) => Math.abs(value - number) < 1e-12)) {
      const remark = field.dataset.nearest ?? "";
      this.say(".remark", remark.replace("{typed}", typed).replace("{shown}", field.value));
    }
  }

  /**
   * Calls `showAt` with a fraction that rises to 1. A viewer who wants calm gets one a second.
   * @param {number} seconds
   * @param {(fraction: number) => void} showAt
   */
  run(seconds, showAt) {
    const start = performance.now();
    const tick = () => {
      const passed = (performance.now() - start) / 1000;
      const fraction = Math.min(1, (CALM.matches ? Math.floor(passed) : passed) / seconds);
      showAt(fraction);
      if (fraction < 1) this.animation = requestAnimationFrame(tick);
      else this.pause();
    };
    tick();
  }

  /** @param {boolean} playing */
  markPlaying(playing) {
    const { button } = this;
    button?.classList.toggle("playing", playing);
    button?.setAttribute("aria-label", button.dataset[playing ? "pause" : "play"] ?? "");
  }

  pause() {
    cancelAnimationFrame(this.animation);
    this.markPlaying(false);
  }

  get playing() {
    return this.button?.classList.contains("playing") ?? false;
  }

  /** As in the window, a scene that stands at its end, or as it was saved, starts afresh. */
  playOrPause() {
    if (this.playing) {
      this.pause();
      return;
    }
    const afresh = this.step >= this.stops - 1 || this.step === this.track.still;
    const from = afresh ? 0 : this.track.steps[this.step].place;
    this.pause();
    this.markPlaying(true);
    this.run(this.track.seconds * (1 - from), (fraction) => {
      const step = this.nearest(from + fraction * (1 - from));
      if (step !== this.step) this.show(step);
    });
  }

  solve() {
    const { solved, glide, glideSeconds } = this.track;
    if (solved < 0) return;
    const from = glide >= 0 ? glide : this.step;
    this.pause();
    if (CALM.matches || (glide < 0 && this.sliders.length > 1)) {
      this.show(solved);
      return;
    }
    this.run(glide >= 0 ? glideSeconds : 1, (fraction) => {
      const step = Math.round(from + fraction * (solved - from));
      if (step !== this.step) this.show(step);
    });
  }

  /** Shows the still, and gives a function that goes back. */
  poseForPrint() {
    const { step } = this;
    this.jump(this.track.still);
    this.wide.show(this.track.still);
    return () => this.show(step);
  }
}
