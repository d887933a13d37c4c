import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { createProject } from '../support/project.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export function launch() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    NAMES.map((name) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to the path of its program.');
  return chromium.launch({ executablePath, args: FLAGS });
}

/**
 * Gives a suite a browser, and returns a function that opens an address in it. Requests that the page
 * makes to any other origin are stopped before they are sent, and listed in `outside`.
 */
export function useChromium() {
  let browser = null;
  before(async () => {
    browser = await launch();
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  after(() => browser?.close());

  return async (address, options = {}) => {
    const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
    const [outside, errors] = [[], []];
    await context.route(
      (url) => url.protocol.startsWith('http') && url.origin !== new URL(address).origin,
      (route) => {
        outside.push(route.request().url());
        return route.abort();
      },
    );
    const page = await context.newPage();
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(address);
    return { page, outside, errors };
  };
}

/** The address of a scratch file with this page in it. */
export const asFile = (html) => pathToFileURL(join(createProject({ 'page.html': html }), 'page.html')).href;
