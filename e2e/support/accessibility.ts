import axe from 'axe-core';

/** What axe rates as serious or critical on the screen, as "rule: element". */
export async function seriousFindings(page, options = {}) {
  // The page's policy admits no script tag, so it is evaluated instead.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    (more) => window.axe.run({ resultTypes: ['violations'], ...more }),
    options,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ target, any }) => `${id}: ${target.join()} ${any[0]?.message ?? ''}`),
    );
}
