import { commit, Repo } from '../repo.js'

const WORKFLOW = `on: { pull_request: { types: [synchronize, edited] }, issue_comment: { types: [created] } }
jobs: { range-diff: { runs-on: ubuntu-latest, steps: [{ run: "true" }] } }
`
export const WITH_WORKFLOW = { '.gitea/workflows/range-diff.yml': WORKFLOW }
let serial = 0

/** A new repository on the server, in which `author` has opened a pull request with these commits. */
export async function openGiteaPull(gitea, author, commits, { name = `app${++serial}`, files, ...options } = {}) {
  const repo = Repo.create({ ...WITH_WORKFLOW, ...files })
  const { full_name: repository } = await gitea.api(author, 'POST', '/user/repos', {
    name,
    default_branch: 'main',
    ...options,
  })
  const api = (method, path, body, user = author) => gitea.api(user, method, `/repos/${repository}${path}`, body)
  /** Puts commits on `base`, and force-pushes them as `branch`. */
  const push = async (branch, base, ...added) => {
    repo.branch(branch, repo.id(base), added)
    await gitea.push(author, repo, repository, branch, repo.id(branch))
  }
  await push('main', 'main', commit('Describe the project', { README: 'Read me.\n' }))
  await push('topic', 'main', ...commits)
  const { number, html_url: url } = await api('POST', '/pulls', {
    head: 'topic',
    base: 'main',
    title: commits[0].message,
  })
  const nextJob = () => gitea.nextJob(repository)
  const run = async (job, inputs, url) => {
    const result = await gitea.run(job ?? (await nextJob()), inputs, url)
    const comments = (await api('GET', `/issues/${number}/comments`)).filter(
      ({ user }) => user.login === 'gitea-actions',
    )
    return { ...result, comments: comments.map(({ body }) => body) }
  }
  return { repo, repository, number, url, api, push, nextJob, run }
}
