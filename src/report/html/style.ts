/** The height of a commit in the picture of the pairing, in pixels. */
export const COMMIT_HEIGHT = 28

/** A row of a diff has the class `add` or `del` if the update changed it, and `gone` if neither version has it. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f6f8fa; --border: #d1d9e0; --text: #1f2328; --muted: #59636e; --link: #0969da;
  --green: #116329; --green-back: #dafbe1; --green-word: #aceebb;
  --red: #a40e26; --red-back: #ffebe9; --red-word: #ffcecb;
  --amber: #8a5700; --amber-back: #fff8c5; --purple: #8250df;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --panel: #151b23; --border: #3d444d; --text: #f0f6fc; --muted: #9198a1; --link: #4493f8;
    --green: #7ee787; --green-back: #12301f; --green-word: #1b5430;
    --red: #ffa198; --red-back: #3a181d; --red-word: #70252a;
    --amber: #e3b341; --amber-back: #352a0e; --purple: #d2a8ff;
  }
}
* { box-sizing: border-box }
body { margin: 0 auto; max-width: 1200px; padding: 16px; background: var(--page); color: var(--text);
  font: 14px/1.5 system-ui, sans-serif }
a { color: var(--link); text-decoration: none }
a:hover { text-decoration: underline }
code, .diff { font: 12px/20px ui-monospace, Menlo, Consolas, "Liberation Mono", monospace }
h1 { margin: 0 0 8px; font-size: 20px; font-weight: 400; overflow-wrap: anywhere }
h1 code { font-size: 90% }
h2 { margin: 0; font-size: 14px; overflow-wrap: anywhere }
p { margin: 8px 0; color: var(--muted); overflow-wrap: anywhere }
.modified { --status: var(--amber) }
.added { --status: var(--green) }
.dropped { --status: var(--red) }
.squashed, .split { --status: var(--purple) }
.reworded, .reordered, .landed, .merge, .flattened { --status: var(--link) }
.unchanged { --status: var(--muted) }
.status { color: var(--status); font-weight: 600 }

.pairing { display: grid; grid-template-columns: minmax(0, 1fr) clamp(36px, 10vw, 120px) minmax(0, 1fr); margin: 16px 0 }
.pairing ol { margin: 0; padding: 0; list-style: none }
.pairing li { height: ${COMMIT_HEIGHT}px; padding: 2px 0 }
.pairing li a { display: flex; gap: 8px; align-items: center; height: 100%; padding: 0 8px; white-space: nowrap;
  border-left: 3px solid var(--status); border-radius: 3px; background: var(--panel); color: var(--text) }
.pairing .unchanged a, .pairing code { color: var(--muted) }
.pairing .position { min-width: 2ch; text-align: right }
.pairing .subject { flex: 1; overflow: hidden; text-overflow: ellipsis }
.pairing .status { font-size: 12px }
.pairing svg { width: 100% }
.pairing path { fill: none; stroke: var(--status); stroke-width: 2; vector-effect: non-scaling-stroke }
.pairing path.unchanged { stroke-width: 1 }
@media (max-width: 700px) { .pairing code, .pairing .status { display: none } }

section { margin: 16px 0; border: 1px solid var(--border); border-radius: 6px; content-visibility: auto;
  contain-intrinsic-size: auto var(--height) }
section header { display: flex; flex-wrap: wrap; gap: 0 16px; padding: 8px 12px; background: var(--panel) }
section header p { flex-basis: 100%; margin: 0 }
section:not(:has(.diff)) { margin: 8px 0 }
section > p { margin: 8px 12px }
summary { padding: 4px 12px; color: var(--muted); cursor: pointer }
.files { margin: 8px 0; padding-left: 20px; overflow-wrap: anywhere }
nav { margin-left: auto; white-space: nowrap; word-spacing: 8px }
.diff { border-top: 1px solid var(--border); tab-size: 4 }
.diff h3 { margin: 0; padding: 2px 12px; color: var(--purple); font: inherit; overflow-wrap: anywhere }
.rows { content-visibility: auto; contain-intrinsic-size: auto var(--height) }
.rows div { padding-left: 68px; text-indent: -68px; white-space: pre-wrap; overflow-wrap: anywhere }
.rows i, .rows b { display: inline-block; width: 20px; text-indent: 0; text-align: center; font: inherit; user-select: none }
.rows i { width: 48px; padding-right: 4px; text-align: right; color: var(--muted) }
.add { color: var(--green); background: var(--green-back); --word: var(--green-word) }
.del { color: var(--red); background: var(--red-back); --word: var(--red-word) }
.fact { color: var(--amber); background: var(--amber-back) }
.gone { color: var(--muted) }
mark { border-radius: 2px; background: var(--word); color: inherit }
`
