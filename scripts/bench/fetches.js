// What the Action fetches for three pull requests that are made from the Git project's own history.
import { GitHub } from '../../__tests__/support/github/github.js'
import { seconds } from './measure.js'

/** Each case sets a stand-in for GitHub up, and returns the event and the inputs of the run. */
const CASES = {
  'a short series is rebased': (hub) => {
    hub.push('main', '9a0c4701dcd572')
    hub.push('topic', 'f5f4e767ce7c80')
    hub.push('main', '94f057755b7941')
    return [hub.push('topic', 'd1d403ccff514e')]
  },
  'a topic with merges is reworded': (hub, repo) => {
    hub.push('main', '946e6931328')
    hub.push('topic', '810f8b2033')
    return [hub.push('topic', repo.git('commit-tree', '-m', 'Reworded', '-p', '810f8b2033^', '810f8b2033^{tree}'))]
  },
  'a backport across a release': (hub, repo) => {
    const message = `Copy\n\n(cherry picked from commit ${repo.id('8c84e6802c')})`
    hub.push('master', 'e9019fcafe00')
    hub.push('main', '94f057755b79')
    const event = hub.push('topic', repo.git('commit-tree', '-m', message, '-p', '94f057755b79', '8c84e6802c^{tree}'))
    return [{ ...event, action: 'opened' }, { 'backport-of': 'master' }]
  },
}

/** `repo` borrows the objects of a mirror of the Git project, so that commits can be made in it. */
export async function measureFetches(repo) {
  for (const [label, prepare] of Object.entries(CASES)) {
    const hub = new GitHub(repo)
    const given = prepare(hub, repo)
    const time = await seconds(() => hub.run('pull_request', ...given))
    if (!hub.comments.length) throw new Error(`The Action posted nothing when ${label}.`)
    console.log(`| ${label} | ${time.toFixed(1)} s | ${(hub.gitBytes / 1e6).toFixed(2)} MB |`)
  }
}
