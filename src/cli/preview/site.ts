/** The routes of a preview, for one build of all jobs. Each reply is made when it is first asked for. */
import once from 'lodash-es/once.js';
import { type Finding, isError, leavesUnusable } from '../../pipeline/findings.js';
import { auditPage } from '../../report/html.js';
import { findingItem } from '../../report/html-findings.js';
import { REPORT_STYLE } from '../../report/html-style.js';
import type { ReportOptions } from '../../report/options.js';
import type { Page } from '../../report/page.js';
import { formatFindings } from '../../report/text.js';
import { findingsOfFailure } from '../../serve/build-document.js';
import { DOCUMENT_ROUTES } from '../../serve/formats.js';
import { docsPage } from '../../serve/page.js';
import { errorListReply, pageReply, type Reply } from '../../serve/reply.js';
import { createRouter, pathOf, type Router } from '../../serve/router.js';
import { auditBuild } from '../audit-build.js';
import { type Build, inputName, type Job } from '../job.js';
import { changesPage } from './changes-page.js';
import { TOOLBAR_HEIGHT, type Toolbar, withToolbar } from './toolbar.js';

export interface Outcome {
  /** None if the config or an input could not be read. */
  readonly builds: readonly Build[];
  readonly findings: readonly Finding[];
}

const PAGES: Record<string, { label: string; render(build: Build): Page | Promise<Page> }> = {
  '/docs': {
    label: 'Docs',
    render: ({ document }) => docsPage(document, { isServed: true, topBarHeight: TOOLBAR_HEIGHT }),
  },
  '/audit': {
    label: 'Audit',
    render: async (build) => auditPage(await auditBuild(build), reportOptions(build)),
  },
  '/changes': { label: 'Changes', render: ({ steps }) => changesPage(steps) },
};

function nameOf(job: Job): string {
  return job.name ?? job.outputs[0] ?? inputName(job);
}

/** The first job is at the root, the second under `/2`, and so on. */
export function createPreviewSite(outcome: Outcome, revision: string): Router {
  const routers = outcome.builds.map((_, index) => jobRouter(outcome, index, revision));
  return (request) => {
    const number = /^\/([2-9]|[1-9]\d+)(?:\/|$)/.exec(pathOf(request.url))?.[1];
    const index = Number(number ?? 1) - 1;
    // While the config is broken, a page of any job shows why, and so is there to reload.
    return (routers.length > 0 ? routers[index] : jobRouter(outcome, index, revision))?.(request);
  };
}

function jobRouter({ builds, findings }: Outcome, index: number, revision: string): Router {
  const build = builds[index];
  const errors = (build?.findings ?? findings).filter(isError);
  const usable = errors.some(leavesUnusable) ? undefined : build;
  const options = build ? reportOptions(build) : {};

  const toolbarAt = (path: string): Toolbar => ({
    revision,
    pages: Object.entries(PAGES).map(([each, { label }]) => ({
      label,
      href: prefixOf(index) + each,
      isCurrent: each === path,
    })),
    jobs: (builds.length > 1 ? builds : []).map(({ job }, each) => ({
      label: nameOf(job),
      href: prefixOf(each) + path,
      isCurrent: each === index,
    })),
  });

  async function page(path: string, render: (build: Build) => Page | Promise<Page>): Promise<Reply> {
    const failure = (causes: readonly Finding[]) => ({
      ...pageReply(withToolbar(failurePage(causes, options), toolbarAt(path))),
      status: 500,
    });
    if (!usable) return failure(errors);
    const panel =
      errors.length > 0 ? { count: errors.length, text: formatFindings(errors, options) } : undefined;
    try {
      return pageReply(withToolbar(await render(usable), { ...toolbarAt(path), errors: panel }));
    } catch (error) {
      return failure(findingsOfFailure(error));
    }
  }

  const routes = new Map<string, () => Promise<Reply>>();
  const add = (path: string, reply: () => Promise<Reply>) => routes.set(path, once(reply));
  for (const [path, { render }] of Object.entries(PAGES)) add(path, () => page(path, render));
  for (const [path, render] of Object.entries(DOCUMENT_ROUTES))
    add(path, async () => (usable ? render(usable.document) : errorListReply(errors)));
  return createRouter(routes, prefixOf(index));
}

function prefixOf(index: number): string {
  return index === 0 ? '' : `/${index + 1}`;
}

function reportOptions({ document, job, lineText }: Build): ReportOptions {
  const title = document.info?.title;
  return {
    title: typeof title === 'string' ? title : undefined,
    file: typeof job.input === 'string' ? job.input : undefined,
    lineText,
  };
}

function failurePage(errors: readonly Finding[], options: ReportOptions): Page {
  const title = 'The build failed';
  const body = `<main role="alert"><h1 class="error">${title}</h1>
<ol class="cards">${errors.map((finding) => findingItem(finding, options)).join('\n')}</ol>
<h2 class="faint">This page reloads on the next save.</h2></main>`;
  return { title, style: REPORT_STYLE, body };
}
