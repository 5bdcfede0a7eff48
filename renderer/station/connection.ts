import type { StationApi } from '../../core/kernel/api';
import { ApiClient, type Answer } from '../../core/kernel/api-client';
import type { Reply } from '../../core/kernel/refusal';

declare global {
  interface Window {
    /** Electron's preload script provides it. */
    softkeyStation?: StationApi;
  }
}

type ServerMessage = Answer | { readonly ping: true };

/** It tells the host that the page is alive, and so can still let go of an axis key. */
const PONG = 'pong';

const DISCONNECTED: Reply<never> = { isOk: false, refusal: { id: 'disconnected', parameters: {} } };

function connectBySocket(onLost: () => void): StationApi {
  const socket = new WebSocket(`ws://${location.host}/api${location.search}`);
  const unsent: string[] = [PONG];
  const client = new ApiClient((id, request) => {
    const text = JSON.stringify({ id, request });
    if (socket.readyState === WebSocket.OPEN) socket.send(text);
    else if (socket.readyState === WebSocket.CONNECTING) unsent.push(text);
    else client.settleAll(DISCONNECTED);
  });

  socket.addEventListener('open', () => unsent.splice(0).forEach((text) => socket.send(text)));
  socket.addEventListener('message', ({ data }: MessageEvent<string>) => {
    const message = JSON.parse(data) as ServerMessage;
    if ('ping' in message) socket.send(PONG);
    else client.receive(message);
  });
  socket.addEventListener('close', () => {
    client.settleAll(DISCONNECTED);
    onLost();
  });
  return client.api;
}

export function connect(onLost: () => void): StationApi {
  return window.softkeyStation ?? connectBySocket(onLost);
}
