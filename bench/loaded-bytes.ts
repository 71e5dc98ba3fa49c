import { chromium, type Page, type Response } from '@playwright/test';
import { gzipSync } from 'node:zlib';
import { launchOptions } from '../test/browser/chromium.js';
import { serve } from '../test/browser/own-server.js';
import { heaviestPartPages } from './page-weight.ts';

/** The gzipped bytes of all that Chromium loads for an address, and for what is then done there. */
export async function loadedBytes(
  page: Page,
  address: string,
  act?: (page: Page) => Promise<void>,
): Promise<number> {
  const bodies: Promise<Buffer>[] = [];
  const keep = (response: Response) => bodies.push(response.body());
  page.on('response', keep);
  await page.goto(address, { waitUntil: 'networkidle' });
  await act?.(page);
  page.off('response', keep);
  return (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
}

async function wakeCalculator(page: Page): Promise<void> {
  await page.mouse.move(1, 1);
  await page.locator('.calculator[data-live]').waitFor();
}

/** What the heaviest part pages load with an order code in the address, and with their calculators awake. */
export async function measureLiveWeights(dist: string) {
  const { calculators, orderCode } = heaviestPartPages(dist);
  const browser = await chromium.launch(launchOptions());
  const server = await serve(dist);
  const weigh = async (address: string, act?: typeof wakeCalculator) => {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    const gzipBytes = await loadedBytes(page, server.origin + address, act);
    await page.close();
    return { address, gzipBytes };
  };
  try {
    const weights = [await weigh(`${orderCode}?code=`)];
    for (const address of calculators) weights.push(await weigh(address, wakeCalculator));
    return weights;
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}
