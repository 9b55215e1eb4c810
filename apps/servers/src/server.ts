/** An app that is listening. */
export interface Server {
  readonly url: string
  close(): Promise<unknown>
}
