/** What is written in place of a secret. */
export const MASK = '**********'
