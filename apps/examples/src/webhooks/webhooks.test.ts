import { equals } from 'modelcast'
import { describe, expect, it } from 'vitest'
import { EVENTS, IssueLabeled, IssuesEvent, PullRequestEvent, PushEvent, Team, User } from './index'
import { loadSamples } from './samples'

const samples = loadSamples()
const find = (name, action) => samples.find(({ event, payload }) => event === name && payload.action === action).payload

describe("GitHub's payloads", () => {
  it('all parse, and come back equal from their JSON form', () => {
    expect(samples).toHaveLength(65)
    for (const { event, payload } of samples) {
      const parsed = EVENTS[event].parse(payload)
      expect(parsed.sender.login).toBe(payload.sender.login)
      expect(equals(EVENTS[event].parse(JSON.parse(JSON.stringify(parsed))), parsed)).toBe(true)
    }
  })

  it('get the class of their action', () => {
    const event = IssuesEvent.parse(find('issues', 'labeled'))
    expect(event).toBeInstanceOf(IssueLabeled)
    expect(event.summary()).toBe(
      'Codertocat/Hello-World: @Codertocat labeled issue #1 "Spelling error in the README file" (bug)',
    )
  })

  it('give the same Date for a number of seconds and for ISO text', () => {
    const [push, issues] = [find('push'), find('issues', 'labeled')]
    expect([push.repository.created_at, issues.repository.created_at]).toEqual([1557933565, '2019-05-15T15:19:25Z'])
    expect(PushEvent.parse(push).repository.createdAt).toEqual(new Date('2019-05-15T15:19:25Z'))
    expect(IssuesEvent.parse(issues).repository.createdAt).toEqual(new Date('2019-05-15T15:19:25Z'))
  })

  it('tell a team from a user among the reviewers', () => {
    const payload = structuredClone(find('pull_request', 'review_requested'))
    payload.pull_request.requested_reviewers = [payload.sender, { id: 5, name: 'Docs' }]
    const { requestedReviewers } = PullRequestEvent.parse(payload).pullRequest
    expect(requestedReviewers.map((reviewer) => reviewer.constructor)).toEqual([User, Team])
  })

  it('call a closed pull request merged when it was', () => {
    const payload = structuredClone(find('pull_request', 'closed'))
    expect(PullRequestEvent.parse(payload).summary()).toContain('@Codertocat closed pull request #2')
    payload.pull_request.merged_at = payload.pull_request.closed_at
    expect(PullRequestEvent.parse(payload).summary()).toContain('@Codertocat merged pull request #2')
  })

  it('are refused with one issue for an unknown action', () => {
    const { issues } = IssuesEvent.safeParse({ ...find('issues', 'opened'), action: 'eaten' })
    expect(issues.map(({ code }) => code)).toEqual(['union_tag_invalid'])
  })
})
