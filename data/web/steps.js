// The steps that cairo has drawn beforehand, and the showing of one.
"use strict";
/* exported unpack, Picture, partOf */

/**
 * @typedef {object} Step
 * @property {number} place Along a motion, its fraction; along one control, that control's number.
 * @property {string[]} values One for each slider.
 * @property {string} legend
 * @property {string} verdict Empty until the target is reached.
 * @property {string} description
 *
 * @typedef {object} Drawings
 * @property {string[]} marks SVG elements.
 * @property {number[][]} pictures The marks of each step, in the order of painting.
 *
 * @typedef {object} Track As src/web/track.h describes it.
 * @property {Step[]} steps
 * @property {number} seconds
 * @property {number} still
 * @property {number} solved
 * @property {number} glide
 * @property {number} glideSeconds
 * @property {Drawings} wide
 * @property {Drawings} narrow
 */

/**
 * An element that the page is known to have.
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
function partOf(parent, selector, type) {
  const element = parent.querySelector(selector);
  if (!(element instanceof type)) throw new TypeError(`The page lacks ${selector}`);
  return element;
}

/**
 * The text that an element holds gzipped and in base 64.
 * @param {Element} element
 * @returns {Promise<string>}
 */
function unpack(element) {
  const binary = atob(element.textContent);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  const packed = /** @type {ReadableStream} */ (new Response(bytes).body);
  return new Response(packed.pipeThrough(new DecompressionStream("gzip"))).text();
}

/** One shape of a scene's picture. From step to step it replaces only the marks that differ. */
class Picture {
  /**
   * @param {SVGSVGElement} svg
   * @param {Drawings} drawings
   * @param {number} still The step that the element shows already.
   */
  constructor(svg, drawings, still) {
    this.svg = svg;
    this.drawings = drawings;
    this.step = still;
    /** @type {WeakMap<Element, number | undefined>} */
    this.markOf = new WeakMap(
      [...svg.children].map((child, i) => [child, drawings.pictures[still][i]]),
    );
  }

  /** @param {number} step */
  show(step) {
    if (step === this.step) return;
    this.step = step;
    const marks = this.drawings.pictures[step];
    const wanted = new Set(marks);
    const children = [...this.svg.children];
    const isSpare = (/** @type {Element} */ child) => !wanted.has(this.markOf.get(child) ?? -1);
    const present = new Set(children.map((child) => this.markOf.get(child)));
    const missing = [];
    let next = 0;
    for (const mark of marks) {
      // A spare element is kept for as long as a new mark may take it over.
      while (present.has(mark) && children[next] && isSpare(children[next])) {
        children[next++].remove();
      }
      /** @type {Element | null} */
      const child = children[next] ?? null;
      if (child && isSpare(child)) {
        if (!this.reshape(child, mark)) missing.push({ mark, before: child, spare: true });
        next++;
      } else if (child && this.markOf.get(child) === mark) {
        next++;
      } else {
        missing.push({ mark, before: child, spare: false });
      }
    }

    const parser = document.createElementNS("http://www.w3.org/2000/svg", "g");
    parser.innerHTML = missing.map(({ mark }) => this.drawings.marks[mark]).join("");
    const parsed = [...parser.children];
    missing.forEach(({ mark, before, spare }, i) => {
      this.markOf.set(this.svg.insertBefore(parsed[i], before), mark);
      if (spare) before?.remove();
    });
    for (const child of children.slice(next)) child.remove();
  }

  /**
   * Turns a bare path into another, which is quicker than making one. False for any other mark.
   * @param {Element} child
   * @param {number} mark
   */
  reshape(child, mark) {
    const path = /^<path class='(\w+)' d='([^']*)'\/>$/.exec(this.drawings.marks[mark]);
    if (!path || child.localName !== "path" || child.attributes.length !== 2) return false;
    if (child.getAttribute("class") !== path[1]) child.setAttribute("class", path[1]);
    child.setAttribute("d", path[2]);
    this.markOf.set(child, mark);
    return true;
  }
}
