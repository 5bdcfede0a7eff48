/** Asks the station as its window does. A refusal throws. */
export async function demand({ page }, kind, fields = {}) {
  const reply = await page.evaluate((request) => window.softkeyStation.request(request), {
    kind,
    ...fields,
  });
  if (!reply.isOk) throw new Error(`${kind} was refused: ${JSON.stringify(reply.refusal)}`);
  return reply.value;
}

export async function statusOf(station) {
  return (await demand(station, 'connect')).status;
}

export async function showRecording(station) {
  await station.page.locator('[data-label=recording]').click();
  await station.shown('stock').waitFor();
}
