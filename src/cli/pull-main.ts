import { parseArguments } from './arguments.js'
import { withPull } from './pull.js'
import { run } from './run.js'

// The command for a pull request. `main.ts` hands over to it, and the build gives it a file of its own.

run((_, report) => report(parseArguments(process.argv.slice(2)), withPull))
