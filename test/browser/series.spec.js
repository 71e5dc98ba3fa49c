import { globSync, readFileSync } from 'node:fs';
import { expect, open, test } from './site.js';

const BG = '/series/nb/bg/';

const rowOf = (page, name) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });

/** A row's cell under the heading of a column. */
async function cellOf(page, table, name, column) {
  const index = await page
    .locator(`${table} th[data-column=${column}]`)
    .evaluate((head) => head.cellIndex);
  return rowOf(page, name).locator('> *').nth(index);
}

test('a series’ head stays in view as its table scrolls', async ({ page }) => {
  await open(page, '/series/iko/crw/');
  await page.getByRole('link', { name: 'CRW 24-1200', exact: true }).scrollIntoViewIfNeeded();
  await page.locator('.size-table').evaluate((table) => table.scrollIntoView());
  await expect(page.locator('.size-table thead th').first()).toBeInViewport();
  await expect(page.getByRole('link', { name: 'CRW 1-20', exact: true })).not.toBeInViewport();
});

test('the largest table gives the values of a length, and those of a model once', async ({
  page,
}) => {
  await open(page, BG);
  await expect(await cellOf(page, '#sizes', 'BG1501A-100', 'stroke')).toHaveText('55');
  await expect(await cellOf(page, '#models', 'BG1501A-…', 'Cdyn')).toHaveText('2.42');
});

test('after quick changes of units, every piece of a table is back, in the last units', async ({
  page,
}) => {
  await open(page, BG);
  const length = await cellOf(page, '#sizes', 'BG5520B-1180', 'L1');
  const height = () => page.locator('#sizes').evaluate((table) => table.scrollHeight);
  const before = await height();
  for (const name of ['in, lbf', 'mm, N', 'in, lbf'])
    await page.getByRole('button', { name }).click();
  expect(await height()).toBe(before);
  await expect(page.locator('[data-piece=stale]')).toHaveCount(0, { timeout: 20_000 });
  await expect(length).toBeVisible();
  // 1180 / 25.4
  await expect(length).toHaveText('46.46');
});

test('in a table with set widths, each value fits under its own heading in both unit systems', async ({
  page,
}) => {
  test.slow();
  const addresses = globSync('series/*/*/index.html', { cwd: 'dist' })
    .filter((file) => readFileSync(`dist/${file}`, 'utf8').includes('in-pieces'))
    .map((file) => `/${file.replace(/index\.html$/, '')}`);
  expect(addresses).toContain(BG);
  const misfits = () =>
    page
      .locator('.in-pieces')
      .evaluateAll((tables) =>
        tables.flatMap((table) =>
          [...table.querySelectorAll('td, th')]
            .filter(
              (cell) =>
                cell.scrollWidth > cell.clientWidth ||
                cell.offsetLeft !== table.rows[0].cells[cell.cellIndex].offsetLeft,
            )
            .map((cell) => cell.textContent),
        ),
      );
  for (const units of ['mm, N', 'in, lbf']) {
    await page.goto('/');
    await page.getByRole('button', { name: units }).click();
    for (const address of addresses) {
      await page.goto(address);
      expect(await misfits(), `${address} in ${units}`).toEqual([]);
    }
  }
});

test('a unit that a page translator has wrapped still changes with its values', async ({
  page,
}) => {
  await open(page, '/series/iko/crw/');
  const unit = page.locator('.size-table th[data-column=L] span');
  await page.getByRole('button', { name: 'in, lbf' }).click();
  await unit.evaluate((span) => {
    span.replaceChildren(Object.assign(document.createElement('font'), { textContent: 'Zoll' }));
  });
  await page.getByRole('button', { name: 'mm, N' }).click();
  await expect(unit).toHaveText('mm');
});
