import { expect, open, output, test } from './site.js';

const CRW = '/parts/iko/crw6-300/';

test('the unit switch changes tables, drawing and calculator, is remembered, and leaves the address metric', async ({
  page,
}) => {
  await open(page, CRW);
  await page.getByRole('button', { name: 'in, lbf' }).click();
  await expect(page.locator('.data [data-column=L] dd')).toHaveText('11.81 in');
  await expect(page.locator('svg[data-drawing]').first()).toContainText('11.81');
  await expect(output(page, 'allowableLoadN')).toHaveText(/3\s458\slbf/);
  await page.locator('input[name=stroke]').first().fill('5');
  await expect(page).toHaveURL(/load=7000&stroke=127/);
  await page.goto('/series/iko/crw/');
  await expect(page.locator('.size-table th[data-column=L]')).toContainText('in');
  await page.getByRole('button', { name: 'mm, N' }).click();
  await expect(page.locator('.size-table th[data-column=L]')).toContainText('mm');
});

test('Copy link gives the order code as Markdown', async ({ page, context, baseURL }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, `${CRW}?code=CRW+6-300+C20`);
  await page.getByText('Copy link').click();
  await page.getByRole('button', { name: 'Copy Markdown' }).click();
  await expect(page.getByText('Markdown copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `[IKO CRW 6-300 C20](${baseURL}${CRW}?code=CRW+6-300+C20)`,
  );
});

for (const path of [CRW, '/parts/won/lm40uu/', '/parts/nb/sgl15f/', '/parts/iko/cf12b/']) {
  test(`${path} prints on one sheet of A4 or Letter, with its address`, async ({ page }) => {
    await open(page, path);
    for (const format of ['A4', 'Letter']) {
      const pdf = (await page.pdf({ format })).toString('latin1');
      expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
    }
    await page.emulateMedia({ media: 'print' });
    await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
    await expect(page.locator('.print-footer')).toContainText(path);
  });
}

test('pointing at a link fetches its page ahead', async ({ page }) => {
  await open(page, CRW);
  const fetched = page.waitForRequest('**/parts/iko/crw6-350/');
  await page.locator('.siblings').getByRole('link', { name: '350', exact: true }).hover();
  expect((await fetched).isNavigationRequest()).toBe(false);
});
