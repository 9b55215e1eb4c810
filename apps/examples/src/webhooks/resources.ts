import { Model, t, toSnake } from 'modelcast'

/** The base of every model here: GitHub writes snake_case, and the code reads camelCase. */
export class GitHubObject extends Model({}, { aliasGenerator: toSnake }) {}

/** The number that GitHub gives an object. */
export const Id = t.int({ gt: 0 })

/** How many there are of something. */
export const Count = t.int({ min: 0 })

/** The full name of a commit or tree. */
export const Sha = t.string({ pattern: /^[0-9a-f]{40}$/ }).meta({ id: 'Sha' })

/** Whether an issue, pull request or milestone is still being worked on. */
export const State = t.enum(['open', 'closed'])

/** An account: a person's, an organization's or an app's. */
export class User extends GitHubObject.extend({
  id: Id,
  login: t.string({ minLength: 1 }),
  type: t.enum(['User', 'Organization', 'Bot', 'Mannequin']),
  siteAdmin: t.boolean(),
  htmlUrl: t.string(),
}) {
  get mention(): string {
    return `@${this.login}`
  }
}

/** A tag on an issue or pull request. */
export class Label extends GitHubObject.extend({
  id: Id,
  name: t.string(),
  color: t.string({ pattern: /^[0-9a-fA-F]{6}$/ }),
  description: t.string().nullable().default(null),
}) {}

/** A goal that issues and pull requests count towards. */
export class Milestone extends GitHubObject.extend({
  id: Id,
  title: t.string(),
  state: State,
  creator: User.nullable(),
  openIssues: Count,
  closedIssues: Count,
  dueOn: t.datetime().nullable(),
}) {}

/** The repository in which an event happened. */
export class Repository extends GitHubObject.extend({
  id: Id,
  fullName: t.string(),
  owner: User,
  private: t.boolean(),
  description: t.string().nullable(),
  defaultBranch: t.string(),
  topics: t.array(t.string()).default([]),
  stars: Count.alias('stargazers_count'),
  // A push sends these as seconds since 1970, and the other events as ISO text. Both become a Date.
  createdAt: t.datetime(),
  pushedAt: t.datetime().nullable(),
}) {}

/** What issues and pull requests have in common. */
export class Thread extends GitHubObject.extend({
  id: Id,
  number: Id,
  title: t.string(),
  body: t.string().nullable(),
  user: User.nullable(),
  assignees: t.array(User),
  labels: t.array(Label).default([]),
  milestone: Milestone.nullable(),
  comments: Count,
  createdAt: t.datetime(),
  updatedAt: t.datetime(),
  closedAt: t.datetime().nullable(),
}) {
  get headline(): string {
    return `#${this.number} ${JSON.stringify(this.title)}`
  }
}

/** What every event has: who did something, and where. */
export class WebhookEvent extends GitHubObject.extend({ repository: Repository, sender: User }) {
  /** The start of a summary, to which each event adds what was done. */
  get origin(): string {
    return `${this.repository.fullName}: ${this.sender.mention}`
  }
}
