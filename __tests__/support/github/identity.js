export const REPOSITORY = 'example/uploader'
export const TOKEN = 'ghs_standInToken0123456789'
export const BOT = { login: 'github-actions[bot]', type: 'Bot' }
/** How git presents the token. */
export const CREDENTIALS = btoa(`x-access-token:${TOKEN}`)
