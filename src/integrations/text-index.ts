import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import * as pagefind from 'pagefind';

function check({ errors }: { errors: string[] }, doing: string): void {
  if (errors.length > 0) throw new Error(`Pagefind could not ${doing}: ${errors.join('; ')}`);
}

/** Writes a Pagefind index of the pages that `addPages` gives it, and throws on any error. */
export async function writeTextIndex(
  outputPath: string,
  addPages: (index: pagefind.PagefindIndex) => Promise<{ errors: string[] }>[],
): Promise<void> {
  try {
    const started = await pagefind.createIndex();
    check(started, 'start');
    if (!started.index) throw new Error('Pagefind gave no index.');
    for (const added of await Promise.all(addPages(started.index))) check(added, 'read a page');
    check(await started.index.writeFiles({ outputPath }), 'write its index');
  } finally {
    await pagefind.close();
  }
}

/** After a build, indexes the text of the pages that are marked as searchable. */
export const textIndex = (): AstroIntegration => ({
  name: 'raceway:text-index',
  hooks: {
    async 'astro:build:done'({ dir, pages }) {
      const root = fileURLToPath(dir);
      // The part pages are most of the site, and the look-up finds them: they are not even opened.
      const folders = new Set(pages.map(({ pathname }) => pathname.replace(/\/.*/, '')));
      const wanted = [...folders].filter((folder) => !['', 'parts'].includes(folder));
      const glob = `{${wanted.join(',')}}/**/index.html`;
      // With no page marked, Pagefind would index them all whole.
      const isMarked = (file: string) =>
        readFileSync(join(root, file)).includes(' data-pagefind-body');
      if (!globSync(glob, { cwd: root }).some(isMarked))
        throw new Error('No page is marked as searchable.');
      await writeTextIndex(join(root, 'pagefind'), (index) => [
        index.addDirectory({ path: root, glob }),
      ]);
    },
  },
});
