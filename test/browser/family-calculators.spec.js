import { expect, expectOutput, open, output, test } from './site.js';

const field = (page, name) => page.locator(`.calculator [name=${name}]`).first();

test('a soft track fails a follower, and a harder one lets it pass', async ({ page }) => {
  await open(page, '/parts/iko/cf6br/');
  await field(page, 'load').fill('1500');
  await expect(page.locator('.answer .fails').first()).toContainText('track capacity');
  await field(page, 'hrc').fill('50');
  await expectOutput(page, 'trackCapacityN', 2.8 * 1040);
  await expect(page.locator('.answer p.passes')).toBeVisible();
});

test('a curved way without a rating gets a life once one is typed', async ({ page }) => {
  await open(page, '/parts/won/crg2050-78/');
  await expect(output(page, 'lifeMillionCycles')).toHaveCount(0);
  await field(page, 'c').fill('3 kN');
  // 90 / 5 × (3000 / 300)^(10/3)
  await expectOutput(page, 'lifeMillionCycles', 18 * 2154.4);
});

test('a guide’s page gives the rail for NB’s bellows example', async ({ page }) => {
  await open(page, '/parts/nb/sgl15te/?rail-length.stroke=440&rail-length.bellows=yes');
  await expectOutput(page, 'railLengthMm', 766, 0);
});

test('an actuator’s page loads its code on demand, and keeps what is typed before it comes', async ({
  page,
}) => {
  const { promise: isTyped, resolve } = Promise.withResolvers();
  await page.route('**/_astro/mount.*', (route) => isTyped.then(() => route.continue()));
  await page.goto('/parts/nb/bg4610a340/');
  await expect(page.locator('.answer p.passes')).toBeVisible();
  await page.locator('.passing summary').first().click();
  await field(page, 'stroke').fill('400');
  await expect(page.locator('.calculator[data-live]')).toHaveCount(0);
  resolve();
  await expect(page.locator('.answer p.fails')).toContainText('stroke limit');
  await expect(field(page, 'stroke')).toHaveValue('400');
  await expect(page.locator('.passing tbody tr').first()).toBeVisible();
});
