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
    for (const child of [...this.svg.children]) {
      if (!wanted.has(this.markOf.get(child) ?? -1)) child.remove();
    }

    let next = this.svg.firstElementChild;
    const parser = document.createElementNS("http://www.w3.org/2000/svg", "g");
    for (const mark of marks) {
      if (next && this.markOf.get(next) === mark) {
        next = next.nextElementSibling;
      } else {
        parser.innerHTML = this.drawings.marks[mark];
        this.markOf.set(this.svg.insertBefore(parser.children[0], next), mark);
      }
    }
    while (next) {
      const spare = next;
      next = next.nextElementSibling;
      spare.remove();
    }
  }
}
