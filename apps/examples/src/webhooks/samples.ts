import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { type EventName, isEventName } from './index'

/** A payload that GitHub sent, and the event that it was for. */
export interface Sample {
  readonly event: EventName
  readonly payload: Record<string, unknown>
}

/** Reads every payload of `@octokit/webhooks-examples` whose event has a model. Each call gives new objects. */
export function loadSamples(): Sample[] {
  const file = createRequire(import.meta.url).resolve('@octokit/webhooks-examples')
  const events: { name: string; examples: Sample['payload'][] }[] = JSON.parse(readFileSync(file, 'utf8'))
  return events.flatMap(({ name, examples }) =>
    isEventName(name) ? examples.map((payload) => ({ event: name, payload })) : [],
  )
}
