// Brings the page to life, in a browser that can unpack its steps.
"use strict";
/* global Player, Slides, partOf, unpack */

/** @type {Map<Element, Player>} */
const players = new Map();

/** @param {HTMLElement[]} sections */
function unpackWhenNear(sections) {
  const later = document.querySelector(".later-definitions");
  const defined =
    later &&
    unpack(later).then((svg) =>
      partOf(document, ".definitions defs", SVGElement).insertAdjacentHTML("beforeend", svg),
    );

  /** @param {HTMLElement} section */
  async function start(section) {
    const packed = section.querySelector(".track");
    if (!packed) return;
    packed.remove();
    const [track] = await Promise.all([unpack(packed), defined]);
    players.set(section, new Player(section, JSON.parse(track)));
    section.classList.add("ready");
  }

  const observer = new IntersectionObserver(
    (entries) => {
      for (const { isIntersecting, target } of entries) {
        const index = sections.findIndex((section) => section === target);
        if (isIntersecting) sections.slice(index, index + 2).forEach(start);
      }
    },
    { rootMargin: "50%" },
  );
  for (const section of sections) observer.observe(section);
}

/**
 * The scene whose picture is being looked at: the one with the focus, if most of that is in view,
 * or else the one that shows most.
 * @param {HTMLElement[]} sections
 */
function sceneInView(sections) {
  const shares = sections.map((section) => {
    const box = partOf(section, ".picture", HTMLElement).getBoundingClientRect();
    const shown = Math.min(box.bottom, innerHeight) - Math.max(box.top, 0);
    const share = shown / Math.min(box.height, innerHeight);
    return share > 0.5 && section.contains(document.activeElement) ? 2 : share || 0;
  });
  const index = shares.indexOf(Math.max(...shares));
  return { index, seen: shares[index] > 0.5 };
}

/**
 * False if the key is the browser's.
 * @param {KeyboardEvent} event
 * @param {HTMLElement[]} sections
 * @param {Slides} slides
 */
function takeKey({ key, target, repeat }, sections, slides) {
  const input = target instanceof HTMLInputElement ? target.type : "";
  const name = key.length === 1 ? key.toLowerCase() : key;
  if (input === "text" && key.length === 1) return false;
  if (repeat && ["f", "b", "."].includes(name)) return true;
  if (slides.shown && slides.takeKey(name, input !== "")) return true;
  if (name === "f") slides.enter(sceneInView(sections).index);
  if (name !== " ") return name === "f";

  const { index, seen } = sceneInView(sections);
  const player = players.get(sections[index]);
  const pressable = target instanceof Element && target.matches("button, summary");
  if (pressable || !seen || !player?.button) return false;
  if (!repeat) player.playOrPause();
  return true;
}

/** A long address of data may be refused, where the same bytes as a blob are not. */
function offerSource() {
  const link = partOf(document, ".source", HTMLAnchorElement);
  const binary = atob(link.href.slice(link.href.indexOf(",") + 1));
  const bytes = Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
  link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
}

function stopPlaying() {
  for (const player of players.values()) if (player.playing) player.pause();
}

function poseForPrint() {
  const undoings = [...players.values()].map((player) => player.poseForPrint());
  addEventListener("afterprint", () => undoings.forEach((undo) => undo()), { once: true });
}

if ("DecompressionStream" in window) {
  const sections = [...document.querySelectorAll("section")];
  const slides = new Slides(sections, stopPlaying);
  document.documentElement.classList.add("scripted");
  unpackWhenNear(sections);
  offerSource();
  addEventListener("beforeprint", poseForPrint);
  partOf(document, ".present", HTMLElement).addEventListener("click", () => slides.enter(0));
  addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    if (takeKey(event, sections, slides)) event.preventDefault();
  });
  // A clicked button would keep the focus, and so take the space bar from the scene.
  addEventListener("click", ({ target, detail }) => {
    if (detail === 0 || !(target instanceof Element) || !target.closest("button, summary")) return;
    (target.closest("section") ?? sections[slides.index])?.focus({ preventScroll: true });
  });
}
