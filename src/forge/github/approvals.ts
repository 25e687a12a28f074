import type { Client } from '../dialect/client.js'
import type { Account } from '../dialect/rest.js'
import type { ApprovalTools } from '../forge.js'
import { listReviews, type RestReview } from './reviews.js'

export function approvalTools(client: Client): ApprovalTools {
  return {
    dismiss: (number, reviewId, message) => dismiss(client, number, reviewId, message),
    requestReview: (number, login) =>
      client.write('POST', `/pulls/${number}/requested_reviewers`, { reviewers: [login] }),
    codeowners: { paths: ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'], maxBytes: 3_000_000 },
    codeownersErrors: async (ref) => {
      const { errors } = await client.get<{ errors: { kind: string; line: number }[] }>('/codeowners/errors', { ref })
      return errors.map(({ kind, line }) => `${kind} on line ${line}`)
    },
    teamMembers: async (team) => {
      const [organization, slug] = team.slice(1).split('/')
      const members = await client.list<Account>(`/orgs/${organization}/teams/${slug.toLowerCase()}/members`)
      return members.map(({ login }) => login)
    },
  }
}

/** Another run may be dismissing the same approval, so one that is gone by the time of a refusal is no failure. */
async function dismiss(client: Client, number: number, reviewId: string, message: string): Promise<void> {
  const findDismissed = async (): Promise<RestReview | undefined> =>
    (await listReviews(client, number)).find(({ id, state }) => String(id) === reviewId && state === 'DISMISSED')
  try {
    await client.write('PUT', `/pulls/${number}/reviews/${reviewId}/dismissals`, { message }, findDismissed)
  } catch (error) {
    if (!(await findDismissed())) throw error
  }
}
