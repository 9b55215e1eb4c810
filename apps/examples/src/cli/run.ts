import { EVENTS, isEventName } from '../webhooks'
import { checkFile } from './check-file'
import { EXIT, type Outcome } from './outcome'
import { tour } from './tour'

const EVENT_NAMES = Object.keys(EVENTS).join(', ')

const USAGE = `Usage:
  npm start                      parse GitHub's example webhooks
  npm start -- EVENT FILE.json   check a payload of your own; EVENT is one of ${EVENT_NAMES}

Exit code: ${EXIT.ok} if the payload is valid, ${EXIT.invalid} if not, ${EXIT.cannotCheck} if it could not be checked.`

/** Runs the command that the arguments name. A relative path starts from `folder`. */
export function run(args: readonly string[], folder: string): Outcome {
  const [event, file, ...more] = args
  if (event === undefined) return { exitCode: EXIT.ok, text: tour() }
  if (args.includes('--help') || args.includes('-h')) return { exitCode: EXIT.ok, text: USAGE }
  if (!isEventName(event)) return misuse(`${JSON.stringify(event)} is not an event. Name one of ${EVENT_NAMES}.`)
  if (!file) return misuse(`Name the file that holds the ${event} payload.`)
  if (more.length > 0) return misuse(`Name one file, not ${more.length + 1}. Put quotes round a path with spaces.`)
  return checkFile(event, file, folder)
}

function misuse(problem: string): Outcome {
  return { exitCode: EXIT.cannotCheck, text: `${problem}\n\n${USAGE}` }
}
