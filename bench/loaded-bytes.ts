import type { Page, Response } from '@playwright/test';
import { gzipSync } from 'node:zlib';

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
