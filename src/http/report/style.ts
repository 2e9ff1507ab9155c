import { html, type Markup } from './html.js';

export const reportStyle: Markup = html`<style>
:root { color-scheme: light dark; --line: light-dark(#dfe3ea, #2d3443); --muted: light-dark(#5b6575, #9aa4b5); }
body { max-width: 70rem; margin: 2rem auto; padding: 0 1rem; font: 15px/1.5 system-ui, sans-serif; }
h1 { margin: 0; } h2 { margin: 2.2rem 0 .5rem; }
h1, li, figure { overflow-wrap: anywhere; }
dt, th, .muted { color: var(--muted); }
dl { display: flex; flex-wrap: wrap; gap: 1rem; }
dl div { flex: 1; min-width: 7rem; padding: .8rem 1rem; border: 1px solid var(--line); border-radius: 10px; }
dd { margin: 0; font-size: 1.6rem; font-weight: 700; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-size: .85rem; font-variant-numeric: tabular-nums; }
th, td { padding: .25rem .5rem; text-align: right; white-space: nowrap; }
td { border: 1px solid var(--line); }
thead th { vertical-align: bottom; }
.upright { writing-mode: vertical-rl; rotate: 180deg; }
.gallery { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(18rem, 100%), 1fr)); gap: 1rem; font-size: .85rem; }
.gallery:has(img) { grid-template-columns: repeat(auto-fill, minmax(7rem, 1fr)); }
figure { margin: 0; }
figure p { max-height: 10rem; margin: 0; padding: .6rem; overflow: auto; border: 1px solid var(--line); border-radius: 6px; white-space: pre-line; }
img { width: 100%; border-radius: 6px; image-rendering: pixelated; }
.mistaken { display: block; color: light-dark(#c02f36, #ff8a8f); }
</style>`;
