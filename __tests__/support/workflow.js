import { execFileSync } from 'node:child_process'
import { data, Evaluator, Lexer, Parser } from '@actions/expressions'
import { truthy } from '@actions/expressions/result'
import { REPOSITORY, TOKEN } from './github/identity.js'
import { cleanEnv } from './repo.js'

function evaluate(text, contexts) {
  // No run is cancelled here.
  const source = text.replace(/^\$\{\{(.*)\}\}$/, '$1').replaceAll('cancelled()', 'false')
  const expression = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), []).parse()
  return new Evaluator(expression, JSON.parse(JSON.stringify(contexts), data.reviver)).evaluate()
}

/** Runs the one job of a parsed workflow for an event, as a runner would. Returns its steps' runs of the Action. */
export async function runWorkflow(hub, workflow, [name, event], PATH) {
  const [job] = Object.values(workflow.jobs)
  const base_ref = /^pull_request(_target)?$/.test(name) ? hub.base : ''
  const github = { event_name: name, event, base_ref, repository: REPOSITORY, token: TOKEN }
  const contexts = { github, inputs: event.inputs ?? {}, secrets: {}, vars: {}, steps: {} }
  const isWanted = (item) => !item.if || truthy(evaluate(item.if, contexts))
  const filled = (values = {}) =>
    Object.fromEntries(
      Object.entries(values).map(([key, value]) => [
        key,
        `${value}`.replace(/\$\{\{.*?\}\}/g, (text) => evaluate(text, contexts).coerceString()),
      ]),
    )
  const isTrigger = name in workflow.on && (workflow.on[name]?.types?.includes(event.action) ?? true)
  const runs = []
  for (const step of isTrigger && isWanted(job) ? job.steps : []) {
    if (!isWanted(step)) continue
    if (step.run) {
      execFileSync('sh', ['-ec', step.run], {
        env: { ...cleanEnv, PATH, GITHUB_REPOSITORY: REPOSITORY, ...filled(step.env) },
      })
    } else if (step.uses.startsWith('actions/')) {
      // Another's action does nothing here, as when it fails for want of a secret.
      contexts.steps[step.id] = { outputs: {} }
    } else {
      runs.push(await hub.run(name, event, filled(step.with)))
      contexts.steps[step.id] = { outputs: runs.at(-1).outputs }
    }
  }
  return runs
}
