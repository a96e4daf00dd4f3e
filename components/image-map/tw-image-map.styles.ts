import { css, unsafeCSS } from '@lit/reactive-element';
import { controlSelector } from '../core/dom.js';

const boxes = css`tw-area, .area-hover, .area-overlay, .point-marker`;

// The picture is the first cell of a grid, and whatever is positioned in that cell is measured from it.
export const imageMapStyles = css`
  :where(tw-image-map:not([hidden])) {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    width: fit-content;
    position: relative;
    max-width: 100%;
    isolation: isolate;
    --_frame-x: 0px;
    --_frame-y: 0px;
  }
  :where(tw-image-map[data-cropped]) {
    overflow: clip;
  }
  :where([data-cropped] > :is(.image-map-layer, .area-outlines)) {
    clip-path: inset(var(--_crop));
  }
  :where(tw-image-map > img) {
    display: block;
    grid-area: 1 / 1;
    width: calc(100% - var(--_frame-x));
    height: calc(100% - var(--_frame-y));
    /* A story's rules for images in general would pull the picture out from under its areas. */
    box-sizing: content-box !important;
    max-width: none !important;
    max-height: none !important;
    margin: 0 !important;
    -webkit-tap-highlight-color: #0000;
  }
  :where(tw-image-map > .image-map-layer) {
    padding: 0 !important;
    border: 0 !important;
    object-fit: fill !important;
  }
  :where(tw-image-map > map, tw-image-map > p:has(tw-area)) {
    display: contents;
  }
  :where(tw-image-map area) {
    position: absolute;
  }
  :where(tw-image-map > :is(div, p, span)) {
    contain: inline-size;
  }
  :where(tw-image-map) :where(${boxes}, .image-map-layer, .area-outlines) {
    position: absolute;
    grid-area: 1 / 1 / 2 / 2;
    box-sizing: border-box;
    top: var(--_painted-top);
    left: var(--_painted-left);
    width: var(--_painted-width);
    height: var(--_painted-height);
    pointer-events: none;
  }
  :where(tw-image-map) :where(${boxes}) {
    top: calc(var(--_painted-top) + var(--_painted-height) * var(--_top) / var(--_down));
    left: calc(var(--_painted-left) + var(--_painted-width) * var(--_left) / var(--_across));
    width: calc(var(--_painted-width) * var(--_width) / var(--_across));
    height: calc(var(--_painted-height) * var(--_height) / var(--_down));
  }
  :where(tw-area, tw-image-map > .poly) {
    clip-path: var(--_clip);
  }
  :where(tw-image-map > .circle) {
    border-radius: 50%;
    overflow: hidden;
  }
  /* These shapes cut off the corner where words would begin. */
  :where(tw-image-map > :is(.circle, .poly):not(:has(img))) {
    align-content: center;
    text-align: center;
  }
  :where(.area-hover img, .area-overlay img) {
    width: 100%;
  }
  :where(.area-overlay) {
    z-index: 10;
  }
  :where(.area-overlay)
    :where(${unsafeCSS(controlSelector)}, tw-drop, tw-drag, [tabindex], [controls], [usemap]) {
    pointer-events: auto;
  }
  :where(.area-hover, .area-outlines, .point-marker) {
    z-index: 15;
  }
  :where(.area-hover, tw-area:not([data-shape='point']):hover) {
    background: var(--tw-area-hover, #f003);
  }
  :where(.area-hover.clicked) {
    filter: brightness(1.5);
  }
  :where(.area-hover.disabled, tw-area[disabled]:hover) {
    background: #8886;
  }
  :where(tw-image-map) :where(area, tw-area) {
    pointer-events: auto;
    cursor: pointer;
  }
  :where(tw-image-map) :is(area, tw-area)[disabled] {
    cursor: not-allowed;
  }
  :where(tw-area) {
    display: grid;
    place-content: center;
    text-align: center;
  }

  /* A story's link colour cannot be read on every picture. */
  :where(.tw-area-link:not(:has(img))) {
    padding: 0 0.4em;
    border-radius: 0.3em;
    background: #000b;
    font-size: min(1em, 4vw);
    color: var(--tw-area-link-color, #fff) !important;
  }

  /* A point keeps a size that can be seen and hit, however small the picture. */
  :where(tw-image-map) :where(.point-marker, tw-area[data-shape='point']) {
    top: calc(var(--_painted-top) + var(--_painted-height) * (var(--_top) + 5) / var(--_down));
    left: calc(var(--_painted-left) + var(--_painted-width) * (var(--_left) + 5) / var(--_across));
    min-width: 24px;
    height: auto;
    aspect-ratio: 1;
    translate: -50% -50%;
  }
  :where(tw-image-map .point-marker) {
    min-width: 10px;
    border: 2px solid #fff;
    border-radius: 50%;
    background: var(--tw-point-color, red);
    box-shadow: 0 0 0 2px var(--tw-point-color, red);
    forced-color-adjust: none;
  }
  :where(.point-marker.hover) {
    scale: 1.4;
  }

  :where(.area-outlines polygon) {
    fill: none;
    stroke-width: 3px;
    vector-effect: non-scaling-stroke;
  }
  :where([show-areas] > .area-outlines polygon, .area-outlines .focused) {
    stroke: #fff;
    filter: drop-shadow(0 0 1px #000) drop-shadow(0 0 1px #000);
  }
  :where(.area-outlines polygon:not(.focused)) {
    stroke-dasharray: 6 4;
  }
  :where(.area-outlines .dropPossible) {
    fill: #35a45f44;
    stroke: #fff;
    filter: drop-shadow(0 0 2px #0a4);
  }
  tw-image-map :is(area, tw-area):focus {
    outline: none;
  }

  /* Until the picture's size is known nothing can be placed; if it never is, plain buttons stand in. */
  tw-image-map:not([data-state='ready']) :is(${boxes}, map, .area-outlines, .image-map-layer),
  tw-image-map:not([data-state='failed']) > .area-stand-in,
  tw-area:not([data-shape]),
  :where(tw-image-map, tw-image-map > .image-map-content, tw-image-map .debug)
    > :is(br, tw-consecutive-br, p:empty) {
    display: none;
  }
  tw-image-map .area-absent,
  tw-area[label] .tw-area-link:not(:has(img)),
  tw-image-map > .area-hover[hidden] {
    display: none !important;
  }
  /* Of a live block among the layers, only the pictures show. */
  .macro-live.image-map-layer {
    visibility: hidden;
  }
  .macro-live.image-map-layer img {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    visibility: visible;
  }
  :where(.area-stand-in) {
    margin-top: 0.4em;
  }
`;
