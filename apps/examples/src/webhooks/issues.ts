import { t } from 'modelcast'
import { Label, Milestone, State, Thread, User, WebhookEvent } from './resources'

/** An issue. The `pinned` and `unpinned` events leave its state out. */
export class Issue extends Thread.extend({ state: State.optional() }) {}

/** Something happened to an issue as a whole. */
export class IssueChanged extends WebhookEvent.extend({
  action: t.literal(
    'opened',
    'edited',
    'closed',
    'reopened',
    'deleted',
    'transferred',
    'locked',
    'unlocked',
    'pinned',
    'unpinned',
    'typed',
    'untyped',
  ),
  issue: Issue,
}) {
  summary(): string {
    return `${this.origin} ${this.action} issue ${this.issue.headline}`
  }
}

/** An issue was given to someone, or taken from them. */
export class IssueAssigned extends WebhookEvent.extend({
  action: t.literal('assigned', 'unassigned'),
  issue: Issue,
  assignee: User.nullable().default(null),
}) {
  summary(): string {
    return `${this.origin} ${this.action} ${this.assignee?.mention ?? 'someone'} on issue ${this.issue.headline}`
  }
}

/** An issue gained or lost a label. */
export class IssueLabeled extends WebhookEvent.extend({
  action: t.literal('labeled', 'unlabeled'),
  issue: Issue,
  label: Label.optional(),
}) {
  summary(): string {
    return `${this.origin} ${this.action} issue ${this.issue.headline}${this.label ? ` (${this.label.name})` : ''}`
  }
}

/** An issue joined or left a milestone. */
export class IssueMilestoned extends WebhookEvent.extend({
  action: t.literal('milestoned', 'demilestoned'),
  issue: Issue,
  milestone: Milestone,
}) {
  summary(): string {
    return `${this.origin} ${this.action} issue ${this.issue.headline} (${this.milestone.title})`
  }
}

/** The payload of an `issues` webhook. Its `action` decides the class. */
export const IssuesEvent = t
  .union([IssueChanged, IssueAssigned, IssueLabeled, IssueMilestoned], { discriminator: 'action' })
  .meta({ id: 'IssuesEvent' })
