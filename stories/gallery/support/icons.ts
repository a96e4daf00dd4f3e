import { html, type TemplateResult } from 'lit';

const paths = {
  menu: 'M4 6h16M4 12h16M4 18h16',
  close: 'M6 6l12 12M18 6L6 18',
  search: 'M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0M15.5 15.5L20 20',
  theme: 'M20 14A8.5 8.5 0 1 1 10 4a7 7 0 0 0 10 10z',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  done: 'M5 13l4 4L19 7',
  reset: 'M5 9a8 8 0 1 1-1 5M4 4v5h5',
  narrow: 'M7 3h10v18H7zM11 18h2',
  watch: 'M2 12q10-13 20 0q-10 13-20 0M10 12a2 2 0 1 0 4 0a2 2 0 1 0-4 0',
  sliders: 'M4 8h16M4 16h16M9 5v6M15 13v6',
  code: 'M9 7l-5 5 5 5M15 7l5 5-5 5',
  download: 'M12 4v11M7 11l5 5 5-5M5 20h14',
  up: 'M12 19V5M6 11l6-6 6 6',
  undo: 'M9 5L4 10l5 5M4 10h11a4.5 4.5 0 0 1 0 9h-3',
  select: 'M6 3l13 10-7 1-4 6z',
  rect: 'M4 6h16v12H4z',
  circle: 'M4 12a8 8 0 1 0 16 0a8 8 0 1 0-16 0',
  poly: 'M12 3l9 7-4 10H6L3 9z',
  point: 'M10 12a2 2 0 1 0 4 0a2 2 0 1 0-4 0M12 3v3M12 18v3M3 12h3M18 12h3',
};

export const icon = (name: keyof typeof paths): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${paths[name]}></path></svg>`;
