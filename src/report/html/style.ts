/** The height of a commit in the picture of the pairing, in pixels. */
export const COMMIT_HEIGHT = 28

const THEMES = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f6f8fa; --border: #d1d9e0; --text: #1f2328; --muted: #59636e; --link: #0860ca;
  --green: #116329; --green-back: #e0fbe6; --green-word: #aceebb;
  --red: #a40e26; --red-back: #ffebe9; --red-word: #ffcecb;
  --amber: #7a4d00; --amber-back: #fff8c5; --purple: #6639ba; --blue: #0550ae; --navy: #0a3069; --blue-back: #ddf4ff;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --panel: #151b23; --border: #3d444d; --text: #f0f6fc; --muted: #a9b1bb; --link: #58a6ff;
    --green: #7ee787; --green-back: #12261e; --green-word: #17472a;
    --red: #ffa198; --red-back: #2d171b; --red-word: #642327;
    --amber: #e3b341; --amber-back: #352a0e; --purple: #d2a8ff; --blue: #79c0ff; --navy: #a5d6ff; --blue-back: #111d2e;
  }
}`

/** The second view is shown while the address names it, or one of its parts. A looser selector makes a long page slow. */
const SECOND_IS_NAMED = '+ .columns > main > .second:target, + .columns > main > .second > :target'

const LAYOUT = `
* { box-sizing: border-box }
body { margin: 0; padding: 16px; background: var(--page); color: var(--text); font: 14px/1.5 system-ui, sans-serif;
  overflow-wrap: anywhere }
a { color: var(--link) }
:focus-visible { outline: 2px solid var(--link) }
code, .hunk, .file h3 { font: 12px/20px ui-monospace, Menlo, Consolas, "Liberation Mono", monospace }
h1 { margin: 0 0 8px; font-size: 20px; font-weight: 400 }
h1 code { font-size: 90% }
h3, ul { margin: 0; font-size: 14px }
small, .note, summary { color: var(--muted) }
.note { margin: 6px 0 }
summary, label { cursor: pointer }
summary { padding: 6px 12px }
label { white-space: nowrap }
.warning { margin: 8px 0; padding: 8px 12px; border: 2px solid var(--amber); border-radius: 6px; background: var(--amber-back) }
.warning p { margin: 0; font-weight: 600 }
#files p { margin: 8px 0 2px; font-weight: 600 }
#files ul { padding: 0; list-style: none }
#files li { padding: 3px 0 }
#files a, .tabs a, .controls a, .hunk a { text-decoration: none }
.tabs { display: flex; gap: 4px; align-items: center; margin: 8px 0; border-bottom: 1px solid var(--border) }
.tabs a { padding: 6px 12px; border-bottom: 3px solid transparent; color: var(--text) }
.tabs label { display: none; margin-left: auto }
.second, main:has(> .second:target, > .second > :target) > .first { display: none }
.second:target, .second:has(> :target) { display: block }
.tabs:not(:has(${SECOND_IS_NAMED})) a:first-child,
.tabs:has(${SECOND_IS_NAMED}) a + a { border-color: var(--link); font-weight: 600 }
@media (min-width: 1100px) {
  .columns:has(> #files) { display: grid; grid-template-columns: 280px minmax(0, 1fr); gap: 16px; align-items: start }
  #files { position: sticky; top: 0; max-height: 100vh; overflow-y: auto; font-size: 13px }
  .to-files { display: none }
  .view { scroll-margin-top: 100vh }
  .tabs label { display: block }
}`

const COMMITS = `
.modified { --status: var(--amber) }
.added { --status: var(--green) }
.dropped { --status: var(--red) }
.squashed, .split { --status: var(--purple) }
.reworded, .reordered, .landed, .merge, .flattened { --status: var(--link) }
.unchanged { --status: var(--muted) }
.warned { --status: var(--amber); background: var(--amber-back) }
.status { color: var(--status); font-weight: 600 }
.pairing { display: grid; grid-template-columns: minmax(0, 1fr) 100px minmax(0, 1fr); margin: 16px 0 }
.pairing ol { margin: 0; padding: 0; list-style: none }
.pairing li { height: ${COMMIT_HEIGHT}px; padding: 2px 0 }
.pairing a { display: flex; gap: 8px; align-items: center; height: 100%; padding: 0 8px; white-space: nowrap;
  border-left: 3px solid var(--status); border-radius: 3px; background: var(--panel); color: var(--text); text-decoration: none }
.pairing .position { min-width: 2ch; text-align: right; color: var(--muted) }
.pairing .subject { flex: 1; overflow: hidden; text-overflow: ellipsis }
.pairing svg { width: 100% }
.pairing path { fill: none; stroke: var(--status); stroke-width: 2; vector-effect: non-scaling-stroke }
.commit { border-top: 1px solid var(--border) }
.commit > header, .commit > details > header { display: flex; flex-wrap: wrap; gap: 0 16px; padding: 6px 12px }
.commit > header h3 { flex: 1 }
.commit:not(.needs-look) h3 { font-weight: 400 }
.commit header p, .commit header ul { flex-basis: 100%; margin: 0; color: var(--muted); font-size: 13px }
.commit header ul { padding: 0; list-style: none }
.commit header strong { color: var(--text) }
.commit > .note { margin: 4px 12px }
.needs-look { border-top: 3px solid var(--border); padding-bottom: 8px }
@media (max-width: 700px) { .pairing { display: none } }`

/**
 * A row starts with its numbers and its sign, which together are `--margin` wide. When a long file is put away, the
 * files below move up past the screen. So for a moment the page snaps to that file, and the next one follows it.
 */
const DIFFS = `
.file { margin: 12px 0; border: 1px solid var(--border); border-radius: 6px }
.file > header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0 12px; align-items: baseline;
  padding: 6px 12px; border-radius: 6px 6px 0 0; background: var(--panel); box-shadow: 0 1px var(--border) }
.file h3 { font-weight: 600 !important }
.controls { display: flex; gap: 12px; margin-left: auto; white-space: nowrap }
.file:has(> header > .controls > label > :checked) > .body { display: none }
html { scroll-snap-type: y mandatory }
.file:has(> header > .controls > label > :checked:focus) { animation: snap .2s }
@keyframes snap { from, to { scroll-snap-align: start } }
.body > .note { margin: 4px 12px }
@media (min-width: 701px) {
  .long .body { content-visibility: auto; contain-intrinsic-size: auto calc(var(--rows) * 20px + 1px) }
}
.hunk { --number: 44px; --numbers: 2; --sign: 20px; tab-size: 4 }
.hunk.dual { --sign: 40px }
.hunk .title { margin: 0; padding: 2px 12px; background: var(--blue-back); color: var(--muted) }
.hunk.base { border-left: 6px solid var(--border) }
.hunk.base .title { background: var(--panel) }
.title strong { color: var(--text) }
.run > div { --margin: calc(var(--number) * var(--numbers) + var(--sign)); padding-left: var(--margin);
  text-indent: calc(-1 * var(--margin)); white-space: pre-wrap }
.run i, .run a, .run b { display: inline-block; width: var(--number); padding-right: 6px; text-indent: 0; text-align: right;
  font: inherit; color: var(--muted); white-space: pre; user-select: none; scroll-margin-top: 80px }
.run a { color: var(--link) }
.run b { width: var(--sign); color: var(--text) }
.run > .fact { padding-left: 12px; text-indent: 0; color: var(--amber); background: var(--amber-back) }
.twin { display: none; color: var(--muted) }
ins, del { text-decoration: none }
.add { background: var(--green-back); --word: var(--green-word) }
.del { background: var(--red-back); --word: var(--red-word) }
mark { border-radius: 2px; background: var(--word); color: inherit; font-weight: 600 }
.comment { color: var(--muted) }
.keyword { color: var(--red) }
.string { color: var(--navy) }
.value { color: var(--blue) }
.name { color: var(--purple) }
@media (max-width: 700px) {
  body { padding: 8px }
  h1 { font-size: 16px }
  .hunk { --number: 38px; --numbers: 1 }
  .run .same .old, .run .add .old, .run .del .old + i { display: none }
}
@media (min-width: 1100px) {
  .tabs:has(:checked) + .columns .two-sides {
    --numbers: 1;
    .run { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); grid-auto-flow: dense; gap: 0 1px }
    .twin, .del { display: block; grid-column: 1 }
    .same, .add { grid-column: 2 }
    .fact { grid-column: 1 / 3 }
    .same .old, .add .old, .del .old + i { display: none }
  }
}`

export const STYLE = `${THEMES}${LAYOUT}${COMMITS}${DIFFS}\n`
