import { createRequire } from 'node:module'
import { constants } from 'node:os'
import { Command, CommanderError } from 'commander'
import { addCompile } from './commands/compile'
import { addGenerate } from './commands/generate'
import { addSchema } from './commands/schema'
import { addValidate } from './commands/validate'
import { describeFailure, EXIT } from './failure'

const COMMANDS: readonly ((program: Command) => void)[] = [addValidate, addSchema, addGenerate, addCompile]

/** Runs the command with these arguments, and sets the exit code of the process. */
export async function run(args: readonly string[]): Promise<void> {
  endInOrder()
  const { version } = createRequire(import.meta.url)('../package.json')
  const program = new Command('modelcast')
    .description('Use your modelcast models from the shell.')
    .version(version)
    .showHelpAfterError('Add --help for the options and some examples.')
    .exitOverride()
  for (const add of COMMANDS) add(program)
  program.addHelpText('after', '\nFor the options and examples of one command: modelcast help COMMAND')
  try {
    await program.parseAsync(args, { from: 'user' })
  } catch (error) {
    const isReported = error instanceof CommanderError
    if (!isReported) console.error(`error: ${describeFailure(error)}`)
    process.exitCode = isReported && error.exitCode === 0 ? EXIT.ok : EXIT.couldNotRun
  }
  // The user's module may have opened a connection, which would keep the process alive.
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))))
  process.exit()
}

/** Makes a signal or a closed pipe end the process through `exit`, so that unfinished files are removed. */
function endInOrder(): void {
  for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]))
  }
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE') process.exit()
      if (stream === process.stdout) console.error(`error: Cannot write standard output: ${error.message}`)
      process.exit(EXIT.couldNotRun)
    })
  }
}
