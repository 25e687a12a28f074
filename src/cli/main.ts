#!/usr/bin/env node
import { UserError } from '../basics/errors.js'
import { type Arguments, parseArguments } from './arguments.js'
import { helpText } from './help.js'
import { withLocalSides } from './local.js'
import { run } from './run.js'

// The command's entry point. Arguments go in, and a report comes out on standard output, or one line of error and the
// exit code 2.

/** The build fills this in from package.json. */
declare const PACKAGE_VERSION: string

function namesPull({ flags, operands }: Arguments): boolean {
  return flags.pullRequest !== undefined || /^(https?:\/\/|(www\.)?github\.com\/)/i.test(operands.at(0) ?? '')
}

run(async (terminal, report) => {
  const args = parseArguments(process.argv.slice(2))
  const { help, version } = args.flags
  if (help || version) return terminal.print(help ? helpText() : `range-diff ${PACKAGE_VERSION}\n`, false)
  // The code for servers is a program of its own, so that comparing local sides never has to load it.
  if (namesPull(args)) return void (await import('./pull-main.js'))
  if (args.flags.status) throw new UserError('--status is for a pull request. Give its address, or --pr.')
  return report(args, withLocalSides)
})
