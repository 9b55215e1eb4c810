import { t } from 'modelcast'
import { Count, GitHubObject, Id, Label, Repository, Sha, State, Thread, User, WebhookEvent } from './resources'

/** One end of a pull request. Its repository is null once a fork is deleted. */
export class Branch extends GitHubObject.extend({
  ref: t.string(),
  sha: Sha,
  user: User.nullable(),
  repo: Repository.nullable(),
}) {}

/** A group in an organization, which can be asked for a review. */
export class Team extends GitHubObject.extend({ id: Id, name: t.string() }) {}

/** A proposal to merge one branch into another. */
export class PullRequest extends Thread.extend({
  state: State,
  draft: t.boolean(),
  head: Branch,
  base: Branch,
  requestedReviewers: t.array(t.union([User, Team])),
  mergedAt: t.datetime().nullable(),
  additions: Count.optional(),
  deletions: Count.optional(),
}) {
  override get headline(): string {
    return `pull request ${super.headline} (${this.head.ref} into ${this.base.ref})`
  }
}

/** Words for the actions whose names do not read as verbs. */
const VERBS: Partial<Record<PullRequestChanged['action'], string>> = {
  converted_to_draft: 'made a draft of',
  ready_for_review: 'finished the draft of',
  auto_merge_enabled: 'enabled auto-merge for',
  auto_merge_disabled: 'disabled auto-merge for',
}

/** Something happened to a pull request as a whole. */
export class PullRequestChanged extends WebhookEvent.extend({
  action: t.literal(
    'opened',
    'edited',
    'closed',
    'reopened',
    'locked',
    'unlocked',
    'milestoned',
    'demilestoned',
    'converted_to_draft',
    'ready_for_review',
    'auto_merge_enabled',
    'auto_merge_disabled',
    'enqueued',
    'dequeued',
  ),
  pullRequest: PullRequest,
}) {
  summary(): string {
    const merged = this.action === 'closed' && this.pullRequest.mergedAt !== null
    return `${this.origin} ${merged ? 'merged' : (VERBS[this.action] ?? this.action)} ${this.pullRequest.headline}`
  }
}

/** A pull request was given to someone, or taken from them. */
export class PullRequestAssigned extends WebhookEvent.extend({
  action: t.literal('assigned', 'unassigned'),
  pullRequest: PullRequest,
  assignee: User.nullable().default(null),
}) {
  summary(): string {
    return `${this.origin} ${this.action} ${this.assignee?.mention ?? 'someone'} on ${this.pullRequest.headline}`
  }
}

/** A pull request gained or lost a label. */
export class PullRequestLabeled extends WebhookEvent.extend({
  action: t.literal('labeled', 'unlabeled'),
  pullRequest: PullRequest,
  label: Label.optional(),
}) {
  summary(): string {
    return `${this.origin} ${this.action} ${this.pullRequest.headline}${this.label ? ` (${this.label.name})` : ''}`
  }
}

/** A person or a team was asked for a review, or let off it. */
export class ReviewRequested extends WebhookEvent.extend({
  action: t.literal('review_requested', 'review_request_removed'),
  pullRequest: PullRequest,
  requestedReviewer: User.nullable().default(null),
  requestedTeam: Team.optional(),
}) {
  summary(): string {
    const reviewer = this.requestedReviewer?.mention ?? this.requestedTeam?.name ?? 'someone'
    const verb = this.action === 'review_requested' ? 'asks' : 'no longer asks'
    return `${this.origin} ${verb} ${reviewer} to review ${this.pullRequest.headline}`
  }
}

/** A pull request's branch got new commits. */
export class PullRequestSynchronized extends WebhookEvent.extend({
  action: t.literal('synchronize'),
  pullRequest: PullRequest,
  before: Sha,
  after: Sha,
}) {
  summary(): string {
    return `${this.origin} moved ${this.pullRequest.headline} to ${this.after.slice(0, 7)}`
  }
}

/** The payload of a `pull_request` webhook. Its `action` decides the class. */
export const PullRequestEvent = t
  .union([PullRequestChanged, PullRequestAssigned, PullRequestLabeled, ReviewRequested, PullRequestSynchronized], {
    discriminator: 'action',
  })
  .meta({ id: 'PullRequestEvent' })
