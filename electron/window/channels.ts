/** The only IPC channels. Replies share theirs with the events, so that none overtakes the event that it caused. */
export const REQUEST_CHANNEL = 'softkey:request';
export const ANSWER_CHANNEL = 'softkey:answer';
/** The host asks and the page answers, while an axis key is held. */
export const PING_CHANNEL = 'softkey:ping';
