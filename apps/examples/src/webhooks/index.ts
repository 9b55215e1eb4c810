import type { Infer } from 'modelcast'
import { IssuesEvent } from './issues'
import { PullRequestEvent } from './pull-request'
import { PushEvent } from './push'

export * from './issues'
export * from './pull-request'
export * from './push'
export * from './resources'

/** The type of each event's payload, by the name that GitHub sends in the `X-GitHub-Event` header. */
export const EVENTS = { issues: IssuesEvent, pull_request: PullRequestEvent, push: PushEvent }

/** The name of an event that has a model. */
export type EventName = keyof typeof EVENTS

/** A parsed payload of any of those events. */
export type GitHubEvent = Infer<(typeof EVENTS)[EventName]>

/** Whether an event has a model. */
export function isEventName(name: string): name is EventName {
  return Object.hasOwn(EVENTS, name)
}
