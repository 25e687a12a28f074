import { readFileSync } from 'node:fs'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize, { defaultSchema } from 'rehype-sanitize'
import rehypeStarryNight from 'rehype-starry-night'
import rehypeStringify from 'rehype-stringify'
import remarkBreaks from 'remark-breaks'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { projectPath } from './product.js'

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkBreaks)
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeRaw)
  .use(rehypeSanitize, { ...defaultSchema, tagNames: [...defaultSchema.tagNames, 'mark'] })
  .use(rehypeStarryNight)
  .use(rehypeStringify)

const FRAME = `
body { margin: 0; padding: 16px; color-scheme: light dark; background: light-dark(#fff, #0d1117) }
article.markdown-body { box-sizing: border-box; max-width: 840px; padding: 16px; font-size: 14px;
  border: 1px solid light-dark(#d1d9e0, #3d444d); border-radius: 6px }
article.markdown-body + article { margin-top: 16px }
@media (max-width: 500px) { body { padding: 8px } }`

/** Comments as a page, with the parser, sanitiser, grammar and styles that imitate GitHub's. */
export async function commentPage(...comments) {
  const rendered = await Promise.all(comments.map((markdown) => processor.process(markdown)))
  const css = readFileSync(projectPath('node_modules/github-markdown-css/github-markdown.css'), 'utf8')
  return `<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>A local rendering of the comment</title>
<style>${css}${FRAME}</style>
${rendered.map((html) => `<article class="markdown-body">${html}</article>`).join('')}
`
}
