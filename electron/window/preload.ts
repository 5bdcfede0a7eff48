import { contextBridge, ipcRenderer } from 'electron';
import { ApiClient, type Answer } from '../../core/kernel/api-client';
import { ANSWER_CHANNEL, PING_CHANNEL, REQUEST_CHANNEL } from './channels';

const client = new ApiClient((id, request) => ipcRenderer.send(REQUEST_CHANNEL, id, request));

ipcRenderer.on(ANSWER_CHANNEL, (_, answer: Answer) => client.receive(answer));
ipcRenderer.on(PING_CHANNEL, () => ipcRenderer.send(PING_CHANNEL));

contextBridge.exposeInMainWorld('softkeyStation', client.api);
