/** The command cannot run, for a reason that the user can put right. It is shown without a stack trace. */
export class CommandError extends Error {}
