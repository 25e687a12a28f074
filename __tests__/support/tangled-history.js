/**
 * Each commit has one or two parents among the last few, so branches fork, merge and cross. With `wrongClocks`, some
 * runs of commits are dated long before their parents. Returns the ids, oldest first.
 */
export function tangledHistory(repo, pick, { commits = 60, wrongClocks = false } = {}) {
  let lateFor = 0
  const stream = Array.from({ length: commits }, (_, at) => {
    const parents = new Set(at ? Array.from({ length: pick(3) ? 1 : 2 }, () => at - pick(Math.min(at, 6))) : [])
    const links = [...parents].map((mark, index) => `${index ? 'merge' : 'from'} :${mark}\n`).join('')
    const header = `reset refs/heads/all\ncommit refs/heads/all\nmark :${at + 1}\n`
    lateFor = wrongClocks && !pick(25) ? 15 : Math.max(0, lateFor - 1)
    const date = (lateFor ? 1_000_000_000 : 1_700_000_000) + at
    return `${header}committer A <a@example.invalid> ${date} +0000\ndata 0\n${links}\nget-mark :${at + 1}\n`
  })
  const ids = repo.run(['fast-import', '--quiet', '--force'], { input: stream.join('') })
  return ids.toString().trim().split('\n')
}
