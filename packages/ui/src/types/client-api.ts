/** `HTMLElement`, in a program that has the DOM's types. */
type PageElement = typeof globalThis extends { HTMLElement: { prototype: infer T } } ? T : unknown

/** What a plugin's code in the page can do. */
export interface ClientAPI {
  /** Names what a view or widget shows. `mount` fills the element, and may return a clean-up. */
  component(name: string, mount: (element: PageElement) => void | (() => void)): void
  /** Gives the result of each listener of `onAction`. */
  callAction(id: string, params?: unknown): Promise<unknown[]>
  getSharedData(id: string): unknown
  setSharedData(id: string, value: unknown): Promise<void>
  /** Calls `listener` now and on each change. Returns a function that stops it. */
  watchSharedData(id: string, listener: (value: unknown) => void): () => void
  /** Goes to a view, as `requestRoute` does. */
  navigate(route: string): void
}

/** The default export of a file given to `addClientAddon`. */
export type ClientAddon = (client: ClientAPI) => unknown
