// Only @tool/e2e installs these, so that `npm start` does not. Other packages' tests get them here.
export { execa } from 'execa'
export { WebSocket, WebSocketServer } from 'ws'
