import { asObject } from '../document/json.js';
import type { OpenApiDocument } from '../document/types.js';
import { type Page, renderPage } from '../report/page.js';
import { forRedoc } from './for-redoc.js';
import { redocScript } from './redoc-bundle.js';

interface DocsOptions {
  /** Whether `openapi.json` and `openapi.yaml` lie beside the page, to be downloaded. */
  readonly isServed?: boolean;
  /** The height in pixels of a bar that stays at the top. */
  readonly topBarHeight?: number;
}

const DOWNLOADS = [
  { title: 'JSON', url: 'openapi.json' },
  { title: 'YAML', url: 'openapi.yaml' },
];

const START_SCRIPT = `{
  const { spec, original, options } = JSON.parse(document.getElementById('redoc-data').textContent);
  if (original) {
    const file = new Blob([JSON.stringify(original, null, 2)], { type: 'application/json' });
    options.downloadUrls = [{ title: 'Download', url: URL.createObjectURL(file) }];
  }
  Redoc.init(spec, options, document.getElementById('redoc'));
}`;

/** The documentation as one file, which needs no server and no network. */
export async function standalonePage(document: OpenApiDocument): Promise<string> {
  return renderPage(await docsPage(document));
}

export async function docsPage(
  document: OpenApiDocument,
  { isServed, topBarHeight }: DocsOptions = {},
): Promise<Page> {
  const { title, 'x-logo': logo } = asObject(document.info);
  const options = {
    sanitize: true,
    jsonSamplesExpandLevel: 3,
    scrollYOffset: topBarHeight,
    downloadUrls: isServed ? DOWNLOADS : undefined,
  };
  const spec = await forRedoc(document);
  // What readers download is the document as it is, not as Redoc needs it.
  const original = isServed || spec === document ? undefined : document;
  const data = JSON.stringify({ spec, original, options }).replaceAll('<', '\\u003c');
  return {
    title: typeof title === 'string' && title !== '' ? title : 'API documentation',
    style: 'body { margin: 0; }',
    body: `<div id="redoc"></div>
<noscript>This documentation needs JavaScript.</noscript>
<script id="redoc-data" type="application/json">${data}</script>`,
    scripts: [await redocScript(), START_SCRIPT],
    // Redoc's search runs in a worker that it makes from its own text.
    allow: ['worker-src blob:'],
    images: ["'self'", ...imageSource(asObject(logo).url)],
  };
}

/** The author's logo is the one thing that may come from elsewhere. Its address must not rewrite the policy. */
function imageSource(address: unknown): string[] {
  if (typeof address !== 'string' || !URL.canParse(address)) return [];
  const { origin, pathname } = new URL(address);
  const path = pathname.replace(/[^\w./%~-]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
  return /^https?:\/\/[\w.:-]+$/.test(origin) ? [`${origin}${path}`] : [];
}
