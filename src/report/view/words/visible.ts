import { once } from '../../../basics/collections.js'

// Node.js takes milliseconds to read a pattern with Unicode classes, so these stay text until a line needs them.

/** Controls, format characters (the bidirectional ones among them), odd spaces, and bytes that are not UTF-8. */
const INVISIBLE = String.raw`[^\P{Cc}\t]|[\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]|[^\P{Zs} ]`
/** Inside an emoji, a joiner or a variation selector is visible already. */
const EMOJI = String.raw`\p{Extended_Pictographic}[\ufe0f\p{Emoji_Modifier}]?(?:\u200d\p{Extended_Pictographic}\ufe0f?)*`
const emojiOrInvisible = once(() => new RegExp(`(${EMOJI})|${INVISIBLE}`, 'gu'))
const PLAIN_ASCII = /^[\t -~]*$/

/** Spells out each character that would show as nothing, or act on the text around it. The result is one line. */
export function visible(text: string): string {
  if (PLAIN_ASCII.test(text)) return text
  return text.replace(emojiOrInvisible(), (character, emoji?: string) => emoji ?? spelled(character))
}

export function visibleLines(text: string): string {
  return text.split('\n').map(visible).join('\n')
}

function spelled(character: string): string {
  if (character === '\r') return '␍'
  const code = character.codePointAt(0) ?? 0
  const hex = code.toString(16).toUpperCase()
  return code >= 0xdc80 && code <= 0xdcff ? `<0x${hex.slice(2)}>` : `<U+${hex.padStart(4, '0')}>`
}

/** A tab stays after its arrow, so that columns still line up. */
export function visibleSpaces(text: string): string {
  return text.replaceAll(' ', '·').replaceAll('\t', '→\t')
}

/** A part of the text that does not end or start inside a character. */
export function excerpt(text: string, from: number, to: number): string {
  const part = text.slice(from, to).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '')
  return (from > 0 ? '…' : '') + part + (to < text.length ? '…' : '')
}

export function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')
}
