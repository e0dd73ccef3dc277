// The page as slides, with the keys that the window has while presenting.
"use strict";
/* exported Slides */
/* global partOf */

class Slides {
  /**
   * @param {HTMLElement[]} sections
   * @param {() => void} onHidden Called when the scene that was shown goes out of sight.
   */
  constructor(sections, onHidden) {
    this.sections = sections;
    this.onHidden = onHidden;
    /** The slide that is shown, or −1 while the page is an article. */
    this.index = -1;
    this.classes = document.documentElement.classList;
    const bar = partOf(document, ".slide-bar", HTMLElement);
    this.count = partOf(bar, ".count", HTMLElement);
    partOf(bar, ".back", HTMLElement).addEventListener("click", () => this.go(this.index - 1));
    partOf(bar, ".on", HTMLElement).addEventListener("click", () => this.advance());
    partOf(bar, ".leave", HTMLElement).addEventListener("click", () => this.leave());
    addEventListener("pointerdown", () => this.classes.remove("blank"));
    // In full screen, the browser keeps Escape to itself.
    document.addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement) this.leave();
    });
    addEventListener("hashchange", () => {
      if (this.shown) this.go(sections.findIndex(({ id }) => `#${id}` === location.hash));
    });
  }

  get shown() {
    return this.index >= 0;
  }

  /** @param {number} index */
  go(index) {
    if (index < 0 || index >= this.sections.length) return;
    if (this.shown) this.onHidden();
    this.sections[this.index]?.classList.remove("current");
    this.index = index;
    const section = this.sections[index];
    section.classList.add("current");
    section.focus({ preventScroll: true });
    this.count.textContent = `${index + 1} / ${this.sections.length}`;
    history.replaceState(null, "", `#${section.id}`);
  }

  advance() {
    const answer = this.sections[this.index].querySelector("details");
    if (answer && !answer.open) answer.open = true;
    else this.go(this.index + 1);
  }

  blank() {
    this.onHidden();
    this.classes.add("blank");
  }

  /** @param {number} index */
  enter(index) {
    this.classes.add("slides");
    this.go(index);
    // Where full screen is refused or unknown, the slides fill the browser's window.
    if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
  }

  leave() {
    if (!this.shown) return;
    const section = this.sections[this.index];
    this.index = -1;
    section.classList.remove("current");
    this.classes.remove("slides", "blank");
    section.focus({ preventScroll: true });
    section.scrollIntoView();
    if (document.fullscreenElement) document.exitFullscreen().then(() => section.scrollIntoView());
  }

  /**
   * False if the slides have no use for the key. A slider or a field keeps its arrows.
   * @param {string} key
   * @param {boolean} inControl
   */
  takeKey(key, inControl) {
    const arrow = inControl ? "" : key;
    const onward = key === "PageDown" || arrow === "ArrowRight" || arrow === "ArrowDown";
    const back = key === "PageUp" || arrow === "ArrowLeft" || arrow === "ArrowUp";
    if (this.classes.contains("blank")) this.classes.remove("blank");
    else if (onward) this.advance();
    else if (back) this.go(this.index - 1);
    else if (arrow === "Home") this.go(0);
    else if (arrow === "End") this.go(this.sections.length - 1);
    else if (key === "b" || key === ".") this.blank();
    else if (key === "f" || key === "Escape") this.leave();
    // A clicker's start button sends F5, which would load the page again.
    else return key === "F5";
    return true;
  }
}
