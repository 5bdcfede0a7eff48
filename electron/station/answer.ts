import type { Request, ResultOf } from '../../core/kernel/api';
import { valueOf } from '../../core/kernel/refusal';
import type { Station } from './service';

/** Asks as a window would. It rejects with Refused. */
export async function answerOf<Asked extends Request>(
  station: Pick<Station, 'request'>,
  request: Asked,
): Promise<ResultOf<Asked['kind']>> {
  return valueOf(await station.request(request)) as ResultOf<Asked['kind']>;
}
