/** The command cannot do its work, for a reason that its user can mend. */
export class CannotRun extends Error {}
