import { t } from 'modelcast'
import { GitHubObject, Sha, WebhookEvent } from './resources'

/** A name as Git records it. `username` is there when GitHub knows the account. */
export class GitIdentity extends GitHubObject.extend({
  name: t.string(),
  email: t.string().nullable().default(null),
  username: t.string().optional(),
}) {}

/** One commit of a push, with the paths that it touched. */
export class Commit extends GitHubObject.extend({
  id: Sha,
  message: t.string(),
  timestamp: t.datetime(),
  author: GitIdentity,
  added: t.array(t.string()).default([]),
  removed: t.array(t.string()).default([]),
  modified: t.array(t.string()).default([]),
}) {}

/** The payload of a `push` webhook: a branch or tag was created, moved or deleted. */
export class PushEvent extends WebhookEvent.extend({
  ref: t.string({ pattern: /^refs\// }),
  before: Sha,
  after: Sha,
  created: t.boolean(),
  deleted: t.boolean(),
  forced: t.boolean(),
  pusher: GitIdentity,
  commits: t.array(Commit),
  headCommit: Commit.nullable(),
}) {
  /** The ref as people say it: `branch main`, `tag v1`. */
  get target(): string {
    return this.ref.replace(/^refs\/heads\//, 'branch ').replace(/^refs\/tags\//, 'tag ')
  }

  summary(): string {
    if (this.deleted) return `${this.origin} deleted ${this.target}`
    if (this.created && this.commits.length === 0) return `${this.origin} created ${this.target}`
    const commits = this.commits.length === 1 ? '1 commit' : `${this.commits.length} commits`
    return `${this.origin} ${this.forced ? 'force-pushed' : 'pushed'} ${commits} to ${this.target}`
  }
}
