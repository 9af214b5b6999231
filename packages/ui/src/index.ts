export { startUi, type RunningUi, type StartOptions } from './server/start-ui.ts'
export type { ClientAddon, ClientAPI } from './types/client-api.ts'
export type { ConfigDescription, TaskDescription } from './types/descriptions.ts'
export type { UiAPI, UiPlugin } from './types/ui-api.ts'
