import { fromJson, safeFromJson, toJson } from 'modelcast'
import { EVENTS, type GitHubEvent, PushEvent } from '../webhooks'
import { loadSamples, type Sample } from '../webhooks/samples'

/** Reads GitHub's example payloads, refuses a damaged one and writes one back, and tells what happened. */
export function tour(): string {
  const samples = loadSamples()
  const events = samples.map(({ event, payload }) => fromJson(EVENTS[event], JSON.stringify(payload)))
  const push = events.find((event): event is PushEvent => event instanceof PushEvent && event.commits.length > 0)
  const labeled = samples.find(({ event, payload }) => event === 'issues' && payload.action === 'labeled')
  if (!push || !labeled) throw new Error('@octokit/webhooks-examples has no push with commits, or no labeled issue.')
  return [
    section(`Read ${events.length} GitHub webhook payloads. The last of each class:`, summarise(events)),
    section('A damaged payload:', refuse(labeled)),
    section('A push, written back out with some of its fields:', write(push)),
    'Check a payload of your own with: npm start -- push FILE.json',
  ].join('\n\n')
}

function summarise(events: readonly GitHubEvent[]): string {
  const byClass = new Map<string, { count: number; last: GitHubEvent }>()
  for (const event of events) {
    const { name } = event.constructor
    byClass.set(name, { count: (byClass.get(name)?.count ?? 0) + 1, last: event })
  }
  return [...byClass].map(([name, { count, last }]) => `${name} × ${count}\n  ${last.summary()}`).join('\n')
}

function refuse({ event, payload }: Sample): string {
  const damaged = {
    ...payload,
    sender: { ...(payload.sender as object), id: 'octocat', login: undefined },
    issue: {
      ...(payload.issue as object),
      labels: [{ id: 1, name: 'bug', color: 'red' }],
      created_at: '2019-02-30T15:20:18Z',
    },
  }
  const result = safeFromJson(EVENTS[event], JSON.stringify(damaged))
  return result.success ? 'It was accepted.' : result.error.message
}

function write(push: PushEvent): string {
  return toJson(push, {
    include: { repository: ['fullName', 'createdAt'], ref: true, headCommit: ['id', 'message', 'timestamp'] },
    indent: 2,
  })
}

function section(title: string, body: string): string {
  return `${title}\n${body.replace(/^/gm, '  ')}`
}
